#include "engine/transform/nni/searches.h"

#include <algorithm>
#include <tuple>

namespace regraft::nni {
namespace {

/// The steps without getting nearer after which the search gives up.
constexpr int patience = 40;

struct Candidate {
    double spent = 0; ///< In the estimator's units, like `ahead`.
    double ahead = 0;
    Hash hash = 0; ///< Of the tree.
    int usesAhead = 0;
    NodeId from = 0; ///< The place in the beam of the tree before `swap`.
    Swap swap;

    double score() const { return spent + ahead; }
    bool operator<(const Candidate& other) const {
        return std::make_tuple(score(), hash, from, swap.edge) <
               std::make_tuple(other.score(), other.hash, other.from, other.swap.edge);
    }
};

class BeamSearch {
public:
    BeamSearch(Estimator& estimator, std::size_t width, Budget& budget)
        : estimator_(estimator), problem_(estimator.problem()), width_(width), budget_(budget) {
        const EditableTree& tree = trees_.emplace_back(problem_, Side::Left);
        Candidate& start = beam_.emplace_back();
        for (NodeId edge = problem_.ends; edge < problem_.size(); ++edge) {
            const EdgeDistance edgeDistance = estimator_.distance(tree, edge, budget_);
            start.ahead += edgeDistance.estimate;
            start.usesAhead += edgeDistance.uses;
            start.hash += scrambled(tree.signature(edge));
        }
        seen_.add(start.hash);
        best_ = start;
    }

    Swaps run() {
        while (!beam_.empty() && stepsSinceGain_++ < patience && gatherCandidates())
            advance();
        Swaps way;
        NodeId place = bestPlace_;
        for (std::size_t step = bestSteps_; step-- > 0; place = history_[step][place].first)
            way.push_back(history_[step][place].second);
        std::ranges::reverse(way);
        return way;
    }

private:
    bool arrived() const { return best_.usesAhead == 0; }

    bool gatherCandidates() {
        candidates_.clear();
        cutoff_ = std::numeric_limits<double>::infinity();
        for (NodeId place = 0; place < beam_.size(); ++place) {
            for (NodeId edge = problem_.ends; edge < problem_.size(); ++edge) {
                if (budget_.exhausted())
                    return false;
                offerSwaps(place, edge);
            }
        }
        return true;
    }

    void offerSwaps(NodeId place, NodeId edge) {
        const EditableTree& tree = trees_[place];
        const EdgeDistance before = estimator_.distance(tree, edge, budget_);
        if (before.uses == 0)
            return;
        const Candidate& from = beam_[place];
        const double spent = from.spent + estimator_.relativeCost(edge);
        tree.forEachSwap(edge, [&](const Swap& swap) {
            const EdgeDistance after = estimator_.distanceAfter(tree, swap, budget_);
            const double ahead = from.ahead - before.estimate + after.estimate;
            if (spent + ahead > cutoff_)
                return;
            const Hash hash =
                from.hash - scrambled(tree.signature(edge)) + scrambled(tree.signatureAfter(swap));
            if (seen_.contains(hash))
                return;
            budget_.spend(candidateWork);
            candidates_.push_back(
                {spent, ahead, hash, from.usesAhead - before.uses + after.uses, place, swap});
            if (candidates_.size() >= 3 * width_)
                keepBest();
        });
    }

    /// Sorts the candidates, and drops repeated trees and all beyond the width.
    void keepBest() {
        std::sort(candidates_.begin(), candidates_.end());
        const auto sameTree = [](const Candidate& a, const Candidate& b) {
            return a.hash == b.hash;
        };
        candidates_.erase(std::unique(candidates_.begin(), candidates_.end(), sameTree),
                          candidates_.end());
        if (candidates_.size() >= width_) {
            candidates_.resize(width_);
            cutoff_ = candidates_.back().score();
        }
    }

    void advance() {
        keepBest();
        beam_.clear();
        history_.emplace_back();
        for (const Candidate& next : candidates_) {
            if (seen_.contains(next.hash) || (arrived() && next.spent >= best_.spent))
                continue;
            const bool arrives = next.usesAhead == 0;
            if (arrives || (!arrived() && next.ahead < best_.ahead)) {
                best_ = next;
                bestSteps_ = history_.size();
                bestPlace_ = static_cast<NodeId>(beam_.size());
                stepsSinceGain_ = 0;
            }
            if (!arrives)
                seen_.add(next.hash);
            if (nextTrees_.size() == beam_.size())
                nextTrees_.push_back(trees_[next.from]);
            else
                nextTrees_[beam_.size()] = trees_[next.from];
            nextTrees_[beam_.size()].apply(next.swap);
            budget_.spend(problem_.size());
            history_.back().emplace_back(next.from, next.swap);
            beam_.push_back(next);
        }
        std::swap(trees_, nextTrees_);
    }

    static constexpr std::size_t candidateWork = 20;

    Estimator& estimator_;
    const Problem& problem_;
    std::size_t width_;
    Budget& budget_;
    std::vector<Candidate> beam_;
    std::vector<EditableTree> trees_;
    std::vector<EditableTree> nextTrees_;
    std::vector<Candidate> candidates_;
    double cutoff_ = 0;
    KeyIndex seen_{0};
    /// For each step and place in the beam, the place before and the swap from there.
    std::vector<std::vector<std::pair<NodeId, Swap>>> history_;
    Candidate best_; ///< The cheapest arrival, or else the nearest tree.
    std::size_t bestSteps_ = 0;
    NodeId bestPlace_ = 0;
    int stepsSinceGain_ = 0;
};

} // namespace

Swaps searchBeam(Estimator& estimator, std::size_t width, Budget& budget) {
    return BeamSearch(estimator, width, budget).run();
}

} // namespace regraft::nni
