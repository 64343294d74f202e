#include "engine/explain/trait_names.h"

#include "engine/base/workers.h"
#include "engine/explain/names/genera.h"
#include "engine/explain/names/wording.h"
#include "engine/io/text/ascii.h"

#include <algorithm>

namespace regraft {
namespace {

using naming::Candidate;
using naming::CountedTrait;
using naming::ValueCount;

constexpr std::size_t mostValuesListed = 3;

bool holdsGenera(const CountedTrait& column) {
    return column.trait().id == naming::genusOfLabel;
}

NameSource sourceOf(const CountedTrait& column) {
    return isPartOfName(column.trait()) ? NameSource::SharedPart : NameSource::Trait;
}

/// A field of the names, such as the host in "A/turkey/Indiana", may be anything.
bool holdsFields(const CountedTrait& column) {
    const std::string& id = column.trait().id;
    return isPartOfName(column.trait()) && !id.starts_with("name:genus") && id != "name:species";
}

/// A taxonomy follows the trees far more closely than places or hosts do.
bool holdsTaxa(const CountedTrait& column) {
    return holdsGenera(column) || (!holdsFields(column) && column.clustering() > 0.7);
}

bool isRank(const std::string& heading) {
    return io::contains(" phylum class order family genus ", ' ' + io::lowered(heading) + ' ');
}

} // namespace

TraitNames::TraitNames(std::shared_ptr<const IndexedPair> index, const std::vector<Trait>& traits,
                       const Progress& progress)
    : index_(std::move(index)) {
    std::vector<std::optional<CountedTrait>> all(traits.size());
    forEachInParallel(traits.size(), [&](std::size_t at, std::size_t) {
        progress.throwIfCancelled();
        constexpr double leastClustering = 0.3;
        if (all[at].emplace(*index_, traits[at]).clustering() <= leastClustering)
            all[at].reset();
    });
    std::vector<Trait> used;
    for (std::optional<CountedTrait>& column : all)
        if (column)
            used.push_back(columns_.emplace_back(std::move(*column)).trait());
    if (std::optional<Trait> genera = naming::generaOf(*index_, used))
        columns_.emplace_back(*index_, std::move(*genera));
    std::ranges::stable_sort(columns_, std::greater(), [](const CountedTrait& column) {
        return std::tuple(!isPartOfName(column.trait()), !holdsFields(column), column.usedValues());
    });
}

Message TraitNames::nameOf(const CountedTrait& column, ValueId value) const {
    // The first word of a lone "Tree shrew" is no genus.
    if (column.sizeOf(value) == 1 && isPartOfName(column.trait()))
        return Message::name(index_->pair->label(column.someTaxonWith(value)));
    const std::string_view text = (*column.trait().values)[value];
    const auto hasLargerNamesake = [&](const CountedTrait& other) {
        const ValueId namesake = other.trait().values->find(text);
        return namesake != NameIndex::none && other.sizeOf(namesake) > column.sizeOf(value);
    };
    // The class Actinobacteria is not the phylum Actinobacteria.
    if (isRank(column.trait().id) && std::ranges::any_of(columns_, hasLargerNamesake))
        return Message::name(io::lowered(column.trait().id).append(" ").append(text));
    return Message::name(text);
}

std::optional<Candidate> TraitNames::listOf(const CountedTrait& column,
                                            std::vector<ValueCount> counts, TaxonId size) const {
    const auto isWhole = [&](ValueCount each) { return each.count == column.sizeOf(each.value); };
    const auto isMost = [&](ValueCount each) {
        return each.value != noValue && each.count > column.sizeOf(each.value) / 2;
    };
    if (counts.size() < 2 || counts.size() == size || !std::ranges::all_of(counts, isMost))
        return {};
    // The whole ones come first, since "most of A + B" could be read in two ways.
    std::stable_partition(counts.begin(), counts.end(), isWhole);
    std::optional<Message> text;
    double named = 0;
    for (const ValueCount each : counts) {
        named += column.sizeOf(each.value);
        Message part = nameOf(column, each.value);
        if (!isWhole(each))
            part = Message::tr("most of %1").arg(std::move(part));
        text = text ? naming::joined(std::move(*text), std::move(part)) : std::move(part);
    }
    return Candidate{{std::move(*text), sourceOf(column), NameFit::Mixed},
                     (counts.size() == 2 ? 0.85 : 0.7) * size / named};
}

std::optional<Candidate> TraitNames::nameOf(const naming::Members& members) const {
    std::optional<Candidate> best;
    for (const CountedTrait& column : columns_) {
        std::vector<ValueCount> counts = column.tally(members, mostValuesListed);
        if (const auto [value, count] = counts.front();
            value != noValue && count > members.size / 2) {
            std::optional<Candidate> single = naming::namedAfter(
                nameOf(column, value), sourceOf(column),
                {count, members.size, column.sizeOf(value), index_->pair->commonLeaves()});
            if (single && (single->name.fit != NameFit::Part || !holdsFields(column)))
                naming::keepBetter(best, std::move(single));
        }
        if (best && best->isExact())
            break;
        if (!holdsFields(column))
            naming::keepBetter(best, listOf(column, std::move(counts), members.size));
    }
    return best;
}

std::optional<Message> TraitNames::taxonAround(TaxonId member, TaxonId other,
                                               const naming::Members& members) const {
    const CountedTrait* best = nullptr;
    TaxonId largest = 1;
    for (const CountedTrait& column : columns_) {
        const ValueId value = column.valueOf(member);
        if (value == noValue || value == column.valueOf(other) || !holdsTaxa(column))
            continue;
        if (const TaxonId size = column.sizeOf(value);
            size > largest && column.count(value, members) >= 0.8 * size) {
            best = &column;
            largest = size;
        }
    }
    return best != nullptr ? std::optional(nameOf(*best, best->valueOf(member))) : std::nullopt;
}

} // namespace regraft
