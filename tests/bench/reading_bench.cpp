#include "engine/io/tree_file.h"
#include "engine/io/write.h"
#include "engine/traits/guesses/name_suggestions.h"
#include "tests/support/random_trees.h"

#include <benchmark/benchmark.h>

using namespace regraft;
using namespace regraft::testing;

namespace {

Tree treeWith(std::int64_t leaves) {
    Random random(1);
    return randomTree({.leaves = static_cast<NodeId>(leaves), .lengths = true}, random);
}

void readFirstTree(benchmark::State& state, const std::string& text) {
    for ([[maybe_unused]] const auto iteration : state) {
        state.PauseTiming();
        std::string bytes = text;
        state.ResumeTiming();
        benchmark::DoNotOptimize(TreeFile::fromBytes(std::move(bytes), {}).read(0));
    }
    state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(text.size()));
}

void readNewickByLeaves(benchmark::State& state) {
    readFirstTree(state, toNewick(treeWith(state.range())));
}

void readNexusByLeaves(benchmark::State& state) {
    readFirstTree(state, toNexus(treeWith(state.range()), "tree", false));
}

void openFileOf100LeafTreesByTrees(benchmark::State& state) {
    const std::string line = toNewick(treeWith(100)) + '\n';
    std::string text;
    for (std::int64_t count = 0; count < state.range(); ++count)
        text += line;
    readFirstTree(state, text);
}

void writeNewickByLeaves(benchmark::State& state) {
    const Tree tree = treeWith(state.range());
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(toNewick(tree));
}

/// Every name has a typing error, so that it goes through all the rounds.
void suggestMatchesByNames(benchmark::State& state) {
    Random random(1);
    Sides<std::vector<std::string>> names;
    for (std::int64_t count = 0; count < state.range(); ++count) {
        std::string name = "Zorba_";
        while (name.size() < 20)
            name += static_cast<char>('a' + below(random, 25));
        names.left.push_back(name);
        names.right.push_back(name.replace(6 + below(random, 14), 1, "z"));
    }
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(suggestMatches(names));
}

void upTo(benchmark::internal::Benchmark* run, std::int64_t largest) {
    run->RangeMultiplier(10)->Range(largest / 100, largest)->Unit(benchmark::kMillisecond);
}

void upToAMillion(benchmark::internal::Benchmark* run) {
    upTo(run->Iterations(3), 1'000'000);
}

void upToAHundredThousand(benchmark::internal::Benchmark* run) {
    upTo(run->Iterations(1), 100'000);
}

} // namespace

BENCHMARK(readNewickByLeaves)->Apply(upToAMillion);
BENCHMARK(readNexusByLeaves)->Apply(upToAMillion);
BENCHMARK(writeNewickByLeaves)->Apply(upToAMillion);
BENCHMARK(openFileOf100LeafTreesByTrees)->Apply(upToAHundredThousand);
BENCHMARK(suggestMatchesByNames)->Apply(upToAHundredThousand);

BENCHMARK_MAIN();
