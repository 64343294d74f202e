#pragma once

#include "engine/compare/measures/centred_splits.h"
#include "engine/compare/measures/shortlist.h"
#include "engine/compare/measures/split_information.h"

namespace regraft {

/// Tells an Assignment the mutual information of the unshared splits of one tree (rows) and those
/// of the other (columns). Only pairs that contradict each other are listed. For the rest it
/// follows from the sizes of the clades, and falls along each of the orders in which they are met.
class SplitOffers {
public:
    SplitOffers(const CentredSplits& rows, const CentredSplits& columns,
                const SplitInformation& information, Assignment& assignment);

    /// For each row in turn.
    void addCrossings(const std::vector<Crossing>& crossings);
    /// Whether the row contradicts a column that is more like it than not.
    bool hasCloseMatch(NodeId row) const;
    /// The pairs of a row and a column of which one clade is inside the other.
    double nestedPairs() const;
    /// `newRow` is the one that is being added.
    void offerAll(NodeId row, NodeId newRow);
    std::uint64_t steps() const { return steps_ + assignment_.groupSteps(); }

private:
    struct Row {
        /// Those that share more than clades of the same sizes that are apart; the most first.
        std::vector<Crossing> stronger;
        std::vector<Crossing> weaker; ///< By column.
        NodeId size = 0;
        NodeId firstOfSize = 0;
        /// In the first row of each size: the last offer of such a row to all the groups.
        NodeId offeredFor = noNode;
        Assignment::Value offeredAt = 0;
        Shortlist related;
        Shortlist apart;
    };
    struct Contained {
        NodeId column;
        NodeId nextLarger; ///< A place in the same list.
    };

    void listContained();
    bool offer(Shortlist& list, NodeId size, NodeId column, NodeId common);
    void offerRelated(NodeId number);
    void offerApart(Row& row);

    const CentredSplits& rowSplits_;
    const CentredSplits& columnSplits_;
    const SplitInformation& information_;
    Assignment& assignment_;

    std::vector<Row> rows_;
    std::vector<NodeId> columnSize_;
    std::vector<NodeId> columnAbove_;
    std::vector<NodeId> groupStarts_;     ///< The columns of one size are a group.
    std::vector<NodeId> columnAtOrAbove_; ///< By node of the columns' tree.
    /// The columns in the order of their covers, so that those within a row's clade are a run.
    std::vector<Contained> contained_;
    std::vector<NodeId> containedBefore_; ///< By node of the rows' tree.
    std::uint64_t steps_ = 0;
};

} // namespace regraft
