#pragma once

#include "engine/transform/budget.h"
#include "engine/transform/stt/editable_tree.h"

#include <numeric>

namespace regraft::stt {

/// The branches on each node of a tree at one moment, those that `other` lacks first.
class Adjacency {
public:
    Adjacency(const EditableTree& tree, const EditableTree& other)
        : start_(tree.nodeLimit() + 1), wrongEnd_(tree.nodeLimit()) {
        for (Branch branch = 0; branch < tree.branchLimit(); ++branch)
            if (tree.has(branch))
                ++start_[tree.node(branch) + 1];
        std::partial_sum(start_.begin(), start_.end(), start_.begin());
        branches_.resize(start_.back());
        std::copy(start_.begin(), start_.end() - 1, wrongEnd_.begin());
        std::vector<NodeId> back(start_.begin() + 1, start_.end());
        for (Branch branch = 0; branch < tree.branchLimit(); ++branch)
            if (const NodeId node = tree.node(branch); node != noNode)
                branches_[other.has(branch) ? --back[node] : wrongEnd_[node]++] = branch;
    }

    std::span<const Branch> all(NodeId node) const { return upTo(node, start_[node + 1]); }
    std::span<const Branch> wrong(NodeId node) const { return upTo(node, wrongEnd_[node]); }

private:
    std::span<const Branch> upTo(NodeId node, NodeId end) const {
        return std::span(branches_).subspan(start_[node], end - start_[node]);
    }

    std::vector<NodeId> start_;
    std::vector<NodeId> wrongEnd_;
    std::vector<Branch> branches_;
};

/// The paper's method as a route from the left tree to the right one, but cheaper where subtrees
/// sit together on a wide node in both.
Route contractionRoute(const Sides<EditableTree>& trees, Branches& branches, Budget& budget);

/// First makes the transfers in which every slide trades a wrong edge for a right one, longest
/// first and from both trees; then contracts what is left. Near linear on a problem of any size.
Route greedyRoute(Sides<EditableTree> trees, Branches& branches, Budget& budget);

} // namespace regraft::stt
