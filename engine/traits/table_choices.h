#pragma once

#include "engine/traits/guesses/unknown_values.h"

#include <map>
#include <optional>
#include <set>
#include <string>

// What a user can state in place of the guesses in engine/traits/guesses.
namespace regraft {

/// How far a name in a table may be from that of its leaf.
enum class NameLikeness { Exact, Punctuation, Likely };

struct TableChoices {
    std::string namesColumn; ///< A heading, or a number from 1. Empty for a guess.
    std::optional<bool> hasHeader;
    NameLikeness likeness = NameLikeness::Punctuation;
    std::set<std::string> refusedLeaves; ///< These take no row that is only likely theirs.
    bool splitsLineages = true;
    bool takesColours = true;

    bool operator==(const TableChoices&) const = default;
};

/// What the values of one trait are. Each member is absent for a guess.
struct TraitReading {
    std::optional<bool> isCategorical; ///< Even if they are numbers.
    std::optional<bool> hasUnknowns;   ///< Words such as "NA" stand for no value.

    /// Whether the value only says that it is not known.
    bool isUnknown(std::string_view value) const {
        return hasUnknowns.value_or(true) && meansUnknown(value);
    }
    /// Whether the value can stand for a leaf or a group, which "NA" and "-" cannot.
    bool isName(std::string_view value) const {
        return !value.empty() && (!hasUnknowns.value_or(true) || !meansUnknownOrNone(value));
    }
    bool operator==(const TraitReading&) const = default;
};

/// By the id of the trait.
using TraitReadings = std::map<std::string, TraitReading>;

/// The colours of values, by the id of their trait and their text.
using OwnColours = std::map<std::pair<std::string, std::string>, std::string>;

} // namespace regraft
