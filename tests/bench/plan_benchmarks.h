#pragma once

#include "engine/base/sides.h"
#include "engine/io/tree_file.h"

#include <benchmark/benchmark.h>

#include <cstdlib>
#include <set>

namespace regraft::testing {

/// Registers a benchmark that runs once.
template <typename... Arguments>
benchmark::internal::Benchmark* add(const std::string& name, Arguments... arguments) {
    return benchmark::RegisterBenchmark(name.c_str(), arguments...)
        ->Iterations(1)
        ->MeasureProcessCPUTime()
        ->Unit(benchmark::kMillisecond);
}

/// The subfolders of the folder that REGRAFT_PAIRS names, if it is set.
inline std::set<std::filesystem::path> realPairFolders() {
    const char* pairs = std::getenv("REGRAFT_PAIRS");
    if (pairs == nullptr)
        return {};
    return {std::filesystem::directory_iterator(pairs), std::filesystem::directory_iterator()};
}

/// From the files left.* and right.*.
inline Sides<Tree> treesIn(const std::filesystem::path& folder) {
    Sides<Tree> trees;
    for (const auto& file : std::filesystem::directory_iterator(folder))
        if (const auto stem = file.path().stem(); stem == "left" || stem == "right")
            trees[stem == "left" ? Side::Left : Side::Right] =
                TreeFile::open(file.path()).read(0).tree;
    return trees;
}

} // namespace regraft::testing
