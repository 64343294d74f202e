#pragma once

#include "engine/study/inputs.h"

// The changes that make new trees out of the open ones. Each needs a Matching that has a pair.
namespace regraft {

struct TreeEdit {
    Sides<std::optional<Tree>> trees;   ///< Nothing for a side that stays as it is.
    Sides<std::optional<bool>> ownRoot; ///< For OrderChoices; likewise.
    std::optional<Message> note;
    bool setsRoots = true;
    bool comparesRooted = false;
    Sides<std::vector<std::string>> dropped;

    void applyTo(StudyInputs& inputs) const;
};

/// Whether a taxon of the pair is chosen; nothing for one that may go either way.
using TaxonChoice = std::function<std::optional<bool>(TaxonId)>;

/// Roots each tree on the edge that best parts these names from the rest. If two trees are rooted
/// so, they then compare rooted. Letter case counts only between names that are otherwise alike.
/// Throws Error for a name that no leaf has.
TreeEdit rootOnOutgroup(const Matching& matching, const std::vector<std::string>& names);
/// Roots one tree on the edge that best parts the chosen taxa from the rest.
TreeEdit rootAround(const Matching& matching, Side side, const TaxonChoice& isChosen);
TreeEdit rootAtMidpoint(const Matching& matching, Side side);
/// Removes the chosen taxa from the trees. Throws Error if too few would be left.
TreeEdit dropTaxa(const Matching& matching, const TaxonChoice& isChosen);

} // namespace regraft
