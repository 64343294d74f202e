#pragma once

#include "engine/base/message.h"
#include "engine/tree/tree.h"

#include <optional>

namespace regraft {

/// The value that means full support in one column of supports: 1, 100, or a number of replicates.
/// It is settled when the supports are set, so pruning, rooting and collapsing never change it.
double supportScale(const Tree& tree, std::size_t column);

/// 1, 100, or else the first power of ten that no support of this very tree exceeds: the scale
/// that release 1.0 assumed.
double powerOfTenScale(const Tree& tree, std::size_t column);

struct SupportScale {
    double full = 1;
    /// Another scale that the values fit about as well.
    std::optional<double> alternative;
    /// Such as "percentages" or "counts of 500 replicates".
    Message description;
    /// Only if the scale is in doubt. To be shown wherever a threshold or percentage rests on it.
    std::optional<Message> warning;
};

/// For a tree as read, or as withSupports gives it. `stated` is the user's own scale, if any.
SupportScale explainSupportScale(const Tree& tree, std::size_t column,
                                 std::optional<double> stated = {});

/// The scale that each column's values suggest, whatever was settled for this tree.
std::vector<double> likelySupportScales(const Tree& tree);

} // namespace regraft
