#include "engine/transform/nni/planner.h"

#include "engine/compare/splits.h"
#include "engine/transform/lengths.h"
#include "engine/transform/nni/route.h"

#include <algorithm>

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

void setLengths(const MatchedPair& pair, const PlanOptions& options, Plan& plan,
                const Progress& progress) {
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        plan.lengths[side].assign(tree.size(), 0);
        for (NodeId node = 1; node < tree.size(); ++node) {
            progress.throwIfCancelled();
            plan.lengths[side][node] = interchangeLength(tree.length(node), options);
        }
    }
    warnOfNegativeLengths(pair, plan);
}

Problem wholePair(const MatchedPair& pair, const Plan& plan) {
    Sides<std::vector<NodeId>> partner = partnerEdges(pair.trees.left, pair.trees.right);
    for (const Side side : bothSides)
        for (NodeId node = 1; node < partner[side].size(); ++node)
            if (!pair.trees[side].tree.isLeaf(node))
                partner[side][node] = noNode;
    return problemOf(Regions(pair.trees, partner)[0], plan.lengths);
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
    std::vector<ProvenBounds> bounds(regions.size());
    ProgressRange range;
    for (std::size_t index = 0; index < regions.size(); ++index) {
        Problem problem = problemOf(regions[index], plan.lengths);
        range = {range.start + range.length, searchShare * problem.innerEdges() / allEdges};
        progress.report(range.start);
        routes.push_back(
            options.method == Method::Contract
                ? constructedRoute(std::move(problem), progress)
                : searchedRoute(std::move(problem), work, bounds[index], range, progress));
    }
    plan.lowerBound = lowerBound(pair.trees.left.tree, plan.lengths.left, partner, regions, bounds);
    return routes;
}

} // namespace

Plan planInterchanges(const MatchedPair& pair, const PlanOptions& options,
                      const Progress& progress) {
    Plan plan{.operation = Operation::Nni, .weighted = options.weighted};
    if (options.weighted)
        setLengths(pair, options, plan, progress);
    std::vector<Route> routes = findRoutes(pair, options, plan, progress);

    const double cost = tallyOf(routes).cost;
    if (options.method == Method::Best && pair.taxonCount() <= mostTaxaSearchedWhole &&
        cost > plan.lowerBound) {
        ProvenBounds bounds;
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
    writeSteps(pair.trees.left.tree, std::move(routes), total.steps, plan,
               {searchShare, 1 - searchShare}, progress);
    progress.report(1);
    return plan;
}

} // namespace regraft
