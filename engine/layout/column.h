#pragma once

#include "engine/base/sides.h"

#include <vector>

namespace regraft {

/// A picture is a row of columns, each with one tree. They are counted from 0.
using ColumnId = std::size_t;

/// The picture of a comparison has the left tree in its first column, and the right in its second.
constexpr ColumnId columnOf(Side side) {
    return side == Side::Left ? 0 : 1;
}
constexpr Side sideOf(ColumnId column) {
    return column == 0 ? Side::Left : Side::Right;
}

/// One value for each column of a picture.
template <typename T>
struct ByColumn : std::vector<T> {
    using std::vector<T>::vector;
    using std::vector<T>::operator[];

    T& operator[](Side side) { return (*this)[columnOf(side)]; }
    const T& operator[](Side side) const { return (*this)[columnOf(side)]; }
};

} // namespace regraft
