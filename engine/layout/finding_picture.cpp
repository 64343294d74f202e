#include "engine/layout/finding_picture.h"

#include "engine/compare/anchoring.h"
#include "engine/explain/findings/drawn_clades.h"
#include "engine/layout/row_tree.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>
#include <bit>

namespace regraft {
namespace {

constexpr std::size_t rowsOfGroups = 3;

/// A clade of both trees that holds nothing of the three groups, and is part of no larger such.
struct Relative {
    /// Where it lies, the most telling first.
    enum Place { InEitherClade, AmongGroups, Outside, WithinGroup };

    Place place = Outside;
    TaxonId size = 0;
    NodeId node = 0;       ///< In the left outline.
    bool isMoving = false; ///< Whether both edges have it on the same side as the mover.
};

TaxonSet taxaOfOutlineNode(const Outline& outline, NodeId node) {
    return {{{Side::Left, outline.nodes[node].edge}}, outline.nodes[node].turned()};
}

/// `trees` have the three groups as their rows.
std::vector<Relative> relativesOf(const IndexedPair& index, const Finding& finding,
                                  const Sides<RowTree>& trees) {
    const auto placed = [&](Relative relative, TaxonId taxon) {
        relative.isMoving = true;
        bool isWithinGroup = false;
        for (const Side side : bothSides) {
            const RowTree& tree = trees[side];
            const auto isBelowEdge = [&](TaxonId each) {
                return index.tree(side).contains(finding.edges[side],
                                                 index.pair->trees[side].leafOf[each]);
            };
            const auto isBeside = [&](Finding::Role role) {
                return isBelowEdge(taxon) == isBelowEdge(tree.firstTaxonOf(role));
            };
            relative.isMoving = relative.isMoving && isBeside(finding.mover);
            if (isBeside(Finding::Subject))
                relative.place = Relative::InEitherClade;
            else if (tree.holds(tree.topOfAll(), taxon))
                relative.place = std::min(relative.place, Relative::AmongGroups);
            for (std::size_t row = 0; row < rowsOfGroups; ++row)
                isWithinGroup = isWithinGroup || tree.holds(tree.topOf(row), taxon);
        }
        if (isWithinGroup)
            relative.place = Relative::WithinGroup;
        return relative;
    };

    const Outline& outline = trees.left.outline();
    std::vector<Relative> relatives;
    for (NodeId node = 1; node < outline.size();) {
        const TaxonSet taxa = taxaOfOutlineNode(outline, node);
        if (trees.left.rowsBelow(node) != 0 || !isDrawnClade(index, taxa, Side::Left) ||
            !isDrawnClade(index, taxa, Side::Right)) {
            ++node;
            continue;
        }
        relatives.push_back(placed({.size = index.sizeOf(taxa), .node = node},
                                   outline.nodes[outline.end(node) - 1].taxon));
        node = outline.end(node);
    }
    return relatives;
}

/// The largest relatives among the groups, and then the nearest one outside them.
std::vector<Relative> candidatesAmong(std::vector<Relative> relatives, const RowTree& left) {
    constexpr std::size_t mostOutside = 4;
    constexpr std::size_t mostInside = RowTree::mostRows - rowsOfGroups - mostOutside;
    std::erase_if(relatives,
                  [](const Relative& each) { return each.place == Relative::WithinGroup; });
    const Outline& outline = left.outline();
    std::vector<NodeId> stepsUp(outline.size(), noNode);
    NodeId steps = 0;
    for (NodeId node = left.topOfAll(); node != noNode; node = outline.nodes[node].parent)
        stepsUp[node] = steps++;
    for (NodeId node = 1; node < outline.size(); ++node)
        if (stepsUp[node] == noNode)
            stepsUp[node] = stepsUp[outline.nodes[node].parent];
    std::ranges::sort(relatives, {}, [&](const Relative& each) {
        return std::tuple(each.place, each.place == Relative::Outside ? stepsUp[each.node] : 0,
                          noTaxon - each.size, each.node);
    });

    std::vector<Relative> candidates;
    std::size_t outside = 0;
    for (const Relative& each : relatives)
        if (each.place == Relative::Outside ? outside++ < mostOutside
                                            : candidates.size() < mostInside)
            candidates.push_back(each);
    return candidates;
}

/// Whether, among the `shown` rows, every conflict ends when the `moving` ones are taken away.
bool conflictsOnlyBy(const Sides<std::vector<RowSet>>& clades, RowSet shown, RowSet moving) {
    for (const RowSet left : clades.left) {
        for (const RowSet right : clades.right) {
            const std::array parts{left & right & shown, left & ~right & shown,
                                   right & ~left & shown};
            if (std::ranges::count(parts, 0) == 0 && std::ranges::count(parts, moving & shown) == 0)
                return false;
        }
    }
    return true;
}

/// `trees` have the three groups and then the candidates as their rows.
RowSet rowsToShow(const Finding& finding, const std::vector<Relative>& candidates,
                  const Sides<RowTree>& trees) {
    const Sides<std::vector<RowSet>> clades{trees.left.clades(), trees.right.clades()};
    RowSet shown = rowBit(rowsOfGroups) - 1;
    RowSet moving = rowBit(finding.mover);
    for (std::size_t at = 0; at < candidates.size(); ++at) {
        const RowSet row = rowBit(rowsOfGroups + at);
        const bool isOutside = candidates[at].place == Relative::Outside;
        moving |= candidates[at].isMoving ? row : 0;
        // The last row is kept for a relative outside, which shows where the root is.
        const std::size_t rows = static_cast<std::size_t>(std::popcount(shown)) + 1;
        if ((!isOutside && rows == mostRowsOfFinding) ||
            !conflictsOnlyBy(clades, shown | row, moving))
            continue;
        shown |= row;
        if (isOutside)
            break;
    }
    return shown;
}

std::vector<TaxonId> rowOfEachTaxon(const IndexedPair& index, const std::vector<TaxonSet>& rows) {
    std::vector<TaxonId> rowOf(index.pair->taxonCount(), noTaxon);
    std::vector<TaxonId> scratch;
    for (TaxonId row = 0; row < rows.size(); ++row)
        for (const std::span<const TaxonId> stretch : index.stretchesOf(rows[row], scratch))
            for (const TaxonId taxon : stretch)
                rowOf[taxon] = row;
    return rowOf;
}

/// The three groups, and then their relatives. Counts what is left out.
std::vector<TaxonSet> rowsOf(const IndexedPair& index, const Finding& finding,
                             Sides<RowTree>& trees, FindingPicture& picture) {
    std::vector<TaxonSet> rows(finding.groups.begin(), finding.groups.end());
    const auto setRows = [&] {
        const std::vector<TaxonId> rowOf = rowOfEachTaxon(index, rows);
        for (const Side side : bothSides)
            trees[side].setRows(rowOf, rows.size());
    };
    setRows();
    const std::vector<Relative> relatives = relativesOf(index, finding, trees);
    const std::vector<Relative> candidates = candidatesAmong(relatives, trees.left);
    picture.grouped.omittedGroups = relatives.size();
    for (const Relative& each : relatives) {
        picture.grouped.omittedTaxa += each.size;
        picture.omittedAmong += each.place == Relative::Outside ? 0 : each.size;
    }

    for (const Relative& each : candidates)
        rows.push_back(taxaOfOutlineNode(trees.left.outline(), each.node));
    setRows();
    const RowSet shown = rowsToShow(finding, candidates, trees);
    rows.resize(rowsOfGroups);
    for (std::size_t at = 0; at < candidates.size(); ++at) {
        if ((shown & rowBit(rowsOfGroups + at)) == 0)
            continue;
        const Relative& each = candidates[at];
        rows.push_back(taxaOfOutlineNode(trees.left.outline(), each.node));
        --picture.grouped.omittedGroups;
        picture.grouped.omittedTaxa -= each.size;
        picture.omittedAmong -= each.place == Relative::Outside ? 0 : each.size;
    }
    setRows();
    return rows;
}

/// Row i is taxon i + 1, after the root.
AnchoredTree smallTree(const Explanation& explanation, Side side, const RowTree& tree,
                       const std::vector<TaxonSet>& rows, const std::vector<std::string>& names,
                       const std::vector<RowTree::Clade>& clades) {
    const IndexedPair& index = *explanation.index;
    const Tree& whole = index.tree(side);
    TreeBuilder builder;
    builder.setSupportScales({whole.supportScales().begin(), whole.supportScales().end()});
    std::vector<LeafGroup> groups(rows.size() + 1);
    std::vector<std::string> labels(rows.size() + 1);
    std::vector<TaxonId> taxa;
    std::vector<NodeId> copies;
    // In preorder, the last clade that holds some rows is the smallest.
    const auto lastHolding = [&](RowSet some, std::size_t end) {
        while ((clades[--end].rows & some) != some) {
        }
        return end;
    };
    for (std::size_t at = 0; at < clades.size(); ++at) {
        const RowTree::Clade& clade = clades[at];
        if (at == 0) {
            copies.push_back(builder.add(noNode));
        } else {
            const std::size_t parent = lastHolding(clade.rows, at);
            copies.push_back(builder.add(copies[parent]));
            builder.setLength(copies.back(), clade.depth - clades[parent].depth);
            builder.setSupports(copies.back(), whole.supports(clade.edge));
        }
        for (TaxonId row = 0; row < rows.size(); ++row) {
            if (lastHolding(rowBit(row), clades.size()) != at)
                continue;
            const NodeId leaf = builder.add(copies.back());
            const TaxonId size = index.sizeOf(rows[row]);
            builder.setName(leaf, names[row]);
            builder.setLength(leaf, tree.deepestOf(row) - clade.depth);
            taxa.push_back(row + 1);
            groups[row + 1] = {size, disagreementsIn(explanation, rows[row]),
                               std::fmax(tree.deepestOf(row) - tree.depthOf(tree.topOf(row)), 0.0),
                               isDrawnClade(index, rows[row], side)};
            // A single link has a leaf of its own in each tree.
            labels[row + 1] =
                size == 1 ? index.pair->trees[side].label(tree.firstTaxonOf(row)) : names[row];
        }
    }
    AnchoredTree small = anchored(std::move(builder).finish(), taxa, true);
    small.groups = std::make_shared<const std::vector<LeafGroup>>(std::move(groups));
    if (index.pair->linking != Linking::None)
        small.labels = std::make_shared<const std::vector<std::string>>(std::move(labels));
    return small;
}

NodeId smallestCladeOf(const AnchoredTree& small, RowSet rows) {
    NodeId top = small.leafOf[std::countr_zero(rows) + 1];
    for (TaxonId taxon = 1; taxon < small.leafOf.size(); ++taxon)
        while ((rows & rowBit(taxon - 1)) != 0 && !small.tree.contains(top, small.leafOf[taxon]))
            top = small.tree.parent(top);
    return top;
}

} // namespace

FindingPicture pictureOf(const Explanation& explanation, const Finding& finding,
                         const Message::Translator& translate, const Progress& progress) {
    const IndexedPair& index = *explanation.index;
    FindingPicture picture{.taxa = {1, 2, 3}};
    Sides<RowTree> trees{RowTree(index, Side::Left), RowTree(index, Side::Right)};
    progress.throwIfCancelled();
    const std::vector<TaxonSet> rows = rowsOf(index, finding, trees, picture);
    progress.throwIfCancelled();

    std::vector<std::string> names;
    for (const Message& name : explanation.names->distinctNames(rows))
        names.push_back(
            (names.size() < rowsOfGroups ? finding.labels[names.size()] : name).text(translate));
    MatchedPair pair{.rooted = true, .linking = index.pair->linking};
    for (const Side side : bothSides) {
        const std::vector<RowTree::Clade> clades = trees[side].cladesWithEdges(finding.edges[side]);
        pair.trees[side] = smallTree(explanation, side, trees[side], rows, names, clades);
        const auto own = std::ranges::find_if(clades, [&](const RowTree::Clade& clade) {
            return clade.edge == finding.edges[side] &&
                   (clade.rows & rowBit(Finding::Subject)) != 0;
        });
        picture.edges[side] = smallestCladeOf(pair.trees[side], own->rows);
    }

    GroupedPair& grouped = picture.grouped;
    grouped.pair = std::make_shared<const MatchedPair>(std::move(pair));
    grouped.groupOf = rowOfEachTaxon(index, rows);
    for (TaxonId& group : grouped.groupOf)
        group += group == noTaxon ? 0 : 1;
    grouped.groups.resize(1);
    grouped.groups.insert(grouped.groups.end(), rows.begin(), rows.end());
    return picture;
}

} // namespace regraft
