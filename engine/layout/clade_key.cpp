#include "engine/layout/clade_key.h"

#include "engine/base/hash.h"

namespace regraft {

std::vector<CladeKey> taxonKeys(const MatchedPair& pair) {
    std::vector<CladeKey> keys(pair.taxonCount());
    for (TaxonId taxon = 0; taxon < keys.size(); ++taxon) {
        // FNV-1a, then mixed so that sums of similar names do not collide.
        CladeKey key = 0xCBF29CE484222325ULL;
        for (const char c : pair.name(taxon))
            key = (key ^ static_cast<unsigned char>(c == '_' ? ' ' : c)) * 0x100000001B3ULL;
        keys[taxon] = spread(key);
    }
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
