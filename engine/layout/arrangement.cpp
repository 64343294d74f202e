#include "engine/layout/arrangement.h"

#include "engine/base/parallel.h"
#include "engine/compare/anchoring.h"
#include "engine/explain/edge_conflicts.h"
#include "engine/layout/untangle.h"

namespace regraft {
namespace {

/// The shared edge nearest to the tree's own root; of equals, the one with most taxa beyond it.
RootPlace nearestSharedPlace(const AnchoredTree& tree, const std::vector<NodeId>& partner) {
    const Outline outline = outlineOf(tree, tree.writtenRoot, false);
    const std::vector<NodeId> counts = taxonCounts(outline);
    std::vector<NodeId> depth(outline.size());
    NodeId best = noNode;
    for (NodeId node = 1; node < outline.size(); ++node) {
        depth[node] = depth[outline.nodes[node].parent] + 1;
        if (partner[outline.nodes[node].edge] == noNode)
            continue;
        if (best == noNode ||
            std::pair(depth[node], counts[best]) < std::pair(depth[best], counts[node]))
            best = node;
    }
    return {outline.nodes[best].edge, 0.5};
}

/// A root between two children was put there on purpose. It is worth keeping if the other tree
/// parts the taxa in nearly the same way, as it does when just a few have crossed the root.
bool hasKindredRoot(const AnchoredTree& tree, const AnchoredTree& other) {
    if (tree.writtenRoot.isAtNode())
        return false;
    std::vector<bool> members(tree.leafOf.size());
    for (TaxonId taxon = 0; taxon < members.size(); ++taxon)
        members[taxon] = tree.tree.contains(tree.writtenRoot.edge, tree.leafOf[taxon]);
    const auto inside = static_cast<std::size_t>(std::count(members.begin(), members.end(), true));
    return 4 * findConflicts(members, other).responsible.size() <=
           std::min(inside, members.size() - inside);
}

Sides<RootPlace> drawnRoots(const MatchedPair& pair, const Comparison& comparison,
                            Sides<bool> own) {
    Sides<RootPlace> roots{pair.trees.left.writtenRoot, pair.trees.right.writtenRoot};
    if (pair.rooted || (own.left && own.right))
        return roots;
    const Side lead = own.right ? Side::Right : Side::Left;
    const Side follower = opposite(lead);
    const std::vector<NodeId>& partner = comparison.edges[lead].partner;
    if (!own[lead] && partner[roots[lead].edge] == noNode &&
        !hasKindredRoot(pair.trees[lead], pair.trees[follower]))
        roots[lead] = nearestSharedPlace(pair.trees[lead], partner);
    const NodeId same = partner[roots[lead].edge];
    roots[follower] = same != noNode && !pair.hasRepeatedNames()
                          ? RootPlace{same, roots[lead].fraction}
                          : closestPlace(pair.trees[lead], roots[lead], pair.trees[follower]);
    return roots;
}

Outline withRotations(const Outline& outline, const std::set<CladeKey>& rotated,
                      const std::vector<CladeKey>& taxonKeys) {
    const std::vector<CladeKey> keys = cladeKeys(outline, taxonKeys);
    std::vector<double> order(outline.size());
    for (NodeId node = 1; node < outline.size(); ++node)
        if (rotated.contains(keys[outline.nodes[node].parent]))
            order[node] = -static_cast<double>(node);
    return sortedBy(outline, order);
}

} // namespace

Arrangement arrange(const MatchedPair& pair, const Comparison& comparison,
                    const OrderChoices& choices, const Progress& progress) {
    Arrangement result{drawnRoots(pair, comparison, choices.ownRoot)};
    Sides<Outline> outlines;
    Sides<bool> free;
    forBothSides(pair.taxonCount(), [&](Side side) {
        const Outline written = outlineOf(pair.trees[side], result.roots[side], pair.rooted);
        progress.throwIfCancelled();
        outlines[side] = ladderised(written, choices.order[side] != LeafOrder::LargeCladesFirst);
        free[side] = choices.order[side] == LeafOrder::Untangled;
    });
    progress.report(0.2);
    outlines = untangled(std::move(outlines), free, pair.taxonCount(), progress);
    progress.report(0.8);
    result.taxonKeys = taxonKeys(pair);
    progress.throwIfCancelled();
    forBothSides(pair.taxonCount(), [&](Side side) {
        if (!choices.rotated[side].empty())
            outlines[side] = withRotations(outlines[side], choices.rotated[side], result.taxonKeys);
        result.ranks[side] = ranksOf(outlines[side], pair.taxonCount());
    });
    progress.throwIfCancelled();
    result.crossings = countCrossings(outlines.left, result.ranks.right);
    return result;
}

} // namespace regraft
