#include "engine/layout/row_names.h"

#include "engine/explain/names/wording.h"
#include "engine/io/text/ascii.h"

namespace regraft {
namespace {

Message nameOfFoldedValue(const Drawing& drawing, NodeId node, Message clade) {
    const ValueTally& tally = drawing.folds.tallies[node];
    if (tally.value >= ValueTally::several)
        return clade;
    const std::string_view value = (*drawing.folds.trait->values)[tally.value];
    const bool allHaveIt = tally.taxa == drawing.taxonCounts[node];
    if (allHaveIt && tally.taxa == drawing.folds.trait->sizes[tally.value])
        return naming::withCount(Message::name(value), tally.taxa);
    if (io::contains(clade.text(), value))
        return clade;
    return (allHaveIt ? Message::tr("%1: %2") : Message::tr("%1 or no value: %2"))
        .arg(Message::name(value))
        .arg(std::move(clade));
}

} // namespace

naming::Members membersBelow(const GroupNames& names, const Drawing& drawing, NodeId node) {
    if (node == 0)
        return names.finder().of(TaxonSet{.complement = true});
    const AnchoredTree& drawn = *drawing.source;
    const Outline::Node& here = drawing[node];
    for (const Side side : bothSides)
        if (drawn.tree.isSameAs(names.index().tree(side)))
            return names.finder().of(naming::Clade{{side, here.edge}, here.turned()});

    std::vector<TaxonId> taxa;
    const auto addTaxa = [&](NodeId first, NodeId end) {
        std::copy_if(drawn.taxonOf.begin() + first, drawn.taxonOf.begin() + end,
                     std::back_inserter(taxa), [](TaxonId taxon) { return taxon != noTaxon; });
    };
    if (here.turned()) {
        addTaxa(0, here.edge);
        addTaxa(drawn.tree.subtreeEnd(here.edge), drawn.tree.size());
    } else {
        addTaxa(here.edge, drawn.tree.subtreeEnd(here.edge));
    }
    return names.finder().of(taxa);
}

Message nameOfRow(const GroupNames& names, const Drawing& drawing, NodeId node) {
    Message name = drawing.isFolded(node) && drawing.taxonCounts[node] > 0
                       ? names.withSize(membersBelow(names, drawing, node))
                       : Message::name(drawing.name(node));
    return drawing.foldAt(node) == Fold::Value ? nameOfFoldedValue(drawing, node, std::move(name))
                                               : std::move(name);
}

} // namespace regraft
