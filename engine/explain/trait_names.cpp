#include "engine/explain/trait_names.h"

#include "engine/base/workers.h"
#include "engine/traits/written_numbers.h"

#include <map>
#include <numeric>
#include <utility>

namespace regraft {

Message shareOf(std::string_view name, TaxonId count, TaxonId total) {
    return (count == total      ? Message::tr("%1")
            : 2 * count > total ? Message::tr("most %1")
                                : Message::tr("part of %1"))
        .arg(Message::name(name));
}

TraitNames::TraitNames(std::shared_ptr<const IndexedPair> index, const std::vector<Trait>& traits,
                       const Progress& progress)
    : index_(std::move(index)) {
    std::vector<std::optional<Column>> all(traits.size());
    forEachInParallel(traits.size(), [&](std::size_t at, std::size_t) {
        progress.throwIfCancelled();
        all[at] = indexed(traits[at]);
    });
    for (std::optional<Column>& column : all)
        if (column)
            columns_.push_back(std::move(*column));
    std::ranges::stable_sort(columns_, std::greater(), &Column::usedValues);
}

std::optional<TraitNames::Column> TraitNames::indexed(const Trait& trait) const {
    const std::vector<ValueId>& valueOf = *trait.valueOf.left;
    const std::vector<TaxonId> sizes = trait.sizes(Side::Left);
    Column column{trait};
    // Neighbouring leaves with one value: as they are, by chance, and at the most.
    double together = 0;
    double known = 0;
    double pairs = 0;
    ValueId last = noValue;
    for (const TaxonId taxon : index_->inOrder.left)
        if (valueOf[taxon] != noValue)
            together += std::exchange(last, valueOf[taxon]) == valueOf[taxon] ? 1 : 0;
    for (const double size : sizes) {
        column.usedValues += size > 0 ? 1 : 0;
        known += size;
        pairs += size * (size - 1);
    }
    const double byChance = pairs / std::max(known, 1.0);
    const double atMost = known - static_cast<double>(column.usedValues);
    constexpr double leastClustering = 0.3;
    if (column.usedValues < 2 || together - byChance <= leastClustering * (atMost - byChance))
        return {};

    column.start.resize(sizes.size() + 1);
    std::partial_sum(sizes.begin(), sizes.end(), column.start.begin() + 1);
    for (const Side side : bothSides) {
        std::vector<TaxonId> next = column.start;
        column.positions[side].resize(next.back());
        for (TaxonId position = 0; position < index_->inOrder[side].size(); ++position)
            if (const ValueId value = valueOf[index_->inOrder[side][position]]; value != noValue)
                column.positions[side][next[value]++] = position;
    }
    return column;
}

TaxonId TraitNames::count(const Column& column, ValueId value, const Stretches& stretches) const {
    std::ptrdiff_t found = 0;
    for (const std::span<const TaxonId> stretch : stretches) {
        const auto side = std::ranges::find_if(bothSides, [&](Side each) {
            const std::vector<TaxonId>& all = index_->inOrder[each];
            return !std::less()(stretch.data(), all.data()) &&
                   std::less()(stretch.data(), all.data() + all.size());
        });
        if (side == bothSides.end()) {
            found += std::ranges::count(
                stretch, value, [&](TaxonId taxon) { return (*column.trait.valueOf.left)[taxon]; });
            continue;
        }
        const auto first = static_cast<TaxonId>(stretch.data() - index_->inOrder[*side].data());
        const std::span positions =
            std::span(column.positions[*side]).subspan(column.start[value], column.size(value));
        found += std::ranges::lower_bound(positions, static_cast<TaxonId>(first + stretch.size())) -
                 std::ranges::lower_bound(positions, first);
    }
    return static_cast<TaxonId>(found);
}

std::pair<double, Message> TraitNames::nameBy(const Column& column, const Stretches& stretches,
                                              TaxonId size) const {
    // A sample proposes values, which are then counted in full.
    constexpr TaxonId sampleSize = 200;
    constexpr std::size_t mostCounted = 6;
    const NameIndex& values = *column.trait.values;
    std::map<ValueId, TaxonId> sampled;
    std::size_t at = 0;
    for (const std::span<const TaxonId> stretch : stretches) {
        for (; at < stretch.size(); at += size / sampleSize + 1)
            ++sampled[(*column.trait.valueOf.left)[stretch[at]]];
        at -= stretch.size();
    }
    std::vector<std::pair<ValueId, TaxonId>> ranked;
    for (const auto& entry : sampled)
        if (entry.first != noValue && !meansUnknown(values[entry.first]))
            ranked.emplace_back(entry);
    if (ranked.empty())
        return {};
    const auto commonestFirst = [&](const auto& entry) {
        return std::pair(noTaxon - entry.second, values[entry.first]);
    };
    std::ranges::sort(ranked, {}, commonestFirst);
    ranked.resize(std::min(ranked.size(), mostCounted));
    for (auto& [value, taxa] : ranked)
        taxa = count(column, value, stretches);
    std::ranges::sort(ranked, {}, commonestFirst);

    const auto name = [&](std::size_t rank) { return Message::name(values[ranked[rank].first]); };
    const auto share = [&](std::size_t rank) {
        return shareOf(values[ranked[rank].first], ranked[rank].second,
                       column.size(ranked[rank].first));
    };
    // The taxa in both the group and the values, over those in either.
    const auto overlap = [size](double both, double ofValues) {
        return both / (size + ofValues - both);
    };
    const double first = ranked[0].second;
    const double firstTotal = column.size(ranked[0].first);
    // To be a part of what nearly all taxa are says little.
    const double telling = 2 * first > firstTotal ? 1 : 1 - firstTotal / index_->pair->taxonCount();
    const double fit = overlap(first, firstTotal) * telling;
    if (first == size)
        return {fit, share(0)};
    if (first >= 0.8 * size)
        return {0.9 * fit, Message::tr("mainly %1").arg(name(0))};
    if (ranked.size() > 1 && first + ranked[1].second == size && first > 1)
        return {0.7 * overlap(size, firstTotal + column.size(ranked[1].first)),
                Message::tr("%1 + %2").arg(share(0)).arg(share(1))};
    return {first > 1 ? fit * first / size : 0, Message::tr("%1 and others").arg(name(0))};
}

std::optional<Message> TraitNames::nameOf(const TaxonSet& set) const {
    if (columns_.empty())
        return {};
    std::vector<TaxonId> scratch;
    const Stretches stretches = index_->stretchesOf(set, scratch);
    std::pair<double, std::optional<Message>> best;
    for (const Column& column : columns_)
        if (auto named = nameBy(column, stretches, index_->sizeOf(set)); named.first > best.first)
            best = std::move(named);
    return best.second;
}

} // namespace regraft
