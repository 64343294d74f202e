#include "engine/traits/guesses/row_matching.h"

#include "engine/base/parallel.h"
#include "engine/io/text/ascii.h"
#include "engine/traits/leaf_traits.h"
#include "engine/tree/ancestors.h"

namespace regraft {
namespace {

using Row = NameIndex::Number;

class RowMatcher {
public:
    RowMatcher(TraitTable& table, const Sides<Tree>& trees, const Renaming& renaming)
        : table_(table), trees_(trees), isUsed_(table.names.size()) {
        // The table outlives this use of it.
        const LeafTraits traits({std::shared_ptr<void>(), &table}, {}, renaming);
        Sides<std::vector<bool>> used;
        Sides<std::vector<NodeId>> lacking;
        Sides<bool> goesByTrait; // The rows have the names that a trait gives the leaves.
        forBothSides(trees.left.size(), [&](Side side) {
            used[side].resize(table.names.size());
            for (const NodeId leaf : leavesOf(trees[side])) {
                if (const Row row = traits.rowOf(trees[side], leaf); row != NameIndex::none) {
                    used[side][row] = true;
                    if (const std::string_view full = trees[side].annotation(leaf, fullNameKey);
                        !full.empty())
                        goesByTrait[side] = goesByTrait[side] || table.names.find(full) != row;

                } else if (!trees[side].name(leaf).empty()) {
                    lacking[side].push_back(leaf);
                }
            }
        });
        for (Row row = 0; row < isUsed_.size(); ++row)
            fit_.namesWithRow += (isUsed_[row] = used.left[row] || used.right[row]) ? 1 : 0;
        for (const Side side : bothSides)
            for (const NodeId leaf : lacking[side])
                lacking_.add(goesByTrait.left || goesByTrait.right ? trees[side].name(leaf)
                                                                   : fullNameOf(trees[side], leaf));
        rowOf_.assign(lacking_.size(), NameIndex::none);
    }

    bool hasLeftovers() const { return lacking_.size() > 0 && fit_.namesWithRow < isUsed_.size(); }

    void matchByPunctuation() {
        constexpr Row severalRows = NameIndex::none - 1;
        const PunctuationIndex leaves(lacking_);
        for (Row row = 0; row < isUsed_.size(); ++row)
            if (const auto leaf = isUsed_[row] ? NameIndex::none : leaves.find(table_.names[row]);
                leaf != NameIndex::none)
                rowOf_[leaf] = rowOf_[leaf] == NameIndex::none ? row : severalRows;
        std::ranges::replace(rowOf_, severalRows, NameIndex::none);
        std::size_t count = 0;
        std::size_t first = 0;
        for (std::size_t leaf = rowOf_.size(); leaf-- > 0;)
            if (rowOf_[leaf] != NameIndex::none) {
                isUsed_[rowOf_[first = leaf]] = true;
                ++count;
            }
        if (count > 0)
            fit_.warnings.push_back(
                warningOnPunctuation(count, table_.names[rowOf_[first]], lacking_[first]));
    }

    /// A leaf takes the row of the smallest clade around it that has one.
    void matchByClades(const Tree& tree) {
        NameIndex names;
        std::vector<NodeId> nodeOf;
        for (NodeId node = 0; node < tree.size(); ++node)
            if (names.add(fullNameOf(tree, node)) == nodeOf.size())
                nodeOf.push_back(node);
        const auto nodeNamed = [&](std::string_view name) {
            const NameIndex::Number number = name.empty() ? NameIndex::none : names.find(name);
            return number == NameIndex::none ? noNode : nodeOf[number];
        };
        const AncestorIndex ancestors(tree);
        std::vector<Row> rowAt(tree.size(), NameIndex::none);
        for (Row row = 0; row < isUsed_.size(); ++row) {
            const std::string_view name = table_.names[row];
            NodeId node = nodeNamed(name);
            for (std::size_t bar = name.find('|'); node == noNode && bar != io::notFound;
                 bar = name.find('|', bar + 1))
                if (const NodeId one = nodeNamed(name.substr(0, bar)),
                    other = nodeNamed(name.substr(bar + 1));
                    one != noNode && other != noNode)
                    node = ancestors.commonAncestor(one, other);
            if (node != noNode && !tree.isLeaf(node))
                isUsed_[rowAt[node] = row] = true;
        }
        for (NodeId node = 1; node < tree.size(); ++node) {
            if (rowAt[node] == NameIndex::none)
                rowAt[node] = rowAt[tree.parent(node)];
            if (const auto leaf =
                    tree.isLeaf(node) ? lacking_.find(fullNameOf(tree, node)) : NameIndex::none;
                leaf != NameIndex::none && rowOf_[leaf] == NameIndex::none)
                rowOf_[leaf] = rowAt[node];
        }
    }

    void matchByClades() {
        const auto before = std::ranges::count(rowOf_, NameIndex::none);
        matchByClades(trees_[trees_.left.empty() ? Side::Right : Side::Left]);
        if (const auto found = before - std::ranges::count(rowOf_, NameIndex::none); found > 0)
            fit_.warnings.push_back(
                Message::tr("leaves that took the row of a clade, as the first tree has it: %1")
                    .arg(found));
    }

    void findLikely(const TableChoices& choices, const Progress& progress) {
        constexpr std::size_t mostNames = 50'000; // Half a second or so.
        Sides<std::vector<std::string>> rest;
        for (std::size_t leaf = 0; leaf < rowOf_.size() && rest.left.size() <= mostNames; ++leaf)
            if (rowOf_[leaf] == NameIndex::none)
                rest.left.emplace_back(lacking_[leaf]);
        for (Row row = 0; row < isUsed_.size() && rest.right.size() <= mostNames; ++row)
            if (!isUsed_[row])
                rest.right.emplace_back(table_.names[row]);
        if (std::max(rest.left.size(), rest.right.size()) > mostNames)
            return;
        fit_.likely = suggestMatches(rest, progress);
        for (const NameSuggestion& pair : fit_.likely)
            if (choices.likeness == NameLikeness::Likely &&
                !choices.refusedLeaves.contains(pair.left))
                rowOf_[lacking_.find(pair.left)] = table_.names.find(pair.right);
    }

    RowFit finish() && {
        for (NameIndex::Number leaf = 0; leaf < rowOf_.size(); ++leaf) {
            if (rowOf_[leaf] == NameIndex::none) {
                if (fit_.namesWithout++ < 4)
                    fit_.examplesWithout.push_back(io::snippet(lacking_[leaf]));
                continue;
            }
            ++fit_.namesWithRow;
            table_.names.add(lacking_[leaf]);
            for (TraitColumn& column : table_.columns)
                column.valueOf.push_back(column.valueOf[rowOf_[leaf]]);
        }
        return std::move(fit_);
    }

private:
    TraitTable& table_;
    const Sides<Tree>& trees_;
    RowFit fit_;
    std::vector<bool> isUsed_; ///< By row.
    NameIndex lacking_;        ///< The names of the leaves that have no row of their own.
    std::vector<Row> rowOf_;   ///< For each of those.
};

} // namespace

RowFit matchRows(TraitTable& table, const Sides<Tree>& trees, const Renaming& renaming,
                 const TableChoices& choices, bool namesClades, const Progress& progress) {
    RowMatcher matcher(table, trees, renaming);
    if (matcher.hasLeftovers()) {
        if (choices.likeness != NameLikeness::Exact)
            matcher.matchByPunctuation();
        if (namesClades)
            matcher.matchByClades();
        matcher.findLikely(choices, progress);
    }
    return std::move(matcher).finish();
}

} // namespace regraft
