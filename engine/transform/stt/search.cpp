#include "engine/transform/stt/search.h"

#include "engine/transform/stt/greedy.h"
#include "engine/transform/stt/segment.h"
#include "engine/transform/stt/small_region.h"

#include <algorithm>

namespace regraft::stt {
namespace {

constexpr std::uint64_t anyPrice = std::numeric_limits<std::uint64_t>::max();
/// That a beam follows in all its layers.
constexpr std::size_t mostTrees = 200'000;

/// A problem with its trees in an order that does not depend on which was left.
struct OrientedProblem {
    bool swapped;
    Branches branches;
    Sides<EditableTree> trees;

    explicit OrientedProblem(const Problem& problem)
        : swapped(problem.trees.right < problem.trees.left),
          branches(problem), trees{EditableTree(swapped ? problem.trees.right : problem.trees.left,
                                                branches),
                                   EditableTree(swapped ? problem.trees.left : problem.trees.right,
                                                branches)} {}

    Steps steps(const Route& route) const {
        if (!swapped)
            return stepsOf(route, trees.left);
        Route back;
        appendReversed(back, route);
        return stepsOf(back, trees.right);
    }
};

/// Improves a route by searching the whole problem ever more widely, and in between by searching
/// segments of a few related steps. Segments alone serve a problem that is too large for the beam.
class Search {
public:
    Search(const Problem& problem, Budget& budget)
        : oriented_(problem), branches_(oriented_.branches), budget_(budget) {
        offer(contractionRoute(oriented_.trees, branches_, budget_));
        const NodeId left = problem.innerEdges(Side::Left);
        const NodeId right = problem.innerEdges(Side::Right);
        // If one tree only resolves the other, no step can make or remove two edges.
        settled_ = std::min(left, right) == 0 && best_.size() == left + right;
        if (!settled_)
            offer(greedyRoute(oriented_.trees, branches_, budget_));
    }

    Solution run() {
        // A few segments in a vast problem would change nothing that can be seen.
        if (static_cast<double>(segmentOverhead() * best_.size()) < 20 * budget_.allowed()) {
            improveUntil(0.6 * budget_.allowed());
            allowsMoreSteps_ = false;
            route_ = best_;
            improveUntil(budget_.allowed());
        }
        return {oriented_.steps(best_), costIsProven_};
    }

private:
    bool chance(unsigned percent) { return random_() % 100 < percent; }
    std::size_t segmentOverhead() const { return 100 + 4 * best_.size() + branches_.size() / 4; }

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
            } else if (const Branch known = branches_.size(); !searchSegment()) {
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
        } else if (score.cost > bestScore_.cost || !allowsMoreSteps_) {
            return false;
        }
        route_ = std::move(route);
        return true;
    }

    /// Counting steps heavily finds long transfers, and counting them lightly finds low costs.
    Ranking randomRanking(bool heavy) {
        const auto below = [&](unsigned limit) { return static_cast<int>(random_() % limit); };
        return {heavy ? 30 + below(170) : 4, chance(40) ? 35 : 0, below(70) - 10, random_()};
    }

    /// Adds the moves that it finds across the region to `route`.
    BeamResult searchRegion(SmallRegion& region, const BeamOptions& options, Route& route) {
        const bool backward = chance(50);
        if (backward)
            region.swapTrees();
        BeamResult result = searchBeam(region.problem, options, budget_);
        const Route moves = region.toRoute(result.route, branches_);
        if (backward)
            region.swapTrees();
        backward ? appendReversed(route, moves) : append(route, moves);
        return result;
    }

    /// Looks for a lower cost, and then for fewer steps.
    void searchWhole() {
        auto regions = best_.size() <= 4 * mostSmallEnds
                           ? smallRegionsBetween(oriented_.trees, best_, branches_)
                           : std::nullopt;
        const auto isExhaustive = [&](Score worst, bool heavy) {
            Route route;
            const BeamOptions options{width_, worst, randomRanking(heavy)};
            const bool exhaustive = searchRegion(regions->front(), options, route).exhaustive;
            if (!route.empty())
                offer(std::move(route));
            // With siblings bundled, the search has not tried to part them.
            if (exhaustive && regions->front().problem.pinned == 0)
                costIsProven_ = true;
            return exhaustive;
        };
        if (regions) {
            costIsLeast_ = costIsLeast_ || isExhaustive({best_.size() - 1, anyPrice}, false);
            settled_ = isExhaustive(bestScore_, true);
        }
        width_ = regions && width_ * best_.size() < mostTrees ? width_ * 3 / 2 : 0;
    }

    /// Returns whether the route changed.
    bool searchSegment() {
        constexpr std::size_t mostMovesInside = 40;
        constexpr std::size_t width = 6;
        budget_.spend(segmentOverhead());
        const SteppedRoute steps(route_);
        const std::vector<bool> chosen =
            chance(20) ? fusibleSteps(steps, oriented_.trees, branches_, random_)
                       : relatedSteps(steps, branches_, random_);
        if (chosen.empty())
            return false;
        Segment segment = isolateSegment(steps, chosen, oriented_.trees, chance(50), branches_);
        auto regions = segment.inside.size() <= mostMovesInside
                           ? smallRegionsBetween(segment.trees, segment.inside, branches_)
                           : std::nullopt;
        if (!regions)
            return false;
        std::size_t reserved = 0;
        for (const SmallRegion& region : *regions)
            reserved += leastCost(region.problem);
        const std::size_t mostMoves = segment.before.size() + segment.inside.size();
        Route route = std::move(segment.before);
        for (SmallRegion& region : *regions) {
            if (route.size() + reserved > mostMoves)
                return false;
            reserved -= leastCost(region.problem);
            const Score worst{mostMoves - route.size() - reserved, anyPrice};
            const Ranking ranking = randomRanking(chance(allowsMoreSteps_ ? 30 : 80));
            if (searchRegion(region, {width, worst, ranking}, route).route.empty())
                return false;
        }
        append(route, segment.after);
        return offer(std::move(route));
    }

    OrientedProblem oriented_;
    Branches& branches_;
    Budget& budget_;
    Random random_;

    Route best_;
    Score bestScore_;
    Route route_; ///< As cheap as the best.
    /// Whether `route_` may take more steps than the best, which opens ways to lower costs.
    bool allowsMoreSteps_ = true;
    bool costIsLeast_ = false;
    bool costIsProven_ = false;
    bool settled_ = false;
    double lastGain_ = 0;
    std::size_t width_ = 8; ///< Of the next search of the whole; 0 if there is none.
    double wholeWork_ = 0;
};

} // namespace

Solution searchSteps(const Problem& problem, Budget& budget) {
    return Search(problem, budget).run();
}

Proof proveBound(const Problem& problem, std::size_t knownCost, Budget& budget) {
    OrientedProblem oriented(problem);
    const SmallRegion region = asSmallRegion(problem, oriented.trees, oriented.branches);
    Proof proof{leastCost(region.problem)};
    for (; proof.lowerBound < knownCost; ++proof.lowerBound) {
        const BeamResult result =
            searchBeam(region.problem, {mostTrees, {proof.lowerBound, anyPrice}}, budget);
        if (!result.route.empty())
            proof.cheaper = oriented.steps(region.toRoute(result.route, oriented.branches));
        if (!result.route.empty() || !result.exhaustive)
            break;
    }
    return proof;
}

} // namespace regraft::stt
