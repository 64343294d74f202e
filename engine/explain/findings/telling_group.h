#pragma once

#include "engine/explain/findings/conflict.h"
#include "engine/explain/group_names.h"
#include "engine/explain/local_trees.h"

namespace regraft::findings {

/// The group that stands for one part of a conflict: the largest within it that has a good name.
/// It is a clade of both trees, or else it is named after a taxon that it holds most of.
TaxonSet tellingGroup(const IndexedPair& index, const GroupNames& names, const LocalTrees& local,
                      const Conflict& conflict, Finding::Role role);

} // namespace regraft::findings
