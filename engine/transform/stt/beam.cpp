#include "engine/transform/stt/beam.h"

#include "engine/base/key_index.h"
#include "engine/transform/stt/survey.h"
#include "engine/transform/stt/trail.h"

#include <queue>

namespace regraft::stt {
namespace {

using Arm = SmallTree::Arm;

/// Keeps the memory of a search to a few hundred MB at any effort.
constexpr std::size_t mostArrivals = 2'000'000;

/// Layer `c` holds the trees that are `c` hops from the start. Only those that are followed get
/// their splits written out, each in a slot.
class Beam {
public:
    Beam(const SmallPuzzle& puzzle, const BeamOptions& options, Budget& budget)
        : puzzle_(puzzle), options_(options), budget_(budget), slotSize_(puzzle.weights.size()),
          survey_(puzzle), seen_(expectedTrees()), trail_(2 * expectedTrees()) {
        seen_.add(survey_.tally().key);
        states_.reserve(expectedTrees());
        states_.push_back({Trail::start});
    }

    BeamResult run() {
        for (; nextLayerStart_ < states_.size() && goal_ == noNode; ++cost_)
            followLayer(nextLayerInOrder());
        return {goal_ == noNode ? std::vector<SmallHop>() : trail_.routeTo(states_[goal_].ways),
                exhaustive_};
    }

private:
    struct State {
        Trail::Ways ways;
        std::size_t slotBefore = 0; ///< Of the tree from which the cheapest way comes.
        int guess = 0;
    };

    std::size_t expectedTrees() const {
        return 4 * std::min<std::size_t>(options_.width, 64) * options_.worst.cost;
    }
    int stepPenalty(std::uint64_t price) const {
        return static_cast<int>(price * options_.taste.step / pricePerStep);
    }
    bool isHopeful(std::size_t cost, std::uint32_t price) const {
        return Score{cost, price} <= options_.worst;
    }
    bool isPinned(const Arm& arm) const {
        return (arm.ends & puzzle_.pinned) != 0 && isSingle(arm.ends);
    }

    std::vector<std::pair<int, NodeId>> nextLayerInOrder() {
        std::vector<std::pair<int, NodeId>> order;
        order.reserve(states_.size() - nextLayerStart_);
        for (; nextLayerStart_ < states_.size(); ++nextLayerStart_) {
            const State& state = states_[nextLayerStart_];
            order.emplace_back(state.guess + stepPenalty(trail_.cheapest(state.ways).price),
                               nextLayerStart_);
        }
        std::ranges::sort(order);
        return order;
    }

    void followLayer(const std::vector<std::pair<int, NodeId>>& order) {
        std::swap(lastLayer_, layer_);
        bestRanks_ = {};
        worstRank_ = std::numeric_limits<int>::max();
        slot_ = 0;
        for (const auto& [rank, state] : order) {
            if (slot_ == options_.width || trail_.size() > mostArrivals || budget_.exhausted()) {
                exhaustive_ = false;
                return;
            }
            current_ = states_[state];
            currentPenalty_ = rank - current_.guess;
            survey_.lookAt(writeSplits());
            budget_.spend(2 * slotSize_);
            if (!isHopeful(cost_ + survey_.leastCost(), trail_.cheapest(current_.ways).price))
                continue;
            for (std::size_t node = 0; node < survey_.tree().nodes(); ++node)
                survey_.tree().degree(node) == 3 ? offerContractions(node) : offerOtherHops(node);
            ++slot_;
        }
    }

    /// Writes the current tree's splits, and a 0, into the current slot.
    std::span<const Mask> writeSplits() {
        layer_.resize((slot_ + 1) * slotSize_);
        Mask* const first = &layer_[slot_ * slotSize_];
        Mask* last = first;
        if (cost_ == 0) {
            last = std::ranges::copy(puzzle_.splits.left, first).out;
        } else {
            const SmallHop& hop = trail_.cheapest(current_.ways).hop;
            const Mask lost = hop.kind == HopKind::Expand ? 0 : puzzle_.split(hop.ahead);
            for (std::size_t at = current_.slotBefore * slotSize_; lastLayer_[at] != 0; ++at)
                if (lastLayer_[at] != lost)
                    *last++ = lastLayer_[at];
            if (hop.kind != HopKind::Contract) {
                *last = puzzle_.split(hop.behind);
                std::rotate(std::lower_bound(first, last, *last), last, last + 1);
                ++last;
            }
        }
        *last = 0;
        return {first, last};
    }

