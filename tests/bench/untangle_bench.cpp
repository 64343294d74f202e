// Arranging two trees of 1,000 to 1,000,000 leaves. A name reads shape/difference/leaves. "near"
// pairs are one interchange for every 20 leaves apart and "far" pairs two for every leaf;
// "rerooted" pairs are near, but drawn from different roots.

#include "engine/layout/arrangement.h"
#include "tests/support/random_trees.h"

#include <benchmark/benchmark.h>

using namespace regraft;
using namespace regraft::testing;

namespace {

enum class Difference { Near, Rerooted, Far, Unrelated };

Tree otherTree(const Tree& tree, const TreeRecipe& recipe, Difference difference, Random& random) {
    if (difference == Difference::Unrelated)
        return randomTree(recipe, random);
    if (difference == Difference::Far)
        return afterInterchanges(tree, std::size_t{2} * recipe.leaves, random);
    const Tree nearby = afterInterchanges(tree, recipe.leaves / 20, random);
    return difference == Difference::Near
               ? nearby
               : rerooted(nearby, {1 + below(random, nearby.size() - 1), 0.5});
}

void arrangePair(benchmark::State& state, TreeRecipe recipe, Difference difference) {
    recipe.leaves = static_cast<NodeId>(state.range(0));
    Random random(1);
    const Tree tree = randomTree(recipe, random);
    const MatchedPair pair =
        matchTrees({tree, otherTree(tree, recipe, difference, random)}, {.rooted = true});
    const Comparison comparison = compareTrees(pair);
    while (state.KeepRunning())
        state.counters["crossings"] = static_cast<double>(arrange(pair, comparison, {}).crossings);
}

} // namespace

int main(int argc, char** argv) {
    const std::vector<std::pair<std::string, TreeRecipe>> shapes{
        {"shallow", {.shape = Shape::Shallow}},
        {"uniform", {.shape = Shape::Uniform}},
        {"ladder", {.shape = Shape::Ladder}},
        {"wide", {.shape = Shape::Shallow, .collapsed = 0.3}},
        {"starlike", {.shape = Shape::Shallow, .collapsed = 0.999}},
    };
    const std::vector<std::pair<std::string, Difference>> differences{
        {"/near", Difference::Near},
        {"/rerooted", Difference::Rerooted},
        {"/far", Difference::Far},
        {"/unrelated", Difference::Unrelated},
    };
    for (const auto& [shape, recipe] : shapes)
        for (const auto& [name, difference] : differences)
            benchmark::RegisterBenchmark((shape + name).c_str(), arrangePair, recipe, difference)
                ->RangeMultiplier(10)
                ->Range(1000, 1'000'000)
                ->Iterations(1)
                ->MeasureProcessCPUTime()
                ->Unit(benchmark::kMillisecond);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
