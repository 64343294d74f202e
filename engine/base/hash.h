#pragma once

#include <cstdint>

namespace regraft {

/// Spreads a number over all 64 bits, alike on every platform: the SplitMix64 generator's step.
constexpr std::uint64_t scrambled(std::uint64_t value) {
    value += 0x9E3779B97F4A7C15U;
    value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9U;
    value = (value ^ (value >> 27U)) * 0x94D049BB133111EBU;
    return value ^ (value >> 31U);
}

} // namespace regraft