    void offerContractions(std::size_t node) {
        const std::span<const Arm> arms = survey_.tree().arms(node);
        budget_.spend(3);
        for (const Arm& ahead : arms) {
            if (ahead.edge == SmallTree::outer)
                continue;
            const Tally after = survey_.tally().without(survey_.verdict(ahead));
            const int guess = guessFor(after, survey_.detourAfter(node, ahead));
            if (!admits(after, guess))
                continue;
            for (const Arm& mover : arms)
                if (&mover != &ahead && !isPinned(mover))
                    offer(mover, ahead, HopKind::Contract, after, guess);
        }
    }

    void offerOtherHops(std::size_t node) {
        const std::span<const Arm> arms = survey_.tree().arms(node);
        budget_.spend(arms.size() * arms.size() / 3);
        for (std::size_t i = 1; i < arms.size(); ++i)
            for (std::size_t j = 0; j < i && !isPinned(arms[i]); ++j)
                if (!isPinned(arms[j]))
                    offerJoining(node, arms[i], arms[j]);
    }

    /// The hops that gain an edge with the two arms on one side.
    void offerJoining(std::size_t node, const Arm& a, const Arm& b) {
        const Guide::Verdict gained = survey_.judge(a.ends | b.ends);
        const Tally expanded = survey_.tally().with(gained);
        if (const int guess = guessFor(expanded, survey_.detour()); admits(expanded, guess)) {
            offer(a, b, HopKind::Expand, expanded, guess);
            offer(b, a, HopKind::Expand, expanded, guess);
        }
        for (const auto& [mover, ahead] : {std::pair{&a, &b}, {&b, &a}}) {
            if (ahead->edge == SmallTree::outer)
                continue;
            const Tally after = expanded.without(survey_.verdict(*ahead));
            const int guess = guessFor(after, gained.isRight() ? survey_.detour()
                                                               : survey_.detourAfter(node, *ahead));
            if (admits(after, guess))
                offer(*mover, *ahead, HopKind::Slide, after, guess);
        }
    }

    int guessFor(const Tally& tally, int detour) const {
        constexpr unsigned noise = 16;
        const Taste& taste = options_.taste;
        return tally.burden + taste.contraction * (tally.missing - tally.wrong) +
               taste.detour * detour + static_cast<int>((tally.key ^ taste.seed) % noise);
    }

    /// A quick test that most hops fail.
    bool admits(const Tally& after, int guess) {
        if (cost_ + 1 + survey_.leastCost(after) > options_.worst.cost)
            return false;
        const bool ranksWell = guess + currentPenalty_ < worstRank_ || after.isGoal();
        exhaustive_ = exhaustive_ && ranksWell;
        return ranksWell;
    }

    void offer(const Arm& mover, const Arm& ahead, HopKind kind, const Tally& after, int guess) {
        budget_.spend(3);
        const SmallHop hop{mover.ends, puzzle_.allEnds() ^ mover.ends ^ ahead.ends, ahead.ends,
                           kind};
        const Trail::Arrival arrival = trail_.onward(current_.ways, hop, mover.weight);
        if (!isHopeful(cost_ + 1 + survey_.leastCost(after), arrival.price))
            return;
        const NodeId state = seen_.add(after.key);
        if (state == states_.size()) {
            states_.push_back({.guess = guess});
            bestRanks_.push(guess + stepPenalty(arrival.price));
            // Twice the width, since a closer look rules out many.
            if (bestRanks_.size() / 2 > options_.width) {
                worstRank_ = bestRanks_.top();
                bestRanks_.pop();
            }
        }
        if (state >= nextLayerStart_ && trail_.record(states_[state].ways, arrival))
            states_[state].slotBefore = slot_;
        if (after.isGoal())
            goal_ = state;
    }

    const SmallPuzzle& puzzle_;
    const BeamOptions& options_;
    Budget& budget_;
    std::size_t slotSize_;
    Survey survey_;

    KeyIndex seen_; ///< Numbers the states.
    std::vector<State> states_;
    Trail trail_;
    NodeId goal_ = noNode;
    bool exhaustive_ = true;

    std::size_t cost_ = 0;
    std::vector<Mask> lastLayer_;
    std::vector<Mask> layer_;
    NodeId nextLayerStart_ = 0;
    std::priority_queue<int> bestRanks_; ///< In the next layer.
    int worstRank_ = 0;

    State current_;
    std::size_t slot_ = 0;
    int currentPenalty_ = 0;
};

} // namespace

std::size_t leastCost(const SmallPuzzle& puzzle) {
    return Survey(puzzle).leastCost();
}

BeamResult searchBeam(const SmallPuzzle& puzzle, const BeamOptions& options, Budget& budget) {
    return Beam(puzzle, options, budget).run();
}

} // namespace regraft::stt
