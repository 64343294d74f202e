#include "engine/explain/story/clade_labels.h"

#include "engine/tree/clade_names.h"

namespace regraft::story {

CladeLabels::CladeLabels(const MatchedPair& pair, const Progress& progress)
    : named_(0), inLeft_(pair.trees.left.tree.size() - pair.taxonCount()) {
    const auto addName = [&](TaxonSum taxa, std::string_view name) {
        name = readableCladeName(name);
        if (!name.empty() && named_.add(taxa.hash) == names_.size())
            names_.push_back(name);
    };
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        const std::vector<TaxonSum> below = taxonSums(pair.trees[side]);
        const TaxonSum total = below[0] + below[anchorLeaf];
        for (NodeId node = 1; node < tree.size(); ++node) {
            progress.throwIfCancelled();
            addName(total - below[node], tree.outerName(node));
            if (tree.isLeaf(node))
                continue;
            addName(below[node], tree.name(node));
            if (side == Side::Left && inLeft_.add(below[node].hash) == leftEdges_.size())
                leftEdges_.push_back(node);
        }
    }
}

std::string_view CladeLabels::cladeName(TaxonSum taxa) const {
    const KeyIndex::Number found = named_.find(taxa.hash);
    return found == KeyIndex::none ? std::string_view() : names_[found];
}

NodeId CladeLabels::leftEdge(TaxonSum taxa) const {
    const KeyIndex::Number found = inLeft_.find(taxa.hash);
    return found == KeyIndex::none ? noNode : leftEdges_[found];
}

} // namespace regraft::story
