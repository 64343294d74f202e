#pragma once

#include <cstdint>

namespace regraft {

/// Spreads a number over all 64 bits, alike on every platform: the finaliser of SplitMix64.
/// Saved projects rely on its values, through clade keys and the pairing of repeated names.
constexpr std::uint64_t spread(std::uint64_t value) {
    value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9U;
    value = (value ^ (value >> 27U)) * 0x94D049BB133111EBU;
    return value ^ (value >> 31U);
}

/// The SplitMix64 generator's step, which unlike `spread` does not keep 0.
constexpr std::uint64_t scrambled(std::uint64_t value) {
    return spread(value + 0x9E3779B97F4A7C15U);
}

} // namespace regraft
