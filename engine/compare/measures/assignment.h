#pragma once

#include "engine/tree/tree.h"

namespace regraft {

/// A matching of rows to columns with the highest total value, in which any may stay unmatched.
/// Rows are added one at a time along shortest augmenting paths (the Hungarian method).
///
/// The values are never held as a matrix. The search asks for those of a row when it reaches it,
/// and tells which are too small to matter, so that most need not be worked out.
class Assignment {
public:
    using Value = std::int64_t;

    void reset(NodeId rows, NodeId columns);
    /// Parts the columns into runs that can be offered at once. The last start is their number.
    void setGroups(std::vector<NodeId> starts);
    /// Stands for all its columns in `offer` and `price`.
    NodeId groupNumbered(NodeId group) const { return static_cast<NodeId>(owner_.size()) + group; }

    /// Once for each row. `offerAll(row)` makes the offers of that row, whichever is asked for.
    template <typename OfferAll>
    void addRow(NodeId row, OfferAll offerAll) {
        for (start(row); row_ != noNode; advance())
            offerAll(row_);
        augment();
    }

    /// If not, no smaller value of the row matters either.
    bool matters(Value value) const { return offset_ - value < shortest_.distance; }
    /// A column may be offered more than once. The highest value counts.
    void offer(NodeId target, Value value) {
        reach(target < owner_.size() ? target : freeColumnOrGroup(target),
              {offset_ - value, value, row_});
    }
    /// Never falls. An offer matters only if its value less this does.
    Value price(NodeId target) const { return targets_[target].price; }
    /// Within one addRow, an offer does nothing if a row of no higher offset has made the same.
    Value offset() const { return offset_; }

    NodeId columnOf(NodeId row) const { return rows_[row].column; } ///< Or noNode.
    NodeId rowOf(NodeId column) const { return owner_[column]; }    ///< Or noNode.
    Value valueOf(NodeId row) const { return rows_[row].value; }
    /// How often a column was looked at on behalf of its group.
    std::uint64_t groupSteps() const { return groupSteps_; }

private:
    static constexpr Value unreached = std::numeric_limits<Value>::max();

    /// The last step of an alternating path: `row` takes a column that is worth `value` to it.
    struct Step {
        Value distance = unreached;
        Value value = 0;
        NodeId row = noNode;
    };
    struct Row {
        NodeId column = noNode;
        Value value = 0;
    };
    /// A column or, after the columns, a group.
    struct Target {
        Value price = 0; ///< For a group, no more than that of any of its columns.
        Step step;       ///< Its distance leaves out the price.
        bool settled = false;
    };
    struct Queued {
        Value distance;
        NodeId target;
        /// Later in the queue.
        bool operator<(const Queued& other) const {
            return distance != other.distance ? distance > other.distance : target < other.target;
        }
    };

    void start(NodeId row);
    NodeId freeColumnOrGroup(NodeId target);
    void reach(NodeId target, const Step& step) {
        if (step.distance + targets_[target].price < shortest_.distance &&
            step.distance < targets_[target].step.distance)
            improve(target, step);
    }
    void improve(NodeId target, const Step& step);
    void openGroup(NodeId target);
    void priceGroup(NodeId target);
    NodeId takeNearest();
    void advance();
    void augment();

    std::vector<Row> rows_;
    std::vector<NodeId> owner_;
    std::vector<Target> targets_;
    std::vector<NodeId> groupStarts_;
    std::vector<NodeId> firstFree_; ///< By group: all columns before it are taken.

    NodeId row_ = noNode;
    Value offset_ = 0;
    Step shortest_;              ///< Of the paths that end, in `freeColumn_`.
    NodeId freeColumn_ = noNode; ///< noNode if the last row goes without.
    Value distance_ = 0;         ///< Of the last target that was taken.
    std::vector<NodeId> tied_;   ///< At that distance. Ties are so many that they bypass the queue.
    std::vector<Queued> queue_;
    std::vector<NodeId> opened_;
    std::vector<NodeId> reached_;
    std::uint64_t groupSteps_ = 0;
};

} // namespace regraft
