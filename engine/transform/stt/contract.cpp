#include "engine/transform/stt/problem.h"

#include <algorithm>
#include <numeric>

namespace regraft::stt {
namespace {

/// A tree hung from its widest node, which is the one node that never has to be emptied.
struct Centred {
    NodeId centre = noNode;
    std::vector<NodeId> firstChild;
    std::vector<NodeId> nextSibling;
    std::vector<NodeId> outward; ///< The other inner nodes, each after its parent.

    Centred(Parents parent, NodeId ends)
        : firstChild(parent.size(), noNode), nextSibling(parent.size(), noNode) {
        std::vector<NodeId> children(parent.size());
        for (NodeId node = 1; node < parent.size(); ++node)
            ++children[parent[node]];
        centre = static_cast<NodeId>(std::ranges::max_element(children) - children.begin());
        hangFrom(parent, centre);
        for (NodeId node = 0; node < parent.size(); ++node)
            if (node != centre)
                nextSibling[node] = std::exchange(firstChild[parent[node]], node);
        const auto addChildren = [&](NodeId node) {
            for (NodeId child = firstChild[node]; child != noNode; child = nextSibling[child])
                if (child >= ends)
                    outward.push_back(child);
        };
        addChildren(centre);
        for (std::size_t next = 0; next < outward.size(); ++next)
            addChildren(outward[next]);
    }
};

} // namespace

Steps contractAndExpand(const Problem& problem) {
    Steps steps;
    steps.reserve(problem.innerEdges(Side::Left) + problem.innerEdges(Side::Right));
    const Centred left(problem.trees.left, problem.ends);
    const NodeId centre = left.centre;
    for (const NodeId node : left.outward)
        for (NodeId child = left.firstChild[node]; left.nextSibling[child] != noNode;
             child = left.nextSibling[child])
            steps.push_back({.subtree = child, .path = {node, centre}, .cost = 1});

    const Centred right(problem.trees.right, problem.ends);
    std::vector<NodeId> built(problem.size(Side::Right));
    std::iota(built.begin(), built.begin() + problem.ends, 0);
    NodeId nextId = problem.size(Side::Left);
    for (auto node = right.outward.rbegin(); node != right.outward.rend(); ++node) {
        const NodeId fork = built[*node] = nextId++;
        const NodeId first = right.firstChild[*node];
        NodeId child = right.nextSibling[first];
        steps.push_back({built[child], {centre}, built[first], fork, 0, 1});
        while ((child = right.nextSibling[child]) != noNode)
            steps.push_back({.subtree = built[child], .path = {centre, fork}, .cost = 1});
    }
    return steps;
}

} // namespace regraft::stt
