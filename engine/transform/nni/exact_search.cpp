#include "engine/transform/nni/searches.h"

#include <algorithm>
#include <queue>
#include <tuple>
#include <unordered_set>

namespace regraft::nni {
namespace {

constexpr std::size_t mostBytes = 200'000'000;
constexpr std::size_t queueWork = 20;

/// Tells trees apart exactly: for each inner edge the ends below it and its cost, sorted.
using Key = std::vector<std::uint64_t>;

struct KeyHash {
    std::size_t operator()(const Key& key) const {
        Hash hash = 0;
        for (const std::uint64_t word : key)
            hash += scrambled(word);
        return static_cast<std::size_t>(hash);
    }
};

class KeyMaker {
public:
    KeyMaker(const Problem& problem, Side side) : problem_(problem), costNumber_(problem.size()) {
        const std::vector<double>& known = problem.trees.left.cost;
        for (NodeId edge = problem.ends; edge < problem.size(); ++edge)
            costNumber_[edge] = static_cast<std::uint64_t>(
                std::ranges::find(known, problem.trees[side].cost[edge]) - known.begin());
    }

    const Key& keyOf(const EditableTree& tree) {
        key_.clear();
        addBelow(tree, 0);
        std::ranges::sort(key_);
        return key_;
    }

private:
    std::uint64_t addBelow(const EditableTree& tree, NodeId edge) {
        std::uint64_t ends = 0;
        for (NodeId child = tree.firstChild(edge); child != noNode; child = tree.nextSibling(child))
            ends |= child < problem_.ends ? std::uint64_t{1} << child : addBelow(tree, child);
        if (edge != 0)
            key_.push_back(ends | costNumber_[edge] << mostEndsForExactSearch);
        return ends;
    }

    const Problem& problem_;
    std::vector<std::uint64_t> costNumber_;
    Key key_;
};

/// A tree, as the last swap of a way to it.
struct Visit {
    double detour = 0; ///< Cost so far and least cost ahead, beyond the least cost at the start.
    int steps = 0;
    int usesAhead = 0;
    NodeId previous = noNode;
    Swap swap;

    /// A total order, so that every standard library's queue gives the same result.
    auto rank() const {
        return std::make_tuple(detour, steps + usesAhead, usesAhead, previous, swap.edge, swap.a,
                               swap.b);
    }
    bool operator>(const Visit& other) const { return rank() > other.rank(); }
};

class ExactSearch {
public:
    ExactSearch(Estimator& estimator, Budget& budget)
        : estimator_(estimator), problem_(estimator.problem()), budget_(budget),
          start_(problem_, Side::Left), tree_(start_), keys_(problem_, Side::Left) {}

    ExactResult run(double costToBeat) {
        const double least = estimator_.leastCost(budget_);
        constexpr double rounding = 1e-12;
        detourLimit_ = costToBeat * (1 - rounding) - least;
        const Key goal = KeyMaker(problem_, Side::Right).keyOf(EditableTree(problem_, Side::Right));
        offer({});
        while (!open_.empty()) {
            const Visit visit = open_.top();
            open_.pop();
            goTo(visit);
            const Key& key = keys_.keyOf(tree_);
            if (key == goal)
                return {way_, problem_.costOf(way_)};
            budget_.spend(queueWork + 6 * std::size_t{problem_.size()});
            if (!seen_.insert(key).second)
                continue;
            if (budget_.exhausted() || bytesHeld() > mostBytes)
                return {std::nullopt, least + visit.detour};
            expand(visit);
        }
        return {std::nullopt, costToBeat};
    }

private:
    /// Roughly, and the same on every system.
    std::size_t bytesHeld() const {
        return 32 * open_.size() +
               expanded_.size() * (100 + 8 * std::size_t{problem_.innerEdges()});
    }

    void offer(const Visit& visit) {
        if (visit.detour >= detourLimit_)
            return;
        open_.push(visit);
        budget_.spend(queueWork);
    }

    void goTo(const Visit& visit) {
        way_.clear();
        for (const Visit* at = &visit; at->previous != noNode; at = &expanded_[at->previous])
            way_.push_back(at->swap);
        std::ranges::reverse(way_);
        tree_ = start_;
        for (const Swap& swap : way_)
            tree_.apply(swap);
    }

    void expand(const Visit& visit) {
        const auto index = static_cast<NodeId>(expanded_.size());
        expanded_.push_back(visit);
        for (NodeId edge = problem_.ends; edge < problem_.size(); ++edge) {
            const int before = estimator_.distance(tree_, edge, budget_).uses;
            tree_.forEachSwap(edge, [&](const Swap& swap) {
                const int change = estimator_.distanceAfter(tree_, swap, budget_).uses - before;
                offer({visit.detour + problem_.trees.left.cost[edge] * (1 + change),
                       visit.steps + 1, visit.usesAhead + change, index, swap});
            });
        }
    }

    Estimator& estimator_;
    const Problem& problem_;
    Budget& budget_;
    const EditableTree start_;
    EditableTree tree_;
    Swaps way_;
    KeyMaker keys_;
    double detourLimit_ = 0;
    std::priority_queue<Visit, std::vector<Visit>, std::greater<>> open_;
    std::vector<Visit> expanded_;
    std::unordered_set<Key, KeyHash> seen_;
};

} // namespace

ExactResult searchExactly(Estimator& estimator, double costToBeat, Budget& budget) {
    return ExactSearch(estimator, budget).run(costToBeat);
}

} // namespace regraft::nni
