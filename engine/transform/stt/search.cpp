#include "engine/transform/stt/search.h"

#include "engine/transform/stt/greedy.h"
#include "engine/transform/stt/pieces.h"
#include "engine/transform/stt/window.h"

#include <algorithm>

namespace regraft::stt {
namespace {

constexpr std::uint64_t anyPrice = std::numeric_limits<std::uint64_t>::max();
/// That a beam follows in all its layers.
constexpr std::size_t mostTrees = 200'000;

/// A puzzle on boards, with its trees in an order that does not depend on which was left.
struct Setting {
    bool turned;
    Branches branches;
    Sides<Board> boards;

    explicit Setting(const Puzzle& puzzle)
        : turned(puzzle.trees.right < puzzle.trees.left),
          branches(puzzle), boards{
                                Board(turned ? puzzle.trees.right : puzzle.trees.left, branches),
                                Board(turned ? puzzle.trees.left : puzzle.trees.right, branches)} {}

    Steps steps(const Route& route) const {
        if (!turned)
            return stepsOf(route, boards.left);
        Route back;
        appendReversed(back, route);
        return stepsOf(back, boards.right);
    }
};

/// Improves a route by searching the whole puzzle ever more widely, and in between by searching
/// windows of a few related steps. Windows alone serve a puzzle that is too large for the beam.
class Search {
public:
    Search(const Puzzle& puzzle, Budget& budget)
        : setting_(puzzle), branches_(setting_.branches), budget_(budget) {
        offer(contractionRoute(setting_.boards, branches_, budget_));
        const NodeId left = puzzle.innerEdges(Side::Left);
        const NodeId right = puzzle.innerEdges(Side::Right);
        // If one tree only resolves the other, no step can make or remove two edges.
        settled_ = std::min(left, right) == 0 && best_.size() == left + right;
        if (!settled_)
            offer(greedyRoute(setting_.boards, branches_, budget_));
    }

    Steps run() {
        // A few windows in a vast puzzle would change nothing that can be seen.
        if (static_cast<double>(windowOverhead() * best_.size()) < 20 * budget_.allowed()) {
            improveUntil(0.6 * budget_.allowed());
            roaming_ = false;
            route_ = best_;
            improveUntil(budget_.allowed());
        }
        return setting_.steps(best_);
    }

private:
    bool chance(unsigned percent) { return random_() % 100 < percent; }
    std::size_t windowOverhead() const { return 100 + 4 * best_.size() + branches_.size() / 4; }

    /// Stops sooner if it has long found nothing.
    void improveUntil(double spent) {
        lastGain_ = budget_.spent();
        const double wholeShare = best_.size() <= 24 ? 0.7 : 0.25;
        while (!settled_ && !budget_.exhausted() &&
               budget_.spent() < std::min(spent, 2 * lastGain_ + budget_.allowed() / 5)) {
            const double before = budget_.spent();
            if (width_ > 0 && wholeWork_ <= wholeShare * before) {
                searchWhole();
                wholeWork_ += budget_.spent() - before;
            } else if (const Branch known = branches_.size(); !searchWindow()) {
                branches_.shrink(known);
            }
        }
    }

    /// Returns whether the search goes on from this route.
    bool offer(Route route) {
        const Score score = branches_.score(route);
        if (best_.empty() || score <= bestScore_) {
            if (score < bestScore_)
                lastGain_ = budget_.spent();
            best_ = route;
            bestScore_ = score;
        } else if (score.cost > bestScore_.cost || !roaming_) {
            return false;
        }
        route_ = std::move(route);
        return true;
    }

    /// Counting steps heavily finds long transfers, and counting them lightly finds low costs.
    Taste someTaste(bool heavy) {
        const auto below = [&](unsigned limit) { return static_cast<int>(random_() % limit); };
        return {heavy ? 30 + below(170) : 4, chance(40) ? 35 : 0, below(70) - 10, random_()};
    }

