#pragma once

#include "engine/explain/group_names.h"
#include "engine/layout/drawing.h"

namespace regraft {

// These take a drawing of the pair that `names` belong to, not of one that is reduced to groups.
// They take time in proportion to the clade only for a tree in mid-plan or with unmatched leaves.

/// The taxa below a node, for GroupNames::withSize and listOfMembers.
naming::Members membersBelow(const GroupNames& names, const Drawing& drawing, NodeId node);

/// The text beside a leaf or a folded clade, such as "Turdus (84)". In a tree that is folded by a
/// trait, a row with only some taxa of a value has the value first: "Firmicutes: Bacilli (27)".
Message nameOfRow(const GroupNames& names, const Drawing& drawing, NodeId node);

} // namespace regraft
