#pragma once

#include "engine/transform/stt/board.h"
#include "engine/transform/stt/budget.h"

namespace regraft::stt {

/// The paper's method as a route from the left board to the right one, but cheaper where subtrees
/// sit together on a wide node in both.
Route contractionRoute(const Sides<Board>& boards, Branches& branches, Budget& budget);

/// First makes the transfers in which every slide trades a wrong edge for a right one, longest
/// first and from both trees; then contracts what is left. Near linear on a puzzle of any size.
Route greedyRoute(Sides<Board> boards, Branches& branches, Budget& budget);

} // namespace regraft::stt