    /// Adds the hops that it finds across the piece to `route`.
    BeamResult cross(Piece& piece, const BeamOptions& options, Route& route) {
        const bool backward = chance(50);
        if (backward)
            piece.turn();
        BeamResult result = searchBeam(piece.puzzle, options, budget_);
        const Route hops = piece.lift(result.route, branches_);
        if (backward)
            piece.turn();
        backward ? appendReversed(route, hops) : append(route, hops);
        return result;
    }

    /// Looks for a lower cost, and then for fewer steps.
    void searchWhole() {
        auto pieces = best_.size() <= 4 * mostSmallEnds
                          ? piecesBetween(setting_.boards, best_, branches_)
                          : std::nullopt;
        const auto isExhaustive = [&](Score worst, bool heavy) {
            Route route;
            const BeamOptions options{width_, worst, someTaste(heavy)};
            const bool exhaustive = cross(pieces->front(), options, route).exhaustive;
            if (!route.empty())
                offer(std::move(route));
            return exhaustive;
        };
        if (pieces) {
            costIsLeast_ = costIsLeast_ || isExhaustive({best_.size() - 1, anyPrice}, false);
            settled_ = isExhaustive(bestScore_, true);
        }
        width_ = pieces && width_ * best_.size() < mostTrees ? width_ * 3 / 2 : 0;
    }

    /// Returns whether the route changed.
    bool searchWindow() {
        constexpr std::size_t mostHopsInside = 40;
        constexpr std::size_t width = 6;
        budget_.spend(windowOverhead());
        const SteppedRoute steps(route_);
        const std::vector<bool> chosen =
            chance(20) ? fusibleSteps(steps, setting_.boards, branches_, random_)
                       : relatedSteps(steps, branches_, random_);
        if (chosen.empty())
            return false;
        Window window = openWindow(steps, chosen, setting_.boards, chance(50), branches_);
        auto pieces = window.inside.size() <= mostHopsInside
                          ? piecesBetween(window.boards, window.inside, branches_)
                          : std::nullopt;
        if (!pieces)
            return false;
        std::size_t reserved = 0;
        for (const Piece& piece : *pieces)
            reserved += leastCost(piece.puzzle);
        const std::size_t mostHops = window.before.size() + window.inside.size();
        Route route = std::move(window.before);
        for (Piece& piece : *pieces) {
            if (route.size() + reserved > mostHops)
                return false;
            reserved -= leastCost(piece.puzzle);
            const Score worst{mostHops - route.size() - reserved, anyPrice};
            if (cross(piece, {width, worst, someTaste(chance(roaming_ ? 30 : 80))}, route)
                    .route.empty())
                return false;
        }
        append(route, window.after);
        return offer(std::move(route));
    }

    Setting setting_;
    Branches& branches_;
    Budget& budget_;
    Random random_;

    Route best_;
    Score bestScore_;
    Route route_; ///< As cheap as the best.
    /// Whether `route_` may take more steps than the best, which opens ways to lower costs.
    bool roaming_ = true;
    bool costIsLeast_ = false;
    bool settled_ = false;
    double lastGain_ = 0;
    std::size_t width_ = 8; ///< Of the next search of the whole; 0 if there is none.
    double wholeWork_ = 0;
};

} // namespace

Steps searchSteps(const Puzzle& puzzle, Budget& budget) {
    return Search(puzzle, budget).run();
}

Proof proveBound(const Puzzle& puzzle, std::size_t knownCost, Budget& budget) {
    Setting setting(puzzle);
    const Piece piece = wholePiece(puzzle, setting.boards, setting.branches);
    Proof proof{leastCost(piece.puzzle)};
    for (; proof.lowerBound < knownCost; ++proof.lowerBound) {
        const BeamResult result =
            searchBeam(piece.puzzle, {mostTrees, {proof.lowerBound, anyPrice}}, budget);
        if (!result.route.empty())
            proof.cheaper = setting.steps(piece.lift(result.route, setting.branches));
        if (!result.route.empty() || !result.exhaustive)
            break;
    }
    return proof;
}

} // namespace regraft::stt
