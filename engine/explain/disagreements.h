#pragma once

#include "engine/compare/conflict_groups.h"
#include "engine/explain/local_trees.h"

namespace regraft {

/// Disagreements are ranked by this one level, in percent, whatever the kind of support: saved
/// projects and scripts know them by their ranks.
inline constexpr double strongSupportPercent = 70;

/// A connected group of edges in conflict.
struct Disagreement {
    NodeId group = 0; ///< Its number among the ConflictGroups.
    Sides<NodeId> edges;
    /// The highest percentage that two of its conflicting edges both reach; NaN if no two have one.
    double support = missingLength;
    TaxonId displaced = 0; ///< The taxa that move in a short explanation of it.

    bool isSupported() const { return support >= strongSupportPercent * (1 - 1e-12); }
};

/// Those supported in both trees first, and among equals those that displace most.
class Disagreements {
public:
    /// `supportColumn` is as in WeakEdges.
    Disagreements(std::shared_ptr<const IndexedPair> index, std::size_t supportColumn,
                  const Progress& progress);

    const IndexedPair& index() const { return *index_; }
    const std::vector<Disagreement>& ranked() const { return ranked_; }
    std::span<const NodeId> edgesOf(const Disagreement& disagreement, Side side) const {
        return groups_.edges(disagreement.group, side);
    }
    LocalTrees localTrees(const Disagreement& disagreement) const {
        return {*index_, {edgesOf(disagreement, Side::Left), edgesOf(disagreement, Side::Right)}};
    }
    /// The same, but those of a large disagreement are not made anew.
    std::shared_ptr<const LocalTrees> sharedLocalTrees(const Disagreement& disagreement) const;
    /// The place in the ranking of the one with this conflicting edge of the left tree.
    std::optional<std::size_t> rankOf(NodeId leftEdge) const;
    /// How many lie wholly on one side of a shared edge of the left tree.
    NodeId countBeyond(NodeId leftEdge, bool outer) const;

private:
    std::shared_ptr<const IndexedPair> index_;

    ConflictGroups groups_;
    /// By group. Only those of large ones are kept, as they take long to make.
    std::vector<std::shared_ptr<const LocalTrees>> keptLocalTrees_;
    std::vector<Disagreement> ranked_;
    std::vector<std::pair<NodeId, NodeId>> rankByEdge_;
};

} // namespace regraft
