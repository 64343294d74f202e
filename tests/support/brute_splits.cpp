#include "tests/support/brute_splits.h"

#include <algorithm>

namespace regraft::testing {

NameSet namesBelow(const Tree& tree, NodeId node) {
    NameSet names;
    for (NodeId leaf = 0; leaf < tree.size(); ++leaf)
        for (NodeId up = leaf; tree.isLeaf(leaf) && up != noNode; up = tree.parent(up))
            if (up == node)
                names.emplace(tree.name(leaf));
    return names;
}

NameSet splitOf(const Tree& tree, NodeId node, const NameSet& names) {
    const NameSet below = namesBelow(tree, node);
    NameSet side;
    for (const std::string& name : names)
        if (below.contains(name) != below.contains(*names.begin()))
            side.insert(name);
    return side;
}

std::map<NameSet, double> splitLengths(const Tree& tree, const NameSet& names) {
    std::map<NameSet, double> lengths;
    for (NodeId node = 1; node < tree.size(); ++node)
        if (const NameSet side = splitOf(tree, node, names); !side.empty())
            lengths[side] += tree.length(node);
    return lengths;
}

bool compatible(const NameSet& a, const NameSet& b) {
    const auto common = static_cast<std::size_t>(
        std::ranges::count_if(a, [&](const std::string& name) { return b.contains(name); }));
    return common == 0 || common == a.size() || common == b.size();
}

} // namespace regraft::testing
