#include "engine/layout/ink.h"

#include <algorithm>

namespace regraft {
namespace {

/// Seven grades of equal width from -scale to +scale.
Ink lengthGrade(double difference, double scale) {
    if (std::isnan(difference))
        return Ink::Shared;
    const long grade = std::lround(std::clamp(3 * difference / scale, -3.0, 3.0));
    return static_cast<Ink>(static_cast<long>(Ink::SameLength) + grade);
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

std::vector<Ink> edgeInks(const Sides<const Tree*>& trees, Side side, const EdgeMatches& edges,
                          double lengthScale) {
    std::vector<Ink> inks(edges.status.size(), Ink::Shared);
    for (NodeId node = 1; node < inks.size(); ++node) {
        const EdgeStatus status = edges.status[node];
        if (status == EdgeStatus::Conflicting) {
            inks[node] = Ink::Conflicting;
        } else if (status == EdgeStatus::Resolving) {
            inks[node] = Ink::Resolving;
        } else if (status != EdgeStatus::Shared) {
            inks[node] = Ink::SameNamesOnly;
        } else if (lengthScale > 0 && edges.partner[node] != noNode) {
            const double gain =
                trees[opposite(side)]->length(edges.partner[node]) - trees[side]->length(node);
            inks[node] = lengthGrade(side == Side::Left ? gain : -gain, lengthScale);
        }
    }
    return inks;
}

std::vector<NodeInk> nodeInks(const Drawing& drawing, const std::vector<Ink>& edgeInks) {
    std::vector<NodeId> differencesBefore(edgeInks.size() + 1);
    for (NodeId edge = 0; edge < edgeInks.size(); ++edge)
        differencesBefore[edge + 1] =
            differencesBefore[edge] + (isDifference(edgeInks[edge]) ? 1 : 0);

    std::vector<NodeInk> inks(drawing.outline.size());
    for (NodeId node = 1; node < inks.size(); ++node) {
        const NodeId edge = drawing[node].edge;
        // A root on a node leaves one half of its edge without extent; that half is not an edge.
        const double fraction = drawing.outline.root.fraction;
        const bool empty =
            drawing[node].parent == 0 && fraction == (drawing[node].turned() ? 1 : 0);
        inks[node].edge = empty ? Ink::Shared : edgeInks[edge];
        if (!drawing.isFolded(node))
            continue;
        const NodeId upToEnd = differencesBefore[drawing.source->tree.subtreeEnd(edge)];
        inks[node].hidesDifferences =
            drawing[node].turned() ? differencesBefore.back() > upToEnd - differencesBefore[edge]
                                   : upToEnd > differencesBefore[edge + 1];
    }
    return inks;
}

} // namespace regraft
