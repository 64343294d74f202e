#include "engine/transform/weighted/clusters.h"

#include <algorithm>
#include <bit>
#include <queue>
#include <random>
#include <unordered_map>

namespace regraft::weighted {
namespace {

using Ranks = Sides<std::vector<float>>;

/// Ranks are logarithms of lengths, and this much is added where the edge is in nobody's way.
constexpr float harmless = 100;

/// Short conflicting edges go first: they are the cheapest way to free what they contradict.
std::vector<float> firstRanks(const RegionTree& tree, NodeId ends) {
    std::vector<float> rank(tree.size());
    for (NodeId node = 1; node < tree.size(); ++node)
        rank[node] =
            static_cast<float>(std::bit_width(static_cast<std::uint64_t>(tree.length[node]))) +
            (tree.conflicting[node] ? 0 : harmless) + (node <= ends ? harmless : 0);
    return rank;
}

/// Makes one schedule. Both trees lose the same length in each turn.
class Scheduler {
public:
    Scheduler(const Region& region, const Ranks& ranks)
        : sides_{Clusters(region.trees.left, region.ends, ranks.left),
                 Clusters(region.trees.right, region.ends, ranks.right)} {
        endAt_.reserve(region.ends);
        for (NodeId end = 0; end < region.ends; ++end)
            settle(end);
        for (NodeId end = region.ends; end-- > 0;)
            offer(end);
    }

    Schedule run(const Progress& progress) && {
        while (grow(nextEnd()))
            progress.throwIfCancelled();
        return std::move(schedule_);
    }

private:
    struct Waiting {
        float rank = 0;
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
    float urgency(NodeId end) {
        float lowest = 4 * harmless;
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
            (urgency(end) < harmless ? clearing_ : free_).push_back(end);
    }

    /// The latest offer comes first among the free ones, which keeps one subtree moving. Offers
    /// go stale, and each is made again a few times at most.
    NodeId nextEnd() {
        for (;;) {
            const bool clears = !clearing_.empty();
            if (std::vector<NodeId>& stack = clears ? clearing_ : free_; !stack.empty()) {
                const NodeId end = stack.back();
                stack.pop_back();
                if (!isGone(end) && isFree(end) && (!clears || urgency(end) < harmless))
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
    NodeId settle(NodeId end) {
        const NodeId resident = endAt_.try_emplace(key(clustersOf(end)), end).first->second;
        if (resident != end) {
            for (const Side side : bothSides) {
                sides_[side].remove(end);
                schedule_.growths[side].push_back({resident, end});
            }
        }
        return resident;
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
                if (const NodeId resident = settle(moved); resident != moved)
                    changed_.push_back(resident);
            }
        }
        for (const NodeId changed : changed_)
            offer(changed);
        return true;
    }

    Sides<Clusters> sides_;
    std::unordered_map<std::uint64_t, NodeId> endAt_; ///< By its two clusters.
    std::vector<NodeId> clearing_; ///< Ends that are free in one tree and use up a conflict.
    std::vector<NodeId> free_;     ///< The others that are free in one tree.
    std::priority_queue<Waiting> costly_;
    Clusters::Merger merger_;
    std::vector<NodeId> changed_;
    Schedule schedule_;
};

/// Gives a few edges a new rank.
void vary(Ranks& ranks, std::mt19937& random) {
    for (std::size_t changes = 1 + random() % 3; changes > 0; --changes) {
        std::vector<float>& rank = random() % 2 == 0 ? ranks.left : ranks.right;
        const std::size_t edge = random() % rank.size();
        rank[edge] =
            static_cast<float>(30 + random() % 20) + harmless * static_cast<float>(random() % 3);
    }
}

} // namespace

Schedule searchSchedule(const Region& region, std::size_t attempts, const Progress& progress) {
    Ranks ranks{firstRanks(region.trees.left, region.ends),
                firstRanks(region.trees.right, region.ends)};
    Schedule best = Scheduler(region, ranks).run(progress);
    if (attempts <= 1 || best.cost <= region.length)
        return best;
    std::mt19937 random(region.ends);
    for (; attempts > 1 && best.cost > region.length && !progress.shouldFinishEarly(); --attempts) {
        Ranks varied = ranks;
        vary(varied, random);
        Schedule schedule = Scheduler(region, varied).run(progress);
        if (schedule.cost <= best.cost)
            ranks = std::move(varied);
        if (schedule.cost < best.cost)
            best = std::move(schedule);
    }
    return best;
}

} // namespace regraft::weighted
