#pragma once

#include "engine/traits/trait_table.h"

// Microreact and Phandango say in a heading how a column is to be drawn.
namespace regraft {

/// "Ward" for "Ward__autocolour" and "Ward:o1".
std::string_view withoutMark(std::string_view heading);

/// Takes the marks off the headings, and the colours of "Ward" from "Ward__colour" or
/// "Ward:colour". Columns that only say how to draw another are no longer listed.
void followMarks(ReadTraits& read, bool takesColours);

} // namespace regraft
