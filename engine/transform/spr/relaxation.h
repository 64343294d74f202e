#pragma once

#include "engine/transform/spr/shapes.h"

#include <algorithm>

namespace regraft::spr {

/// A forest on n leaves with k components makes n - k joins. Values are in parts of one join, so
/// that a bound is free of rounding.
using Value = std::int32_t;
inline constexpr Value oneJoin = 1 << 16;

/// By node, for the edge above it: 0 to oneJoin.
using Prices = Sides<std::vector<Value>>;

enum class Agreement {
    Rooted,
    RootedInForest, ///< The right tree's node 0 only holds its trees together.
    Unrooted,
};

/// The Lagrangian relaxation of the agreement forest. Components must be disjoint in the left
/// tree, but may overlap in the right one, where each pays for the edges that it uses. So may the
/// edges below a left polytomy be used many times, at a price.
///
/// Each left node has a table with a cell for each right node where the component that leaves it
/// upward may end. The cell holds what joining that component there would gain.
class Relaxation {
public:
    /// `trees` must outlive this.
    Relaxation(const Sides<AnchoredTree>& trees, Agreement agreement);

    /// At least the cells that the tables would have.
    static double cellsFor(const Sides<AnchoredTree>& trees, Agreement agreement);
    std::size_t cells() const { return cells_.size(); }
    /// Other edges must have the price 0.
    bool hasPrice(Side side, NodeId node) const;

    /// No agreement forest makes more joins than this, whatever the prices.
    std::int64_t solve(const Prices& prices);
    /// Of the last solution: how often it uses each priced edge.
    const Sides<std::vector<std::int32_t>>& uses() const { return uses_; }
    /// Of the last solution, if rooted: by taxon, a left node that stands for its component.
    NodeId componentOf(TaxonId taxon) const { return component_[trees_.left.leafOf[taxon]]; }

private:
    struct Cell {
        NodeId node;
        NodeId up;           ///< The cell of its nearest ancestor in the table, counted from there.
        NodeId inParent = 0; ///< The cell of the same node in the parent's table, likewise.
        Value gain = 0;
        std::array<NodeId, 2> from{}; ///< Below a binary node, the cells of its children, or none.
    };
    /// A gain in the upper half and the cell that it comes from in the lower, so they compare.
    using Offer = std::int64_t;
    /// Below a polytomy: what the components that reach a right node gain by joining.
    struct Meeting {
        std::int64_t fromBelow = 0; ///< Of those that come up its edges.
        Offer single = 0;           ///< The best that ends on a binary node, and so joins no other.
        Value toParent = 0;
        Value needed = 0;     ///< What it must gain to be worth having.
        NodeId top = noNode;  ///< While tracing, the highest cell of its component.
        NodeId name = noNode; ///< At that cell, the left node that stands for the component.

        std::int64_t gain() const { return std::max(fromBelow, single >> 32); }
    };

    std::span<Cell> table(NodeId node) {
        return std::span(cells_).subspan(start_[node + 1], start_[node] - start_[node + 1]);
    }
    bool isPolytomy(NodeId leftNode) const { return wide_.left[leftNode] != 0; }
    Value pathPrice(NodeId lower, NodeId upper) const {
        return static_cast<Value>(
            std::min<std::int64_t>(priceToRoot_[lower] - priceToRoot_[upper], oneJoin));
    }
    void usePath(NodeId a, NodeId b, NodeId ancestor);

    std::int64_t solveBinary(NodeId node);
    void traceBinary(NodeId node);
    std::int64_t meet(NodeId node, const Prices& prices, NodeId leaving);
    std::int64_t solvePolytomy(NodeId node, const Prices& prices);
    void tracePolytomy(NodeId node, const Prices& prices);

    const Sides<AnchoredTree>& trees_;
    Agreement agreement_;
    AncestorIndex ancestors_;
    /// Whether more than two components may join at a node. Unrooted, every right node counts.
    Sides<std::vector<std::uint8_t>> wide_;
    std::vector<Cell> cells_;
    std::vector<std::size_t> start_; ///< By left node, where its table ends: they run backward.
    std::vector<std::int64_t> priceToRoot_;
    std::vector<NodeId> closing_; ///< By left node, the cell of the best component that ends there.
    std::vector<NodeId> leaving_; ///< By left node, the cell of the component that goes on up.
    std::vector<NodeId> component_;
    Sides<std::vector<std::int32_t>> uses_;
    std::vector<std::array<Offer, 2>> own_;
    std::vector<std::array<Offer, 2>> reaching_;
    std::vector<Meeting> meetings_;
};

} // namespace regraft::spr
