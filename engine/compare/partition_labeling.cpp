#include "engine/compare/partition_labeling.h"

#include "engine/base/parallel.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <utility>

namespace regraft {
namespace {

/// Both trees in one array, parents first.
struct Node {
    NodeId parent = noNode;
    Symbol symbol = noSymbol;
};
using Forest = std::vector<Node>;

struct Labels {
    std::vector<PartitionLabel> of;
    PartitionLabel limit = 1;
};

/// With few symbols, a multiset fits in one number that has a digit for the count of each.
class Digits {
public:
    static std::optional<Digits> ifFew(const Forest& forest) {
        Digits digits;
        for (const Node& node : forest)
            if (node.symbol != noSymbol && !digits.count(node.symbol))
                return std::nullopt;
        std::uint64_t place = 1;
        for (std::size_t i = 0; i < digits.size_; ++i) {
            const std::uint64_t base = std::exchange(digits.values_[i], place) + 1;
            if (place > std::numeric_limits<std::uint64_t>::max() / base)
                return std::nullopt;
            place *= base;
        }
        return digits;
    }

    std::uint64_t value(Symbol symbol) const {
        return symbol == noSymbol ? 0 : values_[indexOf(symbol)];
    }

private:
    static constexpr std::size_t capacity = 32;

    std::size_t indexOf(Symbol symbol) const {
        return std::find(symbols_.begin(), symbols_.begin() + size_, symbol) - symbols_.begin();
    }
    bool count(Symbol symbol) {
        const std::size_t index = indexOf(symbol);
        if (index == capacity)
            return false;
        symbols_[index] = symbol;
        ++values_[index];
        size_ = std::max(size_, index + 1);
        return true;
    }

