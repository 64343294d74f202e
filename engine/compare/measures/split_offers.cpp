#include "engine/compare/measures/split_offers.h"

#include <algorithm>
#include <numeric>

namespace regraft {
namespace {
/// For its two shortlists and the search's queue, against one offer.
constexpr std::uint64_t stepsToReachRow = 50;
} // namespace

SplitOffers::SplitOffers(const CentredSplits& rows, const CentredSplits& columns,
                         const SplitInformation& information, Assignment& assignment)
    : rowSplits_(rows), columnSplits_(columns), information_(information), assignment_(assignment),
      columnAtOrAbove_(columns.numberOf) {
    for (NodeId column = 0; column < columns.count(); ++column) {
        columnSize_.push_back(columns.sizeOf(column));
        if (column == 0 || columnSize_[column] != columnSize_[column - 1])
            groupStarts_.push_back(column);
    }
    groupStarts_.push_back(columns.count());
    assignment.reset(rows.count(), columns.count());
    assignment.setGroups(groupStarts_);
    for (NodeId node = 1; node < columns.tree.size(); ++node)
        if (columnAtOrAbove_[node] == noNode)
            columnAtOrAbove_[node] = columnAtOrAbove_[columns.tree.parent(node)];
    for (const NodeId node : columns.unshared)
        columnAbove_.push_back(columnAtOrAbove_[columns.tree.parent(node)]);
    listContained();
    rows_.reserve(rows.count());
}

void SplitOffers::listContained() {
    const NodeId count = columnSplits_.count();
    containedBefore_.assign(rowSplits_.tree.size() + 1, 0);
    for (const NodeId node : columnSplits_.unshared)
        ++containedBefore_[columnSplits_.cover[node]];
    std::partial_sum(containedBefore_.begin(), containedBefore_.end(), containedBefore_.begin());
    contained_.resize(count);
    for (NodeId column = count; column-- > 0;)
        contained_[--containedBefore_[columnSplits_.cover[columnSplits_.unshared[column]]]].column =
            column;
    const auto sizeAt = [&](NodeId place) { return columnSize_[contained_[place].column]; };
    for (NodeId place = count; place-- > 0;) {
        NodeId next = place + 1;
        while (next < count && sizeAt(next) <= sizeAt(place))
            next = contained_[next].nextLarger;
        contained_[place].nextLarger = next;
    }
}

void SplitOffers::addCrossings(const std::vector<Crossing>& crossings) {
    const auto number = static_cast<NodeId>(rows_.size());
    const NodeId size = rowSplits_.sizeOf(number);
    Row row;
    row.size = size;
    row.firstOfSize =
        number > 0 && rowSplits_.sizeOf(number - 1) == size ? rows_.back().firstOfSize : number;
    std::vector<std::pair<Assignment::Value, Crossing>> stronger;
    for (const Crossing& crossing : crossings) {
        const NodeId otherSize = columnSize_[crossing.split];
        const Assignment::Value value = information_.mutual(size, otherSize, crossing.common);
        if (value >= information_.mutual(size, otherSize, 0))
            stronger.emplace_back(value, crossing);
        else
            row.weaker.push_back(crossing);
    }
    std::ranges::stable_sort(stronger, std::greater(),
                             [](const auto& entry) { return entry.first; });
    row.stronger.reserve(stronger.size());
    for (const auto& entry : stronger)
        row.stronger.push_back(entry.second);
    std::ranges::stable_sort(row.weaker, {}, &Crossing::split);
    row.weaker.shrink_to_fit();
    rows_.push_back(std::move(row));
}

bool SplitOffers::hasCloseMatch(NodeId row) const {
    const Row& own = rows_[row];
    if (own.stronger.empty())
        return false;
    const NodeId size = columnSize_[own.stronger.front().split];
    return 4 * information_.mutual(own.size, size, own.stronger.front().common) >
           information_.entropy(own.size) + information_.entropy(size);
}

double SplitOffers::nestedPairs() const {
    std::vector<NodeId> atOrAbove(columnAbove_.size(), 1);
    for (NodeId column = 0; column < columnAbove_.size(); ++column)
        if (columnAbove_[column] != noNode)
            atOrAbove[column] += atOrAbove[columnAbove_[column]];
    double pairs = 0;
    for (const NodeId node : rowSplits_.unshared) {
        const NodeId above = columnAtOrAbove_[rowSplits_.cover[node]];
        pairs += above == noNode ? 0 : atOrAbove[above];
        pairs += containedBefore_[rowSplits_.tree.subtreeEnd(node)] - containedBefore_[node];
    }
    return pairs;
}

void SplitOffers::offerAll(NodeId row, NodeId newRow) {
    steps_ += stepsToReachRow;
    Row& own = rows_[row];
    if (!own.related.offerAgain(assignment_))
        offerRelated(row);
    Row& ofSize = rows_[own.firstOfSize];
    if (ofSize.offeredFor == newRow && ofSize.offeredAt <= assignment_.offset())
        return;
    if (own.weaker.empty()) {
        ofSize.offeredFor = newRow;
        ofSize.offeredAt = assignment_.offset();
    }
    if (!own.apart.offerAgain(assignment_))
        offerApart(own);
}

bool SplitOffers::offer(Shortlist& list, NodeId size, NodeId column, NodeId common) {
    ++steps_;
    return list.offer(assignment_, column, information_.mutual(size, columnSize_[column], common));
}

void SplitOffers::offerRelated(NodeId number) {
    Row& row = rows_[number];
    row.related.startAnew();
    for (const Crossing& crossing : row.stronger)
        if (!offer(row.related, row.size, crossing.split, crossing.common))
            break;

    const NodeId node = rowSplits_.unshared[number];
    NodeId above = columnAtOrAbove_[rowSplits_.cover[node]];
    while (above != noNode && offer(row.related, row.size, above, row.size))
        above = columnAbove_[above];

    const NodeId end = containedBefore_[rowSplits_.tree.subtreeEnd(node)];
    for (NodeId place = containedBefore_[node]; place < end;) {
        const auto [column, nextLarger] = contained_[place];
        place = offer(row.related, row.size, column, columnSize_[column]) ? place + 1 : nextLarger;
    }
}

/// Offers every column as if its clade were apart from the row's. That is too little for a nested
/// clade or a stronger crossing, which does no harm, as they are offered at their true value too.
void SplitOffers::offerApart(Row& row) {
    row.apart.startAnew();
    auto weaker = row.weaker.begin();
    for (NodeId group = 0; group + 1 < groupStarts_.size(); ++group) {
        ++steps_;
        const NodeId first = groupStarts_[group];
        const NodeId end = groupStarts_[group + 1];
        if (weaker == row.weaker.end() || weaker->split >= end) {
            if (!row.apart.offer(assignment_, assignment_.groupNumbered(group),
                                 information_.mutual(row.size, columnSize_[first], 0)))
                return;
            continue;
        }
        for (NodeId column = first; column < end; ++column) {
            const bool crosses = weaker != row.weaker.end() && weaker->split == column;
            if (!offer(row.apart, row.size, column, crosses ? (weaker++)->common : 0) && !crosses)
                return;
        }
    }
}

} // namespace regraft
