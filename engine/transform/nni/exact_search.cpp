#include "engine/transform/nni/searches.h"

#include <algorithm>
#include <queue>
#include <tuple>
#include <unordered_set>

namespace regraft::nni {
namespace {

constexpr std::size_t mostBytes = 200'000'000;
constexpr double queueWork = 20;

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
    KeyMaker(const Patch& patch, Side side) : patch_(patch), costNumber_(patch.size()) {
        const std::vector<double>& known = patch.trees.left.cost;
        for (NodeId edge = patch.ends; edge < patch.size(); ++edge)
            costNumber_[edge] = static_cast<std::uint64_t>(
                std::ranges::find(known, patch.trees[side].cost[edge]) - known.begin());
    }

    const Key& keyOf(const Shape& shape) {
        key_.clear();
        addBelow(shape, 0);
        std::ranges::sort(key_);
        return key_;
    }

private:
    std::uint64_t addBelow(const Shape& shape, NodeId edge) {
        std::uint64_t ends = 0;
        for (NodeId child = shape.firstChild(edge); child != noNode;
             child = shape.nextSibling(child))
            ends |= child < patch_.ends ? std::uint64_t{1} << child : addBelow(shape, child);
        if (edge != 0)
            key_.push_back(ends | costNumber_[edge] << mostEndsForExactSearch);
        return ends;
    }

    const Patch& patch_;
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
    ExactSearch(Gauge& gauge, Budget budget)
        : gauge_(gauge), patch_(gauge.patch()), budget_(budget), start_(patch_, Side::Left),
          shape_(start_), keys_(patch_, Side::Left) {}

    ExactResult run(double costToBeat) {
        const double least = gauge_.leastCost(budget_);
        constexpr double rounding = 1e-12;
        detourLimit_ = costToBeat * (1 - rounding) - least;
        const Key goal = KeyMaker(patch_, Side::Right).keyOf(Shape(patch_, Side::Right));
        offer({});
        while (!open_.empty()) {
            const Visit visit = open_.top();
            open_.pop();
            goTo(visit);
            const Key& key = keys_.keyOf(shape_);
            if (key == goal)
                return {way_, patch_.costOf(way_)};
            budget_.spend(queueWork + 6.0 * patch_.size());
            if (!seen_.insert(key).second)
                continue;
            if (budget_.isSpent() || bytesHeld() > mostBytes)
                return {std::nullopt, least + visit.detour};
            expand(visit);
        }
        return {std::nullopt, costToBeat};
    }

private:
    /// Roughly, and the same on every system.
    std::size_t bytesHeld() const {
        return 32 * open_.size() + expanded_.size() * (100 + 8 * std::size_t{patch_.innerEdges()});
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
        shape_ = start_;
        for (const Swap& swap : way_)
            shape_.apply(swap);
    }

    void expand(const Visit& visit) {
        const auto index = static_cast<NodeId>(expanded_.size());
        expanded_.push_back(visit);
        for (NodeId edge = patch_.ends; edge < patch_.size(); ++edge) {
            const int before = gauge_.read(shape_, edge, budget_).uses;
            shape_.forEachSwap(edge, [&](const Swap& swap) {
                const int change = gauge_.readAfter(shape_, swap, budget_).uses - before;
                offer({visit.detour + patch_.trees.left.cost[edge] * (1 + change), visit.steps + 1,
                       visit.usesAhead + change, index, swap});
            });
        }
    }

    Gauge& gauge_;
    const Patch& patch_;
    Budget budget_;
    const Shape start_;
    Shape shape_;
    Swaps way_;
    KeyMaker keys_;
    double detourLimit_ = 0;
    std::priority_queue<Visit, std::vector<Visit>, std::greater<>> open_;
    std::vector<Visit> expanded_;
    std::unordered_set<Key, KeyHash> seen_;
};

} // namespace

ExactResult searchExactly(Gauge& gauge, double costToBeat, Budget budget) {
    return ExactSearch(gauge, budget).run(costToBeat);
}

} // namespace regraft::nni
