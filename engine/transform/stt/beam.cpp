#include "engine/transform/stt/beam.h"

#include "engine/base/key_index.h"
#include "engine/transform/stt/back_pointers.h"
#include "engine/transform/stt/evaluator.h"

#include <queue>

namespace regraft::stt {
namespace {

using Subtree = SmallTree::Subtree;

/// Keeps the memory of a search to a few hundred MB at any effort.
constexpr std::size_t mostArrivals = 2'000'000;

/// Layer `c` holds the trees that are `c` moves from the start. Only those that are followed get
/// their splits written out, each in a slot.
class Beam {
public:
    Beam(const SmallProblem& problem, const BeamOptions& options, Budget& budget)
        : problem_(problem), options_(options), budget_(budget), slotSize_(problem.weights.size()),
          evaluator_(problem), seen_(expectedTrees()), backPointers_(2 * expectedTrees()) {
        seen_.add(evaluator_.sums().key);
        states_.reserve(expectedTrees());
        states_.push_back({BackPointers::start});
    }

    BeamResult run() {
        for (; nextLayerStart_ < states_.size() && goal_ == noNode; ++cost_)
            followLayer(nextLayerInOrder());
        return {goal_ == noNode ? std::vector<SmallMove>()
                                : backPointers_.routeTo(states_[goal_].ways),
                exhaustive_};
    }

private:
    struct State {
        BackPointers::Ways ways;
        std::size_t slotBefore = 0; ///< Of the tree from which the cheapest way comes.
        int guess = 0;
    };

    std::size_t expectedTrees() const {
        return 4 * std::min<std::size_t>(options_.width, 64) * options_.worst.cost;
    }
    int stepPenalty(std::uint64_t price) const {
        return static_cast<int>(price * options_.ranking.step / pricePerStep);
    }
    bool isWithinLimit(std::size_t cost, std::uint32_t price) const {
        return Score{cost, price} <= options_.worst;
    }
    bool isPinned(const Subtree& subtree) const {
        return (subtree.ends & problem_.pinned) != 0 && isSingle(subtree.ends);
    }

