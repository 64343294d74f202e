#include "engine/layout/untangle/following.h"

#include "engine/layout/untangle/linear_order.h"

#include <algorithm>
#include <tuple>

namespace regraft::untangling {
namespace {

/// Its table of costs then takes 8 MB.
constexpr std::size_t mostChildrenToSift = 1000;

class Follower {
public:
    Follower(RegionTree& tree, const RegionTree& other, Budget& budget)
        : tree_(tree), rank_(amountsAbove(other, other.taxa)), budget_(budget) {}

    bool follow(Rule rule) {
        if (rule == Rule::Means || (rule == Rule::ExactPairs && !tree_.isBinary()))
            sumRanks();
        if (rule != Rule::Means)
            listConnectors();
        for (NodeId node = tree_.endCount; node < tree_.size(); ++node) {
            const std::span<NodeId> children = tree_.children(node);
            if (rule == Rule::Means) {
                orderByMeans(children);
            } else if (children.size() == 2) {
                const std::int64_t gain = mergePair(node);
                if (gain > 0 || (gain == 0 && rule == Rule::Crossings &&
                                 isEarlierInInput(children[1], children[0])))
                    swapPair(children);
            } else {
                mergeAll(node);
                if (rule == Rule::ExactPairs)
                    orderByMeans(children);
                else
                    orderByCrossings(node);
            }
        }
        budget_.spend(4 * std::uint64_t{tree_.size()} + 50);
        return hasChanged_;
    }

private:
    /// All the connectors of one end.
    struct Connector {
        NodeId rank;
        NodeId taxa;
        NodeId child; ///< Of the latest polytomy above it.
    };

    bool isEarlierInInput(NodeId a, NodeId b) const { return tree_.source[a] < tree_.source[b]; }

    void swapPair(std::span<NodeId> children) {
        std::swap(children[0], children[1]);
        hasChanged_ = true;
    }

    void sumRanks() {
        rankSum_.resize(tree_.size());
        for (NodeId end = 0; end < tree_.endCount; ++end)
            rankSum_[end] = tree_.taxa[end] * (rank_[end] + (tree_.taxa[end] - 1) / 2.0);
        for (NodeId node = tree_.endCount; node < tree_.size(); ++node)
            for (const NodeId child : tree_.children(node))
                rankSum_[node] += rankSum_[child];
    }

    void orderByMeans(std::span<NodeId> children) {
        const auto mean = [&](NodeId node) { return rankSum_[node] / tree_.taxa[node]; };
        if (children.size() == 2) {
            if (mean(children[1]) < mean(children[0]))
                swapPair(children);
            return;
        }
        byMean_.clear();
        byMean_.reserve(children.size());
        for (const NodeId child : children)
            byMean_.push_back({mean(child), static_cast<NodeId>(byMean_.size()), child});
        if (std::ranges::is_sorted(byMean_))
            return;
        hasChanged_ = true;
        std::ranges::sort(byMean_);
        for (std::size_t at = 0; at < children.size(); ++at)
            children[at] = std::get<2>(byMean_[at]);
        budget_.spend(4 * children.size());
    }

    void listConnectors() {
        position_ = positionsOf(tree_);
        connectors_.resize(tree_.endCount);
        upper_.resize(tree_.endCount);
        for (NodeId end = 0; end < tree_.endCount; ++end)
            connectors_[position_[end]] = {rank_[end], tree_.taxa[end], 0};
    }

    /// In order of rank once the node has been merged.
    std::span<Connector> connectorsOf(NodeId node) {
        return {connectors_.data() + position_[node], tree_.ends[node]};
    }

    /// Returns the crossings that exchanging the two children saves.
    std::int64_t mergePair(NodeId node) {
        const std::span<NodeId> children = tree_.children(node);
        const std::span<Connector> all = connectorsOf(node);
        const NodeId upperCount = tree_.ends[children[0]];
        std::copy_n(all.begin(), upperCount, upper_.begin());
        const Connector* upper = upper_.data();
        const Connector* const upperEnd = upper + upperCount;
        const Connector* lower = all.data() + upperCount;
        const Connector* const lowerEnd = all.data() + all.size();
        Connector* merged = all.data();
        std::int64_t upperTaxa = tree_.taxa[children[0]];
        std::int64_t crossings = 0;
        // Free of branches, which would be unpredictable.
        while (upper != upperEnd && lower != lowerEnd) {
            const std::int64_t takeLower = lower->rank < upper->rank ? 1 : 0;
            const Connector next = *(takeLower != 0 ? lower : upper);
            *merged++ = next;
            crossings += takeLower * next.taxa * upperTaxa;
            upperTaxa -= (1 - takeLower) * next.taxa;
            lower += takeLower;
            upper += 1 - takeLower;
        }
        std::copy(upper, upperEnd, merged);
        budget_.spend(all.size());
        return 2 * crossings - std::int64_t{tree_.taxa[children[0]]} * tree_.taxa[children[1]];
    }

    void mergeAll(NodeId node) {
        NodeId index = 0;
        for (const NodeId child : tree_.children(node)) {
            for (Connector& connector : connectorsOf(child))
                connector.child = index;
            ++index;
        }
        std::ranges::sort(connectorsOf(node), {}, &Connector::rank);
        budget_.spend(4 * std::uint64_t{tree_.ends[node]});
    }

    void orderByCrossings(NodeId node) {
        const std::span<NodeId> children = tree_.children(node);
        const auto count = static_cast<NodeId>(children.size());
        const std::uint64_t steps = std::uint64_t{count} * tree_.ends[node] / 2;
        if (count > mostChildrenToSift || (count > mostItemsForSubsets && !budget_.allows(steps)))
            return;
        budget_.spend(steps + 30);
        PairCosts costs(count);
        std::vector<std::int64_t> below(count);
        for (NodeId child = 0; child < count; ++child)
            below[child] = tree_.taxa[children[child]];
        for (const Connector& connector : connectorsOf(node)) {
            below[connector.child] -= connector.taxa;
            for (NodeId child = 0; child < count; ++child)
                costs.at(child, connector.child) += below[child] * connector.taxa;
        }
        std::vector<NodeId> order = cheapOrder(costs, budget_);
        for (NodeId next = 1; next < count; ++next)
            for (NodeId at = next; at > 0 && costs.swapGain(order[at - 1], order[at]) == 0 &&
                                   isEarlierInInput(children[order[at]], children[order[at - 1]]);
                 --at)
                std::swap(order[at - 1], order[at]);
        hasChanged_ = hasChanged_ || !std::ranges::is_sorted(order);
        for (NodeId& child : order)
            child = children[child];
        std::ranges::copy(order, children.begin());
    }

    RegionTree& tree_;
    std::vector<NodeId> rank_; ///< Of each end's first taxon in the other tree.
    Budget& budget_;
    bool hasChanged_ = false;
    std::vector<double> rankSum_;
    std::vector<std::tuple<double, NodeId, NodeId>> byMean_;
    std::vector<NodeId> position_;
    std::vector<Connector> connectors_;
    std::vector<Connector> upper_;
};

} // namespace

bool follow(Region& region, Side side, Rule rule, Budget& budget) {
    return Follower(region[side], region[opposite(side)], budget).follow(rule);
}

bool canFollow(const RegionTree& tree, const Budget& budget) {
    return budget.allows(pathLength(tree) + 4 * std::uint64_t{tree.size()});
}

} // namespace regraft::untangling
