#include "engine/explain/monophyly.h"

#include "engine/base/text.h"
#include "engine/sets/split_list.h"

namespace regraft {
namespace {

/// Right for every value but the anchor's.
std::vector<GroupStanding> standingsFrom(const SplitList& list, const std::vector<ValueId>& valueOf,
                                         ValueId values) {
    std::vector<GroupStanding> standings(values, {GroupStanding::Monophyletic, 0});
    std::vector<NodeId> lastNode(values, noNode);
    std::vector<ValueId> soleValueAt;
    soleValueAt.reserve(list.size());
    for (const TaxonId taxon : list.order)
        soleValueAt.push_back(valueOf[taxon]);
    NodeId node = 0;
    forEachNode(list, [&](Run run, std::span<const TaxonId> parts) {
        ++node;
        if (std::ranges::all_of(
                parts, [&](TaxonId part) { return soleValueAt[part] == soleValueAt[run.begin]; }))
            return;
        for (std::size_t at = 0; at < parts.size(); ++at) {
            const ValueId value = soleValueAt[parts[at]];
            if (value == noValue)
                continue;
            GroupStanding& standing = standings[value];
            standing.largestPart =
                std::max(standing.largestPart,
                         (at + 1 < parts.size() ? parts[at + 1] : run.end) - parts[at]);
            if (++standing.parts > 1)
                standing.status = std::max(standing.status, lastNode[value] == node
                                                                ? GroupStanding::Unresolved
                                                                : GroupStanding::NotMonophyletic);
            lastNode[value] = node;
        }
        soleValueAt[run.begin] = noValue;
    });
    for (GroupStanding& standing : standings)
        standing.parts = std::max(standing.parts, 1U);
    return standings;
}

std::vector<GroupStanding> standingsIn(const MatchedPair& pair, Side side, const Trait& trait) {
    const std::vector<ValueId>& valueOf = *trait.valueOf.left;
    std::vector<TaxonId> taxonOf = pair.trees[side].taxonOf;
    for (TaxonId& taxon : taxonOf)
        if (taxon != noTaxon && !pair.isRootTaxon(taxon) &&
            (valueOf[taxon] == noValue || trait.isUnknown(valueOf[taxon])))
            taxon = noTaxon;
    const Tree& tree = pair.trees[side].tree;
    const SplitList list = splitsOf(tree, taxonOf);
    std::vector<GroupStanding> standings = standingsFrom(list, valueOf, trait.values->size());
    if (const ValueId own = list.order.empty() ? noValue : valueOf[list.order.front()];
        own != noValue) {
        const auto other =
            std::ranges::find_if(list.order, [&](TaxonId taxon) { return valueOf[taxon] != own; });
        if (other != list.order.end())
            standings[own] = standingsFrom(splitsOf(tree, taxonOf, noTaxon, *other), valueOf,
                                           trait.values->size())[own];
    }
    return standings;
}

} // namespace

Message GroupStanding::inWords(TaxonId taxa) const {
    // Rounding down, since a group in parts must not read as 100%.
    const std::size_t percent = std::size_t{100} * largestPart / std::max(taxa, 1U);
    return status == Monophyletic ? Message::tr("monophyletic")
           : status == Unresolved ? Message::tr("unresolved")
                                  : Message::tr("%1 parts (%2%)").arg(parts).arg(percent);
}

std::vector<TraitGroup> monophylyOf(const MatchedPair& pair, const Trait& trait) {
    const Sides<std::vector<GroupStanding>> standings{standingsIn(pair, Side::Left, trait),
                                                      standingsIn(pair, Side::Right, trait)};
    const std::vector<TaxonId> sizes = trait.sizes(Side::Left);
    std::vector<TraitGroup> groups;
    for (ValueId value = 0; value < sizes.size(); ++value)
        if (sizes[value] > 1 && !trait.isUnknown(value))
            groups.push_back(
                {value, sizes[value], {standings.left[value], standings.right[value]}});
    for (TraitGroup& group : groups)
        for (const Side side : bothSides)
            if (group.standing[side].parts == 1)
                group.standing[side].largestPart = group.taxa;
    std::ranges::sort(groups, {}, [&](const TraitGroup& group) {
        return std::tuple(!group.differs(),
                          !group.differs() &&
                              group.standing.left.status == GroupStanding::Monophyletic,
                          noTaxon - group.taxa, (*trait.values)[group.value]);
    });
    return groups;
}

std::string monophylyAsTsv(const Trait& trait, const std::vector<TraitGroup>& groups) {
    std::string table = "group\ttaxa\tleft\tleft_parts\tright\tright_parts\tleft_largest_"
                        "part\tright_largest_part\n";
    for (const TraitGroup& group : groups) {
        table += tsvCell((*trait.values)[group.value]) + '\t' + std::to_string(group.taxa);
        for (const Side side : bothSides)
            table += '\t' + std::string(group.standing[side].statusName()) + '\t' +
                     std::to_string(group.standing[side].parts);
        for (const Side side : bothSides)
            table += '\t' + std::to_string(group.standing[side].largestPart);
        table += '\n';
    }
    return table;
}

} // namespace regraft
