#include "app/document/set_counts.h"

namespace regraft::app {

std::shared_ptr<const MatchedPair> CountBasis::reference() const {
    const Preparation preparation{
        *options.renaming, {treeSupports}, {treeWeakEdges}, options.match};
    return asReference(preparation.applyTo(tree, Side::Left), options.match);
}

bool CountBasis::operator==(const CountBasis& other) const {
    return tree.isSameAs(other.tree) && treeSupports == other.treeSupports &&
           treeWeakEdges == other.treeWeakEdges && set == other.set && options == other.options;
}

} // namespace regraft::app
