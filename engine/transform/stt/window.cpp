#include "engine/transform/stt/window.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace regraft::stt {
namespace {

std::array<NodeId, 3> edgesOf(const Hop& hop) {
    return {edgeOf(hop.mover), edgeOf(hop.behind), edgeOf(hop.ahead)};
}

/// Applies the steps that need not wait for those that were held back before them.
class Sieve {
public:
    Sieve(Board& board, bool adapts, Branches& branches)
        : board_(board), branches_(branches), standIn_(adapts ? branches.size() : 0) {
        std::iota(standIn_.begin(), standIn_.end(), 0);
    }

    /// Adds the hops that it applied to `passed`, if the step passes.
    bool passes(std::span<const Hop> step, bool held, Route& passed) {
        const std::size_t first = passed.size();
        held =
            held || !std::ranges::all_of(step, [&](const Hop& hop) { return apply(hop, passed); });
        for (; held && passed.size() > first; passed.pop_back())
            board_.apply(passed.back().reversed());
        for (std::size_t i = 0; i < step.size() && !standIn_.empty(); ++i) {
            const Hop& hop = step[i];
            if (!held && hop.kind != HopKind::Contract)
                replace(hop.behind, passed[first + i].behind);
            else if (hop.kind == HopKind::Slide)
                replace(hop.behind, otherSide(standIn_[hop.ahead]));
        }
        return !held;
    }

private:
    bool apply(const Hop& planned, Route& passed) {
        Hop hop = planned;
        if (!standIn_.empty())
            hop = {standIn_[hop.mover], hop.behind, standIn_[hop.ahead], hop.kind};
        if (hop.mover == hop.ahead || !board_.fits(hop))
            return false;
        if (hop.mover != planned.mover || hop.ahead != planned.ahead)
            hop = branches_.hop(hop.mover, hop.ahead, hop.kind);
        board_.apply(passed.emplace_back(hop));
        return true;
    }

    void replace(Branch planned, Branch actual) {
        standIn_[planned] = actual;
        standIn_[otherSide(planned)] = otherSide(actual);
    }

    Board& board_;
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
    mentions.reserve(3 * steps.hops());
    std::vector<NodeId> lastMention(edgeOf(branches.size()), noNode);
    for (NodeId step = 0; step < steps.size(); ++step)
        for (const Hop& hop : steps[step])
            for (const NodeId edge : edgesOf(hop))
                mentions.push_back(
                    {step, std::exchange(lastMention[edge], static_cast<NodeId>(mentions.size()))});

    std::vector<bool> chosen(steps.size());
    const std::size_t hops = 2 + random() % 8;
    // A step is listed once for each edge that ties it to the choice, so close ones are likelier.
    std::vector<NodeId> frontier{static_cast<NodeId>(random() % steps.size())};
    for (std::size_t taken = 0; taken < hops && !frontier.empty();) {
        std::swap(frontier[random() % frontier.size()], frontier.back());
        const NodeId step = frontier.back();
        frontier.pop_back();
        if (chosen[step])
            continue;
        chosen[step] = true;
        // A long transfer is quickly searched, and should not crowd out those that cross it.
        taken += std::min(steps[step].size(), hops / 3 + 1);
        for (const Hop& hop : steps[step])
            for (const NodeId edge : edgesOf(hop))
                for (NodeId at = std::exchange(lastMention[edge], noNode); at != noNode;
                     at = mentions[at].earlier)
                    frontier.push_back(mentions[at].step);
    }
    return chosen;
}

std::vector<bool> fusibleSteps(const SteppedRoute& steps, const Sides<Board>& boards,
                               const Branches& branches, Random& random) {
    const std::size_t first = random() % steps.size();
    const Hop& opening = steps[first].front();
    if (opening.kind != HopKind::Contract)
        return {};
    const auto isSubtree = [&](Branch a, Branch b) {
        const Branch joined = branches.findJoined(a, b);
        return boards.left.has(joined) || boards.right.has(joined);
    };
    const std::size_t offset = random() % steps.size();
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const std::size_t second = (offset + i) % steps.size();
        const Hop& closing = steps[second].back();
        if (second == first || closing.kind != HopKind::Expand ||
            !(isSubtree(opening.ahead, closing.behind) ||
              isSubtree(opening.ahead, otherSide(closing.behind))))
            continue;
        std::vector<bool> chosen(steps.size());
        chosen[first] = chosen[second] = true;
        return chosen;
    }
    return {};
}

Window openWindow(const SteppedRoute& steps, const std::vector<bool>& chosen,
                  const Sides<Board>& boards, bool adapts, Branches& branches) {
    Window window{.boards = boards};
    window.before.reserve(steps.hops());
    const auto chosenEnd =
        static_cast<std::size_t>(chosen.rend() - std::find(chosen.rbegin(), chosen.rend(), true));
    std::vector<std::size_t> held;
    Sieve forward(window.boards.left, adapts, branches);
    Sieve backward(window.boards.right, adapts, branches);
    for (std::size_t step = 0; step < chosen.size(); ++step)
        if (step >= chosenEnd || !forward.passes(steps[step], chosen[step], window.before))
            held.push_back(step);
    Route undone;
    Route stuck;
    Route hops;
    undone.reserve(steps.hops());
    for (auto step = held.rbegin(); step != held.rend(); ++step) {
        hops.clear();
        appendReversed(hops, steps[*step]);
        if (!backward.passes(hops, chosen[*step], undone))
            append(stuck, hops);
    }
    appendReversed(window.inside, stuck);
    appendReversed(window.after, undone);
    return window;
}

} // namespace regraft::stt
