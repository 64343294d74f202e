#include "engine/compare/splits.h"

#include "engine/base/parallel.h"
#include "engine/tree/ancestors.h"

#include <algorithm>

namespace regraft {
namespace {

/// The taxa below a node, as the first and last of their leaves in the other tree.
struct Span {
    NodeId first = noNode;
    NodeId last = 0;
    NodeId leaves = 0;
};

/// Calls `visit(node, span)` for every node of `from`, children first.
template <typename Visit>
void forEachSpan(const AnchoredTree& from, const AnchoredTree& into, Visit visit) {
    struct Open {
        NodeId node;
        Span span;
    };
    std::vector<Open> open;
    for (NodeId node = from.tree.size(); node-- > 0;) {
        Span span;
        if (from.tree.isLeaf(node)) {
            const NodeId leaf = into.leafOf[from.taxonOf[node]];
            span = {leaf, leaf, 1};
        } else {
            span = open.back().span;
            open.pop_back();
        }
        visit(node, span);
        const NodeId up = from.tree.parent(node);
        if (open.empty() || open.back().node != up) {
            open.push_back({up, span});
        } else {
            Span& sum = open.back().span;
            sum = {std::min(sum.first, span.first), std::max(sum.last, span.last),
                   sum.leaves + span.leaves};
        }
    }
}

/// Day's table: finds the inner node, if any, whose leaves are those from `first` to `last`.
class CladeTable {
public:
    explicit CladeTable(const Tree& tree)
        : tree_(tree), leavesBefore_(leavesBefore(tree)), clade_(tree.leafCount(), noNode) {
        // A last child shares its last leaf with its parent, so it is filed under its first leaf.
        for (NodeId node = 1; node < tree.size(); ++node) {
            if (tree.isLeaf(node))
                continue;
            const NodeId end = tree.subtreeEnd(node);
            const bool lastChild = end == tree.subtreeEnd(tree.parent(node));
            clade_[lastChild ? leavesBefore_[node] : leavesBefore_[end] - 1] = node;
        }
    }

    NodeId find(const Span& span) const {
        const NodeId first = leavesBefore_[span.first];
        const NodeId last = leavesBefore_[span.last];
        if (last - first + 1 != span.leaves)
            return noNode;
        for (const NodeId node : {clade_[first], clade_[last]})
            if (node != noNode && leavesBefore_[node] == first &&
                tree_.subtreeEnd(node) == span.last + 1)
                return node;
        return noNode;
    }

private:
    const Tree& tree_;
    std::vector<NodeId> leavesBefore_;
    std::vector<NodeId> clade_;
};

bool isBinary(const Tree& tree) {
    return tree.size() == 2 * tree.leafCount() - 2;
}

/// Marks the edges of `own` that `other` lacks but does not contradict.
///
/// The taxa below an edge are a union of maximal whole subtrees of `other`, and the edge fits if
/// these all hang on one node, the covering node. Any other such parent comes later in preorder,
/// so it is enough to compare the sum of the parents' ids with their number.
void markResolving(const AnchoredTree& own, const AnchoredTree& other,
                   std::vector<EdgeStatus>& status) {
    struct WholeSubtrees {
        std::int64_t count = 0;
        std::int64_t parentSum = 0;
    };
    std::vector<WholeSubtrees> whole(own.tree.size());
    const std::vector<NodeId> wholeFrom = coveringNodes(other, own);
    for (NodeId node = 1; node < other.tree.size(); ++node) {
        const NodeId up = other.tree.parent(node);
        whole[wholeFrom[node]].count += 1;
        whole[wholeFrom[node]].parentSum += up;
        whole[wholeFrom[up]].count -= 1;
        whole[wholeFrom[up]].parentSum -= up;
    }
    const std::vector<NodeId> cover = coveringNodes(own, other);
    for (NodeId node = own.tree.size(); node-- > 1;) {
        const auto [count, parentSum] = whole[node];
        if (status[node] == EdgeStatus::Conflicting && parentSum == count * cover[node])
            status[node] = EdgeStatus::Resolving;
        whole[own.tree.parent(node)].count += count;
        whole[own.tree.parent(node)].parentSum += parentSum;
    }
}

} // namespace

Sides<std::vector<NodeId>> partnerEdges(const AnchoredTree& left, const AnchoredTree& right) {
    const CladeTable table(left.tree);
    Sides<std::vector<NodeId>> partner{std::vector<NodeId>(left.tree.size(), noNode),
                                       std::vector<NodeId>(right.tree.size(), noNode)};
    forEachSpan(right, left, [&](NodeId node, const Span& span) {
        const NodeId match = node == 0 ? 0 : span.leaves == 1 ? span.first : table.find(span);
        partner.right[node] = match;
        if (match != noNode)
            partner.left[match] = node;
    });
    return partner;
}

std::vector<NodeId> coveringNodes(const AnchoredTree& from, const AnchoredTree& into) {
    const AncestorIndex ancestors(into.tree);
    std::vector<NodeId> cover(from.tree.size());
    forEachSpan(from, into, [&](NodeId node, const Span& span) {
        cover[node] = ancestors.commonAncestor(span.first, span.last);
    });
    return cover;
}

Sides<EdgeMatches> matchSplits(const AnchoredTree& left, const AnchoredTree& right,
                               const Progress& progress) {
    Sides<std::vector<NodeId>> partner = partnerEdges(left, right);
    progress.throwIfCancelled();
    return classifySplits(left, right, std::move(partner));
}

Sides<EdgeMatches> classifySplits(const AnchoredTree& left, const AnchoredTree& right,
                                  Sides<std::vector<NodeId>> partner) {
    const Sides<const AnchoredTree*> trees{&left, &right};
    Sides<EdgeMatches> matches;
    forBothSides(left.tree.size(), [&](Side side) {
        EdgeMatches& own = matches[side];
        own.partner = std::move(partner[side]);
        own.status.resize(own.partner.size());
        std::ranges::transform(own.partner, own.status.begin(), [](NodeId match) {
            return match == noNode ? EdgeStatus::Conflicting : EdgeStatus::Shared;
        });
        const AnchoredTree& other = *trees[opposite(side)];
        if (!isBinary(other.tree) && std::ranges::find(own.partner, noNode) != own.partner.end())
            markResolving(*trees[side], other, own.status);
    });
    return matches;
}

} // namespace regraft
