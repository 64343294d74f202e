#include "engine/tree/ancestors.h"

#include <algorithm>
#include <bit>

namespace regraft {
namespace {
constexpr NodeId blockSize = 32;
}

AncestorIndex::AncestorIndex(Tree tree) : tree_(std::move(tree)), lowestParent_(1) {
    const NodeId blocks = tree_.size() / blockSize;
    for (NodeId block = 0; block < blocks; ++block)
        lowestParent_[0].push_back(lowestParentIn(block * blockSize, (block + 1) * blockSize));
    for (NodeId span = 1; 2 * span <= blocks; span *= 2) {
        const std::vector<NodeId>& halves = lowestParent_.back();
        std::vector<NodeId> level(halves.size() - span);
        for (std::size_t block = 0; block < level.size(); ++block)
            level[block] = std::min(halves[block], halves[block + span]);
        lowestParent_.push_back(std::move(level));
    }
}

NodeId AncestorIndex::lowestParentIn(NodeId first, NodeId end) const {
    NodeId lowest = noNode;
    for (NodeId node = first; node < end; ++node)
        lowest = std::min(lowest, tree_.parent(node));
    return lowest;
}

NodeId AncestorIndex::commonAncestor(NodeId a, NodeId b) const {
    if (a > b)
        std::swap(a, b);
    if (tree_.contains(a, b))
        return a;
    // In preorder, the nodes in (a, b] include a child of the ancestor and nothing above it.
    const NodeId firstBlock = a / blockSize + 1;
    const NodeId endBlock = (b + 1) / blockSize;
    if (firstBlock >= endBlock)
        return lowestParentIn(a + 1, b + 1);
    const auto level = static_cast<unsigned>(std::bit_width(endBlock - firstBlock)) - 1;
    return std::min({lowestParentIn(a + 1, firstBlock * blockSize),
                     lowestParent_[level][firstBlock],
                     lowestParent_[level][endBlock - (1U << level)],
                     lowestParentIn(endBlock * blockSize, b + 1)});
}

} // namespace regraft
