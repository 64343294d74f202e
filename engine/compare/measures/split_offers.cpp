#include "engine/compare/measures/split_offers.h"

#include <algorithm>
#include <numeric>

namespace regraft {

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
    listContained();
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

/// Returns whether the value mattered.
bool SplitOffers::offer(NodeId row, NodeId column, NodeId common) {
    ++steps_;
    const Assignment::Value value =
        information_.mutual(rowSplits_.sizeOf(row), columnSize_[column], common);
    if (!assignment_.matters(value))
        return false;
    assignment_.offer(column, value);
    return true;
}

void SplitOffers::offerAll(NodeId row, NodeId newRow) {
    for (const Crossing& crossing : rows_[row].stronger)
        if (!offer(row, crossing.split, crossing.common))
            break;

    const NodeId node = rowSplits_.unshared[row];
    NodeId above = columnAtOrAbove_[rowSplits_.cover[node]];
    while (above != noNode && offer(row, above, rowSplits_.sizeOf(row)))
        above = columnAtOrAbove_[columnSplits_.tree.parent(columnSplits_.unshared[above])];

    const NodeId end = containedBefore_[rowSplits_.tree.subtreeEnd(node)];
    for (NodeId place = containedBefore_[node]; place < end;) {
        const auto [column, nextLarger] = contained_[place];
        place = offer(row, column, columnSize_[column]) ? place + 1 : nextLarger;
    }
    offerApart(row, newRow);
}

/// Offers every column as if its clade were apart from the row's. That is too little for a nested
/// clade or a stronger crossing, which does no harm, as they are offered at their true value too.
void SplitOffers::offerApart(NodeId row, NodeId newRow) {
    const std::vector<Crossing>& weaker = rows_[row].weaker;
    Row& ofSize = rows_[rows_[row].firstOfSize];
    if (ofSize.offeredFor == newRow && ofSize.offeredAt <= assignment_.offset())
        return;
    if (weaker.empty()) {
        ofSize.offeredFor = newRow;
        ofSize.offeredAt = assignment_.offset();
    }
    auto exception = weaker.begin();
    for (NodeId group = 0; group + 1 < groupStarts_.size(); ++group) {
        ++steps_;
        const NodeId first = groupStarts_[group];
        const NodeId end = groupStarts_[group + 1];
        const Assignment::Value value =
            information_.mutual(rowSplits_.sizeOf(row), columnSize_[first], 0);
        if (!assignment_.matters(value))
            return;
        if (exception == weaker.end() || exception->split >= end) {
            assignment_.offerGroup(group, value);
            continue;
        }
        for (NodeId column = first; column < end; ++column) {
            const bool crosses = exception != weaker.end() && exception->split == column;
            offer(row, column, crosses ? (exception++)->common : 0);
        }
    }
}

} // namespace regraft
