#include "engine/layout/plan_animation.h"

#include "engine/base/parallel.h"
#include "engine/compare/splits.h"
#include "engine/transform/intermediate_tree.h"

#include <algorithm>

namespace regraft {
namespace {

/// A node that no step has changed keeps the order of its children. Others take the right tree's.
std::vector<double> orderOnTheWay(const Outline& outline, const IntermediateTree& reached,
                                  const Tree& left, const Sides<Ranks>& ranks) {
    const Tree& tree = reached.tree.tree;
    const std::vector<NodeId>& inLeft = reached.sameEdge.left;
    std::vector<bool> changed(tree.size());
    for (NodeId node = 1; node < tree.size(); ++node)
        if (inLeft[node] == noNode || left.parent(inLeft[node]) != inLeft[tree.parent(node)])
            changed[tree.parent(node)] = true;

    Sides<std::vector<double>> mean;
    forBothSides(tree.size(), [&](Side side) { mean[side] = meanRanks(outline, ranks[side]); });
    for (NodeId node = 1; node < outline.size(); ++node) {
        const NodeId above = outline.nodes[outline.nodes[node].parent].vertex;
        if (above != noNode && changed[above])
            mean.left[node] = mean.right[node];
    }
    return std::move(mean.left);
}

/// The edge that stands for the right tree's long one, or else for the left tree's.
NodeId longEdgeOnTheWay(const Sides<std::vector<NodeId>>& sameEdge, Sides<NodeId> longEdges) {
    for (const Side side : {Side::Right, Side::Left})
        if (longEdges[side] != noNode)
            if (const auto found = std::ranges::find(sameEdge[side], longEdges[side]);
                found != sameEdge[side].end())
                return static_cast<NodeId>(found - sameEdge[side].begin());
    return noNode;
}

} // namespace

PlanAnimation::PlanAnimation(std::shared_ptr<const Tanglegram> tanglegram,
                             std::shared_ptr<const Plan> plan, std::shared_ptr<const Story> story)
    : tanglegram_(std::move(tanglegram)), plan_(std::move(plan)), story_(std::move(story)) {}

std::shared_ptr<const Frame> PlanAnimation::frame(std::size_t move, const Progress& progress) {
    if (move == 0)
        return tanglegram_->frame;
    const std::shared_ptr<const Stage> before = stage(move - 1, progress);
    const std::shared_ptr<const Stage> after = stage(move, progress);
    progress.throwIfCancelled();
    Frame result{ByColumn<Scene>(bothSides.size()), move};
    forBothSides(after->rightKinds.size(), [&](Side side) {
        result.scenes[side] = side == Side::Left
                                  ? movingScene(before->left, after->left, movers(move))
                                  : stillScene(tanglegram_->frame->scenes[Side::Right].drawing,
                                               after->rightKinds, before->rightKinds);
    });
    return std::make_shared<const Frame>(std::move(result));
}

std::shared_ptr<const Frame> PlanAnimation::endOfFrame(std::size_t move, const Progress& progress) {
    if (move == 0)
        return tanglegram_->frame;
    const std::shared_ptr<const Stage> after = stage(move, progress);
    const TreeAtRest& left = after->left;
    Frame result{{}, move};
    result.scenes.push_back(
        stillScene(left.drawing, left.kinds, {}, itemsOf(movers(move), *left.drawing)));
    result.scenes.push_back(
        stillScene(tanglegram_->frame->scenes[Side::Right].drawing, after->rightKinds));
    return std::make_shared<const Frame>(std::move(result));
}

std::vector<TaxonGroup> PlanAnimation::movers(std::size_t move) const {
    const Move& explained = story_->moves[move - 1];
    if (plan_->operation == Operation::Nni)
        return {explained.moved, explained.landing};
    return {explained.moved};
}

std::shared_ptr<const PlanAnimation::Stage> PlanAnimation::stage(std::size_t move,
                                                                 const Progress& progress) {
    const auto holds = [move](const auto& kept) { return kept && kept->move == move; };
    if (!holds(recent_[0])) {
        if (!holds(recent_[1])) {
            recent_[1].reset();
            recent_[1] = std::make_shared<const Stage>(move == 0 ? firstStage()
                                                                 : laterStage(move, progress));
        }
        std::swap(recent_[0], recent_[1]);
    }
    return recent_[0];
}

void PlanAnimation::replayTo(std::size_t steps, const Progress& progress) {
    if (!replay_ || replayed_ > steps) {
        replay_.emplace(tanglegram_->pair->trees.left, plan_->lengths.left);
        replayed_ = 0;
    }
    for (; replayed_ < steps; ++replayed_) {
        progress.throwIfCancelled();
        replay_->apply(*plan_, replayed_);
    }
}

std::vector<NodeId> PlanAnimation::identities(const Drawing& drawing,
                                              const std::vector<NodeId>& idOf) const {
    // 0 is the root. A row goes by its taxon, which also holds while steps change a folded clade.
    const std::vector<NodeId>& leafOf = tanglegram_->pair->trees.left.leafOf;
    std::vector<NodeId> result(drawing.outline.size());
    for (NodeId node = 1; node < result.size(); ++node) {
        const Outline::Node& here = drawing[node];
        const NodeId id = here.taxon != noTaxon ? leafOf[here.taxon] : idOf[here.vertex];
        result[node] = id == noNode ? noNode : id + 1;
    }
    return result;
}

PlanAnimation::Stage PlanAnimation::firstStage() const {
    const ByColumn<Scene>& scenes = tanglegram_->frame->scenes;
    const ShownTree& shown = tanglegram_->shown[Side::Left];
    const Tree& tree = shown.tree->tree;
    const Tree& matched = tanglegram_->pair->trees.left.tree;
    std::vector<NodeId> idOf(tree.size(), noNode);
    for (NodeId node = 1; node < tree.size(); ++node) {
        // Of the parts of a matched edge, the highest hangs on the matched node above.
        const NodeId edge = shown.matchedEdge(node);
        if (edge != noNode && edge != anchorLeaf &&
            (tree.parent(node) == 0 || shown.matchedEdge(tree.parent(node)) != edge))
            idOf[tree.parent(node)] = matched.parent(edge);
    }
    return {0,
            {scenes[Side::Left].drawing, scenes[Side::Left].kinds,
             identities(*scenes[Side::Left].drawing, idOf)},
            scenes[Side::Right].kinds};
}

PlanAnimation::Stage PlanAnimation::laterStage(std::size_t move, const Progress& progress) {
    const MatchedPair& pair = *tanglegram_->pair;
    const Arrangement& arrangement = *tanglegram_->arrangement;
    const bool last = move == story_->moves.size();
    const double blend = static_cast<double>(move) / static_cast<double>(story_->moves.size());
    const bool needsLengths = tanglegram_->choices.phylogram || tanglegram_->choices.colourByLength;
    replayTo(story_->moves[move - 1].endStep, progress);
    IntermediateTree reached =
        intermediateTree(pair, *replay_, needsLengths ? std::optional(blend) : std::nullopt);
    progress.throwIfCancelled();

    const Side model = last ? Side::Right : Side::Left;
    Outline outline = outlineOf(
        reached.tree, reached.placeLike(pair, model, arrangement.roots[model]), pair.rooted);
    outline = sortedBy(
        outline, last ? meanRanks(outline, arrangement.ranks.right)
                      : orderOnTheWay(outline, reached, pair.trees.left.tree, arrangement.ranks));
    progress.throwIfCancelled();

    const Sides<double> extents{tanglegram_->drawing(Side::Left).extent * plan_->scale.left,
                                tanglegram_->drawing(Side::Right).extent * plan_->scale.right};
    const bool measured = extents[model] > 0 && (last || extents.right > 0);
    // The margin keeps rounding from parting the last picture from the right tree's.
    const double extent = measured ? std::max(std::lerp(extents.left, extents.right, blend),
                                              depthOf(reached.tree, outline) * (1 - 1e-9))
                                   : 0;
    const auto tree = std::make_shared<const AnchoredTree>(std::move(reached.tree));
    Stage result{move};
    Sides<std::vector<EdgeKind>> kinds;
    forBothSides(tree->tree.size(), [&](Side side) {
        if (side == Side::Left) {
            result.left.drawing = std::make_shared<const Drawing>(
                draw(tree, outline, tanglegram_->folds.marks(side, outline, arrangement.taxonKeys),
                     extent, longEdgeOnTheWay(reached.sameEdge, tanglegram_->choices.longEdges)));
            result.left.identities = identities(*result.left.drawing, reached.idOf);
            return;
        }
        const std::vector<NodeId>& inRight = reached.sameEdge.right;
        std::vector<NodeId> fromRight(pair.trees.right.tree.size(), noNode);
        for (NodeId node = 0; node < inRight.size(); ++node)
            if (inRight[node] != noNode)
                fromRight[inRight[node]] = node;
        const Sides<EdgeMatches> edges =
            classifySplits(*tree, pair.trees.right, {inRight, std::move(fromRight)});
        for (const Side each : bothSides)
            kinds[each] = edgeKinds({tree.get(), &pair.trees.right}, each, edges[each],
                                    tanglegram_->lengthScale, tanglegram_->choices.strong[each]);
        result.rightKinds =
            nodeKinds(tanglegram_->drawing(Side::Right),
                      tanglegram_->shown[Side::Right].kinds(std::move(kinds.right)));
    });
    result.left.kinds = nodeKinds(*result.left.drawing, kinds.left);
    return result;
}

} // namespace regraft
