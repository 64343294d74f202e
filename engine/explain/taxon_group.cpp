#include "engine/explain/taxon_group.h"

#include "engine/explain/names/wording.h"
#include "engine/explain/story/group_namer.h"

namespace regraft {

Message describe(const MatchedPair& pair, const TaxonGroup& group) {
    const auto example = [&](std::size_t i) {
        return Message::name(pair.label(group.examples[i]));
    };
    if (group.size == 1)
        return example(0);
    if (group.namer)
        return group.namer->nameOf(pair, group);
    if (!group.cladeName.empty())
        return naming::withCount(Message::name(group.cladeName), group.size);
    if (group.size > 3)
        return naming::withCount(naming::spanning(example(0), example(1)), group.size);
    Message two = naming::joined(example(0), example(1));
    return group.size == 2 ? std::move(two) : naming::joined(std::move(two), example(2));
}

} // namespace regraft
