// The fewest moves, with the story and the arrows of each plan. Real pairs are as in stt_bench.

#include "engine/explain/arrows.h"
#include "tests/bench/plan_benchmarks.h"
#include "tests/support/random_steps.h"

#include <ctime>

using namespace regraft;
using namespace regraft::testing;

namespace {

void timePlan(benchmark::State& state, const Sides<Tree>& trees, bool rooted) {
    const MatchedPair pair = matchTrees(trees, {.rooted = rooted});
    Plan plan;
    for ([[maybe_unused]] auto iteration : state)
        plan = makePlan(pair, {Operation::Spr});
    verifyPlan(pair, plan);
    state.counters["bound"] = plan.lowerBound;
    state.counters["cost"] = plan.cost;
    const std::clock_t start = std::clock();
    const Story story = tellStory(pair, plan);
    const std::clock_t told = std::clock();
    benchmark::DoNotOptimize(arrowsOf(pair, plan, story));
    state.counters["story_ms"] = 1e3 * static_cast<double>(told - start) / CLOCKS_PER_SEC;
    state.counters["arrows_ms"] = 1e3 * static_cast<double>(std::clock() - told) / CLOCKS_PER_SEC;
}

enum class Difference {
    Near,      ///< One interchange for each twenty leaves.
    Far,       ///< A hundred transfers over up to fifteen edges.
    Unrelated, ///< A star is compared with a binary tree.
};

void madeUp(benchmark::State& state, Shape shape, Difference difference, bool rooted) {
    Random random(1);
    const auto leaves = static_cast<NodeId>(state.range(0));
    Sides<Tree> trees{randomTree({leaves, shape}, random)};
    if (difference == Difference::Near) {
        trees.right = afterInterchanges(trees.left, leaves / 20, random);
    } else if (difference == Difference::Far) {
        const MatchedPair pair = plantTransfers(trees.left, 100, 15, random).pair;
        trees = {pair.trees.left.tree, pair.trees.right.tree};
    } else {
        trees.right = randomTree({leaves, shape == Shape::Star ? Shape::Uniform : shape}, random);
    }
    timePlan(state, trees, rooted);
}

void realPair(benchmark::State& state, const std::filesystem::path& folder, bool rooted) {
    timePlan(state, treesIn(folder), rooted);
}

} // namespace

int main(int argc, char** argv) {
    for (const bool rooted : {true, false}) {
        const std::string rooting = rooted ? "/rooted" : "/unrooted";
        for (const auto& [name, shape] : {std::pair<std::string, Shape>{"shallow", Shape::Shallow},
                                          {"uniform", Shape::Uniform},
                                          {"ladder", Shape::Ladder},
                                          {"star", Shape::Star}}) {
            add("unrelated/" + name + rooting, madeUp, shape, Difference::Unrelated, rooted)
                ->RangeMultiplier(10)
                ->Range(100, 1'000'000);
            if (shape == Shape::Star)
                continue;
            add("near/" + name + rooting, madeUp, shape, Difference::Near, rooted)->Arg(1'000'000);
            add("far/" + name + rooting, madeUp, shape, Difference::Far, rooted)->Arg(100'000);
        }
        for (const std::filesystem::path& folder : realPairFolders())
            add("real/" + folder.filename().string() + rooting, realPair, folder, rooted);
    }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
