#pragma once

#include "engine/compare/measures/branch_table.h"
#include "engine/compare/measures/region_pair.h"

#include <array>

namespace regraft {

/// The claims of one node, in a tree of `taxa` taxa.
WideCount claimsOf(const IndexedTree& tree, NodeId node, NodeId taxa);

/// Compares the claims of a node of one tree with those of all nodes in its region of the other.
/// Only nodes on the paths between its ends can claim the same taxa. Those where the paths branch
/// are taken one by one, and those in between together.
class ClaimCounter {
public:
    ClaimCounter(const IndexedTree& own, const IndexedTree& other);

    /// Only for a region that is binary in both trees.
    WideCount equalInBinary(NodeId node, std::span<const NodeId> induced);
    ClaimPairs compare(NodeId node, std::span<const NodeId> induced, const Progress& progress);

private:
    /// Whole branches of a node, taken together.
    struct Branches {
        NodeId taxa = 0;
        std::uint64_t pairs = 0; ///< Within one branch.

        void add(const Branches& more) {
            taxa += more.taxa;
            pairs += more.pairs;
        }
        static Branches one(NodeId taxa) { return {taxa, pairsAmong(taxa)}; }
    };
    /// Some taxa of a branch of the own node, but not all.
    struct Part {
        NodeId branch;
        NodeId taxa;
    };
    /// What a finished node of the induced subtree has below it.
    struct Subtree {
        NodeId top;
        Branches whole;
        std::size_t firstPart;
    };

    struct BinarySubtree {
        NodeId top;
        std::array<NodeId, 2> taxa; ///< By child of the own node.
    };
    /// Sums over the nodes above a node of the other tree, of what hangs beside the way down to it.
    struct Beside {
        std::uint64_t pairs = 0;   ///< Within one branch.
        std::uint64_t squares = 0; ///< Of the taxa at each node.
    };

    void addPath(NodeId node, const Subtree& below, NodeId branch, ClaimPairs& claims) const;
    void addEnd(NodeId node, NodeId end);
    void addBranching(NodeId node, NodeId otherNode, ClaimPairs& claims);
    NodeId tabulateColumn(const Subtree& below, NodeId branchTaxa);

    const IndexedTree& own_;
    const IndexedTree& other_;
    NodeId taxa_;
    std::vector<std::uint64_t> otherPairs_; ///< By node: the pairs of taxa within one child.
    std::vector<Beside> beside_;
    std::uint64_t ownPairs_ = 0;

    BranchTable table_;
    std::vector<BinarySubtree> binaryStack_;
    std::vector<Subtree> stack_;
    std::vector<Part> parts_;
    std::vector<NodeId> rowOf_; ///< By branch; 0 if it has none.
    std::vector<NodeId> branchesFound_;
    std::vector<NodeId> taxaFound_; ///< By branch.
};

} // namespace regraft
