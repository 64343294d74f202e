#include "engine/transform/spr/cutter.h"

#include <algorithm>
#include <utility>

namespace regraft::spr {

Cutter::Cutter(const Sides<AnchoredTree>& trees, bool rootAlone, Budget& budget)
    : trees_(&trees), budget_(&budget), forest_(trees.right.tree),
      leaves_(trees.left.leafOf.size()), marks_(trees.right.tree.size()),
      survivor_(trees.left.taxonOf), node_(trees.left.tree.size()) {
    for (NodeId node = 1; node < marks_.size(); ++node)
        marks_[node].depth = marks_[forest_.parent(node)].depth + 1;
    if (rootAlone && leaves_.size() > 1)
        cutOff(0);
}

bool Cutter::findConflict() {
    while (siblingCount_ < 2) {
        for (const TaxonId taxon : siblings_) {
            if (leaves_[taxon].state == State::Sibling) {
                leaves_[taxon].state = State::Waiting;
                survivor_[node_] = taxon;
            }
        }
        siblings_.clear();
        siblingCount_ = 0;
        if (node_ == 0)
            return false;
        --node_;
        gatherSiblings();
    }
    chooseConflict();
    return true;
}

void Cutter::gatherSiblings() {
    for (const NodeId child : trees_->left.tree.children(node_))
        if (survivor_[child] != noTaxon)
            siblings_.push_back(survivor_[child]);
    std::ranges::sort(siblings_, {}, [&](TaxonId taxon) { return rightLeaf(taxon); });
    for (const TaxonId taxon : siblings_) {
        leaves_[taxon].state = State::Sibling;
        ++siblingCount_;
        settle(rightLeaf(taxon));
    }
    budget_->spend(1 + 2 * siblings_.size());
}

/// If the node is one of the siblings, merges it with the others that it has come to hang beside.
void Cutter::settle(NodeId node) {
    const TaxonId taxon = node == noNode ? noTaxon : trees_->right.taxonOf[node];
    if (taxon == noTaxon || leaves_[taxon].state != State::Sibling)
        return;
    for (NodeId above; (above = forest_.parent(node)) != noNode; forest_.removeIfUnary(above)) {
        const TaxonId other = std::exchange(marks_[above].resident, taxon);
        if (other == noTaxon || other == taxon || leaves_[other].state != State::Sibling ||
            forest_.parent(rightLeaf(other)) != above)
            return;
        forest_.detach(rightLeaf(other));
        merge(taxon, other);
    }
    remove(taxon);
}

void Cutter::merge(TaxonId kept, TaxonId other) {
    remove(other);
    leaves_[other].mergedInto = kept;
    leaves_[kept].mayBeCut = true;
    if (labels_.empty())
        return;
    TaxonId& own = leaves_[kept].label;
    const TaxonId offered = leaves_[other].label;
    --labels_[own].leaves;
    if (labels_[offered].leaves > 0 && (labels_[own].leaves == 0 || leadsUp(offered)))
        own = offered;
    ++labels_[own].leaves;
}

void Cutter::remove(TaxonId taxon) {
    leaves_[taxon].state = State::Gone;
    --siblingCount_;
    if (!labels_.empty())
        --labels_[leaves_[taxon].label].leaves;
}

void Cutter::cutOff(TaxonId taxon) {
    const NodeId above = forest_.parent(rightLeaf(taxon));
    forest_.detach(rightLeaf(taxon));
    ++cuts_;
    settle(forest_.removeIfUnary(above));
    settle(rightLeaf(taxon));
}

void Cutter::clearAbove(TaxonId taxon, NodeId nodes) {
    const NodeId leaf = rightLeaf(taxon);
    for (cuts_ += nodes; nodes > 0; --nodes) {
        const NodeId above = forest_.parent(leaf);
        forest_.detach(leaf);
        forest_.replace(above, leaf);
        settle(forest_.removeIfUnary(above));
    }
}

void Cutter::apply(Remedy remedy) {
    const std::size_t which = remedy == Remedy::CutSecond || remedy == Remedy::ClearSecond ? 1 : 0;
    const TaxonId taxon = conflict_.leaf[which];
    if (remedy == Remedy::CutFirst || remedy == Remedy::CutSecond)
        return cutOff(taxon);
    if (remedy != Remedy::ClearBoth) {
        // A leaf that hangs on the ancestor itself can only have its partner further up.
        clearAbove(taxon, std::max<NodeId>(conflict_.between[which], 1));
        return settle(rightLeaf(taxon));
    }
    for (const std::size_t each : {0U, 1U})
        clearAbove(conflict_.leaf[each], conflict_.between[each]);
    for (const TaxonId each : conflict_.leaf)
        settle(rightLeaf(each));
}

Partition Cutter::partition() const {
    Partition result(leaves_.size(), noTaxon);
    for (TaxonId taxon = 0; taxon < result.size(); ++taxon) {
        TaxonId known = taxon;
        while (result[known] == noTaxon && leaves_[known].mergedInto != noTaxon)
            known = leaves_[known].mergedInto;
        const TaxonId label = result[known] == noTaxon ? known : result[known];
        for (TaxonId each = taxon; each != known; each = leaves_[each].mergedInto)
            result[each] = label;
        result[known] = label;
    }
    return result;
}

Cutter::Remainder Cutter::remainder() const {
    Remainder result;
    Sides<std::vector<NodeId>> leaves;
    for (TaxonId taxon = 0; taxon < leaves_.size(); ++taxon) {
        if (leaves_[taxon].state == State::Gone) {
            result.finished += leaves_[taxon].mergedInto == noTaxon ? 1 : 0;
            continue;
        }
        result.taxa.push_back(taxon);
        for (const Side side : bothSides)
            leaves[side].push_back((*trees_)[side].leafOf[taxon]);
    }
    const NodeId holder = forest_.size();
    std::vector<NodeId> parent(holder + 1, noNode);
    for (NodeId node = 0; node < holder; ++node)
        parent[node] = std::min(forest_.parent(node), holder);
    result.trees = {treeOf(parentsOf(trees_->left.tree), leaves.left),
                    treeOf(parent, leaves.right)};
    result.rightIsForest = result.trees.right.source[0] == holder;
    budget_->spend(8 * leaves_.size());
    return result;
}

} // namespace regraft::spr
