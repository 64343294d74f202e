#pragma once

#include "engine/explain/taxon_group.h"
#include "engine/transform/plan.h"

#include <array>
#include <deque>

namespace regraft {

/// One step as a viewer sees it. Steps of cost zero are folded into the next real one, and those
/// at the very end into the last. Under Operation::Spr they break no edges, and a plan that has no
/// others has no moves.
struct Move {
    std::size_t step = 0;    ///< The real step, as an index into the plan.
    std::size_t endStep = 0; ///< The number of the plan's steps applied once this move is done.
    double cost = 0;
    double costSoFar = 0;
    /// The smaller side of the cut edge. In a rooted pair, the side without the root.
    TaxonGroup moved;
    /// True if `moved` is the side that stays put while the rest of the tree is carried along it.
    /// For an interchange: true if `moved` and `landing` are the branches that the step leaves in
    /// place, because one that it swaps holds the left tree's root. The tree is the same.
    bool rehung = false;
    /// Where it lands; for an interchange, what it changes places with.
    TaxonGroup landing;
    bool landsOnNode = false;
    bool changesShape = false; ///< False if only lengths change.
    NodeId brokenEdges = 0;    ///< Splits of the left tree that the move destroys.
    /// The range of their supports, as the file has them; NaN if they have none.
    double weakestSupport = missingLength;
    double strongestSupport = missingLength;
    NodeId someBrokenEdge = noNode; ///< One of them, as a node of the left tree.
    /// If it only stops in a polytomy, the later move that takes the same group on; else 0.
    std::size_t continuedBy = 0;
};

/// A taxon or clade that moves: a candidate for a rogue taxon or a horizontal transfer. A side
/// that is only rehung is none.
struct Mover {
    TaxonGroup group;
    double distance = 0; ///< The cost of all its moves.
    std::size_t moves = 0;
    std::size_t firstMove = 0;
    double strongestSupport = missingLength;
};

struct Story {
    Operation operation = Operation::Stt;
    std::vector<Move> moves;
    std::vector<Mover> movers; ///< Farthest first.
    /// Always null, since a group is named only when it is described.
    std::shared_ptr<const std::deque<std::string>> madeNames = nullptr;
};

/// `supportColumn` is as in WeakEdges.
Story tellStory(const MatchedPair& pair, const Plan& plan, std::size_t supportColumn = 0,
                const Progress& progress = Progress::unwatched());

/// "Tarsier moves beside Primates (7)", without cost or supports.
Message describe(const MatchedPair& pair, const Story& story, std::size_t move);

/// Tables with a header line, safe to open in a spreadsheet.
std::string movesAsTsv(const MatchedPair& pair, const Story& story,
                       const Message::Translator& translate = {});
std::string moversAsTsv(const MatchedPair& pair, const Story& story,
                        const Message::Translator& translate = {});

} // namespace regraft
