#pragma once

#include "engine/transform/stt/puzzle.h"

namespace regraft::stt {

/// The best steps found for each puzzle. Equal puzzles are searched once, and the others in
/// parallel; the result does not depend on the number of threads.
std::vector<Steps> solveAll(const std::vector<Puzzle>& puzzles, double effort,
                            const Progress& progress);

} // namespace regraft::stt
