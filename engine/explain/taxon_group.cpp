#include "engine/explain/taxon_group.h"

namespace regraft {

Message describe(const MatchedPair& pair, const TaxonGroup& group) {
    const auto example = [&](std::size_t i) { return std::string(pair.name(group.examples[i])); };
    if (group.size == 1)
        return Message::verbatim(example(0));
    if (!group.cladeName.empty())
        return Message::tr("%1 (%2 taxa)").arg(group.cladeName).arg(group.size);
    if (group.size == 2)
        return Message::verbatim(example(0) + " + " + example(1));
    if (group.size == 3)
        return Message::verbatim(example(0) + " + " + example(1) + " + " + example(2));
    return Message::tr("%1 (%2 taxa)")
        .arg(example(0) + " + " + example(1) + " + …")
        .arg(group.size);
}

} // namespace regraft
