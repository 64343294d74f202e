#include "app/figure/drawn_counts.h"

#include "engine/base/key_index.h"

namespace regraft::app {

std::vector<CladeKey> splitKeys(const Tree& tree, const std::function<CladeKey(NodeId)>& keyOf) {
    std::vector<CladeKey> keys(tree.size());
    for (NodeId node = tree.size(); node-- > 1;)
        keys[tree.parent(node)] += tree.isLeaf(node) ? keys[node] = keyOf(node) : keys[node];
    for (NodeId node = tree.size(); node-- > 0;)
        keys[node] = std::min(keys[node], keys[0] - keys[node]);
    return keys;
}

DrawnCounts DrawnCounts::of(std::shared_ptr<const Concordance> concordance, const Drawing& drawing,
                            const MatchedPair& whole, const GroupedPair* grouped) {
    const AnchoredTree& shown = *drawing.source;
    KeyIndex inPicture(whole.taxonCount());
    const auto keyInPicture = [&](std::string_view name) {
        return inPicture.key(inPicture.add(keyOfName(name)));
    };
    std::vector<CladeKey> ofGroups(grouped != nullptr ? grouped->groups.size() : 0);
    for (TaxonId taxon = 0; grouped != nullptr && taxon < whole.taxonCount(); ++taxon) {
        // In a view of one clade, the root stands for all other taxa.
        const bool isOutside = grouped->groupOf[taxon] == noTaxon && grouped->pair->rooted &&
                               (grouped->omittedTaxa == 0 || whole.isRootTaxon(taxon));
        if (const TaxonId group = isOutside ? anchorTaxon : grouped->groupOf[taxon];
            group != noTaxon)
            ofGroups[group] += keyInPicture(whole.name(taxon));
    }
    const std::vector<CladeKey> shownKeys = splitKeys(shown.tree, [&](NodeId leaf) {
        return grouped != nullptr ? ofGroups[shown.taxonOf[leaf]]
                                  : keyInPicture(shown.tree.name(leaf));
    });

    const Tree& reference = concordance->tree().tree;
    const std::vector<CladeKey> keys = splitKeys(reference, [&](NodeId leaf) {
        const CladeKey key = keyOfName(reference.name(leaf));
        return inPicture.contains(key) ? key : 0;
    });
    KeyIndex splits(reference.size());
    std::vector<NodeId> soleEdge;
    for (NodeId edge = 1; edge < reference.size(); ++edge) {
        if (const KeyIndex::Number split = splits.add(keys[edge]); split == soleEdge.size())
            soleEdge.push_back(reference.isLeaf(edge) || keys[edge] == 0 ? noNode : edge);
        else
            soleEdge[split] = noNode;
    }

    std::vector edgeOf(drawing.outline.size(), noNode);
    for (NodeId node = 1; node < edgeOf.size(); ++node)
        if (const KeyIndex::Number split = splits.find(shownKeys[drawing[node].edge]);
            split != KeyIndex::none)
            edgeOf[node] = soleEdge[split];
    // The two halves of the root's edge are one edge: the longer shows it.
    if (const NodeId second = drawing.outline.end(1); second < edgeOf.size())
        edgeOf[(drawing.outline.root.fraction < 0.5) == drawing[1].turned() ? second : 1] = noNode;
    return {std::move(concordance), std::move(edgeOf)};
}

} // namespace regraft::app
