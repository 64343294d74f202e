#include "engine/study/counts.h"

#include "engine/compare/preparation.h"

namespace regraft {

std::shared_ptr<const MatchedPair> CountStage::reference() const {
    const Preparation preparation{
        *options.renaming, {treeSupports},  {treeWeakEdges}, options.match, {},
        options.traits,    options.matchBy, options.readings};
    return asReference(preparation.applyTo(tree.tree, Side::Left), options.match);
}

Concordance CountStage::make(const Progress& progress) const {
    const std::shared_ptr<const MatchedPair> judged = reference();
    return countConcordance(judged, set->trees(progress), options, progress);
}

} // namespace regraft
