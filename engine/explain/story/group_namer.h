#pragma once

#include "engine/explain/group_names.h"
#include "engine/explain/story/split_tracker.h"
#include "engine/explain/taxon_group.h"

namespace regraft {

/// Remembers which taxa the groups of a story hold, and names one only when its words are wanted.
class GroupNamer {
public:
    /// `rows` is empty, or has the taxa that each leaf of a reduced pair stands for. A group that
    /// is scattered over more than `mostPieces` clades of the two trees is named by a span alone.
    GroupNamer(std::shared_ptr<const GroupNames> names, std::span<const TaxonSet> rows,
               std::size_t mostPieces);

    /// Call it while the tracker's tree has the part.
    void remember(const story::SplitTracker& tracker, story::Part part);
    /// `pair` is the one that the plan is for.
    Message nameOf(const MatchedPair& pair, const TaxonGroup& group) const;

private:
    /// A group that is no clade of either tree.
    struct PassingGroup {
        std::vector<naming::Stretch> stretches; ///< Empty if there would be too many.
        std::array<TaxonId, 3> examples{};
    };

    std::optional<naming::Clade> cladeOf(std::uint64_t key) const;
    std::vector<naming::Stretch> stretchesOf(const story::SplitTracker& tracker,
                                             story::Part part) const;

    std::shared_ptr<const GroupNames> names_;
    std::vector<naming::Members> rows_;
    std::size_t mostPieces_;
    KeyIndex numbers_{0};
    std::vector<PassingGroup> passing_;
};

} // namespace regraft
