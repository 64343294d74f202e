#include "engine/compare/measures.h"

namespace regraft {

Message measureName(Measure measure) {
    if (measure == Measure::Quartet)
        return Message::tr("Quartet distance");
    if (measure == Measure::Information)
        return Message::tr("Clustering information distance");
    return Message::tr("Maximum agreement subtree");
}

Message measureMeaning(Measure measure) {
    if (measure == Measure::Quartet)
        return Message::tr("The sets of four taxa that the two trees relate differently, or that "
                           "only one of them resolves.");
    if (measure == Measure::Information)
        return Message::tr("How much the groups of one tree fail to tell about those of the "
                           "other; a group that is nearly the same counts for little.");
    return Message::tr("The most taxa that can be kept so that the two trees have the same shape.");
}

std::optional<Message> measureCaveat(const MatchedPair& pair) {
    if (!pair.hasRepeatedNames())
        return std::nullopt;
    return Message::tr("the measures hold for one pairing of the repeated names; with another, "
                       "the trees may be closer");
}

} // namespace regraft
