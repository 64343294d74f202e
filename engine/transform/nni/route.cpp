#include "engine/transform/nni/route.h"

#include "engine/transform/nni/searches.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace regraft::nni {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();
/// Up to here the exact search usually finishes; beyond, it mostly serves the lower bound.
constexpr NodeId smallEnds = 14;
/// The trees of one beam hold no more edges than this.
constexpr double mostEdgesInBeam = 2e6;
constexpr std::size_t narrowBeam = 4;
/// Beyond this, even the first estimate of all edges would hold up a request to stop.
constexpr NodeId mostEndsForBeam = 4000;

/// These searches may do all of `work`, and stop only beyond it.
Budget budgetOf(double work, const Progress& progress) {
    return {std::floor(work) + 1, progress};
}

Route routeOf(const Problem& problem, const Swaps& swaps) {
    Route route{{}, {}, {problem.costOf(swaps), swaps.size()}};
    route.swaps.reserve(swaps.size());
    for (const Swap& swap : swaps)
        route.swaps.push_back(problem.inPair(swap));
    return route;
}

std::optional<Route> tryExactly(Estimator& estimator, double costToBeat, Budget budget,
                                ProvenBounds& bounds) {
    if (estimator.problem().ends > mostEndsForExactSearch)
        return std::nullopt;
    const ExactResult result = searchExactly(estimator, costToBeat, budget);
    bounds.within = std::max(bounds.within, result.lowerBound);
    if (!result.swaps)
        return std::nullopt;
    return routeOf(estimator.problem(), *result.swaps);
}

/// The beam width that `work` pays for; under 1 if the problem is too large for any.
double affordableWidth(const Problem& problem, double work) {
    if (problem.ends > mostEndsForBeam)
        return 0;
    const EditableTree tree(problem, Side::Left);
    double swaps = 0;
    for (NodeId edge = problem.ends; edge < problem.size(); ++edge)
        swaps += tree.swapCount(edge);
    const double newSwapsPerStep = swaps / problem.innerEdges();
    const double workPerTree = 3 * swaps + (1 + newSwapsPerStep) * problem.size() + 150;
    const double steps = (problem.hasEqualCosts() ? 2.5 : 5) * problem.innerEdges();
    return std::min((work - swaps * problem.size()) / (steps * workPerTree),
                    mostEdgesInBeam / problem.size());
}

void keepCheaper(Route& best, Route other) {
    if (other.tally < best.tally)
        best = std::move(other);
}

class RouteSearch {
public:
    explicit RouteSearch(const Progress& progress) : progress_(progress) {}

    Route solve(const Problem& problem, double workPerEdge, ProvenBounds& bounds,
                ProgressRange range) {
        progress_.report(range.start);
        const double work = workPerEdge * problem.innerEdges();
        if (!progress_.shouldFinishEarly())
            if (const double width = affordableWidth(problem, work); width >= 1)
                return search(problem, workPerEdge, static_cast<std::size_t>(width), bounds, range);
        return divide(problem, workPerEdge, range);
    }

private:
    /// The swaps, then a route through each problem that they leave.
    Route follow(const Problem& problem, const Swaps& swaps, double workPerEdge,
                 ProgressRange range) {
        EditableTree tree(problem, Side::Left);
        for (const Swap& swap : swaps)
            tree.apply(swap);
        std::vector<Problem> rest = problemsLeft(problem, tree.parents(), progress_);
        Route route = routeOf(problem, swaps);
        for (Problem& part : rest) {
            if (part.size() == problem.size())
                return constructedRoute(problem, progress_);
            ProvenBounds unused;
            const double share = range.length * part.innerEdges() / problem.innerEdges();
            route.append(solve(std::exchange(part, {}), workPerEdge, unused, {range.start, share}));
            range.start += share;
        }
        return route;
    }

    /// For a problem too large to search: gains shared edges, which cut it into smaller ones.
    Route divide(const Problem& problem, double workPerEdge, ProgressRange range) {
        Swaps swaps = takeDirectSwaps(problem, progress_);
        if (swaps.empty() && !progress_.shouldFinishEarly()) {
            // The construction is so much dearer that one greedy run is worth a higher price.
            const double work = 8 * workPerEdge * problem.innerEdges();
            if (problem.isBinary() && problem.hasEqualCosts()) {
                swaps = makeCentralSplit(problem);
            } else if (affordableWidth(problem, work) >= 1) {
                Estimator estimator(problem);
                Budget budget = budgetOf(work, progress_);
                swaps = searchBeam(estimator, 1, budget);
                workPerEdge /= 4;
            }
        }
        return swaps.empty() ? constructedRoute(problem, progress_)
                             : follow(problem, swaps, workPerEdge, range);
    }

    Route search(const Problem& problem, double workPerEdge, std::size_t width,
                 ProvenBounds& bounds, ProgressRange range) {
        const double work = workPerEdge * problem.innerEdges();
        Estimator estimator(problem);
        Budget budget = budgetOf(2 * work, progress_);
        bounds.within = bounds.byUses = estimator.leastCost(budget);
        // Most problems of real pairs are so easy that this settles them.
        const Budget quick =
            budgetOf(std::min(work, 100.0 * problem.size() * problem.size()), progress_);
        if (std::optional<Route> route = tryExactly(estimator, unlimited, quick, bounds))
            return std::move(*route);

        const auto beamRoute = [&](std::size_t trees) {
            return follow(problem, searchBeam(estimator, trees, budget), workPerEdge / 4,
                          {range.start, 0});
        };
        Route best = beamRoute(std::min(width, narrowBeam));
        if (best.tally.cost > bounds.within && width > narrowBeam)
            keepCheaper(best, beamRoute(width));
        if (best.tally.cost > bounds.within) {
            const Budget proof =
                budgetOf(problem.ends <= smallEnds ? 2 * work : work / 8, progress_);
            if (std::optional<Route> route = tryExactly(estimator, best.tally.cost, proof, bounds))
                return std::move(*route);
        }
        return best;
    }

    const Progress& progress_;
};

} // namespace

void Route::append(Route other) {
    swaps.insert(swaps.end(), other.swaps.begin(), other.swaps.end());
    std::ranges::move(other.leftToConstruct, std::back_inserter(leftToConstruct));
    tally += other.tally;
}

Route constructedRoute(Problem problem, const Progress& progress) {
    Route route;
    const std::vector<double>& cost = problem.trees.left.cost;
    const auto count = [&](const Swap& swap) { route.tally += {cost[swap.edge], 1}; };
    construct(problem, count, progress);
    route.leftToConstruct.push_back(std::move(problem));
    return route;
}

Route searchedRoute(Problem problem, double workPerEdge, ProvenBounds& bounds, ProgressRange range,
                    const Progress& progress) {
    Route route = RouteSearch(progress).solve(problem, workPerEdge, bounds, range);
    if (route.tally.cost <= bounds.within)
        return route;
    keepCheaper(route, constructedRoute(std::move(problem), progress));
    return route;
}

std::optional<Route> exactRoute(const Problem& problem, double costToBeat, double work,
                                ProvenBounds& bounds, const Progress& progress) {
    Estimator estimator(problem);
    return tryExactly(estimator, costToBeat, budgetOf(work, progress), bounds);
}

} // namespace regraft::nni
