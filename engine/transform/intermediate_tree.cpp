#include "engine/transform/intermediate_tree.h"

#include "engine/base/parallel.h"
#include "engine/compare/anchoring.h"
#include "engine/compare/splits.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>

namespace regraft {
namespace {

double meanInnerLength(const Tree& tree) {
    double sum = 0;
    double count = 0;
    for (NodeId node = 1; node < tree.size(); ++node) {
        if (!tree.isLeaf(node) && tree.hasLength(node)) {
            sum += tree.length(node);
            ++count;
        }
    }
    return count > 0 ? sum / count : 0;
}

/// Lengths that pass from the left tree's to the right tree's.
class LengthBlend {
public:
    LengthBlend(const MatchedPair& pair, double blend)
        : left_(pair.trees.left.tree), right_(pair.trees.right.tree), blend_(blend),
          inNeither_(std::lerp(meanInnerLength(left_), meanInnerLength(right_), blend) / 2) {}

    double length(NodeId inLeft, NodeId inRight) const {
        if (inLeft == noNode)
            return inRight == noNode ? inNeither_ : right_.length(inRight);
        if (inRight == noNode)
            return left_.length(inLeft);
        const double start = left_.hasLength(inLeft) ? left_.length(inLeft) : 0;
        const double end = right_.hasLength(inRight) ? right_.length(inRight) : 0;
        return std::lerp(start, end, blend_);
    }

private:
    const Tree& left_;
    const Tree& right_;
    double blend_;
    double inNeither_;
};

} // namespace

IntermediateTree intermediateTree(const MatchedPair& pair, const Replay& replay,
                                  std::optional<double> blend) {
    auto [bare, idOf] = replay.snapshot();
    IntermediateTree result{std::move(bare), std::move(idOf)};
    const Tree shape = result.tree.tree;
    forBothSides(shape.size(), [&](Side side) {
        result.sameEdge[side] = partnerEdges(result.tree, pair.trees[side]).left;
    });

    const Tree& right = pair.trees.right.tree;
    const auto blended = blend ? std::make_unique<LengthBlend>(pair, *blend) : nullptr;
    TreeBuilder builder(pair.trees.left.tree);
    const std::span<const double> scales = pair.trees.left.tree.supportScales();
    if (!scales.empty())
        builder.setSupportScales({scales.begin(), scales.end()});
    builder.reserve(shape.size());
    for (NodeId node = 0; node < shape.size(); ++node) {
        builder.add(shape.parent(node));
        const NodeId inLeft = result.sameEdge.left[node];
        const NodeId inRight = result.sameEdge.right[node];
        if (inLeft != noNode) {
            builder.takeLabels(node, inLeft);
        } else if (inRight != noNode) {
            builder.setName(node, right.name(inRight));
            builder.setOuterName(node, right.outerName(inRight));
            builder.setSupports(node, right.supports(inRight));
            builder.setAnnotations(node, right.annotations(inRight));
        }
        const bool madeUp = node > 0 && blended && !shape.hasLength(node);
        builder.setLength(node, madeUp ? blended->length(inLeft, inRight) : shape.length(node));
    }
    result.tree.tree = std::move(builder).finish();
    result.tree.groups = pair.trees.left.groups;
    result.tree.linked = pair.trees.left.linked;
    result.tree.labels = pair.trees.left.labels;
    return result;
}

RootPlace IntermediateTree::placeLike(const MatchedPair& pair, Side side, RootPlace place) const {
    const std::vector<NodeId>& same = sameEdge[side];
    if (const auto found = std::ranges::find(same, place.edge); found != same.end())
        return {static_cast<NodeId>(found - same.begin()), place.fraction};
    return closestPlace(pair.trees[side], place, tree);
}

} // namespace regraft
