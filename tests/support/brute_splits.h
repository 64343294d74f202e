#pragma once

#include "engine/tree/tree.h"

#include <map>
#include <set>

namespace regraft::testing {

// Splits as plain sets of names: slow, and independent of the engine's own methods.

using NameSet = std::set<std::string>;

NameSet namesBelow(const Tree& tree, NodeId node);

/// The side of the edge above `node` that lacks the first of `names`, restricted to `names`.
NameSet splitOf(const Tree& tree, NodeId node, const NameSet& names);

/// Every split of the tree restricted to `names`, leaf edges too, with its summed length.
std::map<NameSet, double> splitLengths(const Tree& tree, const NameSet& names);

/// For two results of splitOf.
bool compatible(const NameSet& a, const NameSet& b);

} // namespace regraft::testing
