#include "engine/explain/findings/findings.h"

#include "engine/base/workers.h"
#include "engine/explain/findings/conflict_search.h"
#include "engine/explain/findings/telling_group.h"

#include <algorithm>

namespace regraft {
namespace {

/// A search costs about the square of a tangle's size, so the work is shared out by that. Small
/// tangles are always searched in full.
double workAllowedFor(const Disagreements& disagreements, const Disagreement& disagreement) {
    constexpr NodeId mostEdgesOfSmall = 64;
    const auto square = [](const Disagreement& each) {
        const double edges = each.edges.left + each.edges.right;
        return edges > mostEdgesOfSmall ? edges * edges : 0;
    };
    if (square(disagreement) == 0)
        return std::numeric_limits<double>::infinity();
    double all = 0;
    for (const Disagreement& each : disagreements.ranked())
        all += square(each);
    return findings::workForAllTangles(disagreements.index().pair->taxonCount()) *
           square(disagreement) / all;
}

findings::FoundConflicts conflictsOf(const Disagreements& disagreements,
                                     const Disagreement& disagreement, const LocalTrees& local,
                                     const StrongSupports& strong, const Progress& progress) {
    std::vector<findings::Tangle::Tip> tips;
    tips.reserve(local.sizes().size());
    // The root of a rooted pair may be all that lies outside, and must count to be seen.
    for (TaxonId group = 0; group < local.sizes().size(); ++group)
        tips.push_back({group, std::max(local.sizes()[group], 1U), local.edgesAbove(group)});
    return findings::conflictsIn(
        findings::tangleOf(disagreements.index(), local.edges(), std::move(tips), strong),
        workAllowedFor(disagreements, disagreement), progress);
}

Finding toldFinding(const findings::Conflict& conflict, const Disagreements& disagreements,
                    const LocalTrees& local, const StrongSupports& strong,
                    const GroupNames& names) {
    Finding finding = findings::withoutGroups(conflict, disagreements, strong);
    for (std::size_t role = 0; role < finding.groups.size(); ++role)
        finding.groups[role] = findings::tellingGroup(disagreements.index(), names, local, conflict,
                                                      static_cast<Finding::Role>(role));
    const std::vector<Message> bare = names.distinctNames(finding.groups, false);
    const std::vector<Message> sized = names.distinctNames(finding.groups, true);
    for (std::size_t role = 0; role < finding.groups.size(); ++role) {
        // "Alpaca to Dolphin" and "Bacilli around Listeria" say too little without their sizes.
        const GroupName name = names.nameWithSource(finding.groups[role]);
        const bool needsSize = name.source == NameSource::Span || name.fit == NameFit::Part;
        finding.names[role] = needsSize ? sized[role] : bare[role];
        finding.labels[role] = sized[role];
    }
    return finding;
}

} // namespace

Finding findings::withoutGroups(const Conflict& conflict, const Disagreements& disagreements,
                                const StrongSupports& strong) {
    Finding finding{.edges = conflict.edges,
                    .supports = {missingLength, missingLength},
                    .supported =
                        strong.left && strong.right && conflict.firmness == Firmness::Strong,
                    .weight = conflict.weight,
                    .mover = conflict.mover,
                    .disagreement = disagreements.rankOf(conflict.edges.left).value()};
    for (const Side side : bothSides) {
        if (!strong[side])
            continue;
        finding.supports[side] =
            strong[side]->supportOf(disagreements.index().tree(side), conflict.edges[side]);
        if (!std::isnan(finding.supports[side]))
            finding.supportsInWords[side] = strong[side]->inWords(finding.supports[side]);
    }
    return finding;
}

Findings::Findings(std::shared_ptr<const Disagreements> disagreements, const StrongSupports& strong,
                   const Progress& progress)
    : disagreements_(std::move(disagreements)), strong_(strong),
      ranksIn_(disagreements_->ranked().size()) {
    const std::vector<Disagreement>& all = disagreements_->ranked();
    std::vector<findings::FoundConflicts> found(all.size());
    forEachInParallel(all.size(), [&](std::size_t at, std::size_t) {
        progress.report(static_cast<double>(at) / static_cast<double>(all.size()));
        found[at] = conflictsOf(*disagreements_, all[at],
                                *disagreements_->sharedLocalTrees(all[at]), strong_, progress);
    });
    for (std::size_t at = 0; at < all.size(); ++at) {
        isComplete_ = isComplete_ && found[at].isComplete;
        for (findings::Conflict& conflict : found[at].ranked)
            ranked_.push_back({std::move(conflict), at});
    }
    std::ranges::stable_sort(ranked_, &findings::Conflict::ranksBefore, &Entry::conflict);
    for (std::size_t rank = 0; rank < ranked_.size(); ++rank)
        ranksIn_[ranked_[rank].disagreement].push_back(rank);
}

std::optional<std::size_t> Findings::supportedCount() const {
    if (!strong_.left || !strong_.right)
        return std::nullopt;
    const auto isStrong = [](const Entry& entry) {
        return entry.conflict.firmness == findings::Firmness::Strong;
    };
    return std::ranges::partition_point(ranked_, isStrong) - ranked_.begin();
}

Finding Findings::at(std::size_t rank, const GroupNames& names) const {
    const Entry& entry = ranked_.at(rank);
    return toldFinding(
        entry.conflict, *disagreements_,
        *disagreements_->sharedLocalTrees(disagreements_->ranked()[entry.disagreement]), strong_,
        names);
}

std::vector<Finding> Findings::first(std::size_t count, const GroupNames& names,
                                     const Progress& progress) const {
    std::vector<Finding> told(std::min(count, size()));
    forEachInParallel(told.size(), [&](std::size_t rank, std::size_t) {
        progress.report(static_cast<double>(rank) / static_cast<double>(told.size()));
        told[rank] = at(rank, names);
    });
    return told;
}

Finding firstFindingOf(const Disagreements& disagreements, const Disagreement& disagreement,
                       const StrongSupports& strong, const GroupNames& names) {
    const std::shared_ptr<const LocalTrees> local = disagreements.sharedLocalTrees(disagreement);
    const findings::FoundConflicts found =
        conflictsOf(disagreements, disagreement, *local, strong, Progress::unwatched());
    return toldFinding(found.ranked.at(0), disagreements, *local, strong, names);
}

} // namespace regraft
