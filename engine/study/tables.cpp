#include "engine/study/tables.h"

#include "engine/base/text.h"
#include "engine/io/table/rename_table.h"
#include "engine/io/text/source.h"
#include "engine/traits/guesses/row_matching.h"
#include "engine/traits/guesses/written_numbers.h"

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
        if (!column.isListed || count < 2 || (!isNumber && count == table.names.size()))
            return 0;
        const auto blank = static_cast<std::size_t>(std::ranges::count(column.valueOf, noValue));
        if (shareOfCommonest(column) > nearlyAll || 2 * blank > column.valueOf.size())
            return 1;
        return !isNumber && count > 2 && count <= few ? 3 : 2;
    };
    const auto best = std::ranges::max_element(table.columns, {}, merit);
    return best != table.columns.end() && merit(*best) > 0 ? best->heading : std::string();
}

/// The open trees under the names by which they are matched, as far as the tables so far tell.
Sides<Tree> namedTrees(const StudyInputs& inputs) {
    PairInputs pair = inputs.bothTrees();
    const Sides<Tree> open{inputs.trees.left.tree, inputs.trees.right.tree};
    try {
        return pair.preparation().named(open);
    } catch (const Error&) {
        pair.matchBy.clear(); // Its column may be in the table that is being read.
        return pair.preparation().named(open);
    }
}

void addNamesOfSet(const SetSource& source, KnownNames& names) try {
    constexpr std::size_t mostTrees = 50;
    constexpr std::size_t mostLeaves = 200'000;
    const TreeSet& set = source.trees(Progress::unwatched());
    std::size_t leaves = 0;
    for (const std::size_t index : evenSample(set.afterBurnIn(0), mostTrees)) {
        const Tree tree = firstReadableTree(set, {index});
        names.add(Side::Right, tree);
        if ((leaves += tree.leafCount()) > mostLeaves)
            break;
    }
} catch (const Error&) {
    return; // The counting reports it.
}

void describeFit(const RowFit& fit, const TableChoices& choices, TableOutcome& outcome) {
    const std::string column = io::snippet(outcome.headings[outcome.nameColumn]);
    outcome.warnings.insert(outcome.warnings.end(), fit.warnings.begin(), fit.warnings.end());
    if (fit.namesWithout == 0)
        outcome.summary = Message::tr("all %1 names in the trees have a row, by the column \"%2\"")
                              .arg(fit.namesWithRow)
                              .arg(column);
    else
        outcome.warnings.push_back(
            Message::tr(
                "%1 of the %2 names in the trees have a row, by the column \"%3\"; without one: %4")
                .arg(fit.namesWithRow)
                .arg(fit.namesWithRow + fit.namesWithout)
                .arg(column)
                .arg(someNames(fit.examplesWithout)));
    outcome.likelyRows = fit.likely;
    if (fit.likely.empty() || choices.likeness == NameLikeness::Likely)
        return;
    Message nearMisses =
        Message::tr(
            "names in the column \"%1\" that are nearly a leaf's, and were not matched: %2, "
            "such as \"%3\" for \"%4\"")
            .arg(column)
            .arg(fit.likely.size())
            .arg(io::snippet(fit.likely.front().right))
            .arg(io::snippet(fit.likely.front().left));
    if (fit.namesWithRow == 0)
        outcome.doubt = std::move(nearMisses);
    else
        outcome.warnings.push_back(std::move(nearMisses));
}

TableOutcome asTraits(const Table& table, const KnownNames& names, const StudyInputs& inputs,
                      const TableChoices& choices, const Progress& progress) {
    ReadTraits read = traitsIn(table, names, choices, progress);
    TableOutcome outcome{.warnings = std::move(read.warnings),
                         .likelyColouring = likelyColouring(read.table),
                         .colours = std::move(read.colours),
                         .readings = std::move(read.readings),
                         .headings = std::move(read.headings),
                         .nameColumn = read.nameColumn,
                         .hasHeader = read.hasHeader};
    if (!outcome.colours.empty())
        outcome.likelyColouring =
            std::ranges::find_if(read.table.columns, [&](const TraitColumn& column) {
                const auto first = outcome.colours.lower_bound({column.heading, {}});
                return first != outcome.colours.end() && first->first.first == column.heading;
            })->heading;
    Sides<Tree> trees = namedTrees(inputs);
    // A table that gives the species of genes has no rows for the tree of species.
    if (const auto hits =
            inputs.links.speciesBy.empty() ? std::vector<KnownNames::Hits>() : names.hitsIn(table);
        read.nameColumn < hits.size())
        for (const Side side : bothSides)
            if (hits[read.nameColumn].rows[side] == 0 && hits[read.nameColumn].distinct > 0)
                trees[side] = {};
    if (!trees.left.empty() || !trees.right.empty())
        describeFit(
            matchRows(read.table, trees, *inputs.renaming, choices, table.isFromItol, progress),
            choices, outcome);
    outcome.traits = std::make_shared<const TraitTable>(
        inputs.traitTable ? merged(*inputs.traitTable, read.table) : std::move(read.table));
    return outcome;
}

} // namespace

KnownNames knownNamesOf(const StudyInputs& inputs) {
    const Sides<StudyTree>& open = inputs.trees;
    KnownNames names({open.left.tree, open.right.tree}, *inputs.renaming);
    if (!inputs.matchBy.empty()) {
        const Sides<Tree> named = namedTrees(inputs);
        for (const Side side : bothSides)
            names.add(side, named[side]);
    }
    if (open.right.set && inputs.concordance) {
        names.isOpenEnded = {open.left.tree.empty(), true};
        addNamesOfSet(*open.right.set, names);
    }
    return names;
}

TableOutcome useTable(const Table& table, TableUse use, const KnownNames& names,
                      const StudyInputs& inputs, const TableChoices& choices,
                      const Progress& progress) {
    if (use == TableUse::ForTraits)
        return asTraits(table, names, inputs, choices, progress);
    if (use == TableUse::ForLinks) {
        LinkTable read = linksIn(table, names, choices);
        return {.links = std::make_shared<const Links>(std::move(read.links)),
                .warnings = std::move(read.warnings)};
    }
    RenameTable read = renamingIn(table, [&](std::string_view name) { return names.has(name); });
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
                          const TableChoices& choices, const Progress& progress) {
    const KnownNames names = knownNamesOf(inputs);
    return useTable(readTableAbout(names, path, encoding, progress), use, names, inputs, choices,
                    progress);
}

void TableOutcome::applyTo(StudyInputs& inputs) const {
    if (traits)
        inputs.traitTable = traits;
    inputs.traits.readings.insert(readings.begin(), readings.end());
    if (links)
        inputs.links = {links};
    if (renaming)
        inputs.renaming = renaming;
}

} // namespace regraft
