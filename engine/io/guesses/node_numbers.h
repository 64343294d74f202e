#pragma once

#include "engine/tree/tree.h"

#include <functional>

namespace regraft::io {

struct NumberedNode {
    double number;
    NodeId node;
};

/// The inner nodes that have a value (not NaN), by rising value. Empty unless all values are whole
/// and differ, as supports soon fail to do.
std::vector<NumberedNode> distinctWholeNumbers(const Tree& tree,
                                               const std::function<double(NodeId)>& valueOf);

/// Whether such numbers count the nodes or edges, or are ids, rather than supports that happen to
/// differ.
bool areNodeNumbers(const Tree& tree, const std::vector<NumberedNode>& numbered);

} // namespace regraft::io
