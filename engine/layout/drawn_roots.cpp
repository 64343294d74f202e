#include "engine/layout/drawn_roots.h"

#include "engine/compare/anchoring.h"

#include <algorithm>

namespace regraft {
namespace {

/// noNode for a place inside an edge.
NodeId nodeAt(const Tree& tree, RootPlace place) {
    return place.fraction == 0   ? place.edge
           : place.fraction == 1 ? tree.parent(place.edge)
                                 : noNode;
}

/// The place of a node, told once by each of its edges.
std::vector<RootPlace> placesOf(const Tree& tree, NodeId node) {
    std::vector<RootPlace> places;
    if (node > 0)
        places.push_back({node, 0});
    for (const NodeId child : tree.children(node))
        places.push_back({child, 1});
    return places;
}

/// The end of the edge of `into` that comes closest to a branch of a node of `from`, on the side
/// away from that branch's taxa.
RootPlace closestNode(const AnchoredTree& from, RootPlace branch, const AnchoredTree& into) {
    const NodeId edge = closestPlace(from, branch, into).edge;
    Sides<double> taxa;
    Sides<double> below;
    for (TaxonId taxon = 0; taxon < from.leafOf.size(); ++taxon) {
        const bool inBranch =
            from.tree.contains(branch.edge, from.leafOf[taxon]) == (branch.fraction == 1);
        const Side part = inBranch ? Side::Left : Side::Right;
        ++taxa[part];
        below[part] += into.tree.contains(edge, into.leafOf[taxon]) ? 1 : 0;
    }
    const bool branchIsBelow = below.left / taxa.left > below.right / taxa.right;
    return {edge, branchIsBelow || into.tree.isLeaf(edge) ? 1.0 : 0.0};
}

RootPlace correspondingRoot(const AnchoredTree& lead, const AnchoredTree& follower,
                            const std::vector<NodeId>& partner, bool partnersHold) {
    const auto same = [&](RootPlace place) {
        return RootPlace{partnersHold ? partner[place.edge] : noNode, place.fraction};
    };
    const NodeId root = nodeAt(lead.tree, lead.writtenRoot);
    if (root == noNode)
        return same(lead.writtenRoot).edge != noNode
                   ? same(lead.writtenRoot)
                   : closestPlace(lead, lead.writtenRoot, follower);

    // A branch that both trees have at their roots, as an outgroup is, settles it.
    const std::vector<RootPlace> branches = placesOf(lead.tree, root);
    for (const RootPlace branch : branches)
        if (const RootPlace place = same(branch);
            place.edge != noNode &&
            (isOwnRoot(follower, place) || isOwnRoot(follower, {place.edge, 0.5})))
            return place;
    const std::vector<NodeId> counts = leafCounts(lead.tree);
    const RootPlace largest = std::ranges::max(branches, {}, [&](RootPlace branch) {
        return branch.fraction == 1 ? counts[branch.edge] : counts[0] - counts[branch.edge];
    });
    return same(largest).edge != noNode ? same(largest) : closestNode(lead, largest, follower);
}

/// A leaf with several links is a polytomy of them. A root there would tear the leaf apart, and so
/// moves out to the leaf's own edge.
RootPlace outsideLinkedLeaves(const AnchoredTree& anchoredTree, RootPlace place) {
    const Tree& tree = anchoredTree.tree;
    const NodeId node = tree.isLeaf(place.edge) ? tree.parent(place.edge) : nodeAt(tree, place);
    if (!anchoredTree.linked || node == noNode)
        return place;
    const auto leafAt = [&](NodeId child) {
        return tree.isLeaf(child) ? anchoredTree.linked->leafOf[anchoredTree.taxonOf[child]]
                                  : noNode;
    };
    // The first two neighbours cannot both be the edge of the leaf.
    const NodeId first = leafAt(node + 1);
    const NodeId second = leafAt(tree.subtreeEnd(node + 1));
    for (const NodeId leaf : {first, second}) {
        std::vector<NodeId> others;
        if (node > 0)
            others.push_back(node);
        for (const NodeId child : tree.children(node))
            if (leafAt(child) != leaf)
                others.push_back(child);
        if (leaf != noNode && others.size() == 1)
            return {others.front(), 0.5};
    }
    return place;
}

} // namespace

bool isOwnRoot(const AnchoredTree& tree, RootPlace place) {
    const NodeId node = nodeAt(tree.tree, place);
    return node == nodeAt(tree.tree, tree.writtenRoot) &&
           (node != noNode || place.edge == tree.writtenRoot.edge);
}

Sides<bool> keptRoots(const MatchedPair& pair, Sides<bool> own, Sides<RootBasis> bases) {
    Sides<bool> kept;
    for (const Side side : bothSides)
        // The root of the hosts says nothing about that of their parasites.
        kept[side] = own[side] || bases[side] >= RootBasis::Marked ||
                     (pair.linking == Linking::Table && bases[side] > RootBasis::Arbitrary);
    kept.right = kept.right || (!kept.left && bases.right > bases.left);
    return kept;
}

Sides<RootPlace> drawnRoots(const MatchedPair& pair, const Comparison& comparison, Sides<bool> own,
                            Sides<RootBasis> bases) {
    const Sides<bool> kept = keptRoots(pair, own, bases);
    Sides<RootPlace> roots{pair.trees.left.writtenRoot, pair.trees.right.writtenRoot};
    if (pair.rooted || (kept.left && kept.right))
        return roots;
    const Side lead = kept.right ? Side::Right : Side::Left;
    const AnchoredTree& follower = pair.trees[opposite(lead)];
    const RootPlace place = outsideLinkedLeaves(
        follower, correspondingRoot(pair.trees[lead], follower, comparison.edges[lead].partner,
                                    !pair.hasRepeatedNames()));
    if (!isOwnRoot(follower, place))
        roots[opposite(lead)] = place;
    return roots;
}

bool lacksRoot(const MatchedPair& pair, Sides<bool> own, Sides<RootBasis> bases) {
    return !pair.rooted && !own.left && !own.right &&
           std::max(bases.left, bases.right) == RootBasis::Arbitrary;
}

Message noteOnLackingRoot() {
    return Message::tr("Neither tree is rooted, and \"closer to\" depends on the root.");
}

std::vector<Message> notesOnRoots(const MatchedPair& pair, const Comparison& comparison,
                                  Sides<bool> own, Sides<RootBasis> bases) {
    const Sides<bool> kept = keptRoots(pair, own, bases);
    const bool bothKept = kept.left && kept.right;
    // Two kept roots differ if the right one would have to move to follow the left.
    const Sides<RootPlace> roots = drawnRoots(pair, comparison, bothKept ? Sides<bool>() : kept);
    std::vector<Message> notes;
    if (lacksRoot(pair, own, bases))
        notes.push_back(noteOnLackingRoot());
    if (!isOwnRoot(pair.trees.left, roots.left))
        notes.push_back(
            Message::tr("The left tree is drawn from the right tree's root, not from its own."));
    if (!isOwnRoot(pair.trees.right, roots.right))
        notes.push_back(
            bothKept
                ? Message::tr("The trees have different roots, and each is drawn from its own. "
                              "That counts as a difference only if they are compared as rooted.")
                : Message::tr(
                      "The right tree is drawn from the left tree's root, not from its own."));
    return notes;
}

} // namespace regraft
