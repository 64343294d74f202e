#pragma once

#include "engine/layout/untangle/region.h"
#include "engine/layout/untangle/signed_graph.h"

#include <optional>
#include <random>

namespace regraft::untangling {

/// Untangling as a signed cut problem. The connectors of two ends change between crossing and not
/// when just one of their two lowest common ancestors is flipped. So an edge between a left and a
/// right node weighs their pairs that do not cross, less those that do.
class Flips {
public:
    /// Resolves each polytomy at random, in a way that keeps its present order.
    Flips(const Region& region, std::minstd_rand& random);

    /// Signs that raise its value by 2 save one crossing. Takes time in proportion to the lesser
    /// pathLength. Nothing if it has so many edges that the budget would not allow a search.
    std::optional<SignedGraph> graph(Budget& budget) const;

    /// The region must still be in the order that it had at first.
    void apply(const Signs& signs, Region& region) const;

private:
    /// A node with two children, as positions of ends.
    struct Fork {
        NodeId begin;
        NodeId middle;
        NodeId end;
    };

    static std::vector<Fork> forksOf(const RegionTree& tree, const std::vector<NodeId>& position,
                                     std::minstd_rand& random);
    NodeId firstVertex(Side side) const;

    std::vector<NodeId> taxa_; ///< By end.
    Sides<std::vector<NodeId>> position_;
    Sides<std::vector<Fork>> forks_; ///< In preorder.
    Side shallower_;
};

} // namespace regraft::untangling
