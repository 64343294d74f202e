#include "engine/tree/collapse.h"

#include "engine/tree/restrict.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>

namespace regraft {

Tree withEdgesCollapsed(const Tree& tree, const std::vector<bool>& collapse) {
    TreeBuilder builder(tree);
    builder.reserve(tree.size());
    std::vector<NodeId> copyOf(tree.size());
    for (NodeId node = 0; node < tree.size(); ++node) {
        const NodeId above = node == 0 ? noNode : copyOf[tree.parent(node)];
        if (node > 0 && collapse[node] && !tree.isLeaf(node)) {
            copyOf[node] = above;
            continue;
        }
        copyOf[node] = builder.add(above);
        builder.setLength(copyOf[node], tree.length(node));
        builder.takeLabels(copyOf[node], node);
    }
    return std::move(builder).finish();
}

std::size_t supportCount(const Tree& tree) {
    std::size_t count = 0;
    for (NodeId node = 1; node < tree.size(); ++node)
        if (!tree.isLeaf(node))
            count = std::max(count, tree.supports(node).size());
    return count;
}

std::size_t usableSupportColumn(const Tree& tree, std::size_t wanted) {
    return wanted == 0 ? 0 : std::min(wanted + 1, std::max<std::size_t>(supportCount(tree), 1)) - 1;
}

Tree withoutWeakEdges(const Tree& original, const WeakEdges& weak, bool rooted) {
    if (weak.minSupportPercent <= 0 && !weak.maxLength)
        return original;
    const Tree tree = withoutUnaryNodes(original);
    const std::size_t column = usableSupportColumn(tree, weak.supportColumn);
    const double scale = weak.supportScale.value_or(supportScale(tree, column));
    const double least = weak.minSupportPercent / 100 * scale * (1 - 1e-12);
    const auto support = [&](NodeId node) {
        return column < tree.supports(node).size() ? tree.supports(node)[column] : std::nan("");
    };
    const auto isWeak = [&](double edgeSupport, double length) {
        return (least > 0 && edgeSupport < least) || (weak.maxLength && length <= *weak.maxLength);
    };

    std::vector<bool> collapse(tree.size());
    for (NodeId node = 1; node < tree.size(); ++node)
        collapse[node] = isWeak(support(node), tree.length(node));
    if (!rooted && !tree.empty() && tree.childCount(0) == 2) {
        const NodeId twin = tree.subtreeEnd(1);
        const double sum = tree.length(1) + tree.length(twin);
        const double length = std::isnan(sum) ? std::fmax(tree.length(1), tree.length(twin)) : sum;
        collapse[1] = collapse[twin] = !tree.isLeaf(1) && !tree.isLeaf(twin) &&
                                       isWeak(std::fmax(support(1), support(twin)), length);
    }
    return withEdgesCollapsed(tree, collapse);
}

} // namespace regraft
