#pragma once

#include <cstddef>

/// Input past one of these is refused. Each is far above real use.
namespace regraft::limits {

inline constexpr std::size_t fileBytes = std::size_t{2048} << 20; ///< After decompression.
inline constexpr std::size_t treesInFile = 10'000'000;
inline constexpr std::size_t nodesInTree = 50'000'000;
inline constexpr std::size_t xmlElements = 50'000'000;
inline constexpr std::size_t tableCells = 500'000'000;
inline constexpr std::size_t links = 10'000'000;
inline constexpr std::size_t nameBytes = 65'536;

} // namespace regraft::limits
