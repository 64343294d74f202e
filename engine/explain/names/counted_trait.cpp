#include "engine/explain/names/counted_trait.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace regraft::naming {
namespace {

constexpr TaxonId membersSampled = 64;

} // namespace

CountedTrait::CountedTrait(const IndexedPair& index, Trait trait)
    : index_(&index), trait_(std::move(trait)), valueOf_(*trait_.valueOf.left),
      start_(trait_.values->size() + 2) {
    std::vector<bool> isUnknown(trait_.values->size());
    for (ValueId value = 0; value < isUnknown.size(); ++value)
        isUnknown[value] = !trait_.isName(value);
    for (ValueId& value : valueOf_) {
        if (value != noValue && isUnknown[value])
            value = noValue;
        ++start_[slotOf(value) + 1];
    }
    std::partial_sum(start_.begin(), start_.end(), start_.begin());

    // Neighbouring leaves with one value: as they are, by chance, and at the most.
    double together = 0;
    for (const Side side : bothSides) {
        std::vector<TaxonId> next = start_;
        places_[side].resize(valueOf_.size());
        ValueId last = noValue;
        for (TaxonId place = 0; place < valueOf_.size(); ++place) {
            const ValueId value = valueOf_[index.inOrder[side][place]];
            places_[side][next[slotOf(value)]++] = place;
            if (value != noValue && std::exchange(last, value) == value)
                together += 0.5;
        }
    }
    double pairs = 0;
    for (ValueId value = 0; value < isUnknown.size(); ++value) {
        const double size = sizeOf(value);
        usedValues_ += size > 0 ? 1 : 0;
        pairs += size * (size - 1);
    }
    const auto known = static_cast<double>(valueOf_.size() - sizeOf(noValue));
    const double byChance = pairs / std::max(known, 1.0);
    const double atMost = known - static_cast<double>(usedValues_);
    if (atMost > byChance)
        clustering_ = (together - byChance) / (atMost - byChance);
}

TaxonId CountedTrait::count(ValueId value, Stretch stretch) const {
    const std::span places =
        std::span(places_[stretch.side]).subspan(start_[slotOf(value)], sizeOf(value));
    const auto first = std::ranges::lower_bound(places, stretch.first);
    const auto limit = first + std::min<std::ptrdiff_t>(stretch.size(), places.end() - first);
    return static_cast<TaxonId>(std::lower_bound(first, limit, stretch.end) - first);
}

TaxonId CountedTrait::count(ValueId value, const Members& members) const {
    TaxonId found = 0;
    for (const Stretch stretch : members.stretches)
        found += count(value, stretch);
    return found;
}

std::vector<ValueCount> CountedTrait::sampled(const Members& members) const {
    std::vector<ValueCount> counts;
    const TaxonId stride = (members.size - 1) / membersSampled + 1;
    TaxonId at = 0;
    for (const Stretch stretch : members.stretches) {
        for (const std::span taxa = taxaIn(*index_, stretch); at < taxa.size(); at += stride) {
            const ValueId value = valueOf_[taxa[at]];
            const auto known = std::ranges::find(counts, value, &ValueCount::value);
            ++(known == counts.end() ? counts.emplace_back(ValueCount{value}) : *known).count;
        }
        at -= stretch.size();
    }
    return counts;
}

ValueId CountedTrait::valueBeyond(const std::vector<ValueCount>& known,
                                  const Members& members) const {
    const auto isAllKnown = [&](Stretch stretch) {
        TaxonId found = 0;
        for (const ValueCount& each : known)
            found += count(each.value, stretch);
        return found == stretch.size();
    };
    Stretch stretch = *std::ranges::find_if_not(members.stretches, isAllKnown);
    while (stretch.size() > 1) {
        const TaxonId middle = std::midpoint(stretch.first, stretch.end);
        (isAllKnown({stretch.side, stretch.first, middle}) ? stretch.first : stretch.end) = middle;
    }
    return valueOf_[taxaIn(*index_, stretch).front()];
}

std::vector<ValueCount> CountedTrait::tally(const Members& members, std::size_t few) const {
    // A sample proposes values, which are then counted in full.
    std::vector<ValueCount> counts = sampled(members);
    const auto commonestFirst = [&](const ValueCount& each) {
        return std::pair(noTaxon - each.count,
                         each.value == noValue ? std::string_view() : (*trait_.values)[each.value]);
    };
    if (counts.size() > few) {
        const ValueCount commonest = std::ranges::max(counts, {}, &ValueCount::count);
        return {{commonest.value, members.size > membersSampled ? count(commonest.value, members)
                                                                : commonest.count}};
    }
    if (members.size > membersSampled) {
        TaxonId counted = 0;
        for (ValueCount& each : counts)
            counted += each.count = count(each.value, members);
        while (counted < members.size && counts.size() <= few) {
            const ValueId value = valueBeyond(counts, members);
            counted += counts.emplace_back(ValueCount{value, count(value, members)}).count;
        }
    }
    std::ranges::sort(counts, {}, commonestFirst);
    if (counts.size() > few)
        counts.resize(1);
    return counts;
}

} // namespace regraft::naming
