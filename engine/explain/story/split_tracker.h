#pragma once

#include "engine/transform/replay.h"

#include <array>

namespace regraft::story {

/// A set of taxa, as its size and a sum of random numbers. It only ever chooses words.
struct TaxonSum {
    std::uint64_t hash = 0;
    TaxonId size = 0;
    TaxonId outgroup = 0; ///< How many of them are in the smallest clade at the tree's root.

    TaxonSum operator+(TaxonSum other) const {
        return {hash + other.hash, size + other.size, outgroup + other.outgroup};
    }
    TaxonSum operator-(TaxonSum other) const {
        return {hash - other.hash, size - other.size, outgroup - other.outgroup};
    }
    bool operator==(const TaxonSum&) const = default;
};

/// The taxa below each node.
std::vector<TaxonSum> taxonSums(const AnchoredTree& anchoredTree);

/// What is reached from `node` without passing one or two of its neighbours.
struct Part {
    NodeId node = noNode;
    NodeId without = noNode;
    NodeId alsoWithout = noNode;
};

/// A split that a step lost (-1) or gained (+1), as its side without the anchor.
using SplitChange = std::pair<TaxonSum, int>;

/// A Replay that knows the taxa on both sides of every edge. Questions take constant time.
class SplitTracker {
public:
    SplitTracker(const AnchoredTree& start, const std::vector<double>& lengths);

    /// These add to `changes`; a split that only passes to another edge is both lost and gained.
    void apply(const Transfer& step, std::vector<SplitChange>& changes);
    void apply(const Interchange& step, std::vector<SplitChange>& changes);

    TaxonSum total() const { return total_; }
    TaxonSum sum(Part part) const;
    bool holdsAnchor(Part part) const;
    /// As far apart as they can be, so that they span the part.
    std::array<TaxonId, 3> examples(Part part) const;
    /// The first few neighbours that belong to the part, and then noNode.
    std::array<NodeId, 3> neighbours(Part part) const;
    /// Appends the parts that are left without `part.node`.
    void addBranches(Part part, std::vector<Part>& branches) const;
    TaxonId taxon(NodeId node) const { return replay_.taxon(node); }
    NodeId degree(NodeId node) const { return replay_.degree(node); }
    NodeId towardAnchor(NodeId node) const { return replay_.parent(node); }
    /// The neighbour other than `without` that leads to most taxa. Once the largest branch has
    /// left a wide node, it may be a lesser one.
    NodeId largestBranch(NodeId node, NodeId without) const;

private:
    /// An edge, and the taxa on the side of `near`.
    struct Cut {
        NodeId near;
        NodeId far;
        TaxonSum nearSide;
    };

    TaxonSum side(NodeId near, NodeId far) const {
        return replay_.parent(near) == far ? below_[near] : total_ - below_[far];
    }
    NodeId lowerEnd(NodeId a, NodeId b) const { return replay_.parent(a) == b ? a : b; }
    void offerAsLargest(NodeId child);
    void storeCuts(std::vector<SplitChange>& changes);

    Replay replay_;
    std::vector<TaxonSum> below_;
    std::vector<TaxonId> someTaxon_;
    std::vector<NodeId> largestChild_;
    TaxonSum total_;
    std::vector<Cut> cuts_; ///< The edges that the current step leaves changed.
};

} // namespace regraft::story
