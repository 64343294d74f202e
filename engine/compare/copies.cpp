#include "engine/compare/copies.h"

#include "engine/base/hash.h"
#include "engine/compare/general_edges.h"
#include "engine/compare/hung_pair.h"
#include "engine/compare/keyed_pairing.h"

#include <bit>

namespace regraft {
namespace {

/// Equal for subtrees that differ only in the order of children. These only guide a choice among
/// valid pairings, so a collision does no harm.
template <typename Own>
std::vector<double> fingerprints(const Tree& tree, Own own) {
    std::vector<std::uint64_t> sum(tree.size());
    std::vector<double> prints(tree.size());
    for (NodeId node = tree.size(); node-- > 1;) {
        const std::uint64_t print = spread(sum[node] + spread(own(node) + 1));
        sum[tree.parent(node)] += print;
        prints[node] = static_cast<double>(print >> 11U);
    }
    return prints;
}

/// By label: the left tree's node, if each tree has just one clade with these names.
std::vector<NodeId> landmarks(const HungPair::Labels& names) {
    std::vector<Sides<NodeId>> uses(names.left.size() + names.right.size() + 1);
    for (const Side side : bothSides)
        for (const PartitionLabel label : names[side])
            ++uses[label][side];
    std::vector<NodeId> landmark(uses.size(), noNode);
    for (NodeId node = 1; node < names.left.size(); ++node)
        if (uses[names.left[node]] == Sides<NodeId>{1, 1})
            landmark[names.left[node]] = node;
    return landmark;
}

/// For each node, the landmark fewest edges away, or noNode: a place that both trees know.
std::vector<NodeId> nearestLandmarks(const Tree& tree, const std::vector<PartitionLabel>& names,
                                     const std::vector<NodeId>& landmark) {
    using Sighting = std::pair<NodeId, NodeId>; // Distance, landmark.
    std::vector<Sighting> nearest(tree.size());
    for (NodeId node = 0; node < tree.size(); ++node)
        nearest[node] = {landmark[names[node]] == noNode ? tree.size() : 0, landmark[names[node]]};
    const auto pass = [&](NodeId from, NodeId to) {
        nearest[to] = std::min(nearest[to], {nearest[from].first + 1, nearest[from].second});
    };
    for (NodeId node = tree.size(); node-- > 1;)
        pass(node, tree.parent(node));
    for (NodeId node = 1; node < tree.size(); ++node)
        pass(tree.parent(node), node);
    std::vector<NodeId> places(tree.size());
    std::ranges::transform(nearest, places.begin(), &Sighting::second);
    return places;
}

/// What the clades of one tree are told apart by.
struct Traits {
    std::vector<double> shape;
    std::vector<double> shapeAndLengths;
    std::vector<NodeId> place;

    Traits() = default;
    Traits(const HungTree& hung, const Tree& anchored, const std::vector<PartitionLabel>& names,
           const std::vector<NodeId>& landmark)
        : shape(fingerprints(hung.tree, [&](NodeId node) { return names[node]; })),
          place(nearestLandmarks(hung.tree, names, landmark)) {
        shapeAndLengths = fingerprints(hung.tree, [&](NodeId node) {
            const double length = comparableLength(anchored.length(hung.edgeOf[node])) + 0.0;
            return names[node] + (std::isnan(length) ? 0 : std::bit_cast<std::uint64_t>(length));
        });
    }
};

struct Clade {
    NodeId leaves;
    Side side;
    NodeId node;
};

std::vector<Clade> largestFirst(const HungPair& hung) {
    std::vector<Clade> clades;
    for (const Side side : bothSides) {
        const std::vector<NodeId> leaves = leafCounts(hung[side].tree);
        for (NodeId node = 1; node < leaves.size(); ++node)
            clades.push_back({leaves[node], side, node});
    }
    std::ranges::stable_sort(clades, std::greater(), &Clade::leaves);
    return clades;
}

} // namespace

std::vector<TaxonId> pairCopies(const MatchedPair& pair, const Progress& progress) {
    const HungPair hung(pair);
    const HungPair::Labels names = hung.labelByNames(progress);
    const std::vector<NodeId> landmark = landmarks(names);
    Sides<Traits> traits;
    // The nearest paired clade around each node, by its left node. Clades pair only inside the
    // same one, so its two sides always have the same names left over and every leaf is paired.
    Sides<std::vector<NodeId>> inside;
    for (const Side side : bothSides) {
        progress.throwIfCancelled();
        traits[side] = Traits(hung[side], pair.trees[side].tree, names[side], landmark);
        inside[side].resize(hung[side].tree.size());
    }

    std::vector<TaxonId> takenFor(pair.taxonCount());
    const auto paired = [&](NodeId left, NodeId right) {
        inside.left[left] = inside.right[right] = left;
        if (hung[Side::Left].tree.isLeaf(left))
            takenFor[pair.trees.right.taxonOf[hung[Side::Right].nodeOf[right]]] =
                pair.trees.left.taxonOf[hung[Side::Left].nodeOf[left]];
    };
    const std::vector<Clade> clades = largestFirst(hung);
    std::vector<Keyed<5>> ofOneSize;
    for (std::size_t i = 0; i < clades.size(); ++i) {
        const auto [leaves, side, node] = clades[i];
        const NodeId up = hung[side].tree.parent(node);
        inside[side][node] = inside[side][up];
        ofOneSize.push_back(
            {{static_cast<double>(inside[side][node]), static_cast<double>(names[side][node]),
              traits[side].shape[node], static_cast<double>(traits[side].place[up]),
              traits[side].shapeAndLengths[node]},
             side,
             node});
        if (i + 1 < clades.size() && clades[i + 1].leaves == leaves)
            continue;
        progress.throwIfCancelled();
        std::sort(ofOneSize.begin(), ofOneSize.end());
        for (std::size_t depth = 5; depth >= 2; --depth)
            pairByKey(ofOneSize, depth, paired);
        ofOneSize.clear();
    }
    return takenFor;
}

} // namespace regraft
