#include "engine/transform/story/labels.h"

#include "engine/base/parallel.h"

#include <algorithm>

namespace regraft::story {
namespace {

constexpr std::string_view digits = "0123456789";

/// The Open Tree of Life writes "Aves_ott81461".
std::string_view withoutTaxonomyId(std::string_view name) {
    const std::string_view stem = name.substr(0, name.find_last_not_of(digits) + 1);
    const bool hasId = stem != name && (stem.ends_with("_ott") || stem.ends_with(" ott"));
    return hasId ? stem.substr(0, stem.size() - 4) : name;
}

/// Serial numbers, such as "Node12", "N_7" and "mrcaott1ott2", and labels without a letter.
bool isMachineMade(std::string_view name) {
    std::string letters;
    for (const char c : name) {
        if (c >= 'A' && c <= 'Z')
            letters += static_cast<char>(c - 'A' + 'a');
        else if ((c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80U)
            letters += c;
    }
    constexpr std::array<std::string_view, 13> stems{
        "n",         "nd",       "node",         "i",   "in",   "inode",     "inner",
        "innernode", "internal", "internalnode", "ott", "edge", "mrcaottott"};
    return letters.empty() || (name.find_first_of(digits) != std::string_view::npos &&
                               std::ranges::find(stems, letters) != stems.end());
}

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
        if (!name.empty() && !isMachineMade(name))
            names_.emplace_back(taxa, withoutTaxonomyId(name));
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
