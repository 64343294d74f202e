// The three measures, on trees that are one interchange for every 20 leaves apart and on unrelated
// ones. In each name, the last number is the leaves.

#include "engine/compare/measures.h"
#include "tests/support/random_trees.h"

#include <benchmark/benchmark.h>

using namespace regraft;
using namespace regraft::testing;

namespace {

struct Kind {
    const char* name;
    Shape shape;
    double collapsed;
    bool related;
    NodeId mostLeaves;
};

constexpr std::array kinds{
    Kind{"near_shallow", Shape::Shallow, 0, true, 1'000'000},
    Kind{"near_uniform", Shape::Uniform, 0, true, 1'000'000},
    Kind{"near_polytomies", Shape::Uniform, 0.3, true, 1'000'000},
    Kind{"near_ladder", Shape::Ladder, 0, true, 100'000},
    Kind{"unrelated_uniform", Shape::Uniform, 0, false, 10'000},
    Kind{"unrelated_polytomies", Shape::Uniform, 0.5, false, 10'000},
};

template <auto measure>
void run(benchmark::State& state, const Kind& kind) {
    Random random(1);
    const TreeRecipe recipe{static_cast<NodeId>(state.range(0)), kind.shape, kind.collapsed};
    const Tree left = randomTree(recipe, random);
    const MatchedPair pair =
        matchTrees({left, kind.related ? afterInterchanges(left, recipe.leaves / 20, random)
                                       : randomTree(recipe, random)});
    for ([[maybe_unused]] auto iteration : state) {
        if (const auto obstacle = measure(pair, Progress::unwatched()).obstacle) {
            state.SkipWithError(obstacle->text().c_str());
            break;
        }
    }
}

template <auto measure>
void add(const std::string& name) {
    for (const Kind& kind : kinds)
        benchmark::RegisterBenchmark((name + '/' + kind.name).c_str(), run<measure>, kind)
            ->RangeMultiplier(10)
            ->Range(1000, kind.mostLeaves)
            ->MinTime(0.1)
            ->Unit(benchmark::kMillisecond);
}

} // namespace

int main(int argc, char** argv) {
    add<quartetDistance>("quartet");
    add<informationDistance>("information");
    add<agreementSubtree>("agreement");
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
