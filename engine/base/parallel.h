#pragma once

#include "engine/base/sides.h"

#include <cstddef>
#include <future>

namespace regraft {

/// Calls `work(side)` for both sides: on two threads if `size` (about the number of nodes) repays
/// starting one. If both throw, the left side's exception is the one passed on.
template <typename Work>
void forBothSides(std::size_t size, Work work) {
    constexpr std::size_t worthAThread = 8000;
    // With both policies, a system that is out of threads runs the work in get().
    const auto policy =
        size < worthAThread ? std::launch::deferred : std::launch::async | std::launch::deferred;
    auto right = std::async(policy, [&] { work(Side::Right); });
    work(Side::Left);
    right.get();
}

} // namespace regraft
