// Plans of interchanges from 1,000 to 1,000,000 leaves. A name reads
// method/shape/kind/difference/leaves. "near" pairs are one interchange for every 20 leaves apart;
// "scrambled" pairs have next to nothing in common, which is the worst case. Time over n log2 n
// (the counter perNLogN) stays level where the growth is n log n.

#include "engine/transform/plan.h"
#include "tests/support/scrambled_trees.h"

#include <benchmark/benchmark.h>

using namespace regraft;
using namespace regraft::testing;

namespace {

struct Case {
    const char* name;
    Shape shape;
    double collapsed;
    bool weighted;
    bool isScrambled;
};

MatchedPair pairFor(const Case& kind, NodeId leaves) {
    Random random(leaves);
    const Tree tree = randomTree({leaves, kind.shape, kind.collapsed, kind.weighted}, random);
    Tree other =
        kind.isScrambled ? scrambled(tree, random) : afterInterchanges(tree, leaves / 20, random);
    return matchTrees({tree, std::move(other)}, {.rooted = true});
}

void planInterchanges(benchmark::State& state, const Case& kind, Method method) {
    const auto leaves = static_cast<NodeId>(state.range(0));
    const MatchedPair pair = pairFor(kind, leaves);
    while (state.KeepRunning()) {
        const Plan plan = makePlan(pair, {Operation::Nni, kind.weighted, method});
        state.counters["steps"] = static_cast<double>(plan.size());
        state.counters["costOverBound"] = plan.cost / plan.lowerBound;
    }
    state.counters["perNLogN"] = {leaves * std::log2(leaves),
                                  benchmark::Counter::kIsIterationInvariantRate |
                                      benchmark::Counter::kInvert};
}

} // namespace

int main(int argc, char** argv) {
    const std::vector<Case> cases{
        {"uniform/unweighted/near", Shape::Uniform, 0, false, false},
        {"wide/weighted/near", Shape::Shallow, 0.3, true, false},
        {"uniform/unweighted/scrambled", Shape::Uniform, 0, false, true},
        {"ladder/weighted/scrambled", Shape::Ladder, 0, true, true},
        {"wide/weighted/scrambled", Shape::Shallow, 0.3, true, true},
        {"starlike/unweighted/scrambled", Shape::Shallow, 0.999, false, true},
    };
    for (const Method method : {Method::Contract, Method::Best})
        for (const Case& kind : cases) {
            const std::string prefix = method == Method::Best ? "best/" : "contract/";
            benchmark::RegisterBenchmark((prefix + kind.name).c_str(), planInterchanges, kind,
                                         method)
                ->RangeMultiplier(10)
                ->Range(1000, 1'000'000)
                ->Iterations(1)
                ->Unit(benchmark::kMillisecond);
        }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
