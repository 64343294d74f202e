#pragma once

#include "engine/base/key_index.h"
#include "engine/explain/story/split_tracker.h"
#include "engine/explain/trait_names.h"
#include <deque>

namespace regraft::story {

/// What the files say about sets of taxa.
class CladeLabels {
public:
    /// `traits` may be null.
    CladeLabels(const MatchedPair& pair, const TraitNames* traits, Message::Translator translate,
                const Progress& progress);

    /// From either tree, the left first, or else from the traits. Empty if there is none that a
    /// reader would know.
    std::string_view cladeName(TaxonSum taxa);
    /// Holds the text of the names from traits.
    std::shared_ptr<const std::deque<std::string>> madeNames() const { return madeNames_; }
    /// The inner edge of the left tree that has these taxa below it, or noNode.
    NodeId leftEdge(TaxonSum taxa) const;

private:
    KeyIndex named_;
    std::vector<std::string_view> names_;
    KeyIndex inLeft_;
    std::vector<NodeId> leftEdges_;

    const TraitNames* traits_;
    Message::Translator translate_;
    KeyIndex inEither_;
    std::vector<Branch> branches_;
    TaxonSum total_;
    std::shared_ptr<std::deque<std::string>> madeNames_ =
        std::make_shared<std::deque<std::string>>();
};

} // namespace regraft::story
