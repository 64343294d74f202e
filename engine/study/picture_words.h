#pragma once

#include "engine/base/message.h"

namespace regraft {

/// What is written around a picture.
struct PictureWords {
    Message heading; ///< Above it, in a figure.
    Message hint;    ///< Above it, on screen.
                     // Below it, on all that is drawn other than the files gave it.
    std::vector<Message> notesOnView;
    std::vector<Message> notesOnTrees; ///< These hold for other views too.

    bool needsSupports = false; ///< The words rest on them, so they are printed in any style.

    bool operator==(const PictureWords&) const = default;
};

} // namespace regraft
