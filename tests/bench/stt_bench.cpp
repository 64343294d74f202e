// Unweighted subtree transfers. Real pairs are included if REGRAFT_PAIRS names a folder that has
// one subfolder for each, with the files left.* and right.*.

#include "engine/explain/story.h"
#include "tests/bench/plan_benchmarks.h"
#include "tests/support/random_steps.h"

using namespace regraft;
using namespace regraft::testing;

namespace {

void timePlan(benchmark::State& state, const MatchedPair& pair, Method method) {
    Plan plan;
    for ([[maybe_unused]] auto iteration : state)
        plan = makePlan(pair, {.method = method});
    verifyPlan(pair, plan);
    state.counters["bound"] = plan.lowerBound;
    state.counters["cost"] = plan.cost;
    state.counters["steps"] = static_cast<double>(plan.size());
}

/// Twenty trials of transfers over 2 to 15 edges in a 500-leaf tree.
void planted(benchmark::State& state, Shape shape, int transfers) {
    constexpr int trials = 20;
    for ([[maybe_unused]] auto iteration : state) {
        Random random(1);
        for (int trial = 0; trial < trials; ++trial) {
            const Planted made =
                plantTransfers(randomTree({500, shape}, random), transfers, 15, random);
            const Plan plan = makePlan(made.pair);
            state.counters["trials_within_planted_cost"] += plan.cost <= made.cost ? 1 : 0;
            state.counters["cost_over_planted"] += plan.cost / made.cost / trials;
            state.counters["steps_per_transfer"] +=
                static_cast<double>(plan.size()) / transfers / trials;
        }
    }
}

/// One interchange for each twenty leaves. A star is compared with a binary tree.
MatchedPair nearPair(Shape shape, NodeId leaves) {
    Random random(1);
    const Tree left = randomTree({leaves, shape}, random);
    return matchTrees({left, shape == Shape::Star ? randomTree({leaves, Shape::Uniform}, random)
                                                  : afterInterchanges(left, leaves / 20, random)});
}

void nearTrees(benchmark::State& state, Shape shape, Method method) {
    timePlan(state, nearPair(shape, static_cast<NodeId>(state.range(0))), method);
}

void story(benchmark::State& state, Shape shape) {
    const MatchedPair pair = nearPair(shape, static_cast<NodeId>(state.range(0)));
    const Plan plan = makePlan(pair, {.method = Method::Contract});
    for ([[maybe_unused]] auto iteration : state)
        state.counters["moves"] = static_cast<double>(tellStory(pair, plan).moves.size());
}

void scrambled(benchmark::State& state) {
    Random random(1);
    const TreeRecipe recipe{static_cast<NodeId>(state.range(0))};
    timePlan(state, matchTrees({randomTree(recipe, random), randomTree(recipe, random)}),
             Method::Best);
}

void realPair(benchmark::State& state, const std::filesystem::path& folder, Method method) {
    timePlan(state, matchTrees(treesIn(folder)), method);
}

} // namespace

int main(int argc, char** argv) {
    const std::pair<std::string, Method> methods[]{{"contract", Method::Contract},
                                                   {"best", Method::Best}};
    for (const auto& [shapeName, shape] : {std::pair<std::string, Shape>{"shallow", Shape::Shallow},
                                           {"uniform", Shape::Uniform},
                                           {"ladder", Shape::Ladder},
                                           {"star", Shape::Star}}) {
        if (shape != Shape::Star)
            for (const int transfers : {1, 10})
                add("planted/" + shapeName + '/' + std::to_string(transfers), planted, shape,
                    transfers);
        for (const auto& [methodName, method] : methods)
            add("near/" + shapeName + '/' + methodName, nearTrees, shape, method)
                ->RangeMultiplier(10)
                ->Range(10'000, 1'000'000);
        add("story/" + shapeName, story, shape)->Arg(100'000)->Arg(1'000'000);
    }
    add("scrambled", scrambled)->Arg(100)->Arg(100'000);
    for (const std::filesystem::path& folder : realPairFolders())
        for (const auto& [methodName, method] : methods)
            add("real/" + folder.filename().string() + '/' + methodName, realPair, folder, method);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
