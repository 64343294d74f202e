#include "engine/transform/stt/segment.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace regraft::stt {
namespace {

std::array<NodeId, 3> edgesOf(const Move& move) {
    return {edgeOf(move.mover), edgeOf(move.behind), edgeOf(move.ahead)};
}

/// Applies the steps that need not wait for those that were held back before them.
class Reorderer {
public:
    Reorderer(EditableTree& tree, bool adapts, Branches& branches)
        : tree_(tree), branches_(branches), standIn_(adapts ? branches.size() : 0) {
        std::iota(standIn_.begin(), standIn_.end(), 0);
    }

    /// Adds the moves that it applied to `passed`, if the step passes.
    bool passes(std::span<const Move> step, bool held, Route& passed) {
        const std::size_t first = passed.size();
        held = held ||
               !std::ranges::all_of(step, [&](const Move& move) { return apply(move, passed); });
        for (; held && passed.size() > first; passed.pop_back())
            tree_.apply(passed.back().reversed());
        for (std::size_t i = 0; i < step.size() && !standIn_.empty(); ++i) {
            const Move& move = step[i];
            if (!held && move.kind != MoveKind::Contract)
                replace(move.behind, passed[first + i].behind);
            else if (move.kind == MoveKind::Slide)
                replace(move.behind, otherSide(standIn_[move.ahead]));
        }
        return !held;
    }

private:
    bool apply(const Move& planned, Route& passed) {
        Move move = planned;
        if (!standIn_.empty())
            move = {standIn_[move.mover], move.behind, standIn_[move.ahead], move.kind};
        if (move.mover == move.ahead || !tree_.fits(move))
            return false;
        if (move.mover != planned.mover || move.ahead != planned.ahead)
            move = branches_.move(move.mover, move.ahead, move.kind);
        tree_.apply(passed.emplace_back(move));
        return true;
    }

    void replace(Branch planned, Branch actual) {
        standIn_[planned] = actual;
        standIn_[otherSide(planned)] = otherSide(actual);
    }

    EditableTree& tree_;
    Branches& branches_;
    /// For each branch of the route, what its edge holds now that some slides were left out.
    std::vector<Branch> standIn_;
};

} // namespace

std::vector<bool> relatedSteps(const SteppedRoute& steps, const Branches& branches,
                               Random& random) {
    struct Mention {
        NodeId step;
        NodeId earlier;
    };
    std::vector<Mention> mentions;
    mentions.reserve(3 * steps.moves());
    std::vector<NodeId> lastMention(edgeOf(branches.size()), noNode);
    for (NodeId step = 0; step < steps.size(); ++step)
        for (const Move& move : steps[step])
            for (const NodeId edge : edgesOf(move))
                mentions.push_back(
                    {step, std::exchange(lastMention[edge], static_cast<NodeId>(mentions.size()))});

    std::vector<bool> chosen(steps.size());
    const std::size_t moves = 2 + random() % 8;
    // A step is listed once for each edge that ties it to the choice, so close ones are likelier.
    std::vector<NodeId> frontier{static_cast<NodeId>(random() % steps.size())};
    for (std::size_t taken = 0; taken < moves && !frontier.empty();) {
        std::swap(frontier[random() % frontier.size()], frontier.back());
        const NodeId step = frontier.back();
        frontier.pop_back();
        if (chosen[step])
            continue;
        chosen[step] = true;
        // A long transfer is quickly searched, and should not displace those that cross it.
        taken += std::min(steps[step].size(), moves / 3 + 1);
        for (const Move& move : steps[step])
            for (const NodeId edge : edgesOf(move))
                for (NodeId at = std::exchange(lastMention[edge], noNode); at != noNode;
                     at = mentions[at].earlier)
                    frontier.push_back(mentions[at].step);
    }
    return chosen;
}

std::vector<bool> fusibleSteps(const SteppedRoute& steps, const Sides<EditableTree>& trees,
                               const Branches& branches, Random& random) {
    const std::size_t first = random() % steps.size();
    const Move& opening = steps[first].front();
    if (opening.kind != MoveKind::Contract)
        return {};
    const auto isSubtree = [&](Branch a, Branch b) {
        const Branch joined = branches.findJoined(a, b);
        return trees.left.has(joined) || trees.right.has(joined);
    };
    const std::size_t offset = random() % steps.size();
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const std::size_t second = (offset + i) % steps.size();
        const Move& closing = steps[second].back();
        if (second == first || closing.kind != MoveKind::Expand ||
            !(isSubtree(opening.ahead, closing.behind) ||
              isSubtree(opening.ahead, otherSide(closing.behind))))
            continue;
        std::vector<bool> chosen(steps.size());
        chosen[first] = chosen[second] = true;
        return chosen;
    }
    return {};
}

Segment isolateSegment(const SteppedRoute& steps, const std::vector<bool>& chosen,
                       const Sides<EditableTree>& trees, bool adapts, Branches& branches) {
    Segment segment{.trees = trees};
    segment.before.reserve(steps.moves());
    const auto chosenEnd =
        static_cast<std::size_t>(chosen.rend() - std::find(chosen.rbegin(), chosen.rend(), true));
    std::vector<std::size_t> held;
    Reorderer forward(segment.trees.left, adapts, branches);
    Reorderer backward(segment.trees.right, adapts, branches);
    for (std::size_t step = 0; step < chosen.size(); ++step)
        if (step >= chosenEnd || !forward.passes(steps[step], chosen[step], segment.before))
            held.push_back(step);
    Route undone;
    Route stuck;
    Route moves;
    undone.reserve(steps.moves());
    for (auto step = held.rbegin(); step != held.rend(); ++step) {
        moves.clear();
        appendReversed(moves, steps[*step]);
        if (!backward.passes(moves, chosen[*step], undone))
            append(stuck, moves);
    }
    appendReversed(segment.inside, stuck);
    appendReversed(segment.after, undone);
    return segment;
}

} // namespace regraft::stt
