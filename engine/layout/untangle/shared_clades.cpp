#include "engine/layout/untangle/shared_clades.h"

#include <algorithm>

namespace regraft::untangling {

SharedClades::SharedClades(const Sides<Outline>& outlines, TaxonId taxonCount)
    : outlines_(outlines), partner_{std::vector(outlines.left.size(), noNode),
                                    std::vector(outlines.right.size(), noNode)},
      leavesBefore_(outlines.left.size() + 1), endOf_(outlines.left.size()) {
    const Outline& left = outlines.left;
    const Outline& right = outlines.right;
    // A left clade is a run of nodes, known by its first and last leaf. As in Day's table, a first
    // child is filed under its last leaf and any other under its first, so that none collide.
    std::vector<NodeId> leafOf(taxonCount);
    std::vector<NodeId> filed(left.size());
    for (NodeId node = 0; node < left.size(); ++node)
        leavesBefore_[node + 1] = leavesBefore_[node] + (left.isLeaf(node) ? 1 : 0);
    for (NodeId node = left.size(), firstLeaf = 0; node-- > 1;) {
        if (left.isLeaf(node))
            leafOf[left.nodes[node].taxon] = firstLeaf = node;
        else
            filed[left.nodes[node].parent + 1 == node ? left.end(node) - 1 : firstLeaf] = node;
    }

    // Looked up in a loop of their own, the leaves' cache misses overlap.
    for (NodeId node = 1; node < right.size(); ++node)
        if (right.isLeaf(node))
            partner_.right[node] = leafOf[right.nodes[node].taxon];

    struct Span {
        NodeId parent;
        NodeId first;
        NodeId last;
        NodeId taxa;
    };
    std::vector<Span> pending;
    for (NodeId node = right.size(); node-- > 1;) {
        NodeId& partner = partner_.right[node];
        Span span{right.nodes[node].parent, partner, partner, 1};
        if (!right.isLeaf(node)) {
            span = {span.parent, noNode, 0, 0};
            for (; !pending.empty() && pending.back().parent == node; pending.pop_back()) {
                span.first = std::min(span.first, pending.back().first);
                span.last = std::max(span.last, pending.back().last);
                span.taxa += pending.back().taxa;
            }
            for (const NodeId clade : {filed[span.first], filed[span.last]})
                if (clade != 0 && clade < span.first && left.end(clade) == span.last + 1 &&
                    taxaOf(Side::Left, clade) == span.taxa)
                    partner = clade;
        }
        if (partner != noNode)
            partner_.left[partner] = node;
        pending.push_back(span);
    }
    partner_.left[0] = partner_.right[0] = 0;
}

std::vector<NodeId> SharedClades::differingClades() const {
    std::vector<NodeId> clades;
    std::vector<bool> listed(outlines_.left.size());
    for (const Side side : bothSides)
        for (NodeId node = 1; node < outlines_[side].size(); ++node) {
            const NodeId parent = outlines_[side].nodes[node].parent;
            if (partner_[side][node] != noNode || partner_[side][parent] == noNode)
                continue;
            const NodeId clade = side == Side::Left ? parent : partner_.right[parent];
            if (!listed[clade])
                clades.push_back(clade);
            listed[clade] = true;
        }
    return clades;
}

void SharedClades::extract(NodeId clade, Region& region) {
    extractSide(Side::Left, clade, region.left);
    extractSide(Side::Right, partner_.left[clade], region.right);
}

NodeId SharedClades::taxaOf(Side side, NodeId node) const {
    if (outlines_[side].isLeaf(node))
        return 1;
    const NodeId clade = side == Side::Left ? node : partner_.right[node];
    return leavesBefore_[outlines_.left.end(clade)] - leavesBefore_[clade];
}

void SharedClades::extractSide(Side side, NodeId top, RegionTree& tree) {
    const Outline& outline = outlines_[side];
    const std::vector<NodeId>& partner = partner_[side];
    visited_.reserve(outline.size());
    visited_.assign(1, top);
    tree.endCount = 0;
    for (NodeId node = top + 1; node < outline.end(top);) {
        visited_.push_back(node);
        if (partner[node] == noNode) {
            ++node;
            continue;
        }
        if (side == Side::Left)
            endOf_[node] = tree.endCount;
        ++tree.endCount;
        node = outline.end(node);
    }
    tree.source.resize(visited_.size());
    tree.taxa.assign(visited_.size(), 0);
    tree.ends.assign(visited_.size(), 0);
    tree.firstChild.reserve(visited_.size() - tree.endCount + 1);
    tree.firstChild.assign(1, 0);
    tree.order.reserve(visited_.size());
    tree.order.clear();

    orphans_.clear();
    NodeId nextInner = tree.endCount;
    for (auto at = visited_.rbegin(); at != visited_.rend(); ++at) {
        const NodeId node = *at;
        const bool isEnd = node != top && partner[node] != noNode;
        const NodeId id = isEnd ? endOf_[side == Side::Left ? node : partner[node]] : nextInner++;
        tree.source[id] = node;
        if (isEnd) {
            tree.taxa[id] = taxaOf(side, node);
            tree.ends[id] = 1;
        } else {
            for (; !orphans_.empty() && tree.source[orphans_.back()] < outline.end(node);
                 orphans_.pop_back()) {
                tree.order.push_back(orphans_.back());
                tree.taxa[id] += tree.taxa[orphans_.back()];
                tree.ends[id] += tree.ends[orphans_.back()];
            }
            tree.firstChild.push_back(static_cast<NodeId>(tree.order.size()));
        }
        orphans_.push_back(id);
    }
}

} // namespace regraft::untangling
