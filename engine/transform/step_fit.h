#pragma once

#include "engine/base/error.h"

namespace regraft {

/// Throws Error unless a step of a plan can be made on the tree that it is replayed on.
inline void requireThatStepFits(bool fits) {
    if (!fits)
        throw Error(Message::tr("a step of the plan does not fit the tree"));
}

} // namespace regraft
