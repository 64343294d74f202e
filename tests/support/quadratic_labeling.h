#pragma once

#include "engine/compare/partition_labeling.h"

#include <algorithm>
#include <map>

namespace regraft::testing {

/// partitionLabels the plain way: each subtree's multiset is written out and looked up.
inline Sides<std::vector<PartitionLabel>>
quadraticLabels(const Sides<Tree>& trees, const Sides<std::vector<Symbol>>& symbols) {
    std::map<std::vector<Symbol>, PartitionLabel> known{{{}, 0}};
    Sides<std::vector<PartitionLabel>> labels;
    for (const Side side : bothSides) {
        const Tree& tree = trees[side];
        labels[side].resize(tree.size());
        std::vector<std::vector<Symbol>> held(tree.size());
        const auto add = [](std::vector<Symbol>& to, std::span<const Symbol> more) {
            const auto middle = to.insert(to.end(), more.begin(), more.end());
            std::inplace_merge(to.begin(), middle, to.end());
        };
        for (NodeId node = tree.size(); node-- > 0;) {
            if (symbols[side][node] != noSymbol)
                add(held[node], {&symbols[side][node], 1});
            if (node > 0)
                add(held[tree.parent(node)], held[node]);
            const auto next = static_cast<PartitionLabel>(known.size());
            labels[side][node] = known.try_emplace(std::move(held[node]), next).first->second;
        }
    }
    return labels;
}

} // namespace regraft::testing
