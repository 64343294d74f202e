#pragma once

#include <string_view>

namespace regraft::io {

/// "Current" names are the old ones beside "new" names, and the new ones beside "former" names.
enum class Heading { None, Neutral, Current, Old, New };

/// What a cell says of a column of names. It is a heading only if all of it is made of the usual
/// words: a row wrongly taken for a header would lose a name.
Heading headingOf(std::string_view cell);

/// Such as "common name" or "Organism", which headingOf does not dare to take for headings.
bool mayHeadNames(std::string_view cell);

} // namespace regraft::io
