#include "engine/explain/taxon_group.h"

namespace regraft {

Message describe(const MatchedPair& pair, const TaxonGroup& group) {
    const auto example = [&](std::size_t i) {
        return Message::name(pair.label(group.examples[i]));
    };
    if (group.size == 1)
        return example(0);
    if (pair.trees.left.groups && !group.cladeName.empty() && group.size > 2)
        return Message::name(group.cladeName);
    if (!pair.trees.left.groups && !group.cladeName.empty())
        return Message::tr("%1 (%2 taxa)").arg(Message::name(group.cladeName)).arg(group.size);
    Message two = Message::tr("%1 + %2").arg(example(0)).arg(example(1));
    if (group.size == 2)
        return two;
    if (group.size == 3)
        return Message::tr("%1 + %2").arg(std::move(two)).arg(example(2));
    if (pair.trees.left.groups)
        return Message::tr("%1 + …").arg(std::move(two));
    return Message::tr("%1 + … (%2 taxa)").arg(std::move(two)).arg(group.size);
}

} // namespace regraft
