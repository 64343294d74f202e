#pragma once

#include "engine/base/text.h"
#include "engine/io/node_labels.h"

namespace regraft::io {

/// RAxML writes supports in brackets after the lengths. Placement programs number the edges there,
/// and give themselves away by numbering the leaves too, in rising order.
class EdgeNumberWatch {
public:
    void seeLeaf(const NodeLabels& labels, std::size_t mostNodes) {
        if (!leavesAreNumbered_)
            return;
        const std::vector<double>& numbers = labels.statedSupports;
        leavesAreNumbered_ = numbers.size() == 1 && numbers[0] == std::floor(numbers[0]) &&
                             numbers[0] > last_ && numbers[0] <= static_cast<double>(mostNodes);
        last_ = leavesAreNumbered_ ? numbers[0] : 0;
        ++leaves_;
    }

    /// Makes an annotation of the number in brackets, if it is no support.
    void seeInner(NodeLabels& labels) const {
        if (!leavesAreNumbered_ || leaves_ < 2 || labels.statedSupports.size() != 1)
            return;
        labels.annotations.add("edge_number",
                               labels.annotations.keep(formatNumber(labels.statedSupports[0])));
        labels.statedSupports.clear();
        labels.clues.edgeNumbers = true;
    }

private:
    bool leavesAreNumbered_ = true;
    NodeId leaves_ = 0;
    double last_ = -1;
};

} // namespace regraft::io
