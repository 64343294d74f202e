#include "app/cli/plan_json.h"

#include "engine/transform/plan_json.h"

namespace regraft::cli {
namespace {

void writeLeaves(JsonWriter& json, const MatchedPair& pair) {
    const AnchoredTree& left = pair.trees.left;
    for (NodeId node = 0; node < left.tree.size(); ++node)
        if (left.tree.isLeaf(node))
            json.field(
                std::to_string(node),
                unlessEmpty(pair.isRootTaxon(left.taxonOf[node]) ? "" : left.tree.name(node)));
}

/// Leaves have their ids in the left tree; the right tree's inner nodes are numbered after all
/// those.
void writeEdges(JsonWriter& json, const MatchedPair& pair, const Plan& plan, Side side) {
    const AnchoredTree& anchored = pair.trees[side];
    const auto idOf = [&](NodeId node) {
        if (side == Side::Left)
            return node;
        return anchored.tree.isLeaf(node) ? pair.trees.left.leafOf[anchored.taxonOf[node]]
                                          : pair.trees.left.tree.size() + node;
    };
    for (NodeId node = 1; node < anchored.tree.size(); ++node)
        json.array([&] {
            json.value(idOf(node));
            json.value(idOf(anchored.tree.parent(node)));
            if (plan.weighted)
                json.value(plan.lengths[side][node]);
        });
}

void writeMove(JsonWriter& json, const MatchedPair& pair, const Story& story, std::size_t index) {
    const Move& move = story.moves[index];
    json.field("text", describe(pair, story, index));
    json.field("cost", move.cost);
    json.field("steps_done", move.endStep);
    json.field("moved_taxa", move.moved.size);
    json.field("broken_edges", move.brokenEdges);
    json.field("weakest_support", move.weakestSupport);
    json.field("strongest_support", move.strongestSupport);
}

} // namespace

void writePlan(JsonWriter& json, const MatchedPair& pair, const Plan& plan, const Story& story,
               const std::vector<Message>& warnings) {
    writePlanFields(json, plan);
    if (plan.weighted) {
        json.field("left_scale", plan.scale.left);
        json.field("right_scale", plan.scale.right);
    }
    if (const std::optional<RegionProof>& proof = plan.regionProof)
        json.key("keeping_shared_edges").object([&] {
            json.field("regions", proof->regions);
            json.field("best_in_regions", proof->provenBest);
            json.field("lower_bound", proof->lowerBound);
        });
    json.field("only_left", pair.unmatched.left);
    json.field("only_right", pair.unmatched.right);
    json.field("warnings", warnings);
    json.key("leaves").object([&] { writeLeaves(json, pair); });
    json.key("start").array([&] { writeEdges(json, pair, plan, Side::Left); });
    json.key("target").array([&] { writeEdges(json, pair, plan, Side::Right); });
    json.key("moves").array([&] {
        for (std::size_t move = 0; move < story.moves.size(); ++move)
            json.object([&] { writeMove(json, pair, story, move); });
    });
}

} // namespace regraft::cli
