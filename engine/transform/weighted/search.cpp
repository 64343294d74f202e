#include "engine/transform/weighted/clusters.h"

#include <algorithm>
#include <bit>
#include <queue>
#include <random>
#include <unordered_map>

namespace regraft::weighted {
namespace {

using Ranks = Sides<std::vector<Rank>>;

/// A rank is the number of bits in a length, and this much more if the edge conflicts with none.
constexpr Rank noConflict = 64;

/// Short conflicting edges go first: they are the cheapest way to free what they contradict.
std::vector<Rank> firstRanks(const RegionTree& tree) {
    std::vector<Rank> rank(tree.size());
    for (NodeId node = 1; node < tree.size(); ++node) {
        const auto bits = std::bit_width(static_cast<std::uint64_t>(tree.length[node]));
        rank[node] = static_cast<Rank>(bits + (tree.conflicting[node] ? 0 : noConflict));
    }
    return rank;
}

/// Makes one schedule. Both trees lose the same length in each turn.
class Scheduler {
public:
    Scheduler(const Region& region, const Ranks& ranks, const Progress& progress)
        : sides_{Clusters(region.trees.left, region.ends, ranks.left),
                 Clusters(region.trees.right, region.ends, ranks.right)},
          progress_(progress) {
        endAt_.reserve(region.ends);
        for (NodeId end = 0; end < region.ends; ++end) {
            progress.throwIfCancelled();
            joinToNeighbour(end);
        }
        for (NodeId end = region.ends; end-- > 0;)
            offer(end);
    }

    Schedule run() && {
        while (grow(nextEnd()))
            progress_.throwIfCancelled();
        return std::move(schedule_);
    }

private:
    struct Waiting {
        Rank rank = 0;
        NodeId end = noNode;
        bool reconsidered = false;

        bool operator<(const Waiting& other) const {
            return std::tie(other.rank, other.end, other.reconsidered) <
                   std::tie(rank, end, reconsidered);
        }
    };

    static std::uint64_t key(Sides<NodeId> clusters) {
        return std::uint64_t{clusters.left} << 32U | clusters.right;
    }
    Sides<NodeId> clustersOf(NodeId end) const {
        return {sides_.left.clusterOf(end), sides_.right.clusterOf(end)};
    }
    bool isGone(NodeId end) const { return sides_.left.clusterOf(end) == noNode; }
    bool isFree(NodeId end) const { return sides_.left.isAlone(end) || sides_.right.isAlone(end); }

    /// The lowest rank among the edges that the end would pay for.
    Rank urgency(NodeId end) {
        Rank lowest = std::numeric_limits<Rank>::max();
        for (const Side side : bothSides)
            if (const Half half = sides_[side].nextEdge(end);
                half != noHalf && !sides_[side].isAlone(end))
                lowest = std::min(lowest, sides_[side].rank(half));
        return lowest;
    }

    void offer(NodeId end) {
        if (isGone(end))
            return;
        if (!isFree(end))
            costly_.push({urgency(end), end});
        else
            (urgency(end) < noConflict ? clearing_ : free_).push_back(end);
    }

    /// The latest offer comes first among the free ones, which keeps one subtree moving. Offers
    /// go stale, and each is made again a few times at most.
    NodeId nextEnd() {
        for (;;) {
            const bool clears = !clearing_.empty();
            if (std::vector<NodeId>& stack = clears ? clearing_ : free_; !stack.empty()) {
                const NodeId end = stack.back();
                stack.pop_back();
                if (!isGone(end) && isFree(end) && (!clears || urgency(end) < noConflict))
                    return end;
                offer(end);
                continue;
            }
            const Waiting waiting = costly_.top();
            costly_.pop();
            if (isGone(waiting.end))
                continue;
            if (waiting.reconsidered || urgency(waiting.end) <= waiting.rank)
                return waiting.end;
            costly_.push({urgency(waiting.end), waiting.end, true});
        }
    }

    /// Joins the end to one that is in the same cluster in both trees, and returns what is left.
    NodeId joinToNeighbour(NodeId end) {
        const NodeId kept = endAt_.try_emplace(key(clustersOf(end)), end).first->second;
        if (kept != end) {
            for (const Side side : bothSides) {
                sides_[side].remove(end);
                schedule_.growths[side].push_back({kept, end});
            }
        }
        return kept;
    }

    void record(Side side, const Growth& growth) {
        std::vector<Growth>& growths = schedule_.growths[side];
        if (!growths.empty() && growths.back().end == growth.end &&
            growths.back().into == growth.into)
            growths.back().amount += growth.amount;
        else
            growths.push_back(growth);
        schedule_.cost += sides_[side].isAlone(growth.end) ? 0 : growth.amount;
    }

    /// False when a tree has no length left.
    bool grow(NodeId end) {
        const Sides<Half> into{sides_.left.nextEdge(end), sides_.right.nextEdge(end)};
        if (into.left == noHalf || into.right == noHalf)
            return false;
        const Units amount =
            std::min(sides_.left.remaining(into.left), sides_.right.remaining(into.right));
        for (const Side side : bothSides)
            record(side, {end, noNode, into[side], amount});
        changed_.assign(1, end);
        for (const Side side : bothSides) {
            sides_[side].useUp(into[side], amount, merger_);
            for (const NodeId moved : merger_.movedEnds) {
                Sides<NodeId> former = clustersOf(moved);
                former[side] = merger_.formerCluster;
                endAt_.erase(key(former));
                if (const NodeId kept = joinToNeighbour(moved); kept != moved)
                    changed_.push_back(kept);
            }
        }
        for (const NodeId changed : changed_)
            offer(changed);
        return true;
    }

    Sides<Clusters> sides_;
    const Progress& progress_;
    std::unordered_map<std::uint64_t, NodeId> endAt_; ///< By its two clusters.
    std::vector<NodeId> clearing_; ///< Ends that are free in one tree and use up a conflict.
    std::vector<NodeId> free_;     ///< The others that are free in one tree.
    std::priority_queue<Waiting> costly_;
    Clusters::Merger merger_;
    std::vector<NodeId> changed_;
    Schedule schedule_;
};

/// Gives a few edges a random rank.
void vary(Ranks& ranks, std::mt19937& random) {
    for (std::size_t changes = 1 + random() % 3; changes > 0; --changes) {
        std::vector<Rank>& rank = random() % 2 == 0 ? ranks.left : ranks.right;
        const std::size_t edge = random() % rank.size();
        rank[edge] = static_cast<Rank>(random() % (2 * std::size_t{noConflict}));
    }
}

} // namespace

Schedule searchSchedule(const Region& region, std::size_t attempts, const Progress& progress) {
    Ranks ranks{firstRanks(region.trees.left), firstRanks(region.trees.right)};
    Schedule best = Scheduler(region, ranks, progress).run();
    if (attempts <= 1 || best.cost <= region.length)
        return best;
    std::mt19937 random(region.ends);
    for (; attempts > 1 && best.cost > region.length && !progress.shouldFinishEarly(); --attempts) {
        Ranks varied = ranks;
        vary(varied, random);
        Schedule schedule = Scheduler(region, varied, progress).run();
        if (schedule.cost <= best.cost)
            ranks = std::move(varied);
        if (schedule.cost < best.cost)
            best = std::move(schedule);
    }
    return best;
}

} // namespace regraft::weighted
