#include "engine/layout/untangle/reduction.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>
#include <utility>

namespace regraft::untangling {
namespace {

RegionTree restricted(const RegionTree& whole, const std::vector<NodeId>& kept,
                      const std::vector<NodeId>& taxa) {
    RegionTree tree{.endCount = static_cast<NodeId>(kept.size()), .firstChild = {0}};
    std::vector<NodeId> image(whole.size(), noNode);
    const auto add = [&](NodeId node, NodeId taxonCount, NodeId endCount) {
        image[node] = tree.size();
        tree.source.push_back(whole.source[node]);
        tree.taxa.push_back(taxonCount);
        tree.ends.push_back(endCount);
    };
    for (const NodeId end : kept)
        add(end, taxa[end], 1);
    for (NodeId node = whole.endCount; node < whole.size(); ++node) {
        NodeId taxonCount = 0;
        NodeId endCount = 0;
        for (const NodeId child : whole.children(node))
            if (image[child] != noNode) {
                tree.order.push_back(image[node] = image[child]);
                taxonCount += tree.taxa[image[child]];
                endCount += tree.ends[image[child]];
            }
        if (tree.order.size() < tree.firstChild.back() + 2) {
            tree.order.resize(tree.firstChild.back());
            continue;
        }
        tree.firstChild.push_back(static_cast<NodeId>(tree.order.size()));
        add(node, taxonCount, endCount);
    }
    return tree;
}

/// Sorts children by the positions of their ends. Those that have none stay where they are.
void orderLike(RegionTree& tree, std::vector<NodeId> position) {
    position.resize(tree.size(), noNode);
    std::vector<NodeId> placed;
    for (NodeId node = tree.endCount; node < tree.size(); ++node) {
        placed.clear();
        for (const NodeId child : tree.children(node))
            if (position[child] != noNode) {
                placed.push_back(child);
                position[node] = position[child];
            }
        std::ranges::sort(placed, {}, [&](NodeId child) { return position[child]; });
        auto next = placed.begin();
        for (NodeId& child : tree.children(node))
            if (position[child] != noNode)
                child = *next++;
    }
}

/// A tree from which ends are taken out.
class ShrinkingTree {
public:
    explicit ShrinkingTree(const RegionTree& tree)
        : parent_(tree.size(), noNode), childCount_(tree.size()) {
        for (NodeId node = tree.endCount; node < tree.size(); ++node)
            for (const NodeId child : tree.children(node)) {
                parent_[child] = node;
                ++childCount_[node];
            }
    }

    NodeId parent(NodeId end) const { return parent_[end]; }

    /// True if `end` is then an only child, and takes the place of its parent.
    bool dropSiblingOf(NodeId end) {
        if (--childCount_[parent_[end]] > 1)
            return false;
        parent_[end] = parent_[parent_[end]];
        return true;
    }

private:
    std::vector<NodeId> parent_;
    std::vector<NodeId> childCount_;
};

std::vector<NodeId> numbersBelow(NodeId count) {
    std::vector<NodeId> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

} // namespace

Reduction::Reduction(const Region& whole, const std::vector<NodeId>& taxa,
                     std::vector<NodeId> first, std::vector<NodeId> next)
    : first_(std::move(first)), next_(std::move(next)) {
    for (NodeId end = 0; end < whole.left.endCount; ++end)
        if (taxa[end] > 0)
            kept_.push_back(end);
    region = {restricted(whole.left, kept_, taxa), restricted(whole.right, kept_, taxa)};
}

Reduction Reduction::withTwinsMerged(const Region& whole) {
    const NodeId count = whole.left.endCount;
    ShrinkingTree left(whole.left);
    ShrinkingTree right(whole.right);
    std::vector<NodeId> taxa = whole.left.taxa;
    std::vector<NodeId> first = numbersBelow(count);
    std::vector<NodeId> last = first;
    std::vector<NodeId> next(count, noNode);
    std::unordered_map<std::uint64_t, NodeId> endWithParents(count);
    for (NodeId start = 0; start < count; ++start)
        for (NodeId end = start;;) {
            const auto [entry, isNew] = endWithParents.try_emplace(
                std::uint64_t{left.parent(end)} << 32U | right.parent(end), end);
            if (isNew)
                break;
            const NodeId upper = entry->second;
            const NodeId lower = end;
            // The larger one stays, since its place says more about where the two belong.
            end = entry->second = taxa[lower] > taxa[upper] ? lower : upper;
            next[last[upper]] = first[lower];
            first[end] = first[upper];
            last[end] = last[lower];
            taxa[end] += std::exchange(taxa[end == upper ? lower : upper], 0);
            const bool leftRose = left.dropSiblingOf(end);
            if (!right.dropSiblingOf(end) && !leftRose)
                break;
        }
    return {whole, taxa, std::move(first), std::move(next)};
}

Reduction Reduction::sampled(const Region& whole, NodeId count) {
    const RegionTree& tree = whole.left;
    const NodeId spacing = tree.taxa.back() / count + 1;
    std::vector<NodeId> hits(tree.endCount);
    for (NodeId end = 0, before = 0; end < tree.endCount; before += tree.taxa[end++])
        hits[end] = (before + tree.taxa[end]) / spacing - before / spacing;
    return {whole, hits, numbersBelow(tree.endCount), std::vector(tree.endCount, noNode)};
}

void Reduction::applyTo(Region& whole) const {
    for (const Side side : bothSides) {
        const std::vector<NodeId> reducedPosition = positionsOf(region[side]);
        std::vector<NodeId> topToBottom(kept_.size());
        for (NodeId end = 0; end < kept_.size(); ++end)
            topToBottom[reducedPosition[end]] = kept_[end];
        std::vector<NodeId> position(next_.size(), noNode);
        NodeId nextPosition = 0;
        for (const NodeId kept : topToBottom)
            for (NodeId end = first_[kept]; end != noNode; end = next_[end])
                position[end] = nextPosition++;
        orderLike(whole[side], std::move(position));
    }
}

} // namespace regraft::untangling
