#include "engine/explain/story/split_tracker.h"

#include "engine/base/hash.h"
#include "engine/compare/anchoring.h"

#include <algorithm>

namespace regraft::story {

std::vector<TaxonSum> taxonSums(const AnchoredTree& anchoredTree) {
    const Tree& tree = anchoredTree.tree;
    const std::vector<bool> outgroup = outgroupAt(anchoredTree, anchoredTree.writtenRoot);
    std::vector<TaxonSum> below(tree.size());
    for (NodeId node = tree.size(); --node > 0;) {
        if (tree.isLeaf(node))
            below[node] = {scrambled(anchoredTree.taxonOf[node]), 1,
                           outgroup[anchoredTree.taxonOf[node]] ? 1U : 0U};
        if (node != anchorLeaf)
            below[tree.parent(node)] = below[tree.parent(node)] + below[node];
    }
    return below;
}

SplitTracker::SplitTracker(const AnchoredTree& start, const std::vector<double>& lengths)
    : replay_(start, lengths), below_(taxonSums(start)), someTaxon_(start.taxonOf),
      largestChild_(start.tree.size(), noNode), total_(below_[0] + below_[anchorLeaf]) {
    for (NodeId node = start.tree.size(); --node > anchorLeaf;) {
        someTaxon_[start.tree.parent(node)] = someTaxon_[node];
        offerAsLargest(node);
    }
}

void SplitTracker::offerAsLargest(NodeId child) {
    const NodeId above = replay_.parent(child);
    NodeId& largest = largestChild_[above];
    if (largest == noNode || replay_.parent(largest) != above ||
        below_[largest].size < below_[child].size)
        largest = child;
}

void SplitTracker::storeCuts(std::vector<SplitChange>& changes) {
    below_.resize(replay_.idLimit());
    someTaxon_.resize(replay_.idLimit());
    largestChild_.resize(replay_.idLimit(), noNode);
    for (Cut& cut : cuts_) {
        if (replay_.parent(cut.near) != cut.far)
            cut = {cut.far, cut.near, total_ - cut.nearSide};
        below_[cut.near] = cut.nearSide;
        changes.emplace_back(cut.nearSide, 1);
    }
    // Smaller subtrees first, so that children are up to date before their parents.
    std::ranges::sort(cuts_, {}, [](const Cut& cut) { return cut.nearSide.size; });
    for (const Cut& cut : cuts_) {
        offerAsLargest(cut.near);
        for (const NodeId node : {cut.near, cut.far})
            if (replay_.degree(node) > 1)
                someTaxon_[node] = someTaxon_[replay_.firstChild(node)];
    }
    cuts_.clear();
}

void SplitTracker::apply(const Transfer& step, std::vector<SplitChange>& changes) {
    const auto lose = [&](NodeId a, NodeId b) { changes.emplace_back(below_[lowerEnd(a, b)], -1); };
    const NodeId origin = step.path[0];
    const NodeId last = step.path.back();
    const TaxonSum moving = side(step.subtree, origin);
    for (std::size_t i = 1; i < step.path.size(); ++i) {
        lose(step.path[i - 1], step.path[i]);
        cuts_.push_back(
            {step.path[i - 1], step.path[i], side(step.path[i - 1], step.path[i]) - moving});
    }
    if (step.toward != noNode) {
        lose(last, step.toward);
        cuts_.push_back({last, step.newNode, side(last, step.toward) - moving});
        cuts_.push_back({step.toward, step.newNode, side(step.toward, last)});
    }
    if (!cuts_.empty() && replay_.degree(origin) == 3) {
        const NodeId next = step.path.size() > 1 ? step.path[1] : step.toward;
        cuts_[0].near = neighbours({origin, step.subtree, next})[0];
        lose(cuts_[0].near, origin);
    }
    lose(step.subtree, origin);
    cuts_.push_back({step.subtree, step.toward != noNode ? step.newNode : last, moving});
    replay_.apply(step);
    storeCuts(changes);
}

void SplitTracker::apply(const Interchange& step, std::vector<SplitChange>& changes) {
    for (const auto& [a, b] : {std::pair{step.u, step.v}, {step.a, step.u}, {step.b, step.v}})
        changes.emplace_back(below_[lowerEnd(a, b)], -1);
    const TaxonSum a = side(step.a, step.u);
    const TaxonSum b = side(step.b, step.v);
    cuts_ = {
        {step.u, step.v, side(step.u, step.v) - a + b}, {step.a, step.v, a}, {step.b, step.u, b}};
    replay_.apply(step);
    storeCuts(changes);
}

TaxonSum SplitTracker::sum(Part part) const {
    const TaxonSum whole = side(part.node, part.without);
    return part.alsoWithout == noNode ? whole : whole - side(part.alsoWithout, part.node);
}

bool SplitTracker::holdsAnchor(Part part) const {
    const NodeId above = replay_.parent(part.node);
    return above == noNode || (above != part.without && above != part.alsoWithout);
}

std::array<NodeId, 3> SplitTracker::neighbours(Part part) const {
    std::array<NodeId, 3> found{noNode, noNode, noNode};
    std::size_t count = 0;
    const auto offer = [&](NodeId node) {
        if (node != noNode && node != part.without && node != part.alsoWithout)
            found[count++] = node;
    };
    offer(replay_.parent(part.node));
    for (NodeId child = replay_.firstChild(part.node); child != noNode && count < found.size();
         child = replay_.nextSibling(child))
        offer(child);
    return found;
}

void SplitTracker::addBranches(Part part, std::vector<Part>& branches) const {
    const auto offer = [&](NodeId node) {
        if (node != noNode && node != part.without && node != part.alsoWithout)
            branches.push_back({node, part.node});
    };
    offer(replay_.parent(part.node));
    for (NodeId child = replay_.firstChild(part.node); child != noNode;
         child = replay_.nextSibling(child))
        offer(child);
}

std::array<TaxonId, 3> SplitTracker::examples(Part part) const {
    std::array<TaxonId, 3> taxa{noTaxon, noTaxon, noTaxon};
    std::vector<Part> pieces{part};
    for (std::size_t i = 0; i < pieces.size() && pieces.size() < taxa.size();) {
        const Part piece = pieces[i];
        if (replay_.taxon(piece.node) != noTaxon) {
            ++i;
            continue;
        }
        pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(i));
        for (const NodeId next : neighbours(piece))
            if (next != noNode)
                pieces.push_back({next, piece.node});
    }
    for (std::size_t i = 0; i < std::min(pieces.size(), taxa.size()); ++i)
        taxa[i] = holdsAnchor(pieces[i]) ? anchorTaxon : someTaxon_[pieces[i].node];
    return taxa;
}

NodeId SplitTracker::largestBranch(NodeId node, NodeId without) const {
    const std::array<NodeId, 3> first = neighbours({node, without});
    NodeId best = first[0];
    for (const NodeId other : {first[1], first[2], largestChild_[node]})
        if (other != without && replay_.adjacent(node, other) &&
            side(other, node).size > side(best, node).size)
            best = other;
    return best;
}

} // namespace regraft::story
