#pragma once

#include "engine/base/sides.h"
#include "engine/tree/tree.h"

#include <algorithm>
#include <tuple>

namespace regraft {

/// A node of either tree, with what it should share with its partner, the most important first.
template <std::size_t parts>
struct Keyed {
    std::array<double, parts> key{};
    Side side = Side::Left;
    NodeId node = noNode;

    bool operator<(const Keyed& other) const {
        return std::tie(key, side, node) < std::tie(other.key, other.side, other.node);
    }
};

/// Pairs left and right items whose keys agree in their first `depth` parts, as many as possible
/// and in order. Calls `paired(left node, right node)` and removes both. `items` must be sorted.
template <std::size_t parts, typename Paired>
void pairByKey(std::vector<Keyed<parts>>& items, std::size_t depth, Paired paired) {
    for (auto first = items.begin(); first != items.end();) {
        const auto end = std::find_if(first, items.end(), [&](const Keyed<parts>& item) {
            return !std::equal(item.key.begin(), item.key.begin() + depth, first->key.begin());
        });
        for (Sides<decltype(first)> next{first, first};; ++next.left, ++next.right) {
            for (const Side side : bothSides)
                next[side] = std::ranges::find(next[side], end, side, &Keyed<parts>::side);
            if (next.left == end || next.right == end)
                break;
            paired(next.left->node, next.right->node);
            next.left->node = next.right->node = noNode;
        }
        first = end;
    }
    std::erase_if(items, [](const Keyed<parts>& item) { return item.node == noNode; });
}

} // namespace regraft
