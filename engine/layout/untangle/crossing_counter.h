#pragma once

#include "engine/tree/tree.h"

#include <algorithm>
#include <array>

namespace regraft::untangling {

/// Counts crossings among connectors that are added from the bottom of one tree to its top.
///
/// A tree of running sums with 16 children to a node. Unlike a Fenwick tree it has no
/// unpredictable branch, and the additions at one node are vectorised.
class CrossingCounter {
public:
    explicit CrossingCounter(std::size_t rankCount) {
        std::size_t total = 0;
        for (std::size_t count = rankCount; count > 1; total += count) {
            levels_[levelCount_++] = total;
            count = (count + width - 1) / width;
        }
        sums_.resize(total);
    }

    /// A bundle of `taxa` connectors that reach the other tree at `rank`.
    void add(NodeId rank, NodeId taxa) {
        std::uint64_t crossed = 0;
        for (std::size_t level = 0; level < levelCount_; ++level, rank /= width) {
            Sums& sums = sums_[levels_[level] + rank / width];
            const NodeId digit = rank % width;
            crossed += sums[digit];
            Sums isLater;
            std::copy_n(steps.begin() + (width - 1 - digit), width, isLater.begin());
            for (NodeId at = 0; at < width; ++at)
                sums[at] += isLater[at] & taxa;
        }
        crossings_ += crossed * taxa;
    }

    std::uint64_t crossings() const { return crossings_; }

private:
    static constexpr NodeId width = 16;
    /// For each child, the taxa under those before it.
    using Sums = std::array<NodeId, width>;

    /// Any 16 in a row mask the children after one.
    static constexpr auto steps = [] {
        std::array<NodeId, std::size_t{2} * width> masks{};
        for (std::size_t at = width; at < masks.size(); ++at)
            masks[at] = ~NodeId{0};
        return masks;
    }();

    std::array<std::size_t, 8> levels_{};
    std::size_t levelCount_ = 0;
    std::vector<Sums> sums_;
    std::uint64_t crossings_ = 0;
};

} // namespace regraft::untangling
