#pragma once

#include <array>

namespace regraft {

enum class Side { Left, Right };

inline constexpr std::array<Side, 2> bothSides{Side::Left, Side::Right};

constexpr Side opposite(Side side) {
    return side == Side::Left ? Side::Right : Side::Left;
}

/// As flags and JSON spell it.
constexpr const char* sideName(Side side) {
    return side == Side::Left ? "left" : "right";
}

/// One value for each of the two trees.
template <typename T>
struct Sides {
    T left{};
    T right{};

    T& operator[](Side side) { return side == Side::Left ? left : right; }
    const T& operator[](Side side) const { return side == Side::Left ? left : right; }
    bool operator==(const Sides&) const = default;
};

} // namespace regraft
