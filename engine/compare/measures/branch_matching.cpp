#include "engine/compare/measures/branch_matching.h"

#include <algorithm>
#include <utility>

namespace regraft {

NodeId BranchMatching::solve(const CladeViews& views, std::span<const View> branches) {
    const auto count = static_cast<NodeId>(branches.size());
    weight_ = 0;
    endWeight_.clear();
    for (const View branch : branches)
        weight_ += endWeight_.emplace_back(views.heaviestEnd(branch).weight);
    gains_.clear();
    firstGain_.assign(1, 0);
    assignment_.reset(views.childCount(), count);
    for (NodeId child = 0; child < views.childCount(); ++child) {
        for (NodeId branch = 0; branch < count; ++branch)
            if (const NodeId weight = views.weightIn(child, branches[branch]);
                weight > endWeight_[branch])
                gains_.push_back({branch, weight - endWeight_[branch]});
        firstGain_.push_back(gains_.size());
        assignment_.addRow(child, [&](NodeId row) {
            for (const Gain& gain : gainsOf(row))
                assignment_.offer(gain.branch, gain.weight);
        });
    }
    for (NodeId child = 0; child < views.childCount(); ++child)
        weight_ += static_cast<NodeId>(assignment_.valueOf(child));
    return weight_;
}

/// A child that loses its branch may take another, whose child then has lost its own. The least
/// loss along such chains is a shortest path, and no cycle gains, as the pairing is the heaviest.
std::span<const NodeId> BranchMatching::weightsWithoutEach() {
    const auto count = static_cast<NodeId>(endWeight_.size());
    loss_.assign(count, 0);
    for (NodeId branch = 0; branch < count; ++branch)
        if (childFor(branch) != noNode)
            loss_[branch] = assignment_.valueOf(childFor(branch));
    for (bool changed = true; std::exchange(changed, false);) {
        for (NodeId branch = 0; branch < count; ++branch) {
            const NodeId child = childFor(branch);
            if (child == noNode)
                continue;
            for (const Gain& gain : gainsOf(child)) {
                const auto loss = assignment_.valueOf(child) - gain.weight + loss_[gain.branch];
                changed = changed || loss < loss_[branch];
                loss_[branch] = std::min(loss_[branch], loss);
            }
        }
    }
    without_.clear();
    for (NodeId branch = 0; branch < count; ++branch)
        without_.push_back(weight_ - endWeight_[branch] - static_cast<NodeId>(loss_[branch]));
    return without_;
}

namespace {

using enum ViewKind;

/// The ends that agree in a view lie in one child of the clade, or in one branch of the view, or
/// else pair the children with the branches.
class Weigher {
public:
    Weigher(const CladeViews& views, BranchMatching& matching)
        : views_(views), matching_(matching), weight_(std::size_t{views.size()} * viewKinds) {
        for (NodeId child = 0; child < views.childCount(); ++child)
            for (View view = 0; view < weight_.size(); ++view)
                raise(view, views.weightIn(child, view));
    }

    void weighBelow(NodeId place) {
        const View view = viewOf(place, Below);
        if (views_.isEnd(place))
            return raise(view, views_.heaviestEnd(view).weight);
        views_.branchesOf(view, branches_);
        raise(view, branches_.size() == 2 ? withTwo(branches_[0], branches_[1]) : withAll());
    }

    /// After all that are Below, and after the parent.
    void weighAround(NodeId place) {
        raise(viewOf(place, FromEdge), withTwo(viewOf(place, Below), viewOf(place, Above)));
        if (views_.isEnd(place))
            return;
        const View view = viewOf(place, FromNode);
        views_.branchesOf(view, branches_);
        if (branches_.size() > 3 || views_.childCount() > 2 || views_.hasSingleEnds()) {
            raise(view, withAll());
            return weighAboveChildren();
        }
        const NodeId withoutFirst = withTwo(branches_[1], branches_[2]);
        const NodeId withoutSecond = withTwo(branches_[0], branches_[2]);
        raise(viewOf(placeOf(branches_[0]), Above), withoutFirst);
        raise(viewOf(placeOf(branches_[1]), Above), withoutSecond);
        raise(view, std::max({withoutFirst, withoutSecond, weight_[viewOf(place, Below)]}));
    }

    std::vector<NodeId> finish() && { return std::move(weight_); }

private:
    void raise(View view, NodeId weight) { weight_[view] = std::max(weight_[view], weight); }

    NodeId withTwo(View a, View b) const {
        NodeId inA = views_.heaviestEnd(a).weight;
        NodeId inB = views_.heaviestEnd(b).weight;
        NodeId best = std::max({weight_[a], weight_[b], inA + inB});
        for (NodeId child = 0; child < views_.childCount(); ++child) {
            const NodeId ownInA = views_.weightIn(child, a);
            const NodeId ownInB = views_.weightIn(child, b);
            best = std::max({best, ownInA + inB, inA + ownInB});
            inA = std::max(inA, ownInA);
            inB = std::max(inB, ownInB);
        }
        return best;
    }

    NodeId withAll() {
        NodeId best = matching_.solve(views_, branches_);
        for (const View branch : branches_)
            best = std::max(best, weight_[branch]);
        return best;
    }

    void weighAboveChildren() {
        NodeId heaviest = 0;
        NodeId second = 0;
        for (const View branch : branches_) {
            second = std::max(second, std::min(heaviest, weight_[branch]));
            heaviest = std::max(heaviest, weight_[branch]);
        }
        const std::span<const NodeId> without = matching_.weightsWithoutEach();
        for (std::size_t i = 0; i + 1 < branches_.size(); ++i) {
            const NodeId inOneOther = weight_[branches_[i]] == heaviest ? second : heaviest;
            raise(viewOf(placeOf(branches_[i]), Above), std::max(without[i], inOneOther));
        }
    }

    const CladeViews& views_;
    BranchMatching& matching_;
    std::vector<NodeId> weight_;
    std::vector<View> branches_;
};

} // namespace

std::vector<NodeId> agreementWeights(const CladeViews& views, BranchMatching& matching,
                                     bool rootedOnly, const Progress& progress) {
    Weigher weigher(views, matching);
    for (NodeId place = views.size(); place-- > 0;) {
        progress.throwIfCancelled();
        weigher.weighBelow(place);
    }
    for (NodeId place = 0; place < views.size() && !rootedOnly; ++place) {
        progress.throwIfCancelled();
        weigher.weighAround(place);
    }
    return std::move(weigher).finish();
}

} // namespace regraft
