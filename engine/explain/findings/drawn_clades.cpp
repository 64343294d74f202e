#include "engine/explain/findings/drawn_clades.h"

namespace regraft {

bool isDrawnClade(const IndexedPair& index, const TaxonSet& set, Side side) {
    const TaxonId size = index.sizeOf(set);
    if (size == 1)
        return true;
    const TaxonId all = index.pair->commonLeaves();
    NodeId edge = index.coverOf(set, side);
    bool isOuter = set.complement;
    if (edge == 0) {
        // All taxa but the anchor lie outside the anchor's edge.
        if (isOuter || size + 1 != index.pair->taxonCount())
            return false;
        edge = anchorLeaf;
        isOuter = true;
    } else if (index.taxaOf({side, edge}).size() != (isOuter ? all - size : size)) {
        return false;
    }
    const RootPlace root = index.roots[side];
    if (root.edge == edge)
        return root.fraction != (isOuter ? 1 : 0);
    return index.tree(side).contains(edge, root.edge) == isOuter;
}

TaxonSet simplified(const IndexedPair& index, TaxonSet set) {
    if (set.complement && !index.pair->rooted && index.sizeOf(set) == 1)
        return {{{Side::Left, anchorLeaf}}};
    if (const std::optional<Branch> edge = index.edgeOf(set))
        return {{*edge}, set.complement};
    return set;
}

} // namespace regraft
