#include "engine/transform/weighted/stretches.h"

#include "engine/compare/splits.h"

#include <algorithm>
#include <numeric>

namespace regraft::weighted {
namespace {

/// Calls `visit(nodes, starts, overlap)` for each shared split: its edges, the length below each,
/// and the length of their matched stretch, which is negative by the gap if there is none.
template <typename Visit>
void forEachSharedSplit(const MatchedPair& pair, const std::vector<NodeId>& partner,
                        const Sides<std::vector<Units>>& lengths, Visit visit) {
    const std::vector<Units> leftBelow = lengthsBelow(pair.trees.left.tree, lengths.left);
    const std::vector<Units> rightBelow = lengthsBelow(pair.trees.right.tree, lengths.right);
    for (NodeId node = 1; node < partner.size(); ++node) {
        if (partner[node] == noNode)
            continue;
        const Sides<Units> starts{leftBelow[node], rightBelow[partner[node]]};
        const Units end =
            std::min(starts.left + lengths.left[node], starts.right + lengths.right[partner[node]]);
        visit(Sides<NodeId>{node, partner[node]}, starts,
              end - std::max(starts.left, starts.right));
    }
}

/// Removes negligible lengths, and what rounding has left of a difference between the two totals.
void trimToOneLength(Region& region) {
    Sides<Units> totals;
    for (const Side side : bothSides)
        for (Units& length : region.trees[side].length) {
            length = length <= negligible ? 0 : length;
            totals[side] += length;
        }
    region.length = std::min(totals.left, totals.right);
    for (const Side side : bothSides) {
        Units excess = totals[side] - region.length;
        for (Units& length : region.trees[side].length) {
            const Units cut = std::min(length, excess);
            length -= cut;
            excess -= cut;
        }
    }
}

} // namespace

MatchedStretches::MatchedStretches(const MatchedPair& pair,
                                   const Sides<std::vector<Units>>& lengths,
                                   const Progress& progress)
    : pair_(pair), edges_(matchSplits(pair.trees.left, pair.trees.right, progress)),
      above_(lengths) {
    for (const Side side : bothSides) {
        matched_[side].resize(lengths[side].size());
        beneath_[side].resize(lengths[side].size());
        idInRegion_[side].resize(lengths[side].size());
    }
    const auto cut = [&](Sides<NodeId> nodes, Sides<Units> starts, Units overlap) {
        if (overlap < -negligible)
            return;
        for (const Side side : bothSides) {
            const NodeId node = nodes[side];
            matched_[side][node] = true;
            beneath_[side][node] =
                std::clamp<Units>(starts[opposite(side)] - starts[side], 0, lengths[side][node]);
            above_[side][node] -= beneath_[side][node] + std::max<Units>(overlap, 0);
        }
    };
    forEachSharedSplit(pair, edges_.left.partner, lengths, cut);
}

std::vector<NodeId> MatchedStretches::nodesBelow(Side side, NodeId top) const {
    const Tree& tree = pair_.trees[side].tree;
    std::vector<NodeId> nodes;
    for (NodeId node = top == 0 ? anchorLeaf + 1 : top + 1; node < tree.subtreeEnd(top);) {
        nodes.push_back(node);
        node = matched_[side][node] ? tree.subtreeEnd(node) : node + 1;
    }
    return nodes;
}

RegionTree MatchedStretches::regionTree(Side side, NodeId top, const std::vector<NodeId>& nodes,
                                        NodeId ends) {
    const std::size_t size = nodes.size() + 2;
    RegionTree part{std::vector<NodeId>(size, noNode), std::vector<Units>(size),
                    std::vector<NodeId>(size, noNode), std::vector<bool>(size)};
    std::vector<NodeId>& id = idInRegion_[side];
    NodeId nextInner = ends;
    id[top] = nextInner++;
    part.parent[ends] = 0;
    part.length[ends] = top == 0 ? above_[side][anchorLeaf] : beneath_[side][top];
    part.original[ends] = top == 0 ? anchorLeaf : top;
    for (const NodeId node : nodes) {
        if (!matched_[side][node])
            id[node] = nextInner++;
        part.parent[id[node]] = id[pair_.trees[side].tree.parent(node)];
        part.length[id[node]] = above_[side][node];
        part.original[id[node]] = node;
        part.conflicting[id[node]] = edges_[side].status[node] == EdgeStatus::Conflicting;
    }
    return part;
}

Region MatchedStretches::regionBelow(NodeId top) {
    const Sides<NodeId> tops{top, edges_.left.partner[top]};
    const Sides<std::vector<NodeId>> nodes{nodesBelow(Side::Left, tops.left),
                                           nodesBelow(Side::Right, tops.right)};
    Region region{.ends = 1};
    for (const NodeId node : nodes.left)
        if (matched_.left[node])
            idInRegion_.left[node] = idInRegion_.right[edges_.left.partner[node]] = region.ends++;
    for (const Side side : bothSides)
        region.trees[side] = regionTree(side, tops[side], nodes[side], region.ends);
    trimToOneLength(region);
    return region;
}

void MatchedStretches::keepMatchedOnly(Sides<std::vector<Units>>& lengths) const {
    for (const Side side : bothSides)
        for (NodeId node = 1; node < lengths[side].size(); ++node)
            lengths[side][node] -= above_[side][node] + beneath_[side][node];
}

Units MatchedStretches::unmatchedLength(const Sides<std::vector<Units>>& lengths) const {
    Units unmatched = std::accumulate(lengths.left.begin(), lengths.left.end(), Units{0});
    forEachSharedSplit(pair_, edges_.left.partner, lengths,
                       [&](Sides<NodeId>, Sides<Units>, Units overlap) {
                           unmatched -= std::max<Units>(overlap, 0);
                       });
    return unmatched;
}

} // namespace regraft::weighted
