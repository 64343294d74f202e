#include "engine/transform/nni/route.h"

#include "engine/transform/nni/searches.h"

#include <algorithm>
#include <iterator>

namespace regraft::nni {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();
/// Up to here the exact search usually finishes; beyond, it mostly serves the lower bound.
constexpr NodeId smallEnds = 14;
/// The trees of one beam hold no more edges than this.
constexpr double mostEdgesInBeam = 2e6;
constexpr std::size_t narrowBeam = 4;
/// Beyond this, even the first reading of all edges would hold up a request to stop.
constexpr NodeId mostEndsForBeam = 4000;

Route routeOf(const Patch& patch, const Swaps& swaps) {
    Route route{{}, {}, {patch.costOf(swaps), swaps.size()}};
    route.swaps.reserve(swaps.size());
    for (const Swap& swap : swaps)
        route.swaps.push_back(patch.inPair(swap));
    return route;
}

std::optional<Route> tryExactly(Gauge& gauge, double costToBeat, const Budget& budget,
                                PatchBounds& bounds) {
    if (gauge.patch().ends > mostEndsForExactSearch)
        return std::nullopt;
    const ExactResult result = searchExactly(gauge, costToBeat, budget);
    bounds.within = std::max(bounds.within, result.lowerBound);
    if (!result.swaps)
        return std::nullopt;
    return routeOf(gauge.patch(), *result.swaps);
}

/// The beam width that `work` pays for; under 1 if the patch is too large for any.
double affordableWidth(const Patch& patch, double work) {
    if (patch.ends > mostEndsForBeam)
        return 0;
    const Shape shape(patch, Side::Left);
    double swaps = 0;
    for (NodeId edge = patch.ends; edge < patch.size(); ++edge)
        swaps += shape.swapCount(edge);
    const double newSwapsPerStep = swaps / patch.innerEdges();
    const double workPerTree = 3 * swaps + (1 + newSwapsPerStep) * patch.size() + 150;
    const double steps = (patch.hasEqualCosts() ? 2.5 : 5) * patch.innerEdges();
    return std::min((work - swaps * patch.size()) / (steps * workPerTree),
                    mostEdgesInBeam / patch.size());
}

void keepCheaper(Route& best, Route other) {
    if (other.tally < best.tally)
        best = std::move(other);
}

class Router {
public:
    explicit Router(const Progress& progress) : progress_(progress) {}

    Route solve(const Patch& patch, double workPerEdge, PatchBounds& bounds, Stage stage) {
        progress_.report(stage.start);
        const double work = workPerEdge * patch.innerEdges();
        if (!progress_.shouldFinishEarly())
            if (const double width = affordableWidth(patch, work); width >= 1)
                return search(patch, workPerEdge, static_cast<std::size_t>(width), bounds, stage);
        return divide(patch, workPerEdge, stage);
    }

private:
    /// The swaps, then a route through each patch that they leave.
    Route follow(const Patch& patch, const Swaps& swaps, double workPerEdge, Stage stage) {
        Shape shape(patch, Side::Left);
        for (const Swap& swap : swaps)
            shape.apply(swap);
        std::vector<Patch> rest = patchesLeft(patch, shape.parents(), progress_);
        Route route = routeOf(patch, swaps);
        for (Patch& part : rest) {
            if (part.size() == patch.size())
                return constructedRoute(patch, progress_);
            PatchBounds unused;
            const double share = stage.length * part.innerEdges() / patch.innerEdges();
            route.append(solve(std::exchange(part, {}), workPerEdge, unused, {stage.start, share}));
            stage.start += share;
        }
        return route;
    }

    /// For a patch too large to search: gains shared edges, which cut it into smaller ones.
    Route divide(const Patch& patch, double workPerEdge, Stage stage) {
        Swaps swaps = takeDirectSwaps(patch, progress_);
        if (swaps.empty() && !progress_.shouldFinishEarly()) {
            // The construction is so much dearer that one greedy run is worth a higher price.
            const double work = 8 * workPerEdge * patch.innerEdges();
            if (patch.isBinary() && patch.hasEqualCosts()) {
                swaps = makeCentralSplit(patch);
            } else if (affordableWidth(patch, work) >= 1) {
                Gauge gauge(patch);
                Budget budget(work, progress_);
                swaps = searchBeam(gauge, 1, budget);
                workPerEdge /= 4;
            }
        }
        return swaps.empty() ? constructedRoute(patch, progress_)
                             : follow(patch, swaps, workPerEdge, stage);
    }

    Route search(const Patch& patch, double workPerEdge, std::size_t width, PatchBounds& bounds,
                 Stage stage) {
        const double work = workPerEdge * patch.innerEdges();
        Gauge gauge(patch);
        Budget budget(2 * work, progress_);
        bounds.within = bounds.byUses = gauge.leastCost(budget);
        // Most patches of real pairs are so easy that this settles them.
        const Budget glance(std::min(work, 100.0 * patch.size() * patch.size()), progress_);
        if (std::optional<Route> route = tryExactly(gauge, unlimited, glance, bounds))
            return std::move(*route);

        const auto beamRoute = [&](std::size_t trees) {
            return follow(patch, searchBeam(gauge, trees, budget), workPerEdge / 4,
                          {stage.start, 0});
        };
        Route best = beamRoute(std::min(width, narrowBeam));
        if (best.tally.cost > bounds.within && width > narrowBeam)
            keepCheaper(best, beamRoute(width));
        if (best.tally.cost > bounds.within) {
            const Budget proof(patch.ends <= smallEnds ? 2 * work : work / 8, progress_);
            if (std::optional<Route> route = tryExactly(gauge, best.tally.cost, proof, bounds))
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

Route constructedRoute(Patch patch, const Progress& progress) {
    Route route{{}, {}, tallyConstruction(patch, progress)};
    route.leftToConstruct.push_back(std::move(patch));
    return route;
}

Route searchedRoute(Patch patch, double workPerEdge, PatchBounds& bounds, Stage stage,
                    const Progress& progress) {
    Route route = Router(progress).solve(patch, workPerEdge, bounds, stage);
    if (route.tally.cost <= bounds.within)
        return route;
    keepCheaper(route, constructedRoute(std::move(patch), progress));
    return route;
}

std::optional<Route> exactRoute(const Patch& patch, double costToBeat, double work,
                                PatchBounds& bounds, const Progress& progress) {
    Gauge gauge(patch);
    return tryExactly(gauge, costToBeat, Budget(work, progress), bounds);
}

} // namespace regraft::nni
