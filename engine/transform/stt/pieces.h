#pragma once

#include "engine/transform/stt/beam.h"
#include "engine/transform/stt/board.h"

#include <optional>

namespace regraft::stt {

/// A part of a puzzle that is small enough for the beam search.
struct Piece {
    SmallPuzzle puzzle;
    std::vector<Branch> ends;

    /// Exchanges the trees.
    void turn() { std::swap(puzzle.splits.left, puzzle.splits.right); }
    Route lift(const std::vector<SmallHop>& route, Branches& branches) const;
};

/// The regions in which two boards differ; nothing if one is too large. `route` is a way across:
/// where many ends that it does not name sit together on both boards, they count as two.
std::optional<std::vector<Piece>> piecesBetween(const Sides<Board>& boards, const Route& route,
                                                Branches& branches);

/// A whole puzzle of at most mostSmallEnds ends, with any edges that its trees share.
Piece wholePiece(const Puzzle& puzzle, const Sides<Board>& boards, Branches& branches);

} // namespace regraft::stt
