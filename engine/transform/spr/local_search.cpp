#include "engine/transform/spr/local_search.h"

#include "engine/base/hash.h"

#include <utility>

namespace regraft::spr {
namespace {

/// Tries the other remedies of each conflict in turn. `accept` gets each complete Cutter, and
/// updates `current` if it returns true.
template <typename Accept, typename Done>
void sweep(Cutter cutter, const Partition& current, Budget& budget, Accept accept, Done done) {
    cutter.follow(current);
    Cutter trial = cutter;
    while (!done() && cutter.findConflict()) {
        Remedy taken = cutter.suggestion();
        for (const Remedy remedy : cutter.remedies()) {
            if (remedy == taken)
                continue;
            trial = cutter;
            trial.apply(remedy);
            trial.finish();
            budget.spend(current.size());
            if (accept(trial)) {
                taken = remedy;
                cutter.follow(current);
                break;
            }
        }
        cutter.apply(taken);
    }
}

ScoredForest scored(const Cutter& complete, const Ends& ends) {
    ScoredForest forest{complete.partition(), {complete.cuts()}};
    const Partition& label = forest.partition;
    std::vector<std::int64_t> taxa(label.size());
    for (TaxonId end = 1; end < label.size(); ++end)
        taxa[label[end]] += ends.taxa[end];
    for (TaxonId end = 0; end < label.size(); ++end) {
        forest.score.evenness -= taxa[end] * taxa[end];
        if (label[end] == label[0])
            continue;
        forest.score.movedTaxa += ends.taxa[end];
        if (ends.detachable[end] && taxa[label[end]] == ends.taxa[end])
            --forest.score.cuts;
    }
    return forest;
}

/// Offers every forest that the remedies lead to with at most so many cuts.
template <typename Offer>
void forEveryForest(const Cutter& start, NodeId mostCuts, Allowance allowance, Offer offer) {
    std::vector<Cutter> open{start};
    while (!open.empty() && !allowance.exhausted()) {
        Cutter cutter = std::move(open.back());
        open.pop_back();
        if (cutter.cuts() > mostCuts)
            continue;
        if (!cutter.findConflict()) {
            offer(cutter);
        } else if (cutter.cuts() < mostCuts) {
            for (const Remedy remedy : cutter.remedies())
                open.emplace_back(cutter).apply(remedy);
            allowance.budget().spend(100);
        }
    }
}

} // namespace

Solution afterRandomChanges(const Cutter& start, Solution solution, NodeId bound,
                            Allowance allowance) {
    constexpr int patience = 20;
    int idleSweeps = 0;
    std::uint64_t draws = 0;
    const auto accept = [&](const Cutter& trial) {
        if (trial.cuts() > solution.cuts ||
            (trial.cuts() == solution.cuts && scrambled(++draws) % 2 == 0))
            return false;
        if (trial.cuts() < solution.cuts)
            idleSweeps = 0;
        solution = {trial.partition(), trial.cuts()};
        return true;
    };
    const auto done = [&] { return solution.cuts <= bound || allowance.exhausted(); };
    while (!done() && idleSweeps++ < patience)
        sweep(start, solution.partition, allowance.budget(), accept, done);
    return solution;
}

ScoredForest withSmallerMovers(const Cutter& start, const Partition& guide, const Ends& ends,
                               Allowance allowance) {
    Cutter guided = start;
    guided.follow(guide);
    guided.finish();
    ScoredForest best = scored(guided, ends);
    const auto detachable = static_cast<NodeId>(std::ranges::count(ends.detachable, true));
    bool improved = true;
    const auto accept = [&](const Cutter& trial) {
        if (trial.cuts() > best.score.cuts + detachable)
            return false;
        ScoredForest other = scored(trial, ends);
        if (!(other.score < best.score))
            return false;
        best = std::move(other);
        return improved = true;
    };
    constexpr NodeId fewCuts = 6;
    if (guided.cuts() <= fewCuts) {
        forEveryForest(start, std::min(best.score.cuts + detachable, fewCuts), allowance, accept);
        return best;
    }
    const auto done = [&] { return allowance.exhausted(); };
    while (std::exchange(improved, false) && !done())
        sweep(start, best.partition, allowance.budget(), accept, done);
    return best;
}

} // namespace regraft::spr
