#pragma once

#include "engine/transform/replay.h"
#include "engine/transform/spr/linked_forest.h"

namespace regraft::spr {

/// A move in a rooted tree: `subtree` is hung on the node `target`, or in the edge above it.
struct Regraft {
    NodeId subtree = noNode;
    NodeId target = noNode;
    bool ontoNode = false;
};

/// Makes the move, and returns the one that takes it back. A new node gets the next number.
Regraft apply(LinkedForest& tree, Regraft move);

/// Moves subtrees in the left tree as it was rooted for the forest, and writes each move as a
/// Transfer in the left tree of the pair.
class StepWriter {
public:
    /// `idOf` gives the pair's node for each node of `rooted`. Unless `rootIsTaxon`, the pair
    /// lacks taxon 0 of `rooted`, and the node below it whenever that has only two children.
    StepWriter(const AnchoredTree& left, const Tree& rooted, std::vector<NodeId> idOf,
               bool rootIsTaxon, const Progress& progress);

    /// The node below the root.
    NodeId top() const { return tree_.firstChild(anchorLeaf); }
    const LinkedForest& tree() const { return tree_; }

    /// Returns the node that the subtree then hangs on. Writes no step if nothing changes.
    NodeId move(Regraft move, double cost);

    /// The nodes on the paths of all steps so far.
    std::size_t pathNodes() const { return pathNodes_; }
    std::vector<Transfer> steps() && { return std::move(steps_); }

private:
    bool isHidden(NodeId node) const {
        return !rootIsTaxon_ && node == top() && tree_.childCount(node) == 2;
    }
    NodeId idAbove(NodeId node) const;
    NodeId write(NodeId subtree, NodeId origin, NodeId near, NodeId far, double cost);
    std::vector<NodeId> pathBetween(NodeId from, NodeId to);

    LinkedForest tree_; ///< It hangs from the leaf of taxon 0.
    std::vector<NodeId> idOf_;
    bool rootIsTaxon_;
    Replay replay_;
    const Progress& progress_;
    std::vector<Transfer> steps_;
    std::vector<std::uint32_t> visited_; ///< By id, the last step whose path was sought there.
    std::size_t pathNodes_ = 0;
};

/// The tree hung from the leaf of taxon 0, so that every subtree can move.
LinkedForest hungFromRoot(const Tree& tree);

} // namespace regraft::spr