    std::array<Symbol, capacity> symbols_{};
    std::array<std::uint64_t, capacity> values_{}; ///< First counts, then place values.
    std::size_t size_ = 0;
};

Labels labelByDigits(const Forest& forest, const Digits& digits) {
    std::vector<std::pair<std::uint64_t, NodeId>> sums(forest.size());
    for (auto node = static_cast<NodeId>(forest.size()); node-- > 0;) {
        sums[node] = {sums[node].first + digits.value(forest[node].symbol), node};
        if (forest[node].parent != noNode)
            sums[forest[node].parent].first += sums[node].first;
    }
    std::ranges::stable_sort(sums, {}, &std::pair<std::uint64_t, NodeId>::first);
    Labels labels{std::vector<PartitionLabel>(forest.size())};
    std::uint64_t last = 0;
    for (const auto& [sum, node] : sums) {
        labels.limit += std::exchange(last, sum) != sum ? 1 : 0;
        labels.of[node] = labels.limit - 1;
    }
    return labels;
}

/// Symbols below the result go to one half and the rest to the other. Neither is empty.
Symbol middleSymbol(const Forest& forest) {
    std::vector<Symbol> symbols;
    symbols.reserve(forest.size());
    for (const Node& node : forest)
        if (node.symbol != noSymbol)
            symbols.push_back(node.symbol);
    const auto middle = symbols.begin() + std::ssize(symbols) / 2;
    std::ranges::nth_element(symbols, middle);
    return *std::min_element(symbols.begin(), middle) < *middle ? *middle : *middle + 1;
}

/// The nodes with a symbol in [first, end), and their common ancestors. `standIn` gets, for each
/// node of `forest`, the induced node that holds the same of these symbols, or noNode.
Forest induced(const Forest& forest, Symbol first, Symbol end, std::vector<NodeId>& standIn) {
    const auto size = static_cast<NodeId>(forest.size());
    const auto isWanted = [&](Symbol symbol) { return first <= symbol && symbol < end; };
    standIn.assign(size, noNode);
    NodeId kept = 0;
    for (NodeId node = size; node-- > 0;) {
        if (isWanted(forest[node].symbol))
            standIn[node] = node;
        kept += standIn[node] == node ? 1 : 0;
        if (const NodeId up = forest[node].parent; up != noNode && standIn[node] != noNode)
            standIn[up] = standIn[up] == noNode ? standIn[node] : up;
    }
    Forest part;
    part.reserve(kept);
    std::vector<NodeId> nearestKept(size);
    for (NodeId node = 0; node < size; ++node) {
        const auto [up, symbol] = forest[node];
        nearestKept[node] = up == noNode ? noNode : nearestKept[up];
        if (standIn[node] == node) {
            part.push_back({nearestKept[node], isWanted(symbol) ? symbol : noSymbol});
            nearestKept[node] = static_cast<NodeId>(part.size() - 1);
        }
    }
    for (NodeId& node : standIn)
        node = node == noNode ? noNode : nearestKept[node];
    return part;
}

/// One label for each distinct pair of labels, in linear time.
Labels combined(const Labels& first, const Labels& second) {
    const auto size = static_cast<NodeId>(first.of.size());
    std::vector<NodeId> bucketEnd(first.limit + 1);
    for (const PartitionLabel label : first.of)
        ++bucketEnd[label + 1];
    std::partial_sum(bucketEnd.begin(), bucketEnd.end(), bucketEnd.begin());
    std::vector<NodeId> byFirst(size);
    for (NodeId node = 0; node < size; ++node)
        byFirst[bucketEnd[first.of[node]]++] = node;

    struct Seen {
        PartitionLabel beside = noNode;
        PartitionLabel label = 0;
    };
    std::vector<Seen> seen(second.limit);
    seen[0] = {0, 0};
    Labels labels{std::vector<PartitionLabel>(size)};
    for (const NodeId node : byFirst) {
        Seen& entry = seen[second.of[node]];
        if (entry.beside != first.of[node])
            entry = {first.of[node], labels.limit++};
        labels.of[node] = entry.label;
    }
    return labels;
}

/// Halves the symbols, so the depth of the calls is logarithmic whatever the shape of the trees.
Labels label(const Forest& forest, bool mayFork, const Progress& progress) {
    progress.throwIfCancelled();
    if (const std::optional<Digits> digits = Digits::ifFew(forest))
        return labelByDigits(forest, *digits);
    const Symbol middle = middleSymbol(forest);
    Sides<Labels> halves;
    const auto labelHalf = [&](Side side) {
        progress.throwIfCancelled();
        std::vector<NodeId> standIn;
        const Labels part = label(side == Side::Left ? induced(forest, 0, middle, standIn)
                                                     : induced(forest, middle, noSymbol, standIn),
                                  false, progress);
        for (NodeId& entry : standIn)
            entry = entry == noNode ? 0 : part.of[entry];
        halves[side] = {std::move(standIn), part.limit};
    };
    if (mayFork)
        forBothSides(forest.size(), labelHalf);
    else
        std::ranges::for_each(bothSides, labelHalf);
    return combined(halves.left, halves.right);
}

} // namespace

Sides<std::vector<PartitionLabel>> partitionLabels(const Sides<Tree>& trees,
                                                   const Sides<std::vector<Symbol>>& symbols,
                                                   const Progress& progress) {
    Forest forest;
    forest.reserve(symbols.left.size() + symbols.right.size());
    for (const Side side : bothSides) {
        if (symbols[side].size() != trees[side].size())
            throw std::invalid_argument("partitionLabels needs one symbol for each node");
        const auto root = static_cast<NodeId>(forest.size());
        for (NodeId node = 0; node < trees[side].size(); ++node)
            forest.push_back(
                {node == 0 ? noNode : root + trees[side].parent(node), symbols[side][node]});
    }
    const std::vector<PartitionLabel> labels = label(forest, true, progress).of;
    const auto middle = labels.begin() + trees.left.size();
    return {{labels.begin(), middle}, {middle, labels.end()}};
}

} // namespace regraft
