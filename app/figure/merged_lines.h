#pragma once

#include "app/figure/tree_view.h"

namespace regraft::app {

/// Level lines too close to tell apart, gathered on a grid of cells as fine as the medium
/// can show. Differences are drawn over the rest, the stronger the larger their share of a row.
class MergedLines {
public:
    explicit MergedLines(const TreeView& tree);

    double rowHeight() const { return rowHeight_; }
    /// False if the row at that height has had lines before.
    bool add(const MergedNodes& lines);
    void sketch(Layer& layer) const;

private:
    struct RowTally {
        NodeId items = 0;
        NodeId differences = 0;
    };

    void cover(std::vector<std::uint64_t>& cells, int row, double fromX, double toX) const;
    void sketchRuns(const std::vector<std::uint64_t>& cells, int row, const QColor& colour,
                    quint64 key, Layer& layer) const;

    const TreeView& tree_;
    double cell_;
    double rowHeight_;
    double top_;
    int columns_;
    int words_; ///< In each row of cells, which has one bit for each.
    std::vector<RowTally> tallies_;
    std::vector<std::uint64_t> lines_;
    std::vector<std::uint64_t> differences_;
};

} // namespace regraft::app
