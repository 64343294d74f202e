#include "engine/transform/weighted/route.h"

#include "engine/base/parallel.h"

#include <algorithm>

namespace regraft::weighted {
namespace {

/// Turns growths into slides. Between two growths the tree has no unmatched inner edge of length
/// zero, so all that an end touches is at one node.
class SlideMaker {
public:
    SlideMaker(const RegionTree& start, NodeId ends)
        : tree_(start), ends_(ends), lastInGroup_(ends), nextInGroup_(ends, noNode), stem_(ends) {
        for (NodeId end = 0; end < ends; ++end)
            becomeOneBranch(end, end == 0 ? lowerHalf(ends) : upperHalf(end));
        for (NodeId node = ends + 1; node < start.size(); ++node)
            if (start.length[node] == 0)
                tree_.contract(lowerHalf(node));
    }

    SlidingTree follow(const std::vector<Growth>& growths, const Progress& progress) && {
        for (const Growth& growth : growths) {
            progress.throwIfCancelled();
            if (growth.joined != noNode)
                join(growth.end, growth.joined);
            else if (edgeOf(stem_[growth.end]) != edgeOf(growth.into))
                becomeOneBranch(growth.end, grow(growth));
        }
        return std::move(tree_);
    }

private:
    void becomeOneBranch(NodeId end, Half stem) {
        lastInGroup_[end] = end;
        nextInGroup_[end] = noNode;
        stem_[end] = stem;
    }

    void join(NodeId end, NodeId joined) {
        nextInGroup_[lastInGroup_[end]] = joined;
        lastInGroup_[end] = lastInGroup_[joined];
    }

    /// Returns the end's new stem.
    Half grow(const Growth& growth) {
        own_.clear();
        for (NodeId member = growth.end; member != noNode; member = nextInGroup_[member])
            own_.push_back(stem_[member]);
        const std::size_t others = tree_.degree(tree_.nodeAt(growth.into)) - own_.size() - 1;
        if (others == 0)
            return otherHalf(growth.into);
        // The branches to carry get one stem; whichever are fewer move, they or the end's own.
        const Half carried =
            others <= own_.size() ? bundleOthers(growth.into) : gatherOn(growth.into, own_);
        const Half stem = carry(carried, growth);
        if (others > 1)
            tree_.contract(carried, stem);
        return stem;
    }

    /// Puts the branches that must be carried on one stem by moving them, and returns it.
    Half bundleOthers(Half into) {
        std::ranges::sort(own_);
        others_.clear();
        for (Half half = tree_.nextAround(into); half != into; half = tree_.nextAround(half))
            if (!std::ranges::binary_search(own_, half))
                others_.push_back(half);
        const Half last = others_.back();
        others_.pop_back();
        return others_.empty() ? last : otherHalf(gatherOn(last, others_));
    }

    /// Moves the branches to a new node at the very start of an edge, and returns its way back.
    Half gatherOn(Half edge, const std::vector<Half>& branches) {
        const Half back = tree_.slideInto(branches[0], edge, 0);
        for (std::size_t i = 1; i < branches.size(); ++i)
            tree_.slideOver(branches[i], otherHalf(back));
        return back;
    }

    Half carry(Half carried, const Growth& growth) {
        const bool towardEnd = tree_.nodeAt(otherHalf(growth.into)) < ends_;
        if (towardEnd || growth.amount < tree_.length(growth.into))
            return tree_.slideInto(carried, growth.into, growth.amount);
        return tree_.slideOver(carried, growth.into);
    }

    SlidingTree tree_;
    NodeId ends_;
    /// Ends that were joined stay separate branches until they grow.
    std::vector<NodeId> lastInGroup_;
    std::vector<NodeId> nextInGroup_;
    std::vector<Half> stem_; ///< By end: the half that leads to it from the node that it touches.
    std::vector<Half> own_;
    std::vector<Half> others_;
};

/// The ids of a tree's nodes, top down from end 0, and the parent of each.
struct TopDown {
    std::vector<NodeId> order{0};
    std::vector<NodeId> parent;

    TopDown() = default;
    explicit TopDown(const SlidingTree& tree) : parent(tree.idLimit(), noNode) {
        for (std::size_t next = 0; next < order.size(); ++next) {
            const NodeId node = order[next];
            Half half = tree.anyHalf(node);
            for (NodeId left = tree.degree(node); left > 0; --left, half = tree.nextAround(half)) {
                const NodeId neighbour = tree.nodeAt(otherHalf(half));
                if (neighbour != parent[node]) {
                    parent[neighbour] = node;
                    order.push_back(neighbour);
                }
            }
        }
    }
};

/// The left tree's id for each node that the right has, and a new id for each that it once had.
std::vector<NodeId> idsOnTheLeft(const TopDown& left, const TopDown& right, NodeId ends) {
    std::vector<NodeId> id(right.parent.size());
    for (NodeId node = 0; node < id.size(); ++node)
        id[node] = node < ends ? node : static_cast<NodeId>(left.parent.size()) + node;
    for (std::size_t i = right.order.size(); i-- > 1;)
        id[right.parent[right.order[i]]] = left.parent[id[right.order[i]]];
    return id;
}

} // namespace

Route routeOf(const Region& region, const Schedule& schedule, const Progress& progress) {
    Route route;
    Slides backwards;
    Sides<TopDown> reached;
    forBothSides(region.ends, [&](Side side) {
        SlidingTree tree =
            SlideMaker(region.trees[side], region.ends).follow(schedule.growths[side], progress);
        (side == Side::Left ? route.slides : backwards).swap(tree.slides());
        reached[side] = TopDown(tree);
    });
    const std::vector<NodeId> id = idsOnTheLeft(reached.left, reached.right, region.ends);
    for (; !backwards.empty(); backwards.pop_back()) {
        progress.throwIfCancelled();
        Slide& slide = route.slides.emplace_back(backwards.back().reversed());
        for (NodeId* node : {&slide.subtree, &slide.from, &slide.to, &slide.behind, &slide.ahead})
            *node = *node == noNode ? noNode : id[*node];
    }
    route.idLimit = static_cast<NodeId>(reached.left.parent.size() + id.size());
    route.lastNeighbour.push_back(id[region.ends]);
    for (NodeId end = 1; end < region.ends; ++end)
        route.lastNeighbour.push_back(id[region.trees.right.parent[end]]);
    return route;
}

} // namespace regraft::weighted
