#include "engine/explain/findings/conflict_search.h"

#include "engine/explain/findings/clade_pairs.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace regraft::findings {
namespace {

/// A tangle with more tips is searched through a sample, and then in small stretches.
constexpr std::size_t mostTipsSearchedWhole = 2000;
constexpr std::size_t tipsSampledOfEachSort = 250;
constexpr std::size_t mostTipsOfStretch = 200;
constexpr double stepsToHalveTip = 8;

/// For each tip, how far its neighbours in one tree's order of leaves lie from it in the other's.
std::vector<TaxonId> displacements(const Tangle& tangle) {
    const auto count = static_cast<TaxonId>(tangle.tips.size());
    std::vector<TaxonId> next(tangle.trees.right.size() + 1);
    for (const Tangle::Tip& tip : tangle.tips)
        ++next[tip.above.right + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<TaxonId> placeOnRight(count);
    std::vector<TaxonId> tipOnRight(count);
    for (TaxonId at = 0; at < count; ++at)
        tipOnRight[placeOnRight[at] = next[tangle.tips[at].above.right]++] = at;

    const auto leap = [count](const std::vector<TaxonId>& places, TaxonId at) {
        TaxonId least = noTaxon;
        for (const TaxonId beside : {at - 1, at + 1})
            if (beside < count)
                least = std::min(least, std::max(places[at], places[beside]) -
                                            std::min(places[at], places[beside]));
        return least;
    };
    std::vector<TaxonId> distances(count);
    for (TaxonId at = 0; at < count; ++at)
        distances[at] = std::min(leap(placeOnRight, at), leap(tipOnRight, placeOnRight[at]));
    return distances;
}

/// Marks the largest tips, those that lie furthest from their neighbours, and some from all over.
std::vector<bool> sampleOfTips(const Tangle& tangle) {
    std::vector<bool> sample(tangle.tips.size());
    const auto markHighest = [&](auto valueOf) {
        std::vector<std::pair<TaxonId, TaxonId>> ranked;
        ranked.reserve(sample.size());
        for (TaxonId at = 0; at < sample.size(); ++at)
            ranked.emplace_back(valueOf(at), at);
        std::ranges::nth_element(ranked, ranked.begin() + tipsSampledOfEachSort, std::greater());
        for (const auto& [value, at] : std::span(ranked).first(tipsSampledOfEachSort))
            sample[at] = true;
    };
    markHighest([&](TaxonId at) { return tangle.tips[at].size; });
    markHighest([distances = displacements(tangle)](TaxonId at) { return distances[at]; });
    for (std::size_t at = 0; at < sample.size(); at += sample.size() / tipsSampledOfEachSort)
        sample[at] = true;
    return sample;
}

class ConflictSearch {
public:
    explicit ConflictSearch(const Progress& progress) : progress_(progress) {}

    /// Goes on past `mostWork` only until it has a first conflict.
    void search(Tangle tangle, double mostWork, std::size_t mostTips) {
        std::vector<Tangle> pieces;
        pieces.push_back(std::move(tangle));
        while (!pieces.empty() && (work_ < mostWork || found_.ranked.empty())) {
            progress_.throwIfCancelled();
            const Tangle piece = std::move(pieces.back());
            pieces.pop_back();
            std::vector<bool> cut(piece.tips.size());
            if (piece.tips.size() > mostTips) {
                std::fill(cut.begin() + std::ssize(cut) / 2, cut.end(), true);
                work_ += stepsToHalveTip * static_cast<double>(cut.size());
            } else if (!report(CladePairs(piece), cut)) {
                continue;
            }
            const auto cutTips = static_cast<std::size_t>(std::count(cut.begin(), cut.end(), true));
            for (const bool isCut : {true, false})
                if ((isCut ? cutTips : cut.size() - cutTips) >= 3)
                    pieces.push_back(restricted(piece, cut, isCut));
        }
        found_.isComplete = found_.isComplete && pieces.empty();
    }

    void searchInParts(const Tangle& tangle, double mostWork) {
        found_.isComplete = false;
        const std::vector<bool> sample = sampleOfTips(tangle);
        search(restricted(tangle, sample), mostWork / 4, mostTipsSearchedWhole);
        // Halving down to the first stretch passes each tip about twice.
        const double workToStart = 2 * stepsToHalveTip * static_cast<double>(sample.size());
        if (found_.ranked.empty() || workToStart < mostWork / 4)
            search(restricted(tangle, sample, false), mostWork / 2, mostTipsOfStretch);
        // A conflict that spans the parts is still found from one of its edges.
        std::vector<bool> movers;
        if (found_.ranked.empty() && tangle.trees.left.size() > 1)
            report(CladePairs(tangle, 1), movers);
    }

    FoundConflicts result() && {
        std::ranges::stable_sort(found_.ranked, &Conflict::ranksBefore);
        return std::move(found_);
    }

private:
    bool report(const CladePairs& pairs, std::vector<bool>& movers) {
        work_ += static_cast<double>(pairs.work());
        if (pairs.empty())
            return false;
        Conflict conflict = pairs.choose(movers);
        // Several parts of a large tangle may show the conflict of the same two edges.
        if (reported_.emplace(conflict.edges.left, conflict.edges.right).second)
            found_.ranked.push_back(std::move(conflict));
        return true;
    }

    const Progress& progress_;
    FoundConflicts found_;
    std::set<std::pair<NodeId, NodeId>> reported_;
    double work_ = 0;
};

} // namespace

double workForAllTangles(TaxonId taxa) {
    constexpr double most = 2e8;
    constexpr double hugeFrom = 2e5;
    return most * std::clamp(hugeFrom / taxa, 0.2, 1.0);
}

FoundConflicts conflictsIn(const Tangle& tangle, double mostWork, const Progress& progress) {
    ConflictSearch search(progress);
    if (tangle.tips.size() <= mostTipsSearchedWhole)
        search.search(tangle, mostWork, mostTipsSearchedWhole);
    else
        search.searchInParts(tangle, mostWork);
    return std::move(search).result();
}

} // namespace regraft::findings
