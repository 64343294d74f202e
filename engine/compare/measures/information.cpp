#include "engine/base/hash.h"
#include "engine/compare/measures/split_offers.h"
#include "engine/compare/measures/work.h"

#include <numeric>

namespace regraft {
namespace {

/// Crossings take 8 bytes each.
constexpr double crossingLimit = 2e8;
constexpr double findingLimit = 4e9;
constexpr double nestingLimit = 5e8;
constexpr double matchingLimit = 1e10;

double entropyOf(const Tree& tree, const SplitInformation& information) {
    const std::vector<NodeId> taxaBelow = leafCounts(tree);
    double bits = 0;
    for (NodeId node = 1; node < tree.size(); ++node)
        if (!tree.isLeaf(node))
            bits += information.bits(information.entropy(taxaBelow[node]));
    return bits;
}

/// Adds up by pair, which loses less precision than the difference of two large sums.
double distanceUnder(const Assignment& assignment, const CentredSplits& rows,
                     const CentredSplits& columns, const SplitInformation& information) {
    double bits = 0;
    for (NodeId row = 0; row < rows.count(); ++row) {
        const NodeId column = assignment.columnOf(row);
        bits +=
            information.bits(information.entropy(rows.sizeOf(row)) +
                             information.entropy(column == noNode ? 0 : columns.sizeOf(column)) -
                             2 * assignment.valueOf(row));
    }
    for (NodeId column = 0; column < columns.count(); ++column)
        if (assignment.rowOf(column) == noNode)
            bits += information.bits(information.entropy(columns.sizeOf(column)));
    return bits;
}

/// Any order gives the same total. Rows that have a close match come first, or others would take
/// their columns only to be pushed on; an order by size would make each push a long chain.
std::vector<NodeId> matchingOrder(const SplitOffers& offers, NodeId rows) {
    std::vector<NodeId> order(rows);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [](NodeId row) { return scrambled(row); });
    std::stable_partition(order.begin(), order.end(),
                          [&](NodeId row) { return offers.hasCloseMatch(row); });
    return order;
}

Message matchingGivenUp() {
    return Message::tr("%1: not computed, because matching the splits reached the limit of %2 "
                       "million steps")
        .arg(measureName(Measure::Information))
        .arg(static_cast<std::uint64_t>(matchingLimit / 1e6));
}

} // namespace

Measured<InformationDistance> informationDistance(const MatchedPair& pair,
                                                  const Progress& progress) {
    const Sides<CentredSplits> splits = centredSplits(pair, progress);
    const Side fewer = splits.left.count() <= splits.right.count() ? Side::Left : Side::Right;
    const CentredSplits& rows = splits[fewer];
    const CentredSplits& columns = splits[opposite(fewer)];

    CrossingFinder finder(rows, columns);
    const std::vector<CrossingFinder::Bound> bounds = finder.bounds();
    CrossingFinder::Bound total;
    for (const CrossingFinder::Bound& bound : bounds)
        total = {total.crossings + bound.crossings, total.steps + bound.steps};
    if (total.crossings > crossingLimit)
        return pastLimit<InformationDistance>(Measure::Information, total.crossings, crossingLimit);
    if (total.steps > findingLimit)
        return pastLimit<InformationDistance>(Measure::Information, total.steps, findingLimit);

    const SplitInformation information(pair.taxonCount());
    Assignment assignment;
    SplitOffers offers(rows, columns, information, assignment);
    if (const double nested = offers.nestedPairs(); nested > nestingLimit)
        return pastLimit<InformationDistance>(Measure::Information, nested, nestingLimit);
    WorkMeter meter(progress, 2 * total.steps);
    for (NodeId row = 0; row < rows.count(); ++row) {
        offers.addCrossings(finder.crossingsOf(row));
        meter.add(bounds[row].steps);
    }
    for (const NodeId newRow : matchingOrder(offers, rows.count())) {
        assignment.addRow(newRow, [&](NodeId row) {
            progress.throwIfCancelled();
            offers.offerAll(row, newRow);
        });
        if (static_cast<double>(offers.steps()) > matchingLimit)
            return {std::nullopt, matchingGivenUp()};
        meter.add(total.steps / rows.count());
    }

    InformationDistance distance{distanceUnder(assignment, rows, columns, information)};
    if (distance.bits > 0)
        distance.normalized =
            std::min(1.0, distance.bits / (entropyOf(pair.trees.left.tree, information) +
                                           entropyOf(pair.trees.right.tree, information)));
    progress.report(1);
    return {distance, std::nullopt};
}

} // namespace regraft
