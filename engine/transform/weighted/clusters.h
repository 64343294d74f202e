#pragma once

#include "engine/transform/weighted/growth.h"

namespace regraft::weighted {

/// Tells how soon an edge should be used up: the lowest first.
using Rank = std::uint8_t;

/// A RegionTree whose edges are used up: nodes that no length parts any more form a cluster.
/// A cluster is named by one of its nodes.
class Clusters {
public:
    Clusters(const RegionTree& tree, NodeId ends, const std::vector<Rank>& rank);

    NodeId clusterOf(NodeId end) const { return clusterOf_[end]; }
    /// Whether the end touches one edge and nothing else, so that it grows for free.
    bool isAlone(NodeId end) const {
        const Cluster& cluster = clusters_[clusterOf(end)];
        return cluster.ends == 1 && cluster.edges == 1;
    }
    /// Of the edges that the end touches, the one of lowest rank; noHalf if none is left.
    Half nextEdge(NodeId end);
    Units remaining(Half half) const { return remaining_[edgeOf(half)]; }
    Rank rank(Half half) const { return rank_[edgeOf(half)]; }

    struct Merger {
        NodeId formerCluster = noNode;
        std::vector<NodeId> movedEnds;
    };
    /// If no more than `negligible` is left of the edge, its two clusters merge.
    void useUp(Half half, Units amount, Merger& merger);
    /// For an end that another has taken in.
    void remove(NodeId end);

private:
    struct Cluster {
        NodeId mergedInto = noNode;
        NodeId firstEnd = noNode;
        NodeId ends = 0;
        NodeId edges = 0;
        Half heap = noHalf; ///< A skew heap of its halves; those of used edges leave lazily.
    };

    NodeId find(NodeId node);
    Half meld(Half a, Half b);
    void addEnd(NodeId end, NodeId cluster);

    const RegionTree& tree_;
    const std::vector<Rank>& rank_;
    std::vector<Units> remaining_;
    std::vector<Cluster> clusters_;
    std::vector<Sides<Half>> heapChildren_;
    std::vector<NodeId> clusterOf_;
    std::vector<NodeId> nextEnd_;
};

} // namespace regraft::weighted
