#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace regraft {

inline std::size_t workerCount() {
    constexpr unsigned most = 8;
    return std::clamp(std::thread::hardware_concurrency(), 1U, most);
}

/// Calls `work(item, worker)` for each item below `count`, on up to workerCount() threads. An
/// exception stops all of them, and is passed on.
template <typename Work>
void forEachInParallel(std::size_t count, Work work) {
    std::atomic<std::size_t> next = 0;
    const auto run = [&](std::size_t worker) {
        try {
            for (std::size_t item = 0; (item = next++) < count;)
                work(item, worker);
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> others;
    for (std::size_t worker = 1; worker < std::min(workerCount(), count); ++worker)
        others.push_back(std::async(std::launch::async | std::launch::deferred, run, worker));
    run(0);
    for (std::future<void>& other : others)
        other.get();
}

} // namespace regraft
