
#include "engine/transform/stt/search.h"

#include <algorithm>
#include <future>
#include <mutex>
#include <numeric>
#include <thread>
#include <tuple>

namespace regraft::stt {
namespace {

/// The work allowed for each problem. It is the same for each differing edge, but more in a small
/// pair, where it is not felt, and less in a vast one.
class Allowance {
public:
    Allowance(const std::vector<Problem>& problems, double effort) : effort_(effort) {
        constexpr double leastInAll = 20e6;
        constexpr double mostInAll = 700e6;
        constexpr double leastPerEdge = 2e3;
        double edges = 1;
        for (const Problem& problem : problems)
            edges += isQuick(problem) ? 0 : weighedEdges(problem);
        perEdge_ =
            std::max(std::clamp(usualPerEdge * edges, leastInAll, mostInAll) / edges, leastPerEdge);
    }

    double of(const Problem& problem) const {
        return effort_ * weighedEdges(problem) * (isQuick(problem) ? usualPerEdge : perEdge_);
    }

private:
    static constexpr double usualPerEdge = 100e3;

    /// Such a search ends by itself, long before its allowance does.
    static bool isQuick(const Problem& problem) { return problem.ends <= 7; }
    /// Edges count up to three times in a large problem, where each has more ways to go.
    static double weighedEdges(const Problem& problem) {
        const double edges = problem.innerEdges(Side::Left) + problem.innerEdges(Side::Right);
        return edges * std::clamp(problem.ends / 50.0, 1.0, 3.0);
    }

    double effort_;
    double perEdge_;
};

/// Calls `work(0)` to `work(count - 1)`, starting them in this order.
template <typename Work>
void inParallel(std::size_t count, Work work) {
    std::atomic<std::size_t> next = 0;
    const auto takeTurns = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++)
                work(index);
        } catch (...) {
            next = count;
            throw;
        }
    };
    constexpr std::size_t mostThreads = 8; // Each search has its own memory.
    const std::size_t threads =
        std::min({count, mostThreads, std::size_t{std::thread::hardware_concurrency()}});
    std::vector<std::future<void>> others;
    while (others.size() + 1 < threads)
        others.push_back(std::async(std::launch::async | std::launch::deferred, takeTurns));
    takeTurns();
    for (std::future<void>& other : others)
        other.get();
}

} // namespace

std::vector<Solution> solveAll(const std::vector<Problem>& problems, double effort,
                               const Progress& progress) {
    std::vector<std::size_t> order(problems.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&](std::size_t index) {
        const Problem& problem = problems[index];
        return std::tie(problem.ends, problem.trees.left, problem.trees.right, problem.weights);
    });
    const Allowance allowance(problems, effort);
    std::vector<std::size_t> distinct;
    double allWork = 1;
    for (const std::size_t index : order) {
        if (distinct.empty() || problems[index] != problems[distinct.back()]) {
            distinct.push_back(index);
            allWork += allowance.of(problems[index]);
        }
    }

    std::mutex reporting;
    double workDone = 0;
    const auto report = [&](double work) {
        const std::lock_guard lock(reporting);
        progress.report((workDone += work) / allWork);
    };
    std::vector<Solution> solutions(problems.size());
    inParallel(distinct.size(), [&](std::size_t turn) {
        const Problem& problem = problems[distinct[turn]];
        Budget budget(allowance.of(problem), progress, report);
        solutions[distinct[turn]] = searchSteps(problem, budget);
        report(budget.untold());
    });
    for (std::size_t i = 1; i < order.size(); ++i)
        if (solutions[order[i]].steps.empty())
            solutions[order[i]] = solutions[order[i - 1]];
    return solutions;
}

} // namespace regraft::stt
