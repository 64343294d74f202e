#include "engine/sets/dissent.h"

#include "engine/base/workers.h"

#include <map>

namespace regraft {
namespace {

/// One edge of the reference against the runs of another tree.
class Overlaps {
public:
    Overlaps(const AnchoredTree& reference, NodeId edge, const SplitList& list)
        : count_(list.size()), before_(list.size() + 1) {
        for (TaxonId position = 0; position < count_; ++position)
            before_[position + 1] =
                before_[position] +
                (reference.tree.contains(edge, reference.leafOf[list.order[position]]) ? 1 : 0);
    }

    TaxonId members() const { return before_.back(); }
    bool isMember(TaxonId position) const { return before_[position + 1] > before_[position]; }
    bool conflicts(Run run) const {
        const TaxonId both = inBoth(run);
        return both > 0 && both < run.size() && both < members() &&
               members() + run.size() - both < count_;
    }
    /// The taxa that must change sides to turn the one split into the other.
    TaxonId transfers(Run run) const { return std::min(inEither(run), count_ - inEither(run)); }
    /// Whether a position is on the side of the run that is nearer to the edge's members.
    bool goesWithMembers(Run run, TaxonId position) const {
        return (position - run.begin < run.size()) == (2 * inEither(run) <= count_);
    }

private:
    TaxonId inBoth(Run run) const { return before_[run.end] - before_[run.begin]; }
    TaxonId inEither(Run run) const { return members() + run.size() - 2 * inBoth(run); }

