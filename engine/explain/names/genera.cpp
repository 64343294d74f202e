#include "engine/explain/names/genera.h"

#include <algorithm>

namespace regraft::naming {
namespace {

/// The genus; or all of a common name such as "Guinea_Pig".
std::string_view leadingWordsOf(std::string_view name) {
    // NCBI's taxonomy gives these lineages no rank, so that only their names tell of them.
    for (const std::string_view division : {"candidate division ", "candidate_division_"})
        if (name.starts_with(division))
            return name.substr(0, name.find(division.back(), division.size()));
    const std::string_view genus = genusIn(name);
    if (genus.empty())
        return {};
    const std::string_view rest = name.substr(std::min(genus.size() + 1, name.size()));
    const std::string_view second = genusIn(rest);
    // An unnamed microbe goes by a higher taxon, as "Chloroflexi bacterium" does.
    const std::string_view epithet =
        genus == "Candidatus" ? rest.substr(std::min(second.size() + 1, rest.size())) : rest;
    if (epithet.starts_with("bacterium") || epithet.starts_with("archaeon"))
        return {};
    if (genus == "Candidatus")
        return name.substr(0, second.empty() ? 0 : genus.size() + 1 + second.size());
    return !second.empty() && name.find_first_of("0123456789|") == std::string_view::npos ? name
                                                                                          : genus;
}

} // namespace

std::optional<Trait> generaOf(const IndexedPair& index, const std::vector<Trait>& others) {
    const MatchedPair& pair = *index.pair;
    NameIndex genera;
    std::vector<ValueId> valueOf(pair.taxonCount(), noValue);
    std::string_view last;
    ValueId lastValue = noValue;
    for (const TaxonId taxon : index.inOrder.left) {
        const std::string_view genus = leadingWordsOf(pair.trees.left.label(taxon));
        if (genus.empty())
            continue;
        if (genus != last)
            lastValue = genera.add(last = genus);
        valueOf[taxon] = lastValue;
    }
    if (genera.size() == 0)
        return {};
    std::vector<bool> isTaken(genera.size());
    for (const Trait& other : others)
        for (ValueId genus = 0; !isPartOfName(other) && genus < genera.size(); ++genus)
            isTaken[genus] = isTaken[genus] || other.values->find(genera[genus]) != NameIndex::none;
    std::ranges::replace_if(
        valueOf, [&](ValueId genus) { return genus != noValue && isTaken[genus]; }, noValue);
    const auto shared = std::make_shared<const std::vector<ValueId>>(std::move(valueOf));
    return Trait{std::string(genusOfLabel),
                 {},
                 std::make_shared<const NameIndex>(std::move(genera)),
                 {shared, shared}};
}

} // namespace regraft::naming
