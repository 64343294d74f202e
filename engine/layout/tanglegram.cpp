#include "engine/layout/tanglegram.h"

#include "engine/base/parallel.h"
#include "engine/compare/anchoring.h"
#include "engine/tree/ancestors.h"
#include "engine/tree/restrict.h"

#include <algorithm>

namespace regraft {
namespace {

ShownTree withUnmatchedLeaves(const Tree& source, const AnchoredTree& matched, bool rooted) {
    const Tree whole = withoutUnaryNodes(source);
    const std::vector<TaxonId> taxonOf = taxaOfSource(whole, matched);
    std::vector<TaxonId> taxa;
    for (NodeId node = 0; node < whole.size(); ++node)
        if (whole.isLeaf(node))
            taxa.push_back(taxonOf[node]);
    AnchoredTree withAll = anchored(whole, taxa, rooted);
    withAll.linked = matched.linked;
    withAll.labels = matched.labels;
    ShownTree shown{std::make_shared<const AnchoredTree>(std::move(withAll))};

    const Tree& tree = shown.tree->tree;
    const AncestorIndex ancestors(matched.tree);
    std::vector<NodeId>& cover = shown.matchedEdges;
    cover.assign(tree.size(), noNode);
    for (NodeId node = tree.size(); node-- > 1;) {
        if (const TaxonId taxon = shown.tree->taxonOf[node]; taxon != noTaxon)
            cover[node] = matched.leafOf[taxon];
        if (cover[node] == noNode)
            continue;
        NodeId& above = cover[tree.parent(node)];
        above = above == noNode ? cover[node] : ancestors.commonAncestor(above, cover[node]);
        if (cover[node] == 0) // All taxa but the anchor: a part of the anchor's edge.
            cover[node] = anchorLeaf;
    }
    return shown;
}

/// One scale for both trees, unless that would squeeze one of them.
Sides<double> extents(Sides<double> depths) {
    const auto [low, high] = std::minmax(depths.left, depths.right);
    return high <= 1.25 * low ? Sides<double>{high, high} : depths;
}

} // namespace

NodeId ShownTree::shownEdge(NodeId matched) const {
    if (matchedEdges.empty())
        return matched;
    return static_cast<NodeId>(std::find(matchedEdges.begin() + 1, matchedEdges.end(), matched) -
                               matchedEdges.begin());
}

std::vector<EdgeKind> ShownTree::kinds(std::vector<EdgeKind> matchedKinds) const {
    if (matchedEdges.empty())
        return matchedKinds;
    std::vector<EdgeKind> result;
    for (const NodeId edge : matchedEdges)
        result.push_back(edge == noNode ? EdgeKind::Unmatched : matchedKinds[edge]);
    return result;
}

Tanglegram layOut(std::shared_ptr<const MatchedPair> matchedPair, const Comparison& comparison,
                  std::shared_ptr<const Arrangement> arranged, const DrawingChoices& choices,
                  const Sides<Tree>& sources, const Progress& progress, const Trait* foldBy) {
    Tanglegram result{std::move(matchedPair), std::move(arranged), choices};
    const MatchedPair& pair = *result.pair;
    const Arrangement& arrangement = *result.arrangement;
    result.folds = Folds(pair, comparison, arrangement.roots.left, arrangement.taxonKeys,
                         choices.folds, foldBy);
    if (choices.colourByLength)
        result.lengthScale = lengthDifferenceScale(pair, comparison);
    progress.report(0.2);

    result.shown.resize(bothSides.size());
    Sides<Outline> outlines;
    Sides<double> depths;
    forBothSides(pair.taxonCount(), [&](Side side) {
        ShownTree& shown = result.shown[side];
        if (choices.showUnmatched && sources[side].leafCount() > pair.commonLeaves())
            shown = withUnmatchedLeaves(sources[side], pair.trees[side], pair.rooted);
        else
            shown.tree = {result.pair, &pair.trees[side]};
        const RootPlace root = arrangement.roots[side];
        const Outline outline =
            outlineOf(*shown.tree, {shown.shownEdge(root.edge), root.fraction}, pair.rooted);
        progress.throwIfCancelled();
        outlines[side] = sortedBy(outline, meanRanks(outline, arrangement.ranks[side]));
        depths[side] = choices.phylogram ? depthOf(*shown.tree, outline) : 0;
    });
    progress.report(0.6);

    Frame frame{ByColumn<Scene>(bothSides.size())};
    forBothSides(pair.taxonCount(), [&](Side side) {
        const ShownTree& shown = result.shown[side];
        const auto drawing = std::make_shared<const Drawing>(
            draw(shown.tree, outlines[side],
                 result.folds.marks(side, outlines[side], arrangement.taxonKeys),
                 extents(depths)[side], choices.longEdges[side]));
        progress.throwIfCancelled();
        const std::vector<EdgeKind> kinds = shown.kinds(
            edgeKinds({&pair.trees.left, &pair.trees.right}, side, comparison.edges[side],
                      result.lengthScale, choices.strong[side]));
        frame.scenes[side] = stillScene(drawing, nodeKinds(*drawing, kinds));
    });
    result.frame = std::make_shared<const Frame>(std::move(frame));
    return result;
}

} // namespace regraft
