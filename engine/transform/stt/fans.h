#pragma once

#include "engine/transform/stt/board.h"

#include <numeric>

namespace regraft::stt {

/// The branches on each node of a board at one moment, those that `other` lacks first.
class Fans {
public:
    Fans(const Board& board, const Board& other)
        : start_(board.nodeLimit() + 1), wrongEnd_(board.nodeLimit()) {
        for (Branch branch = 0; branch < board.branchLimit(); ++branch)
            if (board.has(branch))
                ++start_[board.node(branch) + 1];
        std::partial_sum(start_.begin(), start_.end(), start_.begin());
        branches_.resize(start_.back());
        std::copy(start_.begin(), start_.end() - 1, wrongEnd_.begin());
        std::vector<NodeId> back(start_.begin() + 1, start_.end());
        for (Branch branch = 0; branch < board.branchLimit(); ++branch)
            if (const NodeId node = board.node(branch); node != noNode)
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

} // namespace regraft::stt
