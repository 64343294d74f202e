#pragma once

// The public interface of Regraft's engine. Exactly the headers named here are installed.

#include "engine/base/error.h"
#include "engine/base/message.h"
#include "engine/base/progress.h"
#include "engine/base/sides.h"

#include "engine/tree/collapse.h"
#include "engine/tree/names.h"
#include "engine/tree/restrict.h"
#include "engine/tree/rooting.h"
#include "engine/tree/support_scale.h"
#include "engine/tree/tree.h"
#include "engine/tree/tree_builder.h"

#include "engine/io/exact_newick.h"
#include "engine/io/read_options.h"
#include "engine/io/support_sources.h"
#include "engine/io/tree_file.h"
#include "engine/io/write.h"

#include "engine/compare/comparison.h"
#include "engine/compare/consensus.h"
#include "engine/compare/matched_pair.h"
#include "engine/compare/measures.h"
#include "engine/compare/partition_labeling.h"

#include "engine/transform/plan.h"
#include "engine/transform/replay.h"
#include "engine/transform/step_tree.h"

#include "engine/explain/story.h"
#include "engine/explain/taxon_group.h"

#include "engine/study/study.h"
