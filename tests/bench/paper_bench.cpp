// General edges, partition labeling and weighted transfers from a thousand to a million leaves. In
// each name, the last number is the leaves, and `per_leaf` should grow no faster than their
// logarithm.

#include "engine/compare/comparison.h"
#include "engine/transform/plan.h"
#include "tests/engine/compare/altered_trees.h"
#include "tests/engine/compare/labeled_edges.h"
#include "tests/support/quadratic_labeling.h"
#include "tests/support/random_trees.h"
#include "tests/support/relabel.h"

#include <benchmark/benchmark.h>

using namespace regraft;
using namespace regraft::testing;

namespace {

/// One interchange for every 20 leaves apart, or else unrelated.
Sides<Tree> treesFor(const benchmark::State& state, Shape shape, bool related = true) {
    Random random(1);
    const TreeRecipe recipe{static_cast<NodeId>(state.range(0)), shape, 0, true};
    const Tree left = randomTree(recipe, random);
    return {left, related ? afterInterchanges(left, recipe.leaves / 20, random)
                          : randomTree(recipe, random)};
}

template <typename Work>
void measure(benchmark::State& state, Work work) {
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(work());
    state.counters["per_leaf"] = {static_cast<double>(state.range(0)),
                                  benchmark::Counter::kIsIterationInvariantRate |
                                      benchmark::Counter::kInvert};
}

void labeling(benchmark::State& state, Shape shape, bool quadratic) {
    const MatchedPair pair = matchTrees(treesFor(state, shape));
    const Sides<Tree> trees{pair.trees.left.tree, pair.trees.right.tree};
    const Sides<std::vector<Symbol>> taxa{pair.trees.left.taxonOf, pair.trees.right.taxonOf};
    measure(state, [&] {
        return quadratic ? quadraticLabels(trees, taxa) : partitionLabels(trees, taxa);
    });
}

/// In linear time, against partition labeling. The lengths are shuffled, which is the worst case
/// for the former: none cancels with its partner.
void generalEdges(benchmark::State& state, Shape shape, Match match, bool byLabeling) {
    Random random(1);
    const auto leaves = static_cast<NodeId>(state.range(0));
    const Tree left = randomTree({leaves, shape, 0.3, true}, random);
    const Tree near = afterInterchanges(left, leaves / 20, random);
    const MatchedPair pair =
        matchTrees({left, withLengthsSwapped(near, 4 * leaves, random)}, {.rooted = true});
    measure(state, [&] {
        return byLabeling ? statusByLabeling(pair, match)
                          : compareTrees(pair, {match}).edges.left.status;
    });
}

void matchByLengths(benchmark::State& state, Shape shape) {
    const MatchedPair pair = matchTrees(treesFor(state, shape), {.rooted = true});
    measure(state, [&] { return compareTrees(pair, {Match::Lengths}); });
}

void tenCopiesOfEachName(benchmark::State& state, Shape shape) {
    Sides<Tree> trees = treesFor(state, shape);
    for (const Side side : bothSides)
        trees[side] = withNamesRepeated(trees[side], trees[side].leafCount() / 10);
    measure(state, [&] { return compareTrees(matchTrees(trees)); });
}

void weightedPlan(benchmark::State& state, Shape shape, bool related, Method method) {
    const MatchedPair pair = matchTrees(treesFor(state, shape, related));
    measure(state, [&] {
        const Plan plan = makePlan(pair, {.weighted = true, .method = method});
        state.counters["cost/bound"] = plan.cost / plan.lowerBound;
        state.counters["steps"] = static_cast<double>(plan.size());
        return plan.cost;
    });
}

template <int mostLeaves>
void upTo(benchmark::internal::Benchmark* runs) {
    runs->RangeMultiplier(10)->Range(1000, mostLeaves)->MinTime(0.1)->UseRealTime();
    runs->Unit(benchmark::kMillisecond);
}
constexpr auto allSizes = upTo<1'000'000>;

BENCHMARK_CAPTURE(labeling, uniform, Shape::Uniform, false)->Apply(allSizes);
BENCHMARK_CAPTURE(labeling, ladder, Shape::Ladder, false)->Apply(allSizes);
// The quadratic method needs gigabytes beyond these sizes.
BENCHMARK_CAPTURE(labeling, uniform_quadratic, Shape::Uniform, true)->Apply(upTo<100'000>);
BENCHMARK_CAPTURE(labeling, ladder_quadratic, Shape::Ladder, true)->Apply(upTo<10'000>);
BENCHMARK_CAPTURE(matchByLengths, uniform, Shape::Uniform)->Apply(allSizes);
BENCHMARK_CAPTURE(generalEdges, degrees_uniform, Shape::Uniform, Match::Degrees, false)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(generalEdges, degrees_uniform_labeling, Shape::Uniform, Match::Degrees, true)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(generalEdges, lengths_shallow, Shape::Shallow, Match::Lengths, false)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(generalEdges, lengths_shallow_labeling, Shape::Shallow, Match::Lengths, true)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(generalEdges, lengths_uniform, Shape::Uniform, Match::Lengths, false)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(generalEdges, lengths_uniform_labeling, Shape::Uniform, Match::Lengths, true)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(generalEdges, lengths_ladder, Shape::Ladder, Match::Lengths, false)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(generalEdges, lengths_ladder_labeling, Shape::Ladder, Match::Lengths, true)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(tenCopiesOfEachName, uniform, Shape::Uniform)->Apply(allSizes);
BENCHMARK_CAPTURE(weightedPlan, near_best, Shape::Uniform, true, Method::Best)->Apply(allSizes);
BENCHMARK_CAPTURE(weightedPlan, unrelated_contract, Shape::Uniform, false, Method::Contract)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(weightedPlan, unrelated_best, Shape::Uniform, false, Method::Best)
    ->Apply(allSizes);
BENCHMARK_CAPTURE(weightedPlan, ladders_best, Shape::Ladder, false, Method::Best)->Apply(allSizes);

} // namespace

BENCHMARK_MAIN();
