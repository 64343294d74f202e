#include "engine/layout/clade_key.h"

namespace regraft {

std::vector<CladeKey> taxonKeys(const MatchedPair& pair) {
    std::vector<CladeKey> keys(pair.taxonCount());
    for (TaxonId taxon = 0; taxon < keys.size(); ++taxon)
        keys[taxon] = keyOfName(pair.name(taxon));
    return keys;
}

std::vector<CladeKey> cladeKeys(const Outline& outline, const std::vector<CladeKey>& taxonKeys) {
    std::vector<CladeKey> keys(outline.size());
    for (NodeId node = outline.size(); node-- > 1;) {
        if (const TaxonId taxon = outline.nodes[node].taxon; taxon != noTaxon)
            keys[node] = taxonKeys[taxon];
        keys[outline.nodes[node].parent] += keys[node];
    }
    return keys;
}

} // namespace regraft