    std::vector<std::pair<int, NodeId>> nextLayerInOrder() {
        std::vector<std::pair<int, NodeId>> order;
        order.reserve(states_.size() - nextLayerStart_);
        for (; nextLayerStart_ < states_.size(); ++nextLayerStart_) {
            const State& state = states_[nextLayerStart_];
            order.emplace_back(state.guess + stepPenalty(backPointers_.cheapest(state.ways).price),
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
            if (slot_ == options_.width || backPointers_.size() > mostArrivals ||
                budget_.exhausted()) {
                exhaustive_ = false;
                return;
            }
            current_ = states_[state];
            currentPenalty_ = rank - current_.guess;
            evaluator_.evaluate(writeSplits());
            budget_.spend(2 * slotSize_);
            if (!isWithinLimit(cost_ + evaluator_.leastCost(),
                               backPointers_.cheapest(current_.ways).price))
                continue;
            for (std::size_t node = 0; node < evaluator_.tree().nodes(); ++node)
                evaluator_.tree().degree(node) == 3 ? offerContractions(node)
                                                    : offerOtherMoves(node);
            ++slot_;
        }
    }

    /// Writes the current tree's splits, and a 0, into the current slot.
    std::span<const Mask> writeSplits() {
        layer_.resize((slot_ + 1) * slotSize_);
        Mask* const first = &layer_[slot_ * slotSize_];
        Mask* last = first;
        if (cost_ == 0) {
            last = std::ranges::copy(problem_.splits.left, first).out;
        } else {
            const SmallMove& move = backPointers_.cheapest(current_.ways).move;
            const Mask lost = move.kind == MoveKind::Expand ? 0 : problem_.split(move.ahead);
            for (std::size_t at = current_.slotBefore * slotSize_; lastLayer_[at] != 0; ++at)
                if (lastLayer_[at] != lost)
                    *last++ = lastLayer_[at];
            if (move.kind != MoveKind::Contract) {
                *last = problem_.split(move.behind);
                std::rotate(std::lower_bound(first, last, *last), last, last + 1);
                ++last;
            }
        }
        *last = 0;
        return {first, last};
    }

    void offerContractions(std::size_t node) {
        const std::span<const Subtree> subtrees = evaluator_.tree().subtrees(node);
        budget_.spend(3);
        for (const Subtree& ahead : subtrees) {
            if (ahead.edge == SmallTree::outer)
                continue;
            const SplitSums after = evaluator_.sums().without(evaluator_.rating(ahead));
            const int guess = guessFor(after, evaluator_.detourAfter(node, ahead));
            if (!admits(after, guess))
                continue;
            for (const Subtree& mover : subtrees)
                if (&mover != &ahead && !isPinned(mover))
                    offer(mover, ahead, MoveKind::Contract, after, guess);
        }
    }

    void offerOtherMoves(std::size_t node) {
        const std::span<const Subtree> subtrees = evaluator_.tree().subtrees(node);
        budget_.spend(subtrees.size() * subtrees.size() / 3);
        for (std::size_t i = 1; i < subtrees.size(); ++i)
            for (std::size_t j = 0; j < i && !isPinned(subtrees[i]); ++j)
                if (!isPinned(subtrees[j]))
                    offerJoining(node, subtrees[i], subtrees[j]);
    }

    /// The moves that gain an edge with the two subtrees on one side.
    void offerJoining(std::size_t node, const Subtree& a, const Subtree& b) {
        const Rating gained = evaluator_.rate(a.ends | b.ends);
        const SplitSums expanded = evaluator_.sums().with(gained);
        if (const int guess = guessFor(expanded, evaluator_.detour()); admits(expanded, guess)) {
            offer(a, b, MoveKind::Expand, expanded, guess);
            offer(b, a, MoveKind::Expand, expanded, guess);
        }
        for (const auto& [mover, ahead] : {std::pair{&a, &b}, {&b, &a}}) {
            if (ahead->edge == SmallTree::outer)
                continue;
            const SplitSums after = expanded.without(evaluator_.rating(*ahead));
            const int guess =
                guessFor(after, gained.isRight() ? evaluator_.detour()
                                                 : evaluator_.detourAfter(node, *ahead));
            if (admits(after, guess))
                offer(*mover, *ahead, MoveKind::Slide, after, guess);
        }
    }

    int guessFor(const SplitSums& sums, int detour) const {
        constexpr unsigned noise = 16;
        const Ranking& ranking = options_.ranking;
        return sums.estimate + ranking.contraction * (sums.missing - sums.wrong) +
               ranking.detour * detour + static_cast<int>((sums.key ^ ranking.seed) % noise);
    }

    /// A quick test that most moves fail.
    bool admits(const SplitSums& after, int guess) {
        if (cost_ + 1 + evaluator_.leastCost(after) > options_.worst.cost)
            return false;
        const bool ranksWell = guess + currentPenalty_ < worstRank_ || after.isGoal();
        exhaustive_ = exhaustive_ && ranksWell;
        return ranksWell;
    }

    void offer(const Subtree& mover, const Subtree& ahead, MoveKind kind, const SplitSums& after,
               int guess) {
        budget_.spend(3);
        const SmallMove move{mover.ends, problem_.allEnds() ^ mover.ends ^ ahead.ends, ahead.ends,
                             kind};
        const BackPointers::Arrival arrival =
            backPointers_.onward(current_.ways, move, mover.weight);
        if (!isWithinLimit(cost_ + 1 + evaluator_.leastCost(after), arrival.price))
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
        if (state >= nextLayerStart_ && backPointers_.record(states_[state].ways, arrival))
            states_[state].slotBefore = slot_;
        if (after.isGoal())
            goal_ = state;
    }

    const SmallProblem& problem_;
    const BeamOptions& options_;
    Budget& budget_;
    std::size_t slotSize_;
    Evaluator evaluator_;

    KeyIndex seen_; ///< Numbers the states.
    std::vector<State> states_;
    BackPointers backPointers_;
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

std::size_t leastCost(const SmallProblem& problem) {
    return Evaluator(problem).leastCost();
}

BeamResult searchBeam(const SmallProblem& problem, const BeamOptions& options, Budget& budget) {
    return Beam(problem, options, budget).run();
}

} // namespace regraft::stt
