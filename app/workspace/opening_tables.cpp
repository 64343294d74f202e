#include "app/document/paths.h"
#include "app/figure/words.h"
#include "app/workspace/files.h"

namespace regraft::app {
namespace {

struct ReadTable {
    std::vector<TableUse> uses;
    TableOutcome outcome; ///< If there is just one use.
    bool guessedEncoding = false;
};

ReadTable readTableFor(const State& state, const TableSource& source, const Progress& progress) {
    const auto& [path, use, encoding, text, choices] = source;
    const StudyInputs inputs = state.inputs();
    const KnownNames names = knownNamesOf(inputs);
    const Table table = text.isEmpty() ? readTableAbout(names, nativePath(path), encoding, progress)
                                       : parseTable(text.toStdString(), path.toStdString());
    ReadTable read{
        use ? std::vector{*use} : possibleUses(table, names), {}, table.encoding.guessed};
    if (read.uses.size() == 1)
        read.outcome = useTable(table, read.uses.front(), names, inputs, choices, progress);
    return read;
}

} // namespace

QString Files::changeBy(TableUse use) {
    return use == TableUse::ForTraits  ? tr("Open traits")
           : use == TableUse::ForLinks ? tr("Link by a table")
                                       : tr("Rename from table");
}

const LastTraits* Files::lastTraits() const {
    return lastTraits_ && document_.state().traitTable == lastTraits_->after ? &*lastTraits_
                                                                             : nullptr;
}

void Files::rereadTraits(const TableChoices& choices) {
    if (lastTraits() == nullptr)
        return;
    waitingTables_.push_back({lastTraits_->source, true});
    waitingTables_.back().choices = choices;
    startNextTable();
}

void Files::applyTable(const WaitingTable& table, TableUse use, const TableOutcome& outcome,
                       bool guessedEncoding) {
    const QString& path = table.path;
    const std::optional<LastTraits> replaced =
        table.replacesLastTraits ? lastTraits_ : std::nullopt;
    if (use == TableUse::ForTraits) {
        const std::shared_ptr<const TraitTable>& now = document_.state().traitTable;
        lastTraits_ = {table, outcome, replaced ? replaced->before : now,
                       outcome.doubt ? now : outcome.traits};
        lastTraits_->source.use = use;
        if (outcome.doubt)
            return emit traitsGuessed();
    }
    document_.change(changeBy(use), [&](State& state) {
        if (replaced) {
            std::erase_if(state.colours, [&](const auto& entry) {
                return replaced->outcome.colours.contains(entry.first);
            });
            if (state.traits.colourBy == replaced->outcome.likelyColouring)
                state.traits.colourBy.clear();
        }
        state.apply(outcome);
        if (state.traits.colourBy.empty() && state.traits.strips.empty())
            state.traits.colourBy = outcome.likelyColouring;
    });
    if (outcome.summary)
        emit reported(tr("%1: %2").arg(shownFileName(path), translated(*outcome.summary)));
    for (const Message& note : outcome.warnings)
        emit noted(tr("%1: %2").arg(shownFileName(path), translated(note)));
    if (guessedEncoding)
        emit tableEncodingGuessed(path, use);
    else if (use == TableUse::ForTraits && !outcome.warnings.empty() && !replaced)
        emit traitsGuessed();
}

void Files::openTable(const QString& path, std::optional<TableUse> use, const std::string& encoding,
                      const QByteArray& text, const TableChoices& choices) {
    waitingTables_.push_back({{path, use, encoding, text, choices}});
    startNextTable();
}

void Files::startNextTable() {
    // A table is read against the trees, and the tables, that come before it.
    if (reading_.isBusy() || waitingTables_.empty())
        return;
    const WaitingTable next = waitingTables_.front();
    waitingTables_.pop_front();
    State state = document_.state();
    if (next.replacesLastTraits)
        state.traitTable = lastTraits_->before;
    reading_.start(
        [next, state](const Progress& progress) { return readTableFor(state, next, progress); },
        [this, next](const ReadTable& read) {
            if (read.uses.size() > 1)
                return emit tableUnclear(next.path, read.uses);
            const auto apply = [this, next, read] {
                applyTable(next, read.uses.front(), read.outcome, read.guessedEncoding);
            };
            if (!read.outcome.doubt || read.uses.front() == TableUse::ForTraits)
                return apply();
            emit offered({tr("%1 was not applied: %2")
                              .arg(shownFileName(next.path), translated(*read.outcome.doubt)),
                          tr("Rename anyway"), apply});
        });
}

} // namespace regraft::app
