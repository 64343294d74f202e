#include "engine/explain/names/spans.h"

#include <algorithm>

namespace regraft::naming {
namespace {

/// Searches from both ends at once, since a node may have a million children, or a leaf as many
/// ancestors.
NodeId childToward(const Tree& tree, NodeId node, NodeId leaf) {
    for (NodeId child = node + 1, above = leaf;; child = tree.subtreeEnd(child)) {
        if (tree.contains(child, leaf))
            return child;
        if (tree.parent(above) == node)
            return above;
        above = tree.parent(above);
    }
}

/// The two files may spell one name with a space and with an underscore.
unsigned char sortingByte(char c) {
    return static_cast<unsigned char>(c == '_' ? ' ' : c);
}

} // namespace

bool Spans::Label::operator<(const Label& other) const {
    const std::size_t shared = std::min(text.size(), other.text.size());
    for (std::size_t at = 0; at < shared; ++at)
        if (text[at] != other.text[at] && sortingByte(text[at]) != sortingByte(other.text[at]))
            return sortingByte(text[at]) < sortingByte(other.text[at]);
    return std::pair(text.size(), taxon) < std::pair(other.text.size(), other.taxon);
}

std::vector<TaxonId> Spans::firstOf(const Members& members, std::size_t count) const {
    std::vector<Label> labels;
    labels.reserve(members.size);
    for (const Stretch stretch : members.stretches)
        for (const TaxonId taxon : taxaIn(*index_, stretch))
            labels.push_back(LabelOf{index_->pair.get()}(stretch.side, taxon));
    std::vector<TaxonId> taxa(std::min(count, labels.size()));
    const auto end = labels.begin() + std::ssize(taxa);
    std::nth_element(labels.begin(), end, labels.end());
    std::sort(labels.begin(), end);
    std::ranges::transform(labels.begin(), end, taxa.begin(), &Label::taxon);
    return taxa;
}

std::vector<Stretch> Spans::otherBranches(Clade clade, TaxonId taxon) const {
    const auto [side, edge] = clade.branch;
    const Tree& tree = index_->tree(side);
    const NodeId leaf = index_->pair->trees[side].leafOf[taxon];
    const NodeId fork = clade.outer ? tree.parent(edge) : edge;
    const Stretch below = stretchOf(*index_, {side, fork});
    std::vector<Stretch> lacking;
    if (clade.outer)
        lacking.push_back(stretchOf(*index_, clade.branch));
    Stretch whole = below;
    if (tree.contains(fork, leaf)) {
        lacking.push_back(stretchOf(*index_, {side, childToward(tree, fork, leaf)}));
        if (clade.outer)
            whole = {side, 0, index_->pair->taxonCount()};
    }
    std::vector<Stretch> rest = gapsBetween(std::move(lacking), whole);
    std::erase_if(rest, [](Stretch stretch) { return stretch.size() == 0; });
    return rest;
}

std::array<TaxonId, 2> Spans::spanOf(const Members& members) const {
    const auto [first, last] = extremes_.of(members.stretches);
    if (!members.clade)
        return {first.taxon, last.taxon};
    // In each tree, the first member beyond the branch of `first`.
    std::vector<Label> seconds;
    std::vector<std::vector<Stretch>> beyond;
    const Sides<Clade> clades = inBothTrees(*index_, *members.clade);
    for (const Side side : bothSides)
        if (clades[side].branch.edge != noNode)
            seconds.push_back(
                extremes_.of(beyond.emplace_back(otherBranches(clades[side], first.taxon))).least);
    const auto spansBoth = [&](TaxonId second) {
        return std::ranges::all_of(beyond, [&](const std::vector<Stretch>& stretches) {
            const Side side = stretches.front().side;
            const TaxonId place = index_->before[side][index_->pair->trees[side].leafOf[second]];
            return std::ranges::any_of(
                stretches, [&](Stretch each) { return each.first <= place && place < each.end; });
        });
    };
    std::sort(seconds.begin(), seconds.end());
    for (const Label& second : seconds)
        if (spansBoth(second.taxon))
            return {first.taxon, second.taxon};
    // Each lies with `first` in the tree where the other does not, so both trees part the two.
    return {seconds.front().taxon, seconds.back().taxon};
}

} // namespace regraft::naming
