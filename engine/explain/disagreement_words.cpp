#include "engine/explain/disagreement_words.h"

#include "engine/base/text.h"
#include "engine/explain/local_movers.h"

#include <algorithm>
#include <set>

namespace regraft {
namespace {

bool areLinksOfOneLeaf(const IndexedPair& index, const TaxonSet& set) {
    std::vector<TaxonId> scratch;
    Sides<std::set<NodeId>> leaves;
    for (const std::span<const TaxonId> stretch : index.stretchesOf(set, scratch))
        for (const TaxonId taxon : stretch)
            for (const Side side : bothSides)
                if (leaves[side].size() < 2)
                    leaves[side].insert(index.pair->trees[side].linked->leafOf[taxon]);
    return leaves.left.size() == 1 || leaves.right.size() == 1;
}

/// Two groups are named each, as the picture names them. Of more, the largest is named.
Message nameOfGroups(const Explanation& explanation, const LocalTrees& local,
                     std::vector<TaxonId> groups) {
    const auto named = [&, rest = local.restGroup()](TaxonId group) {
        if (group == 0 && explanation.index->pair->rooted) // It has no row in the picture.
            return local.sizes()[0] == 0 ? Message::tr("the root") : Message::tr("other taxa");
        const TaxonSet taxa = local.taxaOf({group});
        return group == rest ? explanation.names->ofRest(taxa) : explanation.names->withSize(taxa);
    };
    if (groups.size() == 1)
        return named(groups[0]);
    if (explanation.index->pair->linking != Linking::None &&
        areLinksOfOneLeaf(*explanation.index, local.taxaOf(groups)))
        return explanation.names->withSize(local.taxaOf(groups));
    std::ranges::stable_sort(groups, std::greater(),
                             [&](TaxonId group) { return local.sizes()[group]; });
    if (groups.size() == 2)
        return Message::tr("%1 + %2").arg(named(groups[0])).arg(named(groups[1]));
    return Message::tr("%1 + %2 more").arg(named(groups[0])).arg(groups.size() - 1);
}

} // namespace

Explanation explainPair(std::shared_ptr<const MatchedPair> pair, Sides<RootPlace> drawnRoots,
                        std::size_t supportColumn, const OwnNames& ownNames,
                        const Progress& progress, const TaxonTraits* traits) {
    const auto index = std::make_shared<const IndexedPair>(std::move(pair), drawnRoots, progress);
    return {index, std::make_shared<const Disagreements>(index, supportColumn, progress),
            std::make_shared<const GroupNames>(
                index, ownNames,
                traits != nullptr ? traits->categories(progress) : std::vector<Trait>(), progress)};
}

Message headline(const Explanation& explanation) {
    const std::vector<Disagreement>& all = explanation.ranked();
    if (all.empty()) {
        const auto isResolved = [&](Side side) {
            return std::ranges::count(explanation.index->edges[side].status,
                                      EdgeStatus::Resolving) > 0;
        };
        return isResolved(Side::Left) || isResolved(Side::Right)
                   ? Message::tr("No conflict: the trees differ only in resolution")
                   : Message::tr("No conflict: the trees have the same shape");
    }
    Message count = all.size() == 1 ? Message::tr("1 disagreement")
                                    : Message::tr("%1 disagreements").arg(all.size());
    if (std::ranges::all_of(all, [](const Disagreement& each) { return std::isnan(each.support); }))
        return count;
    return Message::tr("%1, %2 supported in both trees")
        .arg(std::move(count))
        .arg(std::ranges::count_if(all, &Disagreement::isSupported));
}

Message describe(const Explanation& explanation, const Disagreement& disagreement) {
    const LocalTrees local = explanation.disagreements->localTrees(disagreement);
    const std::vector<LocalMover> parts = localMovers(local, Progress::unwatched());
    const std::size_t moves = parts.size() - 1;
    const auto named = [&](const std::vector<TaxonId>& groups) {
        return nameOfGroups(explanation, local, groups);
    };
    if (moves == 0)
        return Message::tr("Only small groups move, among %1").arg(local.sizes().size());
    const Sides<std::vector<TaxonId>> beside{neighboursOf(parts[0], local, Side::Left),
                                             neighboursOf(parts[0], local, Side::Right)};
    if (beside.left == beside.right || beside.left.empty() || beside.right.empty())
        return Message::tr("%1 moves, in a tangle of %2 moves")
            .arg(named(parts[0].groups))
            .arg(moves);
    Message places = Message::tr("%1: beside %2 on the left, beside %3 on the right")
                         .arg(named(parts[0].groups))
                         .arg(named(beside.left))
                         .arg(named(beside.right));
    if (moves == 1)
        return places;
    const Message second = named({parts[1].groups.front()});
    return (moves == 2 && parts[1].groups.size() == 1 ? Message::tr("%1. Also moving: %2")
                                                      : Message::tr("%1. Also moving: %2 and more"))
        .arg(std::move(places))
        .arg(second);
}

std::string disagreementsAsTsv(const Explanation& explanation, const Message::Translator& translate,
                               const Progress& progress) {
    const auto number = [](double value) {
        return '\t' + (std::isnan(value) ? "" : formatNumber(value, 12));
    };
    std::string table = "rank\tdescription\tdisplaced_taxa\tleft_edges\tright_edges\tsupport_"
                        "percent\tleft_support\tright_support\n";
    std::size_t rank = 0;
    for (const Disagreement& each : explanation.ranked()) {
        progress.report(static_cast<double>(rank) /
                        static_cast<double>(explanation.ranked().size()));
        table += std::to_string(++rank) + '\t' +
                 tsvCell(describe(explanation, each).text(translate)) + number(each.displaced) +
                 number(each.edges.left) + number(each.edges.right) + number(each.support) +
                 number(each.supports.left) + number(each.supports.right) + '\n';
    }
    return table;
}

} // namespace regraft
