#include "engine/study/tables.h"

#include "engine/io/table/rename_table.h"
#include "engine/traits/written_numbers.h"

namespace regraft {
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
/// that would paint nearly all taxa alike, or leave most of them blank, comes last.
std::string likelyColouring(const TraitTable& table) {
    const auto merit = [&](const TraitColumn& column) {
        constexpr ValueId few = 30;
        constexpr double nearlyAll = 0.8;
        const ValueId count = column.values.size();
        const bool isNumber = count > 0 && numberIn(column.values[0]).has_value();
        if (count < 2 || (!isNumber && count == table.names.size()))
            return 0;
        const auto blank = static_cast<std::size_t>(std::ranges::count(column.valueOf, noValue));
        if (shareOfCommonest(column) > nearlyAll || 2 * blank > column.valueOf.size())
            return 1;
        return !isNumber && count > 2 && count <= few ? 3 : 2;
    };
    const auto best = std::ranges::max_element(table.columns, {}, merit);
    return best != table.columns.end() && merit(*best) > 0 ? best->heading : std::string();
}

TableOutcome asTraits(const Table& table, const KnownNames& names, const StudyInputs& inputs,
                      const Progress& progress) {
    ReadTraits read = traitsIn(table, names, progress);
    TableOutcome outcome{.warnings = std::move(read.warnings),
                         .likelyColouring = likelyColouring(read.table)};
    auto traits = std::make_shared<const TraitTable>(std::move(read.table));
    if (!names.empty()) {
        const Coverage coverage =
            coverageOf(traits, {inputs.trees.left.tree, inputs.trees.right.tree}, *inputs.renaming);
        coverage.isComplete ? void(outcome.summary = coverage.inWords)
                            : outcome.warnings.push_back(coverage.inWords);
    }
    if (inputs.traitTable)
        traits = std::make_shared<const TraitTable>(merged(*inputs.traitTable, *traits));
    outcome.traits = traits;
    return outcome;
}

} // namespace

KnownNames knownNamesOf(const StudyInputs& inputs) {
    return {{inputs.trees.left.tree, inputs.trees.right.tree}, *inputs.renaming};
}

TableOutcome useTable(const Table& table, TableUse use, const KnownNames& names,
                      const StudyInputs& inputs, const Progress& progress) {
    if (use == TableUse::ForTraits)
        return asTraits(table, names, inputs, progress);
    if (use == TableUse::ForLinks) {
        LinkTable read = linksIn(table, names);
        return {.links = std::make_shared<const Links>(std::move(read.links)),
                .warnings = std::move(read.warnings)};
    }
    RenameTable read = renamingIn(table);
    if (read.doubt)
        std::erase_if(read.warnings,
                      [&](const Message& each) { return each.text() == read.doubt->text(); });
    return {.renaming = std::make_shared<const Renaming>(
                combinedRenaming(*inputs.renaming, std::move(read.renaming))),
            .warnings = std::move(read.warnings),
            .doubt = read.doubt};
}

TableOutcome useTableFile(const std::filesystem::path& path, TableUse use,
                          const std::string& encoding, const StudyInputs& inputs,
                          const Progress& progress) {
    const KnownNames names = knownNamesOf(inputs);
    return useTable(readTableAbout(names, path, encoding, progress), use, names, inputs, progress);
}

void TableOutcome::applyTo(StudyInputs& inputs) const {
    if (traits)
        inputs.traitTable = traits;
    if (links)
        inputs.links = {links};
    if (renaming)
        inputs.renaming = renaming;
}

} // namespace regraft
