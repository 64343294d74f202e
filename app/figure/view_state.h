#pragma once

#include "engine/explain/edge_conflicts.h"
#include "engine/layout/drawn_arrows.h"

namespace regraft::app {

/// How far a move has come. All three run from 0 to 1.
struct Phase {
    double trace = 1;  ///< The drawn part of the route.
    double travel = 1; ///< The time of the scenes.
    double glow = 1;   ///< How strongly the mover and its route stand out.

    /// The mover lights up and its route is traced, it glides, and the light fades.
    static Phase at(double progress);
    static constexpr double departure = 0.28;
    static constexpr double arrival = 0.88;
};

/// A clade that the user points at, and how the other tree treats it.
struct Focus {
    std::shared_ptr<const Frame> frame; ///< In which `node` and the edges of `inOther` hold.
    ColumnId column = 0;
    NodeId node = noNode;
    /// The neighbouring column that it is held against. Without one, only `members` are set below.
    std::optional<ColumnId> otherColumn;
    std::vector<bool> members;     ///< By taxon.
    std::vector<bool> responsible; ///< Likewise.
    EdgeConflicts inOther;
    NodeId counterpart = noNode; ///< The node of the other drawing that shows `inOther.closest`.

    // For one who has the names of the taxa to fill in.
    Message name;
    std::optional<Message> listOfMembers; ///< Nothing for a single taxon.

    /// O(n).
    static Focus on(std::shared_ptr<const Frame> frame, ColumnId column, NodeId node);
};

/// What a picture shows of its trees.
struct ViewState {
    std::shared_ptr<const Frame> frame;
    Phase phase;
    Band view;
    Band depths; ///< From the roots, at 0, to the names.
    std::shared_ptr<const Focus> focus;
    std::shared_ptr<const DrawnArrows> arrows;
    std::shared_ptr<const std::vector<TaxonId>> matches; ///< Of a search; may be null.
};

} // namespace regraft::app
