#include "engine/explain/findings/trait_findings.h"

#include "engine/explain/findings/conflict_search.h"
#include "engine/explain/findings/drawn_clades.h"
#include "engine/explain/names/wording.h"

#include <algorithm>

namespace regraft {
namespace {

/// The taxa that have each known value, in each tree's order of leaves.
Sides<std::vector<std::vector<TaxonId>>> taxaByValue(const IndexedPair& index, const Trait& trait) {
    std::vector<bool> isKnown(trait.values->size());
    for (ValueId value = 0; value < isKnown.size(); ++value)
        isKnown[value] = !trait.isUnknown(value);
    Sides<std::vector<std::vector<TaxonId>>> taxa;
    for (const Side side : bothSides) {
        taxa[side].resize(isKnown.size());
        for (const TaxonId taxon : index.inOrder[side])
            if (const ValueId value = (*trait.valueOf.left)[taxon];
                value != noValue && isKnown[value] && !index.pair->isRootTaxon(taxon))
                taxa[side][value].push_back(taxon);
    }
    return taxa;
}

/// The lowest inner node with more than half of the taxa below it. Every edge has most of them on
/// the side of this node, wherever the root is.
NodeId nodeOfMajority(const IndexedPair& index, Side side, const std::vector<TaxonId>& taxa) {
    const std::vector<NodeId>& leafOf = index.pair->trees[side].leafOf;
    const std::size_t half = taxa.size() / 2;
    NodeId lowest = 0;
    for (std::size_t at = 0; at + half < taxa.size(); ++at)
        lowest = std::max(lowest, index.ancestors[side]->commonAncestor(leafOf[taxa[at]],
                                                                        leafOf[taxa[at + half]]));
    return index.tree(side).isLeaf(lowest) ? index.tree(side).parent(lowest) : lowest;
}

/// `taxa` are in the left tree's order of leaves.
TaxonSet setOfTaxa(const IndexedPair& index, const std::vector<TaxonId>& taxa) {
    const Tree& tree = index.tree(Side::Left);
    const std::vector<NodeId>& leafOf = index.pair->trees.left.leafOf;
    const auto branchesOf = [&](const std::vector<TaxonId>& some) {
        std::vector<Branch> branches;
        for (std::size_t at = 0; at < some.size(); at += index.taxaOf(branches.back()).size()) {
            Branch& branch = branches.emplace_back(Branch{Side::Left, leafOf[some[at]]});
            for (NodeId above = tree.parent(branch.edge); above != 0; above = tree.parent(above)) {
                const std::span<const TaxonId> below = index.taxaOf({Side::Left, above});
                if (below.front() != some[at] || at + below.size() > some.size() ||
                    below.back() != some[at + below.size() - 1])
                    break;
                branch.edge = above;
            }
        }
        return branches;
    };
    if (taxa.front() != anchorTaxon || taxa.size() == 1)
        return simplified(index, {branchesOf(taxa)});
    // A clade that holds the anchor is recognised only as all but the other taxa.
    std::vector<TaxonId> others;
    std::ranges::set_difference(index.inOrder.left, taxa, std::back_inserter(others),
                                [&](TaxonId a, TaxonId b) { return leafOf[a] < leafOf[b]; });
    return simplified(index, {branchesOf(others), true});
}

class ValueTangle {
public:
    ValueTangle(const IndexedPair& index, const Trait& trait)
        : index_(index), trait_(trait), taxa_(taxaByValue(index, trait)),
          nodeOf_(trait.values->size()) {
        for (ValueId value = 0; value < nodeOf_.size(); ++value)
            for (const Side side : bothSides)
                nodeOf_[value][side] = nodeOfMajority(index, side, taxa_[side][value]);
    }

    /// Both trees with one tip for each value, where most of its taxa are.
    findings::Tangle tangle(const StrongSupports& strong) const {
        Sides<std::vector<NodeId>> edges;
        for (const Side side : bothSides)
            for (NodeId edge = 1; edge < index_.tree(side).size(); ++edge)
                if (!index_.tree(side).isLeaf(edge))
                    edges[side].push_back(edge);
        std::vector<findings::Tangle::Tip> tips;
        for (ValueId value = 0; value < nodeOf_.size(); ++value)
            if (const auto size = static_cast<TaxonId>(taxa_.left[value].size()); size > 0)
                tips.push_back({value, size, nodeOf_[value]});
        const std::vector<bool> all(tips.size(), true);
        return restricted(
            findings::tangleOf(index_, {edges.left, edges.right}, std::move(tips), strong), all);
    }

    /// Fills in one group of the finding. False if no value has most of its taxa in that part.
    bool tellPart(const findings::Conflict& conflict, std::size_t role, Finding& finding) const {
        std::vector<TaxonId> best;
        ValueId bestValue = noValue;
        for (const ValueId value : conflict.parts[role].tips) {
            if (taxa_.left[value].size() <= best.size())
                continue;
            std::vector<TaxonId> taxa = taxaBesideMajority(value, conflict.edges);
            if (2 * taxa.size() > taxa_.left[value].size() && taxa.size() > best.size()) {
                best = std::move(taxa);
                bestValue = value;
            }
        }
        if (best.empty())
            return false;
        const Message name = Message::name((*trait_.values)[bestValue]);
        finding.groups[role] = setOfTaxa(index_, best);
        finding.names[role] = best.size() == taxa_.left[bestValue].size()
                                  ? name
                                  : Message::tr("most of %1").arg(name);
        finding.labels[role] =
            best.size() == 1 ? name : naming::withCount(finding.names[role], best.size());
        return true;
    }

private:
    /// Those of the value's taxa that neither edge parts from most of the others.
    std::vector<TaxonId> taxaBesideMajority(ValueId value, Sides<NodeId> edges) const {
        std::vector<TaxonId> taxa = taxa_.left[value];
        for (const Side side : bothSides) {
            const AnchoredTree& own = index_.pair->trees[side];
            const bool isBelow = own.tree.contains(edges[side], nodeOf_[value][side]);
            std::erase_if(taxa, [&](TaxonId taxon) {
                return own.tree.contains(edges[side], own.leafOf[taxon]) != isBelow;
            });
        }
        return taxa;
    }

    const IndexedPair& index_;
    const Trait& trait_;
    Sides<std::vector<std::vector<TaxonId>>> taxa_;
    std::vector<Sides<NodeId>> nodeOf_;
};

} // namespace

TraitFindings findingsAmong(const Trait& trait, const Disagreements& disagreements,
                            const StrongSupports& strong, std::size_t count,
                            const Progress& progress) {
    const ValueTangle values(disagreements.index(), trait);
    const findings::FoundConflicts found = findings::conflictsIn(
        values.tangle(strong),
        findings::workForAllTangles(disagreements.index().pair->taxonCount()), progress);
    TraitFindings told{.isComplete = found.isComplete};
    for (const findings::Conflict& conflict : found.ranked) {
        if (told.ranked.size() == count)
            break;
        progress.throwIfCancelled();
        Finding finding = findings::withoutGroups(conflict, disagreements, strong);
        if (std::ranges::all_of(
                std::array{Finding::Subject, Finding::LeftPartner, Finding::RightPartner},
                [&](Finding::Role role) { return values.tellPart(conflict, role, finding); }))
            told.ranked.push_back(std::move(finding));
    }
    return told;
}

} // namespace regraft
