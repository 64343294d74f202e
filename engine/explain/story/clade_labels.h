#pragma once

#include "engine/base/key_index.h"
#include "engine/explain/story/split_tracker.h"

namespace regraft::story {

/// What the files say about sets of taxa.
class CladeLabels {
public:
    CladeLabels(const MatchedPair& pair, const Progress& progress);

    /// From either tree, the left first. Empty if there is none that a reader would know.
    std::string_view cladeName(TaxonSum taxa) const;
    /// The inner edge of the left tree that has these taxa below it, or noNode.
    NodeId leftEdge(TaxonSum taxa) const;

private:
    KeyIndex named_;
    std::vector<std::string_view> names_;
    KeyIndex inLeft_;
    std::vector<NodeId> leftEdges_;
};

} // namespace regraft::story
