#include "engine/compare/splits.h"
#include "engine/transform/nni/bound.h"
#include "engine/transform/nni/lengths.h"
#include "engine/transform/nni/step_writer.h"
#include "engine/transform/planners.h"

#include <algorithm>
#include <utility>

namespace regraft {
namespace {

using namespace nni;

/// Pairs this small are also searched as a whole, which may break shared edges.
constexpr TaxonId mostTaxaSearchedWhole = 20;
constexpr double workForWholePair = 2e7;
/// Of the progress bar. Writing the steps fills the rest.
constexpr double searchShare = 0.7;

/// A pair gets about the same work whatever its size, within limits that keep the time linear.
double workPerEdge(const Regions& regions, double effort) {
    constexpr NodeId trivialEdges = 3;
    double edges = 1;
    for (std::size_t index = 0; index < regions.size(); ++index)
        if (const NodeId count = regions[index].innerEdges(Side::Left); count > trivialEdges)
            edges += count;
    return effort * std::clamp(3e8 / edges, 4e3, 3e6);
}

Patch wholePair(const MatchedPair& pair, const Plan& plan) {
    Sides<std::vector<NodeId>> partner = partnerEdges(pair.trees.left, pair.trees.right);
    for (const Side side : bothSides)
        for (NodeId node = 1; node < partner[side].size(); ++node)
            if (!pair.trees[side].tree.isLeaf(node))
                partner[side][node] = noNode;
    return patchOf(Regions(pair.trees, partner)[0], plan.lengths);
}

Tally tallyOf(const std::vector<Route>& routes) {
    Tally total;
    for (const Route& route : routes)
        total += route.tally;
    return total;
}

/// Finds a route through each region, and sets the plan's lower bound.
std::vector<Route> findRoutes(const MatchedPair& pair, const PlanOptions& options, Plan& plan,
                              const Progress& progress) {
    Sides<EdgeMatches> edges = matchForInterchanges(pair, plan.lengths, progress);
    const std::vector<NodeId> partner = edges.left.partner;
    const auto allEdges = static_cast<double>(
        partner.size() - std::ranges::count(edges.left.status, EdgeStatus::Shared));
    const Regions regions = regionsOf(pair, std::move(edges), progress);
    const double work = workPerEdge(regions, options.effort);

    std::vector<Route> routes;
    std::vector<PatchBounds> bounds(regions.size());
    Stage stage;
    for (std::size_t index = 0; index < regions.size(); ++index) {
        Patch patch = patchOf(regions[index], plan.lengths);
        stage = {stage.start + stage.length, searchShare * patch.innerEdges() / allEdges};
        progress.report(stage.start);
        routes.push_back(
            options.method == Method::Contract
                ? constructedRoute(std::move(patch), progress)
                : searchedRoute(std::move(patch), work, bounds[index], stage, progress));
    }
    plan.lowerBound = lowerBound(pair.trees.left.tree, plan.lengths.left, partner, regions, bounds);
    return routes;
}

} // namespace

Plan planInterchanges(const MatchedPair& pair, const PlanOptions& options,
                      const Progress& progress) {
    Plan plan;
    plan.operation = Operation::Nni;
    plan.weighted = options.weighted;
    if (options.weighted)
        setLengths(pair, options, plan, progress);
    std::vector<Route> routes = findRoutes(pair, options, plan, progress);

    const double cost = tallyOf(routes).cost;
    if (options.method == Method::Best && pair.taxonCount() <= mostTaxaSearchedWhole &&
        cost > plan.lowerBound) {
        PatchBounds bounds;
        if (std::optional<Route> route = exactRoute(
                wholePair(pair, plan), cost, options.effort * workForWholePair, bounds, progress))
            routes = {std::move(*route)};
        plan.lowerBound = std::max(plan.lowerBound, bounds.within);
    }

    const Tally total = tallyOf(routes);
    plan.cost = total.cost;
    constexpr double rounding = 1e-11;
    if (std::abs(plan.cost - plan.lowerBound) <= rounding * plan.cost)
        plan.lowerBound = plan.cost;
    plan.interchanges.reserve(total.steps);
    StepWriter writer(pair.trees.left.tree, plan, [&] {
        const double written = static_cast<double>(plan.size()) / static_cast<double>(total.steps);
        progress.report(searchShare + (1 - searchShare) * written);
    });
    for (Route& route : routes)
        writer.write(std::exchange(route, {}), progress);
    progress.report(1);
    return plan;
}

} // namespace regraft
