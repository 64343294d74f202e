#pragma once

#include "engine/compare/matched_pair.h"

#include <optional>

namespace regraft {

// Steps name nodes by their ids in the left AnchoredTree. Nodes made on the way get the following
// ids, and no id is used twice.

/// Cuts the edge from `subtree` to `path[0]`, walks `path` over inner nodes, and attaches at its
/// last node or inside an edge of that node. Then `path[0]` vanishes if it has degree 2.
struct Transfer {
    NodeId subtree = noNode;
    std::vector<NodeId> path;
    NodeId toward = noNode;  ///< The far end of the edge to land in; noNode to land on the node.
    NodeId newNode = noNode; ///< The node made in that edge.
    double offset = 0;       ///< In a weighted plan, from the last node to `newNode`.
    double cost = 0;

    bool operator==(const Transfer&) const = default;
};

/// Exchanges the subtree `a`, which hangs on `u`, with `b`, which hangs on its neighbour `v`.
struct Interchange {
    NodeId u = noNode;
    NodeId v = noNode;
    NodeId a = noNode;
    NodeId b = noNode;
    double cost = 0;

    bool operator==(const Interchange&) const = default;
};

enum class Operation {
    Stt, ///< Transfers that cost the distance travelled.
    Nni,
    /// The fewest transfers, each of cost 1. Transfers of cost 0 come before them to resolve
    /// polytomies, and after them to collapse. No rooted step moves the side with the root.
    Spr,
};

enum class Method {
    Best,     ///< Searches for the lowest cost, then the fewest steps. Never dearer than Contract.
    Contract, ///< Without search: the paper's construction, or for Spr a quick forest.
};

struct PlanOptions {
    Operation operation = Operation::Stt;
    bool weighted = false;
    Method method = Method::Best;
    /// Multiplies the search that Best may do. It is counted in work, not time, so results repeat.
    double effort = 1;
    /// For weighted interchanges, the decimal places to which lengths are rounded first.
    std::optional<int> lengthDecimals;

    bool operator==(const PlanOptions&) const = default;
};

/// What is proven among the plans that keep the shared edges, never carrying a subtree over one.
/// Such a plan deals with each region on its own. Another kind of plan may cost less.
struct RegionProof {
    NodeId regions = 0;    ///< In which the trees differ.
    NodeId provenBest = 0; ///< Those in which no such plan costs less than this one.
    double lowerBound = 0; ///< No such plan costs less. At least the plan's own lower bound.

    bool operator==(const RegionProof&) const = default;
};

/// A sequence of steps that turns the left tree of a pair into the right one.
struct Plan {
    Operation operation = Operation::Stt;
    bool weighted = false;
    std::vector<Transfer> transfers;       ///< Under Operation::Stt and Operation::Spr.
    std::vector<Interchange> interchanges; ///< Under Operation::Nni.
    double cost = 0;
    double lowerBound = 0; ///< Proven: no sequence costs less.
    /// In a weighted plan, the lengths that it works with, by node of each AnchoredTree.
    Sides<std::vector<double>> lengths;
    Sides<double> scale{1, 1}; ///< By which those lengths were multiplied to reach one total.
    std::vector<Message> warnings;
    /// For unweighted subtree transfers, unless names are repeated, or the plan is an optimal one
    /// that was found across several regions at once.
    std::optional<RegionProof> regionProof;

    std::size_t size() const { return transfers.size() + interchanges.size(); }
    double stepCost(std::size_t step) const {
        return operation == Operation::Nni ? interchanges[step].cost : transfers[step].cost;
    }
    /// Planners set `lowerBound` to `cost` where only rounding parts them.
    bool optimal() const { return cost <= lowerBound; }
};

/// Why no plan of this kind exists for the pair, if so. Quick: it makes no plan.
std::optional<Message> planObstacle(const MatchedPair& pair, const PlanOptions& options);

/// Throws Error with the planObstacle, if there is one.
Plan makePlan(const MatchedPair& pair, const PlanOptions& options = {},
              const Progress& progress = Progress::unwatched());

} // namespace regraft
