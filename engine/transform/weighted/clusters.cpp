#include "engine/transform/weighted/clusters.h"

#include <utility>

namespace regraft::weighted {

Clusters::Clusters(const RegionTree& tree, NodeId ends, const std::vector<Rank>& rank)
    : tree_(tree), rank_(rank), remaining_(tree.length), clusters_(tree.size()),
      heapChildren_(lowerHalf(tree.size()), {noHalf, noHalf}), clusterOf_(ends), nextEnd_(ends) {
    for (NodeId node = 1; node < tree.size(); ++node)
        if (remaining_[node] == 0)
            clusters_[node].mergedInto = tree.parent[node];
    const auto addHalf = [&](Half half, NodeId node) {
        Cluster& cluster = clusters_[find(node)];
        cluster.heap = meld(cluster.heap, half);
        ++cluster.edges;
    };
    for (NodeId node = 1; node < tree.size(); ++node) {
        if (remaining_[node] > 0) {
            addHalf(lowerHalf(node), node);
            addHalf(upperHalf(node), tree.parent[node]);
        }
    }
    for (NodeId end = 0; end < ends; ++end)
        addEnd(end, find(end));
}

NodeId Clusters::find(NodeId node) {
    NodeId root = node;
    while (clusters_[root].mergedInto != noNode)
        root = clusters_[root].mergedInto;
    while (node != root)
        node = std::exchange(clusters_[node].mergedInto, root);
    return root;
}

Half Clusters::meld(Half a, Half b) {
    Half root = noHalf;
    Half* place = &root;
    while (a != noHalf && b != noHalf) {
        if (rank(b) < rank(a))
            std::swap(a, b);
        *place = a;
        Sides<Half>& children = heapChildren_[a];
        a = std::exchange(children.right, children.left);
        place = &children.left;
    }
    *place = a != noHalf ? a : b;
    return root;
}

void Clusters::addEnd(NodeId end, NodeId cluster) {
    clusterOf_[end] = cluster;
    nextEnd_[end] = std::exchange(clusters_[cluster].firstEnd, end);
    ++clusters_[cluster].ends;
}

Half Clusters::nextEdge(NodeId end) {
    Half& top = clusters_[clusterOf(end)].heap;
    while (top != noHalf && remaining(top) == 0)
        top = meld(heapChildren_[top].left, heapChildren_[top].right);
    return top;
}

void Clusters::useUp(Half half, Units amount, Merger& merger) {
    const NodeId edge = edgeOf(half);
    merger.movedEnds.clear();
    remaining_[edge] -= amount;
    if (remaining_[edge] > negligible)
        return;
    remaining_[edge] = 0;
    NodeId kept = find(edge);
    NodeId former = find(tree_.parent[edge]);
    if (clusters_[kept].ends < clusters_[former].ends)
        std::swap(kept, former);
    clusters_[former].mergedInto = kept;
    clusters_[kept].edges += clusters_[former].edges - 2;
    clusters_[kept].heap = meld(clusters_[kept].heap, clusters_[former].heap);
    merger.formerCluster = former;
    for (NodeId end = clusters_[former].firstEnd; end != noNode; end = nextEnd_[end])
        if (clusterOf_[end] != noNode)
            merger.movedEnds.push_back(end);
    for (const NodeId end : merger.movedEnds)
        addEnd(end, kept);
}

void Clusters::remove(NodeId end) {
    --clusters_[std::exchange(clusterOf_[end], noNode)].ends;
}

} // namespace regraft::weighted
