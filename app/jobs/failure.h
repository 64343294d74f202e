#pragma once

#include "engine/base/error.h"

#include <QString>

namespace regraft::app {

/// Why a job gave no result.
struct Failure {
    Message cause;
    Place place;

    /// Call within a catch block.
    static Failure fromCurrentException();

    /// "file:line:column: cause", in the language of the window.
    QString text() const;
};

} // namespace regraft::app
