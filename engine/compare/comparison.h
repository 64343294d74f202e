#pragma once

#include "engine/compare/matched_pair.h"

#include <optional>

namespace regraft {

/// What an edge must have in common with one in the other tree to be shared.
enum class Match {
    Topology, ///< The split of the names.
    Degrees,  ///< Also the node degrees on each side.
    Lengths,  ///< Also the inner lengths on each side, and its own length.
};

enum class EdgeStatus : std::uint8_t {
    Shared,       ///< Leaf edges always are.
    Conflicting,  ///< The other tree has a split that contradicts this one.
    Resolving,    ///< The other tree lacks the split, but has a polytomy that allows it.
    OtherDegrees, ///< The same split of the names, but not of the degrees.
    OtherLengths, ///< The same split of the names and degrees, but not of the lengths.
};

/// The edges of one tree of a pair, by node.
struct EdgeMatches {
    /// The other tree's edge with the same split of the names, or noNode. The root's is the root.
    /// With repeated names, edges with equal splits are matched by count, one to one.
    std::vector<NodeId> partner;
    std::vector<EdgeStatus> status;
};

struct CompareOptions {
    Match match = Match::Topology;
    /// Under Match::Lengths, the decimal places to which lengths are rounded first.
    std::optional<int> lengthDecimals;

    bool operator==(const CompareOptions&) const = default;
};

struct Comparison {
    Sides<EdgeMatches> edges;
    NodeId sharedEdges = 0;       ///< Inner edges, under the chosen Match.
    Sides<NodeId> nonSharedEdges; ///< Likewise.
    NodeId rf = 0;                ///< Robinson-Foulds distance, always by topology.
    double rfNormalized = 0;      ///< Over the inner edges of both trees.
    /// Over all splits, leaf edges too. Empty if a length is missing. With repeated names, the
    /// edges of one split are paired longest with longest, and those left over count in full.
    std::optional<double> weightedRf;
    std::optional<double> branchScore;
    std::vector<Message> warnings; ///< Beyond those of the pair.
};

/// Why the pair cannot be compared with these options, if so. Quick: it compares nothing.
std::optional<Message> compareObstacle(const MatchedPair& pair, const CompareOptions& options);

/// Throws Error with the compareObstacle, if there is one.
Comparison compareTrees(const MatchedPair& pair, const CompareOptions& options = {},
                        const Progress& progress = Progress::unwatched());

} // namespace regraft
