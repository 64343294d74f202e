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
/// tree, but may overlap in the right one, where each pays for the edges that it uses. A small left
/// polytomy is resolved in every way; the edges below a wide one may be used often, at a price.
///
/// Each left clade has a table with a cell for each right node where the component that leaves it
/// upward may end. The cell holds what joining that component there would gain.
class Relaxation {
public:
    /// `trees` must outlive this.
    Relaxation(const Sides<AnchoredTree>& trees, Agreement agreement);

    /// The cells that one solution visits at most.
    static double workFor(const Sides<AnchoredTree>& trees, Agreement agreement);
    std::size_t work() const { return work_; }
    /// Other edges must have the price 0.
    bool hasPrice(Side side, NodeId node) const;

    /// No agreement forest makes more joins than this, whatever the prices.
    std::int64_t solve(const Prices& prices);
    /// Of the last solution: how often it uses each priced edge.
    const Sides<std::vector<std::int32_t>>& uses() const { return uses_; }
    std::size_t cladeCount() const { return clades_.size(); }
    /// Of the last solution, if rooted: a number below cladeCount() for the component of the taxon.
    NodeId componentOf(TaxonId taxon) const { return clades_[trees_.left.leafOf[taxon]].component; }

private:
    /// Two clades that make up a third.
    using Halves = std::array<NodeId, 2>;
    /// A left node, or past those some children of a polytomy, whose table is laid out like its
    /// own.
    struct Clade {
        std::size_t firstCell = 0;
        NodeId cellCount = 0;
        NodeId firstHalves = 0;
        NodeId endOfHalves = 0;    ///< A leaf and a wide polytomy have none.
        NodeId bestHalves = 0;     ///< If no component reaches it.
        std::int64_t joins = 0;    ///< The most within it.
        NodeId closing = noNode;   ///< The cell of the best component that ends here.
        NodeId leaving = noNode;   ///< The cell of the component that goes on up.
        NodeId component = noNode; ///< noNode if the solution does not have this clade.
    };
    struct Cell {
        NodeId node;
        NodeId up;           ///< The cell of its nearest ancestor in the table, counted from there.
        NodeId inParent = 0; ///< The cell of the same node in the parent's table, likewise.
        Value gain = 0;
        NodeId halves = 0;
        std::array<NodeId, 2> from{}; ///< The cells of those halves, or noNode.
    };
    /// A gain in the upper half and where it comes from in the lower, so that they compare.
    using Offer = std::int64_t;
    /// Below a wide polytomy: what the components that reach a right node gain by joining.
    struct Meeting {
        std::int64_t fromBelow = 0; ///< Of those that come up its edges.
        Offer single = 0;           ///< The best that ends on a binary node, and so joins no other.
        Value toParent = 0;
        Value needed = 0;     ///< What it must gain to be worth having.
        NodeId top = noNode;  ///< While tracing, the highest cell of its component.
        NodeId name = noNode; ///< At that cell, the clade that stands for the component.

        std::int64_t gain() const { return std::max(fromBelow, single >> 32); }
    };

    std::span<Cell> table(NodeId clade) {
        return std::span(cells_).subspan(clades_[clade].firstCell, clades_[clade].cellCount);
    }
    bool isWide(NodeId clade) const {
        return clades_[clade].firstHalves == clades_[clade].endOfHalves;
    }
    Value pathPrice(NodeId lower, NodeId upper) const {
        return static_cast<Value>(
            std::min<std::int64_t>(priceToRoot_[lower] - priceToRoot_[upper], oneJoin));
    }
    void addClades(NodeId node, const std::vector<NodeId>& nodes, const std::vector<NodeId>& up);
    void usePath(NodeId a, NodeId b, NodeId ancestor);

    void joinHalves(std::span<Cell> cells, NodeId halves, Value loss);
    void solveByHalves(NodeId clade);
    void traceByHalves(NodeId clade);
    std::int64_t meet(NodeId node, const Prices& prices, NodeId leaving);
    void solveWide(NodeId node, const Prices& prices);
    void traceWide(NodeId node, const Prices& prices);

    const Sides<AnchoredTree>& trees_;
    Agreement agreement_;
    AncestorIndex ancestors_;
    /// By right node, whether a component that ends there may still join others there.
    std::vector<std::uint8_t> staysOpen_;
    std::vector<Clade> clades_;
    std::vector<NodeId> upward_; ///< The clades that are no leaves, the smaller first.
    std::vector<Halves> halves_;
    std::vector<Cell> cells_;
    std::size_t work_ = 0;
    std::vector<std::int64_t> priceToRoot_;
    Sides<std::vector<std::int32_t>> uses_;
    std::vector<std::array<Offer, 2>> own_;
    std::vector<std::array<Offer, 2>> reaching_;
    std::vector<Meeting> meetings_;
};

} // namespace regraft::spr
