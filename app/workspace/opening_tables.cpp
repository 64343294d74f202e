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

ReadTable readTableFor(const State& state, const QString& path, std::optional<TableUse> use,
                       const std::string& encoding, const QByteArray& text,
                       const Progress& progress) {
    const StudyInputs inputs = state.inputs();
    const KnownNames names = knownNamesOf(inputs);
    const Table table = text.isEmpty() ? readTableAbout(names, nativePath(path), encoding, progress)
                                       : parseTable(text.toStdString(), path.toStdString());
    ReadTable read{
        use ? std::vector{*use} : possibleUses(table, names), {}, table.encoding.guessed};
    if (read.uses.size() == 1)
        read.outcome = useTable(table, read.uses.front(), names, inputs, progress);
    return read;
}

} // namespace

QString Files::changeBy(TableUse use) {
    return use == TableUse::ForTraits  ? tr("Open traits")
           : use == TableUse::ForLinks ? tr("Link by a table")
                                       : tr("Rename from table");
}

void Files::applyTable(const QString& path, TableUse use, const TableOutcome& outcome,
                       bool guessedEncoding) {
    document_.change(changeBy(use), [&](State& state) {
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
}

void Files::openTable(const QString& path, std::optional<TableUse> use, const std::string& encoding,
                      const QByteArray& text) {
    waitingTables_.push_back({path, use, encoding, text});
    startNextTable();
}

void Files::startNextTable() {
    // A table is read against the trees, and the tables, that come before it.
    if (reading_.isBusy() || waitingTables_.empty())
        return;
    const WaitingTable next = waitingTables_.front();
    waitingTables_.pop_front();
    reading_.start(
        [next, state = document_.state()](const Progress& progress) {
            return readTableFor(state, next.path, next.use, next.encoding, next.text, progress);
        },
        [this, path = next.path](const ReadTable& read) {
            if (read.uses.size() > 1)
                return emit tableUnclear(path, read.uses);
            const auto apply = [this, path, read] {
                applyTable(path, read.uses.front(), read.outcome, read.guessedEncoding);
            };
            if (!read.outcome.doubt)
                return apply();
            emit offered({tr("%1 was not applied: %2")
                              .arg(shownFileName(path), translated(*read.outcome.doubt)),
                          tr("Rename anyway"), apply});
        });
}

} // namespace regraft::app
