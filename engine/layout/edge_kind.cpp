#include "engine/layout/edge_kind.h"

#include <algorithm>

namespace regraft {
namespace {

/// Seven grades of equal width from -scale to +scale.
EdgeKind lengthGrade(double difference, double scale) {
    if (std::isnan(difference))
        return EdgeKind::Shared;
    const long grade = std::lround(std::clamp(3 * difference / scale, -3.0, 3.0));
    return static_cast<EdgeKind>(static_cast<long>(EdgeKind::SameLength) + grade);
}

void markEdgesWithinLeaves(const AnchoredTree& own, const LinkedLeaves& other,
                           std::vector<EdgeKind>& kinds) {
    // The changes of the other tree's leaf, among the leaves before each node.
    const Tree& tree = own.tree;
    std::vector<NodeId> changesBefore(tree.size() + 1);
    std::vector<NodeId> firstLeaf(tree.size() + 1, tree.size());
    NodeId last = other.leafOf[anchorTaxon];
    for (NodeId node = 0; node < tree.size(); ++node) {
        const NodeId leaf = tree.isLeaf(node) ? other.leafOf[own.taxonOf[node]] : last;
        changesBefore[node + 1] = changesBefore[node] + (leaf != last ? 1 : 0);
        last = leaf;
    }
    for (NodeId node = tree.size(); node-- > 0;)
        firstLeaf[node] = tree.isLeaf(node) ? node : firstLeaf[node + 1];
    const auto isOneLeaf = [&](NodeId from, NodeId to) {
        return changesBefore[to] == changesBefore[firstLeaf[from] + 1];
    };
    for (NodeId node = 1; node < tree.size(); ++node) {
        if (kinds[node] != EdgeKind::Resolving)
            continue;
        const NodeId end = tree.subtreeEnd(node);
        const bool outsideIsOne =
            changesBefore[node] == 0 && (end == tree.size() || (isOneLeaf(end, tree.size()) &&
                                                                last == other.leafOf[anchorTaxon]));
        if (isOneLeaf(node, end) || outsideIsOne)
            kinds[node] = EdgeKind::WithinLeaf;
    }
}

} // namespace

double lengthDifferenceScale(const MatchedPair& pair, const Comparison& comparison) {
    std::vector<double> differences;
    const Tree& left = pair.trees.left.tree;
    for (NodeId node = 1; node < left.size(); ++node) {
        const NodeId partner = comparison.edges.left.partner[node];
        if (partner == noNode)
            continue;
        const double difference =
            std::abs(pair.trees.right.tree.length(partner) - left.length(node));
        if (std::isnormal(difference) && difference < 1e300)
            differences.push_back(difference);
    }
    if (differences.empty())
        return 1;
    const auto high =
        differences.begin() + static_cast<std::ptrdiff_t>(differences.size() * 9 / 10);
    std::ranges::nth_element(differences, high);
    const double unit = std::pow(10, std::floor(std::log10(*high)));
    return std::ceil(*high / unit) * unit;
}

std::vector<EdgeKind> edgeKinds(const Sides<const AnchoredTree*>& anchored, Side side,
                                const EdgeMatches& edges, double lengthScale,
                                const std::optional<StrongSupport>& strong) {
    const Sides<const Tree*> trees{&anchored.left->tree, &anchored.right->tree};
    std::vector<EdgeKind> kinds(edges.status.size(), EdgeKind::Shared);
    for (NodeId node = 1; node < kinds.size(); ++node) {
        const EdgeStatus status = edges.status[node];
        if (status == EdgeStatus::Conflicting) {
            const double support = strong ? strong->supportOf(*trees[side], node) : missingLength;
            kinds[node] = !std::isnan(support) && !strong->isStrong(support)
                              ? EdgeKind::WeaklyConflicting
                              : EdgeKind::Conflicting;
        } else if (status == EdgeStatus::Resolving) {
            kinds[node] = EdgeKind::Resolving;
        } else if (status != EdgeStatus::Shared) {
            kinds[node] = EdgeKind::SameNamesOnly;
        } else if (lengthScale > 0 && edges.partner[node] != noNode) {
            const double gain =
                trees[opposite(side)]->length(edges.partner[node]) - trees[side]->length(node);
            kinds[node] = lengthGrade(side == Side::Left ? gain : -gain, lengthScale);
        }
    }
    if (const std::shared_ptr<const LinkedLeaves>& other = anchored[opposite(side)]->linked)
        markEdgesWithinLeaves(*anchored[side], *other, kinds);
    return kinds;
}

std::vector<NodeKind> nodeKinds(const Drawing& drawing, const std::vector<EdgeKind>& edgeKinds) {
    std::vector<NodeId> differencesBefore(edgeKinds.size() + 1);
    for (NodeId edge = 0; edge < edgeKinds.size(); ++edge)
        differencesBefore[edge + 1] =
            differencesBefore[edge] + (isDifference(edgeKinds[edge]) ? 1 : 0);

    std::vector<NodeKind> kinds(drawing.outline.size());
    for (NodeId node = 1; node < kinds.size(); ++node) {
        const NodeId edge = drawing[node].edge;
        // A root on a node leaves one half of its edge without extent; that half is not an edge.
        const double fraction = drawing.outline.root.fraction;
        const bool empty =
            drawing[node].parent == 0 && fraction == (drawing[node].turned() ? 1 : 0);
        kinds[node].edge = empty ? EdgeKind::Shared : edgeKinds[edge];
        if (const LeafGroup* group = drawing.groupAt(node))
            kinds[node].hidesDifferences = group->disagreements > 0;
        if (!drawing.isFolded(node) || drawing.groupAt(node) != nullptr)
            continue;
        const NodeId upToEnd = differencesBefore[drawing.source->tree.subtreeEnd(edge)];
        kinds[node].hidesDifferences =
            drawing[node].turned() ? differencesBefore.back() > upToEnd - differencesBefore[edge]
                                   : upToEnd > differencesBefore[edge + 1];
    }
    return kinds;
}

NodeId edgesWithinLeaves(const MatchedPair& pair, const Comparison& comparison) {
    NodeId count = 0;
    for (const Side side : bothSides)
        if (pair.linking != Linking::None)
            count += static_cast<NodeId>(
                std::ranges::count(edgeKinds({&pair.trees.left, &pair.trees.right}, side,
                                             comparison.edges[side], 0, {}),
                                   EdgeKind::WithinLeaf));
    return count;
}

} // namespace regraft
