#include "app/document/table_use.h"

#include "engine/io/table/rename_table.h"
#include "engine/traits/written_numbers.h"

namespace regraft::app {
namespace {

double shareOfCommonest(const TraitColumn& column) {
    std::vector<double> rows(column.values.size());
    double filled = 0;
    for (const ValueId value : column.valueOf)
        if (value != noValue) {
            ++rows[value];
            ++filled;
        }
    return std::ranges::max(rows) / filled;
}

/// The first column of a few categories; else the first whose values recur, or are numbers. One
/// that would paint nearly all taxa alike comes last.
std::string likelyColouring(const TraitTable& table) {
    const auto merit = [&](const TraitColumn& column) {
        constexpr ValueId few = 30;
        constexpr double nearlyAll = 0.8;
        const ValueId count = column.values.size();
        const bool isNumber = count > 0 && numberIn(column.values[0]).has_value();
        if (count < 2 || (!isNumber && count == table.names.size()))
            return 0;
        if (shareOfCommonest(column) > nearlyAll)
            return 1;
        return !isNumber && count > 2 && count <= few ? 3 : 2;
    };
    const auto best = std::ranges::max_element(table.columns, {}, merit);
    return merit(*best) > 0 ? best->heading : std::string();
}

TableOutcome asTraits(const Table& table, const KnownNames& names, const State& state,
                      const Progress& progress) {
    ReadTraits read = traitsIn(table, names, progress);
    TableOutcome outcome{.warnings = std::move(read.warnings),
                         .likelyColouring = likelyColouring(read.table)};
    auto traits = std::make_shared<const TraitTable>(std::move(read.table));
    if (!names.empty()) {
        const Coverage coverage =
            coverageOf(traits, {state.trees.left.tree, state.trees.right.tree}, *state.renaming);
        coverage.isComplete ? void(outcome.summary = coverage.inWords)
                            : outcome.warnings.push_back(coverage.inWords);
    }
    if (state.traitTable)
        traits = std::make_shared<const TraitTable>(merged(*state.traitTable, *traits));
    outcome.apply = [traits](State& changed) { changed.traitTable = traits; };
    return outcome;
}

} // namespace

KnownNames knownNamesOf(const State& state) {
    return {{state.trees.left.tree, state.trees.right.tree}, *state.renaming};
}

TableOutcome useTable(const Table& table, TableUse use, const KnownNames& names, const State& state,
                      const Progress& progress) {
    if (use == TableUse::ForTraits)
        return asTraits(table, names, state, progress);
    if (use == TableUse::ForLinks) {
        LinkTable read = linksIn(table, names);
        const auto links = std::make_shared<const Links>(std::move(read.links));
        return {[links](State& changed) { changed.link({links}); }, std::move(read.warnings)};
    }
    RenameTable read = renamingIn(table);
    if (read.doubt)
        std::erase_if(read.warnings,
                      [&](const Message& each) { return each.text() == read.doubt->text(); });
    return {[renaming = std::move(read.renaming)](State& changed) { changed.rename(renaming); },
            std::move(read.warnings), read.doubt};
}

} // namespace regraft::app
