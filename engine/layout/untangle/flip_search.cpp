#include "engine/layout/untangle/flip_search.h"

#include <bit>
#include <numeric>

namespace regraft::untangling {

FlipSearch::FlipSearch(const SignedGraph& graph, Signs signs, Budget& budget)
    : first_(graph.size + 1), neighbours_(2 * graph.edges.size()), signs_(std::move(signs)),
      pull_(graph.size), budget_(budget) {
    for (const auto& [a, b, weight] : graph.edges) {
        ++first_[a];
        ++first_[b];
        pull_[a] += weight * signs_[b];
        pull_[b] += weight * signs_[a];
    }
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    for (const auto& [a, b, weight] : graph.edges) {
        neighbours_[--first_[a]] = {b, weight};
        neighbours_[--first_[b]] = {a, weight};
    }
    budget_.spend(3 * graph.edges.size() + 50);
}

void FlipSearch::descend() {
    beginTrial();
    pending_.resize(size());
    std::iota(pending_.begin(), pending_.end(), 0);
    flipPending(noNode);
}

void FlipSearch::forceEachFlip() {
    for (NodeId vertex = 0; vertex < size() && budget_.allows(1); ++vertex) {
        beginTrial();
        flip(vertex);
        flipPending(vertex);
        pending_.push_back(vertex);
        flipPending(noNode);
        if (trialGain_ < 0)
            undoTrial();
    }
}

void FlipSearch::enumerate() {
    // A Gray code. The last vertex stays, since flipping all changes nothing.
    for (NodeId step = 1; 2 * step < 1U << size(); ++step) {
        if (step == 1 || trialGain_ > 0)
            beginTrial();
        flip(static_cast<NodeId>(std::countr_zero(step)));
    }
    if (trialGain_ <= 0)
        undoTrial();
}

bool FlipSearch::adoptGains(const Signs& other) {
    bool gained = false;
    std::vector<NodeId> difference;
    for (const int mirror : {1, -1}) {
        std::vector<bool> seen(size());
        const auto visit = [&](NodeId vertex) {
            if (!seen[vertex] && signs_[vertex] != mirror * other[vertex]) {
                seen[vertex] = true;
                difference.push_back(vertex);
            }
        };
        for (NodeId start = 0; start < size(); ++start) {
            difference.clear();
            visit(start);
            std::int64_t total = 0;
            for (std::size_t at = 0; at < difference.size(); ++at)
                for (const auto& [vertex, weight] : neighbours(difference[at])) {
                    visit(vertex);
                    if (!seen[vertex])
                        total -= weight * signs_[vertex] * signs_[difference[at]];
                }
            if (total <= 0)
                continue;
            gained = true;
            for (const NodeId vertex : difference)
                flip(vertex);
        }
    }
    budget_.spend(2 * neighbours_.size());
    descend();
    return gained;
}

void FlipSearch::flip(NodeId vertex) {
    trialGain_ += gain(vertex);
    trial_.push_back(vertex);
    signs_[vertex] = static_cast<std::int8_t>(-signs_[vertex]);
    const int change = 2 * signs_[vertex];
    for (const auto& [neighbour, weight] : neighbours(vertex)) {
        pull_[neighbour] += change * weight;
        if (gain(neighbour) > 0)
            pending_.push_back(neighbour);
    }
    budget_.spend(neighbours(vertex).size() + 3);
}

void FlipSearch::flipPending(NodeId held) {
    // Flipping adds to the list.
    for (std::size_t at = 0; at < pending_.size(); ++at)
        if (pending_[at] != held && gain(pending_[at]) > 0)
            flip(pending_[at]);
    pending_.clear();
}

void FlipSearch::beginTrial() {
    trial_.clear();
    pending_.clear();
    trialGain_ = 0;
}

void FlipSearch::undoTrial() {
    for (std::size_t at = trial_.size(); at-- > 0;)
        flip(trial_[at]);
    beginTrial();
}

} // namespace regraft::untangling
