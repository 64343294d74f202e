#pragma once

#include "engine/study/shown_study.h"

namespace regraft {

/// A sentence for each way in which the drawn trees differ from those of the files. `shown` needs
/// all but its notes.
std::vector<Message> notesOn(Pipeline& study, const ShownStudy& shown);

/// Those that bear on the numbers, whatever the picture shows.
std::vector<Message> notesOnPreparation(Pipeline& study, const ShownStudy& shown);

} // namespace regraft
