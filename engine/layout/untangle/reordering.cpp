#include "engine/layout/untangle/reordering.h"

#include <algorithm>

namespace regraft::untangling {

Reordering::Reordering(const Sides<Outline>& outlines, const SharedClades& shared, Side follower)
    : offset_{std::vector<NodeId>(outlines.left.size()),
              std::vector<NodeId>(outlines.right.size())} {
    const Side leader = opposite(follower);
    const Outline& outline = outlines[leader];
    const std::vector<NodeId>& partner = shared.partners(leader);
    for (NodeId node = 0; node < outline.size(); ++node) {
        if (partner[node] == noNode)
            continue;
        NodeId next = 1;
        for (NodeId child = node + 1; child < outline.end(node) && partner[child] != noNode;
             child = outline.end(child)) {
            offset_[leader][child] = child - node;
            offset_[follower][partner[child]] = next;
            next += outline.isLeaf(child) ? 1 : outlines[follower].nodes[partner[child]].size;
        }
    }
}

void Reordering::record(const Region& region, const Sides<Outline>& outlines) {
    for (const Side side : bothSides) {
        const RegionTree& tree = region[side];
        for (NodeId node = tree.endCount; node < tree.size(); ++node) {
            NodeId next = 1;
            for (const NodeId child : tree.children(node)) {
                offset_[side][tree.source[child]] = next;
                next += outlines[side].nodes[tree.source[child]].size;
            }
        }
    }
}

void Reordering::applyTo(Sides<Outline>& outlines, const Progress& progress) && {
    // One buffer serves both sides: fresh memory costs more than the copying does.
    std::vector<Outline::Node> spare;
    spare.reserve(std::max(outlines.left.size(), outlines.right.size()));
    for (const Side side : bothSides) {
        progress.throwIfCancelled();
        std::vector<Outline::Node>& nodes = outlines[side].nodes;
        std::vector<NodeId>& position = offset_[side];
        for (NodeId node = 1; node < nodes.size(); ++node)
            position[node] += position[nodes[node].parent];
        if (std::ranges::is_sorted(position))
            continue;
        spare.assign(nodes.begin(), nodes.end());
        for (NodeId node = 1; node < nodes.size(); ++node) {
            nodes[position[node]] = spare[node];
            nodes[position[node]].parent = position[spare[node].parent];
        }
    }
}

} // namespace regraft::untangling
