// The part of Cutter that picks a conflict and a remedy for it.

#include "engine/transform/spr/cutter.h"
#include "engine/transform/spr/effort.h"

#include <algorithm>

namespace regraft::spr {

/// Takes the two siblings whose common ancestor is deepest, so that no other hangs between them.
void Cutter::chooseConflict() {
    const std::size_t reach = leaves_.size() <= mostLeavesToSearch ? leaves_.size() : 32;
    struct Climb {
        TaxonId taxon;
        NodeId met = noNode;
    };
    std::vector<Climb> climbs;
    climbs.reserve(std::min<std::size_t>(reach, siblingCount_));
    for (; !siblings_.empty() && climbs.size() < reach; siblings_.pop_back())
        if (leaves_[siblings_.back()].state == State::Sibling)
            climbs.push_back({siblings_.back()});
    for (auto climb = climbs.rbegin(); climb != climbs.rend(); ++climb)
        siblings_.push_back(climb->taxon);

    ++round_;
    NodeId deepest = noNode;
    for (std::uint32_t i = 0; i < climbs.size(); ++i) {
        NodeId node = forest_.parent(rightLeaf(climbs[i].taxon));
        std::size_t steps = 0;
        for (; node != noNode && marks_[node].round != round_ && steps < reach; ++steps) {
            marks_[node].round = round_;
            marks_[node].visitor = i;
            node = forest_.parent(node);
        }
        budget_->spend(2 + steps / 2);
        if (node == noNode || marks_[node].round != round_)
            continue;
        climbs[i].met = node;
        if (deepest == noNode || marks_[node].depth > marks_[deepest].depth)
            deepest = node;
    }

    conflict_ = {{climbs[0].taxon, climbs[1].taxon}, {}, deepest, siblingCount_ == 2};
    if (deepest == noNode)
        return;
    climbs[marks_[deepest].visitor].met = deepest;
    // The one sibling that may hang on the ancestor itself is taken only if no other is there.
    std::size_t found = 0;
    for (const bool onAncestor : {false, true})
        for (const Climb& climb : climbs)
            if (found < 2 && climb.met == deepest &&
                (forest_.parent(rightLeaf(climb.taxon)) == deepest) == onAncestor)
                conflict_.leaf[found++] = climb.taxon;
    for (const std::size_t each : {0U, 1U})
        for (NodeId node = forest_.parent(rightLeaf(conflict_.leaf[each])); node != deepest;
             node = forest_.parent(node))
            ++conflict_.between[each];
}

std::vector<Remedy> Cutter::remedies() const {
    std::vector<Remedy> all;
    all.reserve(4);
    if (leaves_[conflict_.leaf[0]].mayBeCut)
        all.push_back(Remedy::CutFirst);
    if (leaves_[conflict_.leaf[1]].mayBeCut)
        all.push_back(Remedy::CutSecond);
    if (conflict_.ancestor == noNode)
        return all;
    all.push_back(conflict_.onlySiblings ? Remedy::ClearBoth : Remedy::ClearFirst);
    if (!conflict_.onlySiblings &&
        (conflict_.between[1] > 0 || forest_.parent(conflict_.ancestor) != noNode))
        all.push_back(Remedy::ClearSecond);
    return all;
}

void Cutter::ruleOut(Remedy remedy) {
    if (remedy == Remedy::CutFirst || remedy == Remedy::CutSecond)
        leaves_[conflict_.leaf[remedy == Remedy::CutFirst ? 0 : 1]].mayBeCut = false;
}

bool Cutter::clearingIsSafe() const {
    return conflict_.onlySiblings && conflict_.between == std::array<NodeId, 2>{1, 0} &&
           forest_.childCount(forest_.parent(rightLeaf(conflict_.leaf[0]))) == 2;
}

void Cutter::follow(const Partition& guide) {
    labels_.assign(leaves_.size(), {});
    for (TaxonId taxon = 0; taxon < leaves_.size(); ++taxon) {
        if (leaves_[taxon].state == State::Gone)
            continue;
        Label& label = labels_[leaves_[taxon].label = guide[taxon]];
        const NodeId leaf = trees_->left.leafOf[taxon];
        label = {label.leaves + 1, std::min(label.first, leaf), std::max(label.last, leaf)};
    }
    budget_->spend(leaves_.size());
}

bool Cutter::leadsUp(TaxonId label) const {
    return labels_[label].first < node_ ||
           labels_[label].last >= trees_->left.tree.subtreeEnd(node_);
}

Remedy Cutter::suggestion() const {
    if (labels_.empty())
        return unguidedSuggestion();
    const TaxonId first = leaves_[conflict_.leaf[0]].label;
    const TaxonId second = leaves_[conflict_.leaf[1]].label;
    if (labels_[first].leaves == 1)
        return Remedy::CutFirst;
    if (labels_[second].leaves == 1)
        return Remedy::CutSecond;
    if (conflict_.ancestor == noNode)
        return first == second  ? unguidedSuggestion()
               : leadsUp(first) ? Remedy::CutSecond
                                : Remedy::CutFirst;
    if (conflict_.onlySiblings)
        return first == second ? Remedy::ClearBoth : unguidedSuggestion();
    return first == second || !leadsUp(first) ? Remedy::ClearFirst : Remedy::ClearSecond;
}

/// Cuts off the leaf that the right tree has further from their neighbours in the left tree.
Remedy Cutter::unguidedSuggestion() const {
    if (conflict_.between[0] + conflict_.between[1] == 1)
        return conflict_.onlySiblings ? Remedy::ClearBoth : Remedy::ClearFirst;
    const AnchoredTree& left = trees_->left;
    std::array<NodeId, 2> gap{noNode, noNode};
    const auto consider = [&](NodeId node) {
        if (node >= left.tree.size() || !left.tree.isLeaf(node))
            return;
        const NodeId neighbour = rightLeaf(left.taxonOf[node]);
        for (const std::size_t each : {0U, 1U}) {
            const NodeId above = forest_.parent(rightLeaf(conflict_.leaf[each]));
            const NodeId end = trees_->right.tree.subtreeEnd(above);
            const auto distance = [&](NodeId to) {
                return std::max(to, neighbour) - std::min(to, neighbour);
            };
            gap[each] = std::min({gap[each], distance(above), distance(end)});
        }
    };
    for (NodeId step = 0; step < 4; ++step) {
        consider(node_ - step - 1);
        consider(left.tree.subtreeEnd(node_) + step);
    }
    return gap[0] >= gap[1] ? Remedy::CutFirst : Remedy::CutSecond;
}

void Cutter::finish() {
    while (findConflict())
        apply(suggestion());
}

} // namespace regraft::spr
