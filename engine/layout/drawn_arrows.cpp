#include "engine/layout/drawn_arrows.h"

namespace regraft {

DrawnArrows drawArrows(const Tanglegram& tanglegram, const Plan& plan, const Story& story,
                       const Progress& progress) {
    const AnchoredTree& left = tanglegram.pair->trees.left;
    const Drawing& drawing = tanglegram.drawing(Side::Left);
    const auto edgeOf = [&](NodeId node) {
        return tanglegram.shown[Side::Left].matchedEdge(drawing[node].edge);
    };

    // By edge, the drawn node with its inner side below, and the one with its outer side.
    std::vector<std::array<NodeId, 2>> nodesOf(left.tree.size(), {noNode, noNode});
    for (NodeId node = 1; node < drawing.outline.size(); ++node)
        if (edgeOf(node) != noNode)
            nodesOf[edgeOf(node)][drawing[node].turned() ? 1 : 0] = node;
    const auto nodeFor = [&](NodeId edge, bool outer) {
        for (const bool turned : {outer, !outer})
            if (nodesOf[edge][turned] != noNode)
                return nodesOf[edge][turned];
        // A fold hides it: the one with its taxa, or else the one with the anchor.
        const NodeId row = drawing.rowNodeOf[left.taxonOf[left.tree.subtreeEnd(edge) - 1]];
        const bool hidesIt = !drawing[row].turned() && left.tree.contains(edgeOf(row), edge);
        return hidesIt || tanglegram.pair->rooted ? row : drawing.rowNodeOf[anchorTaxon];
    };

    Arrows arrows = arrowsOf(*tanglegram.pair, plan, story, progress);
    DrawnArrows drawn{tanglegram.frame, {}, std::move(arrows.moveOfTaxon)};
    for (const Arrow& arrow : arrows.ofMove) {
        // Node 0 has no edge of its own, and is the upper end of the anchor's.
        const bool atTop = arrow.to == 0;
        const NodeId to = nodeFor(atTop ? anchorLeaf : arrow.to, atTop);
        const double along = !arrow.toNode ? 0.5 : drawing[to].turned() == atTop ? 1 : 0;
        drawn.ofMove.push_back({{nodeFor(arrow.from, arrow.fromOuterSide)}, {to, along}});
    }
    return drawn;
}

} // namespace regraft
