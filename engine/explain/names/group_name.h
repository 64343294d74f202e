#pragma once

#include "engine/base/message.h"

namespace regraft {

/// Where a name comes from, in order of choice.
enum class NameSource { Leaf, Own, File, Trait, SharedPart, Members, Span };

/// How a group stands to the taxon that it is named after, the best first.
enum class NameFit {
    Whole, ///< "Bacilli": all of them and nothing else. Also a leaf, and a full list of members.
    /// Over half of them: "most of Bacilli", or "mainly Bacilli" if up to a fifth of the group is
    /// something else.
    Most,
    Part,  ///< "Bacilli around Listeria": half of them or fewer, and nothing else.
    Mixed, ///< "Bacilli + Clostridia", or a span.
};

struct GroupName {
    Message text; ///< Without the group's size.
    NameSource source = NameSource::Span;
    NameFit fit = NameFit::Mixed;
};

} // namespace regraft
