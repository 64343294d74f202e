#include "engine/explain/disagreement_words.h"

#include "engine/base/text.h"
#include "engine/compare/anchoring.h"
#include "engine/explain/local_movers.h"

#include <algorithm>

namespace regraft {
namespace {

/// The other groups in the smallest clade that holds the mover and anything else, in order.
std::vector<TaxonId> neighboursOf(const LocalMover& mover, const LocalTrees& local, Side side) {
    const AnchoredTree anchoredTree = local.tree(side);
    const Tree tree = unanchored(anchoredTree, false, local.rootIn(side, anchoredTree));
    const std::vector<TaxonId> groupOf = taxaOfSource(tree, anchoredTree);
    std::vector<bool> moves(local.sizes().size());
    for (const TaxonId group : mover.groups)
        moves[group] = true;
    std::vector<NodeId> moving;
    for (const NodeId leaf : leavesOf(tree))
        if (moves[groupOf[leaf]])
            moving.push_back(leaf);
    NodeId top = moving.front();
    while (!tree.contains(top, moving.back()))
        top = tree.parent(top);
    top = top == 0 ? 0 : tree.parent(top);

    std::vector<TaxonId> neighbours;
    for (const NodeId child : tree.children(top))
        if (!tree.contains(child, moving.front()) || !tree.contains(child, moving.back()))
            for (NodeId node = child; node < tree.subtreeEnd(child); ++node)
                if (tree.isLeaf(node) && !moves[groupOf[node]])
                    neighbours.push_back(groupOf[node]);
    std::ranges::sort(neighbours);
    return neighbours;
}

/// Two groups are named each, as the picture names them. More are named as one.
Message nameOfGroups(const Explanation& explanation, const LocalTrees& local,
                     std::vector<TaxonId> groups) {
    const auto named = [&](const std::vector<TaxonId>& some) {
        return explanation.names->withSize(local.taxaOf(some));
    };
    if (groups.size() == 1)
        return named(groups);
    std::ranges::stable_sort(groups, std::greater(),
                             [&](TaxonId group) { return local.sizes()[group]; });
    if (groups.size() == 2)
        return Message::tr("%1 + %2").arg(named({groups[0]})).arg(named({groups[1]}));
    return Message::tr("%1 + %2 more groups").arg(named({groups[0]})).arg(groups.size() - 1);
}

} // namespace

Explanation explainPair(std::shared_ptr<const MatchedPair> pair, Sides<RootPlace> drawnRoots,
                        std::size_t supportColumn, const OwnNames& ownNames,
                        const Progress& progress) {
    const auto index = std::make_shared<const IndexedPair>(std::move(pair), drawnRoots, progress);
    return {index, std::make_shared<const Disagreements>(index, supportColumn, progress),
            std::make_shared<const GroupNames>(index, ownNames, progress)};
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
    if (moves == 2)
        return Message::tr("%1. %2 moves too").arg(std::move(places)).arg(named(parts[1].groups));
    return Message::tr("%1. %2 moves too, and smaller groups: %3")
        .arg(std::move(places))
        .arg(named(parts[1].groups))
        .arg(moves - 2);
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
