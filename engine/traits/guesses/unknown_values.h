#pragma once

#include "engine/tree/name_index.h"

// Which values stand for no value, and which numbers for no amount.
namespace regraft {

/// Whether a value only says that it is not known, as "NA" and "unknown" do.
bool meansUnknown(std::string_view value);

/// The same, or one such as "-" or "none". Those are values of a category, as for a Gram stain, but
/// are gaps among numbers and make no name for a taxon.
bool meansUnknownOrNone(std::string_view value);

/// Whether "NA" stands among these for North America, or for the neuraminidase of influenza.
bool hasNaAsCode(const NameIndex& values);

/// Whether numbers under this heading label groups, as sequence types do.
bool headsNumberedGroups(std::string_view heading);

} // namespace regraft
