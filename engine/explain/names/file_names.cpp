#include "engine/explain/names/file_names.h"

#include "engine/tree/clade_names.h"

#include <algorithm>

namespace regraft::naming {

FileNames::FileNames(const IndexedPair& index) : index_(&index) {
    for (const Side side : bothSides)
        findClades(side);
    for (const Side side : bothSides)
        nestClades(side);
}

FileNames::PlaceOf FileNames::placesIn(Side side) const {
    return {index_, side, index_->before[side][index_->pair->trees[side].writtenRoot.edge]};
}

void FileNames::findClades(Side side) {
    const Tree& tree = index_->tree(side);
    const TaxonId total = index_->pair->taxonCount();
    const PlaceOf placeOf = placesIn(side);
    std::vector<NamedClade>& clades = trees_[side].clades;
    NameIndex seen;
    const auto add = [&](std::string_view label, NodeId edge, bool outer) {
        if (label.empty() || (label = readableCladeName(label)).empty())
            return;
        if (const NameIndex::Number known = seen.size(); seen.add(label) < known)
            repeated_.add(label);
        const Stretch below = stretchOf(*index_, {side, edge});
        const TaxonId first = placeOf.turned(outer ? below.end % total : below.first);
        const TaxonId size = outer ? total - below.size() : below.size();
        if (size > 2 && first + size <= total) // Otherwise it holds the root.
            clades.push_back({label, first, first + size});
    };
    for (NodeId edge = 1; edge < tree.size(); ++edge) {
        if (!tree.isLeaf(edge))
            add(tree.name(edge), edge, false);
        if (!index_->pair->rooted)
            add(tree.outerName(edge), edge, true);
    }
}

void FileNames::nestClades(Side side) {
    const TaxonId total = index_->pair->taxonCount();
    std::vector<NamedClade>& clades = trees_[side].clades;
    std::erase_if(clades, [&](const NamedClade& clade) { return isRepeated(clade.name); });
    if (clades.empty())
        return;
    std::ranges::sort(clades, {}, [&](const NamedClade& clade) {
        return std::pair(clade.first, total - clade.end);
    });
    for (NodeId at = 1; at < clades.size(); ++at) {
        NodeId& enclosing = clades[at].enclosing = at - 1;
        while (enclosing != noNode && clades[enclosing].end < clades[at].end)
            enclosing = clades[enclosing].enclosing;
    }
    trees_[side].places.emplace(*index_, placesIn(side));
}

std::string_view FileNames::exactName(Clade clade) const {
    const Sides<Clade> clades = inBothTrees(*index_, clade);
    std::string_view found;
    for (const Side side : bothSides) {
        const NodeId edge = clades[side].branch.edge;
        if (edge == noNode)
            continue;
        const Tree& tree = index_->tree(side);
        // Of two names the first in the alphabet is taken, so that swapping the trees changes none.
        const std::string_view name =
            readableCladeName(clade.outer ? tree.outerName(edge) : tree.name(edge));
        if (!name.empty() && !isRepeated(name) && (found.empty() || name < found))
            found = name;
    }
    return found;
}

const FileNames::NamedClade* FileNames::smallestAround(const Members& members, Side side) const {
    const auto& [clades, places] = trees_[side];
    if (!places)
        return nullptr;
    const auto [first, last] = places->of(members.stretches);
    const auto after = std::ranges::upper_bound(clades, first, {}, &NamedClade::first);
    NodeId at = after == clades.begin() ? noNode : static_cast<NodeId>(after - clades.begin() - 1);
    // A taxonomy is far shallower than this; a ladder with a name on every rung is not searched.
    constexpr int mostLevels = 500;
    for (int level = 0; level < mostLevels && at != noNode; ++level, at = clades[at].enclosing)
        if (last < clades[at].end)
            return &clades[at];
    return nullptr;
}

std::optional<Candidate> FileNames::nameOf(const Members& members) const {
    if (const std::string_view name = members.clade ? exactName(*members.clade) : ""; !name.empty())
        return Candidate{{Message::name(name), NameSource::File, NameFit::Whole}, 1};
    const NamedClade* best = nullptr;
    const auto rank = [](const NamedClade* clade) {
        return std::pair(clade->end - clade->first, clade->name);
    };
    for (const Side side : bothSides)
        if (const NamedClade* clade = smallestAround(members, side);
            clade != nullptr && (best == nullptr || rank(clade) < rank(best)))
            best = clade;
    if (best == nullptr)
        return {};
    return namedAfter(
        Message::name(best->name), NameSource::File,
        {members.size, members.size, best->end - best->first, index_->pair->commonLeaves()});
}

} // namespace regraft::naming
