#pragma once

#include "engine/transform/nni/construction.h"
#include "engine/transform/plan.h"

namespace regraft::nni {

struct Tally {
    double cost = 0;
    std::size_t steps = 0;

    Tally& operator+=(const Tally& other) {
        cost += other.cost;
        steps += other.steps;
        return *this;
    }
    bool operator<(const Tally& other) const {
        return cost != other.cost ? cost < other.cost : steps < other.steps;
    }
};

/// A way through a problem: some swaps, then the construction for whatever they leave.
struct Route {
    Swaps swaps; ///< By the edges of the pair.
    /// Their swaps can be too many to keep twice, so they are made when needed.
    std::vector<Problem> leftToConstruct;
    Tally tally; ///< Of both.

    void append(Route other);
};

/// Lower bounds that a search has proven; 0 where it has not tried.
struct ProvenBounds {
    double byUses = 0; ///< What any sequence pays for the problem's edges.
    double within = 0; ///< What a sequence pays that uses no other edges.
};

Route constructedRoute(Problem problem, const Progress& progress);

/// The part of the progress bar that a task fills.
struct ProgressRange {
    double start = 0;
    double length = 0;
};

/// Searches with about `workPerEdge` for each inner edge. Never dearer than the construction.
Route searchedRoute(Problem problem, double workPerEdge, ProvenBounds& bounds, ProgressRange range,
                    const Progress& progress);

/// The exact search alone. Gives a route only if it finds one that is cheaper than `costToBeat`.
std::optional<Route> exactRoute(const Problem& problem, double costToBeat, double work,
                                ProvenBounds& bounds, const Progress& progress);

/// Adds up a lower bound that holds for every sequence, also one that breaks shared edges.
/// `found` has the bounds of each region, and `lengths` is Plan::lengths.left.
double lowerBound(const Tree& left, const std::vector<double>& lengths,
                  const std::vector<NodeId>& partner, const Regions& regions,
                  const std::vector<ProvenBounds>& found);

/// Adds the routes, `steps` swaps in all, to the plan as interchanges between nodes.
void writeSteps(const Tree& left, std::vector<Route> routes, std::size_t steps, Plan& plan,
                ProgressRange range, const Progress& progress);

} // namespace regraft::nni