    TaxonId count_;
    std::vector<TaxonId> before_;
};

template <typename Allowed>
std::vector<Run> nearestRuns(const SplitList& list, const Overlaps& overlaps, TaxonId within,
                             Allowed allowed) {
    std::vector<Run> nearest;
    for (const Run run : list.runs) {
        if (overlaps.transfers(run) > within || !allowed(run))
            continue;
        if (overlaps.transfers(run) < within)
            nearest.clear();
        within = overlaps.transfers(run);
        nearest.push_back(run);
    }
    return nearest;
}

/// The run's split on all taxa of the reference.
std::vector<bool> completed(const AnchoredTree& reference, NodeId edge, const SplitList& list,
                            const Overlaps& overlaps, Run run) {
    enum : std::uint8_t { Absent = 0, With = 1, Without = 2, Mixed = With | Without };
    const Tree& tree = reference.tree;
    std::vector<std::uint8_t> sides(tree.size(), Absent);
    for (TaxonId position = 0; position < list.size(); ++position)
        sides[reference.leafOf[list.order[position]]] =
            overlaps.goesWithMembers(run, position) ? With : Without;
    for (NodeId node = tree.size(); node-- > 1;)
        if (node != edge)
            sides[tree.parent(node)] |= sides[node];
    for (NodeId node = 1; node < tree.size(); ++node)
        if (const std::uint8_t above = sides[tree.parent(node)]; sides[node] == Absent)
            sides[node] =
                above != Mixed
                    ? above
                    : static_cast<std::uint8_t>(tree.contains(edge, node) ? With : Without);
    std::vector<bool> side;
    side.reserve(reference.leafOf.size());
    for (const NodeId leaf : reference.leafOf)
        side.push_back(sides[leaf] != sides[anchorLeaf]);
    return side;
}

bool contradicts(Verdict verdict) {
    return verdict >= Verdict::FirstAlternative && verdict <= Verdict::Conflicting;
}

/// In whole numbers, so that the sum does not depend on the threads.
void shareBlame(const SplitList& list, const Overlaps& overlaps,
                std::vector<std::uint64_t>& blame) {
    constexpr std::uint64_t whole = std::uint64_t{1} << 32U;
    // Removing all but one taxon of the smaller side always helps.
    const TaxonId smaller = std::min(overlaps.members(), list.size() - overlaps.members());
    const std::vector<Run> nearest =
        nearestRuns(list, overlaps, smaller - 1, [](Run) { return true; });
    const TaxonId fewest = nearest.empty() ? smaller - 1 : overlaps.transfers(nearest.front());
    const TaxonId plainWays = fewest == smaller - 1 ? smaller : 0;
    const std::uint64_t each = whole / (nearest.size() + plainWays) / fewest;
    for (TaxonId position = 0; position < list.size(); ++position) {
        const bool isMember = overlaps.isMember(position);
        std::uint64_t ways =
            plainWays > 0 && isMember == (smaller == overlaps.members()) ? fewest : 0;
        for (const Run run : nearest)
            ways += overlaps.goesWithMembers(run, position) != isMember ? 1 : 0;
        blame[list.order[position]] += ways * each;
    }
}

} // namespace

std::vector<Rival> rivalsOf(const Concordance& concordance, NodeId edge, const TreeSet& set,
                            const SetOptions& options, const Progress& progress) {
    const AnchoredTree& reference = concordance.tree();
    EdgeJudge judge(*concordance.reference);
    std::map<std::vector<bool>, double> proposed;
    std::vector<std::size_t> dissenters;
    std::mutex mutex;
    const auto use = [&](const SetTree& each) {
        const SplitList list = judge.splitsOf(each.tree);
        const Verdict verdict = judge.verdicts(list)[edge];
        if (!contradicts(verdict))
            return;
        std::vector<bool> side;
        if (verdict == Verdict::Conflicting) {
            constexpr std::size_t mostTies = 16;
            const Overlaps overlaps(reference, edge, list);
            const std::vector<Run> nearest = nearestRuns(
                list, overlaps, noTaxon, [&](Run run) { return overlaps.conflicts(run); });
            for (std::size_t tie = 0; tie < std::min(nearest.size(), mostTies); ++tie)
                side = std::max(side, completed(reference, edge, list, overlaps, nearest[tie]));
        } else {
            const std::array<NodeId, 3> branches = *judge.branchesAround(edge);
            for (const NodeId leaf : reference.leafOf)
                side.push_back(reference.tree.contains(
                                   branches[verdict == Verdict::FirstAlternative ? 0 : 1], leaf) ||
                               reference.tree.contains(branches[2], leaf));
        }
        const std::scoped_lock lock(mutex);
        proposed[side] += each.weight;
        dissenters.push_back(each.index);
    };
    forEachTree(set, set.afterBurnIn(options.burnInPercent), options, use, progress, judge.names());
    if (dissenters.empty())
        return {};

    constexpr std::size_t mostRivals = 64;
    std::vector<Rival> rivals;
    for (const auto& [side, weight] : proposed)
        rivals.push_back({side, {}, weight});
    std::ranges::stable_sort(rivals, std::greater(), &Rival::weight);
    rivals.resize(std::min(rivals.size(), mostRivals));
    for (Rival& rival : rivals)
        rival.weight = 0;
    const auto lookForRivals = [&](const SetTree& each) {
        const SplitList list = judge.splitsOf(each.tree);
        const SplitTable table(list);
        const Overlaps overlaps(reference, edge, list);
        for (Rival& rival : rivals) {
            Extent side;
            for (TaxonId position = 1; position < list.size(); ++position)
                if (rival.side[list.order[position]] != rival.side[list.order.front()])
                    side = side + Extent{position, position, 1};
            if (side.count < 2 || !table.has(side) ||
                !overlaps.conflicts({side.lowest, side.highest + 1}))
                continue;
            const std::scoped_lock lock(mutex);
            rival.trees.push_back(each.index);
            rival.weight += each.weight;
        }
    };
    std::ranges::sort(dissenters);
    forEachTree(set, dissenters, options, lookForRivals, progress, judge.names());
    for (Rival& rival : rivals)
        std::ranges::sort(rival.trees);
    std::ranges::stable_sort(rivals, std::greater(), &Rival::weight);
    return rivals;
}

StrayTaxa findStrayTaxa(const Concordance& concordance, const TreeSet& set,
                        const SetOptions& options, const Progress& progress) {
    constexpr double mostWork = 5e8; // In contradictions times taxa: a few seconds.
    const AnchoredTree& reference = concordance.tree();
    double work = 0;
    for (const EdgeCounts& counts : concordance.edges)
        work +=
            static_cast<double>(counts.against()) * static_cast<double>(reference.leafOf.size());
    const std::vector<std::size_t> all = set.afterBurnIn(options.burnInPercent);
    const std::vector<std::size_t> sample =
        evenSample(all, static_cast<std::size_t>(static_cast<double>(all.size()) * mostWork /
                                                 std::max(work, mostWork)));
    StrayTaxa result{.isSample = sample.size() < all.size()};
    if (sample.empty())
        return result;

    EdgeJudge judge(*concordance.reference);
    std::vector blame(workerCount(), std::vector<std::uint64_t>(reference.leafOf.size()));
    const auto use = [&](const SetTree& each) {
        const SplitList list = judge.splitsOf(each.tree);
        const std::vector<Verdict> verdicts = judge.verdicts(list);
        for (NodeId edge = 0; edge < verdicts.size(); ++edge) {
            progress.throwIfCancelled();
            if (contradicts(verdicts[edge]))
                shareBlame(list, Overlaps(reference, edge, list), blame[each.worker]);
        }
    };
    result.trees = forEachTree(set, sample, options, use, progress, judge.names()).trees;

    double total = 0;
    for (TaxonId taxon = 0; taxon < reference.leafOf.size(); ++taxon) {
        std::uint64_t sum = 0;
        for (const std::vector<std::uint64_t>& ofWorker : blame)
            sum += ofWorker[taxon];
        total += static_cast<double>(sum);
        if (sum > 0)
            result.ranked.push_back({taxon, static_cast<double>(sum)});
    }
    for (StrayTaxa::Entry& entry : result.ranked)
        entry.share /= total;
    std::ranges::stable_sort(result.ranked, std::greater(), &StrayTaxa::Entry::share);
    return result;
}

} // namespace regraft
