#pragma once

#include "engine/study/shown_study.h"

namespace regraft {

/// A sentence for each way in which the picture differs from what the files gave. `shown` needs
/// its explanation and its groups.
std::vector<Message> notesOn(const StudyInputs& inputs, const ShownStudy& shown);

} // namespace regraft
