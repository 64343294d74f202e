#include "engine/transform/nni/editable_tree.h"

#include <utility>

namespace regraft::nni {

EditableTree::EditableTree(const Problem& problem, Side side)
    : cost_(&problem.trees[side].cost), edges_(problem.size()) {
    const auto hang = [&](NodeId edge, Hash token) {
        Edge& above = edges_[edges_[edge].parent = problem.trees[side].parent[edge]];
        edges_[edge].nextSibling = std::exchange(above.firstChild, edge);
        ++above.children;
        above.contents += edges_[edge].contents += token;
    };
    const auto degreeToken = [&](NodeId edge) {
        return scrambled(scrambled(edges_[edge].children));
    };
    for (NodeId end = 1; end < problem.ends; ++end)
        hang(end, scrambled(end));
    for (NodeId edge = problem.size(); edge-- > problem.ends;)
        hang(edge, degreeToken(edge) + costToken(edge));
    edges_[0].contents += degreeToken(0) + costToken(0);
}

std::vector<NodeId> EditableTree::parents() const {
    std::vector<NodeId> result;
    result.reserve(edges_.size());
    for (const Edge& edge : edges_)
        result.push_back(edge.parent);
    return result;
}

Hash EditableTree::contentsAfter(const Swap& swap) const {
    const Hash staying = edges_[swap.edge].contents - edges_[swap.b].contents;
    if (swap.a != parent(swap.edge))
        return staying + edges_[swap.a].contents;
    return edges_[swap.a].contents - costToken(swap.a) - staying + costToken(swap.edge);
}

NodeId& EditableTree::linkTo(NodeId edge) {
    NodeId* link = &edges_[parent(edge)].firstChild;
    while (*link != edge)
        link = &edges_[*link].nextSibling;
    return *link;
}

void EditableTree::exchange(NodeId a, NodeId b) {
    std::swap(linkTo(a), linkTo(b));
    std::swap(edges_[a].nextSibling, edges_[b].nextSibling);
    std::swap(edges_[a].parent, edges_[b].parent);
}

void EditableTree::apply(const Swap& swap) {
    edges_[swap.edge].contents = contentsAfter(swap);
    const NodeId above = parent(swap.edge);
    if (swap.a != above)
        return exchange(swap.a, swap.b);
    // The way up changes places with `b`, so the edge turns over and its nodes trade numbers.
    exchange(swap.edge, swap.b);
    std::swap(edges_[above].firstChild, edges_[swap.edge].firstChild);
    std::swap(edges_[above].children, edges_[swap.edge].children);
    for (const NodeId node : {above, swap.edge})
        for (NodeId child = firstChild(node); child != noNode; child = nextSibling(child))
            edges_[child].parent = node;
}

KeyIndex targetSignatures(const Problem& problem) {
    const EditableTree target(problem, Side::Right);
    KeyIndex signatures(problem.innerEdges());
    for (NodeId edge = problem.ends; edge < problem.size(); ++edge)
        signatures.add(target.signature(edge));
    return signatures;
}

} // namespace regraft::nni
