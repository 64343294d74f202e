#include "engine/compare/measures/clade_views.h"

#include <algorithm>

namespace regraft {
namespace {

void keepHeavier(WeightedEnd& kept, const WeightedEnd& end) {
    if (end.weight > kept.weight)
        kept = end;
}

} // namespace

void CladeViews::assign(const Tree& other, std::span<const NodeId> nodes,
                        std::span<const AgreementTable* const> children,
                        std::span<const WeightedEnd> ends) {
    const auto count = static_cast<NodeId>(nodes.size());
    parent_.assign(count, noNode);
    subtreeEnd_.assign(count, count);
    for (NodeId place = 1; place < count; ++place) {
        NodeId above = place - 1;
        for (; other.subtreeEnd(nodes[above]) <= nodes[place]; above = parent_[above])
            subtreeEnd_[above] = place;
        parent_[place] = above;
    }
    children_.assign(children.begin(), children.end());
    projections_.resize(children.size() * count);
    for (NodeId child = 0; child < childCount(); ++child)
        project(other, nodes, child);
    heaviestEnd_.clear();
    if (!ends.empty())
        placeEnds(nodes, ends);
}

void CladeViews::project(const Tree& other, std::span<const NodeId> nodes, NodeId child) {
    using enum ViewKind;
    const std::vector<NodeId>& own = children_[child]->nodes;
    const auto projections = std::span(projections_).subspan(std::size_t{child} * size());
    NodeId next = 0; // The child's first node that does not come before this one.
    for (NodeId place = 0; place < size(); ++place) {
        if (next < own.size() && own[next] < other.subtreeEnd(nodes[place])) {
            const bool same = own[next] == nodes[place];
            projections[place] = {viewOf(next, same ? FromNode : FromEdge), 1};
            next += same ? 1 : 0;
        } else {
            // From here the child's ends look as they do from the parent.
            projections[place] = {projections[parent_[place]].whole, 0};
        }
    }
}

void CladeViews::placeEnds(std::span<const NodeId> nodes, std::span<const WeightedEnd> ends) {
    using enum ViewKind;
    heaviestEnd_.resize(std::size_t{size()} * viewKinds);
    const auto in = [&](NodeId place, ViewKind kind) -> WeightedEnd& {
        return heaviestEnd_[viewOf(place, kind)];
    };
    for (const WeightedEnd& end : ends)
        in(static_cast<NodeId>(std::ranges::lower_bound(nodes, end.node) - nodes.begin()), Below) =
            end;
    for (NodeId place = size(); place-- > 1;) {
        in(place, Above) = in(parent_[place], Below); // So far, of the later siblings.
        keepHeavier(in(parent_[place], Below), in(place, Below));
    }
    for (NodeId place = 0; place < size(); ++place) {
        WeightedEnd earlier = in(place, Above);
        for (const NodeId child : childrenOf(place)) {
            keepHeavier(in(child, Above), earlier);
            keepHeavier(earlier, in(child, Below));
        }
    }
}

void CladeViews::branchesOf(View view, std::vector<View>& branches) const {
    using enum ViewKind;
    const NodeId place = placeOf(view);
    const ViewKind kind = kindOf(view);
    if (kind == FromEdge) {
        branches = {viewOf(place, Below), viewOf(place, Above)};
        return;
    }
    branches.clear();
    const NodeId root = kind == Above ? parent_[place] : place;
    for (const NodeId child : childrenOf(root))
        if (child != place)
            branches.push_back(viewOf(child, Below));
    if (kind != Below)
        branches.push_back(viewOf(root, Above));
}

} // namespace regraft
