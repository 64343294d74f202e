#include "engine/compare/regions.h"

namespace regraft {

class Regions::Cutter {
public:
    Cutter(const Sides<AnchoredTree>& trees, const Sides<std::vector<NodeId>>& partner)
        : trees_(trees), partner_(partner), number_{std::vector<NodeId>(partner.left.size()),
                                                    std::vector<NodeId>(partner.right.size())} {}

    bool hasInnerEdge(Side side, NodeId top) const {
        for (const NodeId child : trees_[side].tree.children(top))
            if (!isCut(side, child))
                return true;
        return false;
    }

    /// Returns how many there are.
    NodeId numberEnds(NodeId leftTop) {
        NodeId ends = 1;
        forEachBelow(Side::Left, leftTop, [&](NodeId node) {
            if (isCut(Side::Left, node))
                number_.left[node] = number_.right[partner_.left[node]] = ends++;
        });
        return ends;
    }

    void append(Side side, NodeId top, NodeId ends, Columns& out) {
        const std::size_t start = out.node.size();
        std::vector<NodeId>& number = number_[side];
        out.node.resize(start + ends, top == 0 ? anchorLeaf : top);
        out.parent.resize(start + ends, noNode);
        const auto addInner = [&](NodeId node, NodeId parent) {
            number[node] = static_cast<NodeId>(out.node.size() - start);
            out.node.push_back(node);
            out.parent.push_back(parent);
        };
        addInner(top, 0);
        forEachBelow(side, top, [&](NodeId node) {
            const NodeId parent = number[trees_[side].tree.parent(node)];
            if (!isCut(side, node))
                return addInner(node, parent);
            out.node[start + number[node]] = node;
            out.parent[start + number[node]] = parent;
        });
        out.start.push_back(out.node.size());
    }

private:
    bool isCut(Side side, NodeId node) const { return partner_[side][node] != noNode; }

    /// The region's nodes in preorder, without its top and end 0.
    template <typename Visit>
    void forEachBelow(Side side, NodeId top, Visit visit) const {
        const Tree& tree = trees_[side].tree;
        for (NodeId node = top == 0 ? anchorLeaf + 1 : top + 1; node < tree.subtreeEnd(top);
             node = isCut(side, node) ? tree.subtreeEnd(node) : node + 1)
            visit(node);
    }

    const Sides<AnchoredTree>& trees_;
    const Sides<std::vector<NodeId>>& partner_;
    Sides<std::vector<NodeId>> number_;
};

Regions::Regions(const Sides<AnchoredTree>& trees, const Sides<std::vector<NodeId>>& partner,
                 const Progress& progress) {
    Cutter cutter(trees, partner);
    for (NodeId node = 0; node < trees.left.tree.size(); ++node) {
        progress.throwIfCancelled();
        const Sides<NodeId> top{node, partner.left[node]};
        if (trees.left.tree.isLeaf(node) || top.right == noNode ||
            !(cutter.hasInnerEdge(Side::Left, top.left) ||
              cutter.hasInnerEdge(Side::Right, top.right)))
            continue;
        ends_.push_back(cutter.numberEnds(node));
        for (const Side side : bothSides)
            cutter.append(side, top[side], ends_.back(), columns_[side]);
    }
}

Region Regions::operator[](std::size_t index) const {
    Region region{ends_[index]};
    for (const Side side : bothSides) {
        const Columns& columns = columns_[side];
        const std::size_t start = columns.start[index];
        const std::size_t count = columns.start[index + 1] - start;
        region.trees[side] = {std::span(columns.node).subspan(start, count),
                              std::span(columns.parent).subspan(start, count)};
    }
    return region;
}

} // namespace regraft
