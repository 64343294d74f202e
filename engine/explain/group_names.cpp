#include "engine/explain/group_names.h"

#include "engine/base/hash.h"
#include "engine/base/key_index.h"
#include "engine/base/parallel.h"
#include "engine/tree/clade_names.h"

#include <algorithm>
#include <numeric>

namespace regraft {
namespace {

/// The genus; or all of a common name such as "Guinea_Pig".
std::string_view leadingWordsOf(std::string_view name) {
    const std::string_view genus = genusIn(name);
    const std::string_view rest = name.substr(std::min(genus.size() + 1, name.size()));
    const bool isCommonName = !genus.empty() && !genusIn(rest).empty() && genus != "Candidatus" &&
                              name.find_first_of("0123456789|") == std::string_view::npos;
    return isCommonName ? name : genus;
}

/// A to Z, then AA and so on.
std::string lettersFor(NodeId rank) {
    std::string letters;
    for (++rank; rank > 0; rank = (rank - 1) / 26)
        letters.insert(letters.begin(), static_cast<char>('A' + (rank - 1) % 26));
    return letters;
}

} // namespace

CladeKey keyOfName(std::string_view name) {
    // FNV-1a, then mixed so that sums of similar names do not collide.
    CladeKey key = 0xCBF29CE484222325ULL;
    for (const char c : name)
        key = (key ^ static_cast<unsigned char>(c == '_' ? ' ' : c)) * 0x100000001B3ULL;
    return spread(key);
}

GroupNames::GroupNames(std::shared_ptr<const IndexedPair> index, OwnNames own,
                       const std::vector<Trait>& traits, const Progress& progress)
    : index_(std::move(index)), own_(std::move(own)), byTraits_(index_, traits, progress) {
    progress.throwIfCancelled();
    forBothSides(index_->pair->taxonCount(),
                 [&](Side half) { half == Side::Left ? findGenera() : rankClades(); });
}

void GroupNames::findGenera() {
    const MatchedPair& pair = *index_->pair;
    KeyIndex numbers(0);
    genusOf_.assign(pair.taxonCount(), noNode);
    for (const TaxonId taxon : index_->inOrder.left) {
        const std::string_view genus = leadingWordsOf(pair.trees.left.label(taxon));
        if (genus.empty())
            continue;
        if ((genusOf_[taxon] = numbers.add(keyOfName(genus))) == genera_.size()) {
            genera_.push_back(genus);
            genusSizes_.push_back(0);
        }
        ++genusSizes_[genusOf_[taxon]];
    }
}

void GroupNames::rankClades() {
    const IndexedPair& index = *index_;
    const TaxonId total = index.pair->taxonCount();
    const auto forEachClade = [&](auto visit) {
        for (const Side side : bothSides) {
            const Tree& tree = index.tree(side);
            const NodeId root = index.roots[side].edge;
            const auto below = [&](NodeId edge) {
                return static_cast<TaxonId>(index.taxaOf({side, edge}).size());
            };
            if (!index.pair->rooted && index.preferringLeft({side, root}).side == side)
                visit(rank_[side][0], total - below(root));
            for (NodeId edge = 1; edge < tree.size(); ++edge)
                if (!tree.isLeaf(edge) && index.preferringLeft({side, edge}).side == side)
                    visit(rank_[side][edge], edge != root && tree.contains(edge, root)
                                                 ? total - below(edge)
                                                 : below(edge));
        }
    };
    for (const Side side : bothSides)
        rank_[side].assign(index.tree(side).size(), noNode);
    std::vector<NodeId> larger(total + 2);
    forEachClade([&](NodeId&, TaxonId size) { ++larger[total - size + 1]; });
    std::partial_sum(larger.begin(), larger.end(), larger.begin());
    forEachClade([&](NodeId& rank, TaxonId size) { rank = larger[total - size]++; });
}

CladeKey GroupNames::keyOf(const TaxonSet& set) const {
    std::vector<TaxonId> scratch;
    CladeKey key = 0;
    for (const std::span<const TaxonId> stretch : index_->stretchesOf(set, scratch))
        for (const TaxonId taxon : stretch)
            key += keyOfName(index_->pair->name(taxon));
    return key;
}

std::string_view GroupNames::nameInFiles(Branch branch, bool outer) const {
    for (const Branch each :
         {branch, Branch{opposite(branch.side), index_->edges[branch.side].partner[branch.edge]}}) {
        const Tree& tree = index_->tree(each.side);
        if (each.edge == noNode || (!outer && tree.isLeaf(each.edge)))
            continue;
        if (const std::string_view name =
                readableCladeName(outer ? tree.outerName(each.edge) : tree.name(each.edge));
            !name.empty())
            return name;
    }
    return {};
}

std::string_view GroupNames::givenName(const TaxonSet& set) const {
    if (const auto own = own_.empty() ? own_.end() : own_.find(keyOf(set)); own != own_.end())
        return own->second;
    const std::optional<Branch> edge = index_->edgeOf(set);
    return edge ? nameInFiles(*edge, set.complement) : std::string_view();
}

std::optional<Message> GroupNames::mostOfNamedClade(const TaxonSet& set) const {
    constexpr int mostLevels = 50;
    const std::size_t largest = std::size_t{index_->sizeOf(set)} * 5 / 4;
    for (const Side side : bothSides) {
        Branch above{side, set.complement ? 0 : index_->coverOf(set, side)};
        for (int level = 0;
             level < mostLevels && above.edge > 0 && index_->taxaOf(above).size() <= largest;
             ++level) {
            if (const std::string_view name = nameInFiles(above, false); !name.empty())
                return Message::tr("most %1").arg(Message::name(name));
            above.edge = index_->tree(side).parent(above.edge);
        }
    }
    return std::nullopt;
}

std::optional<Message> GroupNames::byGenus(const TaxonSet& set) const {
    constexpr TaxonId sampleSize = 2000;
    const TaxonId size = index_->sizeOf(set);
    std::vector<TaxonId> scratch;
    const std::vector<std::span<const TaxonId>> stretches = index_->stretchesOf(set, scratch);
    const auto countGenera = [&](std::size_t stride) {
        std::map<NodeId, TaxonId> counts;
        std::size_t at = 0;
        for (const std::span<const TaxonId> stretch : stretches) {
            for (; at < stretch.size(); at += stride)
                ++counts[genusOf_[stretch[at]]];
            at -= stretch.size();
        }
        return counts;
    };
    const std::size_t stride = size / sampleSize + 1;
    std::map<NodeId, TaxonId> counts = countGenera(stride);
    if (stride > 1 && counts.size() <= 2 &&
        !counts.contains(noNode)) // A claim about all needs all.
        counts = countGenera(1);
    if (const auto unknown = counts.find(noNode);
        unknown != counts.end() && 2 * stride * unknown->second > size)
        return std::nullopt;
    const bool allKnown = counts.erase(noNode) == 0;

    std::vector<std::pair<NodeId, TaxonId>> ranked(counts.begin(), counts.end());
    std::ranges::sort(ranked, {}, [&](const auto& entry) {
        return std::pair(noTaxon - entry.second, genera_[entry.first]);
    });
    const auto share = [&](std::size_t at) {
        const auto [genus, count] = ranked[at];
        return shareOf(genera_[genus], count, genusSizes_[genus]);
    };
    if (ranked.empty())
        return std::nullopt;
    if (allKnown && ranked.size() == 1)
        return share(0);
    if (allKnown && ranked.size() == 2 && ranked[0].second == genusSizes_[ranked[0].first] &&
        ranked[1].second == genusSizes_[ranked[1].first])
        return Message::tr("%1 + %2").arg(share(0)).arg(share(1));
    return Message::tr("%1 and others").arg(Message::name(genera_[ranked[0].first]));
}

std::optional<Message> GroupNames::tagOf(Branch branch, bool outer) const {
    const NodeId root = index_->roots[branch.side].edge;
    const bool outerIsClade =
        branch.edge != root && index_->tree(branch.side).contains(branch.edge, root);
    const NodeId rank = outer && branch.edge == root ? rank_[branch.side][0]
                        : outer == outerIsClade      ? rank_[branch.side][branch.edge]
                                                     : noNode;
    if (rank == noNode)
        return std::nullopt;
    return Message::tr("group %1").arg(lettersFor(rank));
}

Message GroupNames::nameOf(const TaxonSet& set) const {
    if (index_->sizeOf(set) == 1) {
        std::vector<TaxonId> scratch;
        for (const std::span<const TaxonId> stretch : index_->stretchesOf(set, scratch))
            if (!stretch.empty())
                return Message::name(index_->pair->label(stretch.front()));
    }
    if (const std::string_view name = givenName(set); !name.empty())
        return Message::name(name);
    if (std::optional<Message> most = mostOfNamedClade(set))
        return *most;
    if (std::optional<Message> trait = byTraits_.nameOf(set))
        return *trait;
    if (std::optional<Message> genus = byGenus(set))
        return *genus;
    if (const std::optional<Branch> edge = index_->edgeOf(set))
        if (std::optional<Message> tag = tagOf(*edge, set.complement))
            return *tag;
    if (const Branch cover{Side::Left, index_->coverOf(set, Side::Left)};
        !set.complement && cover.edge > 0 && index_->taxaOf(cover).size() > index_->sizeOf(set))
        return Message::tr("part of %1").arg(nameOf({{cover}}));
    return Message::tr("other taxa");
}

GroupName GroupNames::nameWithSource(const TaxonSet& set) const {
    Message text = nameOf(set);
    const std::string words = text.text();
    const NameFit fit = words.starts_with("most ") || words.starts_with("mainly ") ? NameFit::Most
                        : words.starts_with("part of ")                            ? NameFit::Part
                        : words.ends_with(" and others") || words.find(" + ") != std::string::npos
                            ? NameFit::Mixed
                            : NameFit::Whole;
    if (index_->sizeOf(set) == 1)
        return {std::move(text), NameSource::Leaf, NameFit::Whole};
    if (!givenName(set).empty() || mostOfNamedClade(set))
        return {std::move(text), NameSource::File, fit};
    if (byTraits_.nameOf(set))
        return {std::move(text), NameSource::Trait, fit};
    if (byGenus(set))
        return {std::move(text), NameSource::SharedPart, fit};
    return {std::move(text)};
}

std::vector<Message> GroupNames::distinctNames(std::span<const TaxonSet> sets, bool withSizes,
                                               std::optional<std::size_t> rest) const {
    std::vector<Message> names;
    for (const TaxonSet& set : sets)
        names.push_back(rest == names.size() ? ofRest(set)
                        : withSizes          ? withSize(set)
                                             : nameOf(set));
    return names;
}

Message GroupNames::withSize(const TaxonSet& set) const {
    const TaxonId size = index_->sizeOf(set);
    return size == 1 ? nameOf(set) : Message::tr("%1 (%2)").arg(nameOf(set)).arg(size);
}

Message GroupNames::ofRest(const TaxonSet& set) const {
    const TaxonId size = index_->sizeOf(set);
    return size == 1 || !givenName(set).empty()
               ? withSize(set)
               : Message::tr("%1 (%2)").arg(Message::tr("other taxa")).arg(size);
}

} // namespace regraft
