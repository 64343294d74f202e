#include "engine/transform/story/labels.h"

#include "engine/base/parallel.h"
#include "engine/tree/clade_names.h"

#include <algorithm>

namespace regraft::story {
namespace {

template <typename Value>
void sortByTaxa(std::vector<std::pair<TaxonSum, Value>>& table) {
    std::ranges::stable_sort(table, {}, &std::pair<TaxonSum, Value>::first);
}

template <typename Value>
Value lookUp(const std::vector<std::pair<TaxonSum, Value>>& table, TaxonSum taxa, Value nothing) {
    const auto found =
        std::ranges::lower_bound(table, taxa, {}, &std::pair<TaxonSum, Value>::first);
    return found != table.end() && found->first == taxa ? found->second : nothing;
}

} // namespace

Labels::Labels(const MatchedPair& pair, const Progress& progress) {
    const auto addName = [&](TaxonSum taxa, std::string_view name) {
        if (name = readableCladeName(name); !name.empty())
            names_.emplace_back(taxa, name);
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
            if (side == Side::Left)
                leftEdges_.emplace_back(below[node], node);
        }
    }
    forBothSides(names_.size(), [&](Side side) {
        side == Side::Left ? sortByTaxa(leftEdges_) : sortByTaxa(names_);
    });
}

std::string_view Labels::cladeName(TaxonSum taxa) const {
    return lookUp(names_, taxa, std::string_view());
}

NodeId Labels::leftEdge(TaxonSum taxa) const {
    return lookUp(leftEdges_, taxa, noNode);
}

} // namespace regraft::story
