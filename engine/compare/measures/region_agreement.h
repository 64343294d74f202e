#pragma once

#include "engine/compare/measures/branch_matching.h"
#include "engine/compare/measures/region_pair.h"
#include "engine/compare/measures/work.h"

namespace regraft {

/// What the agreement of a region takes if the clades on one side get the tables.
struct AgreementCost {
    double steps = 0;
    double tables = 0;      ///< The ends of all clades.
    double widestClade = 0; ///< The most steps for one clade, all of which it holds in memory.
};
AgreementCost agreementCost(const Region& region, Side side);

/// The heaviest sets of ends, other than end 0, on which the two trees of one region agree.
class RegionAgreement {
public:
    /// `weight` is by node of the left tree, and must be known for the ends of a region in time.
    RegionAgreement(const RegionPair& pair, const std::vector<NodeId>& weight, bool rootedOnly,
                    const Progress& progress)
        : pair_(pair), weight_(weight), rootedOnly_(rootedOnly), progress_(progress) {}

    void solve(const Region& region, Side side, WorkMeter& meter);
    /// Under rootedView the ends agree together with end 0. The heaviest of all views is the best
    /// that they can do without it.
    const std::vector<NodeId>& weightByView() const { return tables_[0].weight; }
    /// The ends that reach that weight, as nodes of the left tree.
    std::vector<NodeId> endsFor(View view);

private:
    struct Task {
        NodeId clade;
        View view;
    };

    NodeId cladeAt(NodeId node) const;
    NodeId leftNodeOf(NodeId otherNode) const;
    bool staysStored(NodeId clade) const { return depth_[clade] % storedEvery_ == 0; }
    void gatherChildren(NodeId clade);
    void fill(NodeId clade);
    void restoreChildren(NodeId clade);
    void dropRestored();
    void trace(Task task, std::vector<Task>& next, std::vector<NodeId>& ends);

    const RegionPair& pair_;
    const std::vector<NodeId>& weight_;
    bool rootedOnly_;
    const Progress& progress_;

    Side side_ = Side::Left;
    std::span<const NodeId> clades_; ///< The inner nodes on that side.
    std::vector<NodeId> depth_;
    std::vector<AgreementTable> tables_;
    /// To save memory only the tables of every so many levels stay; tracing restores the others.
    NodeId storedEvery_ = 1;
    std::vector<NodeId> restored_;

    // The children of one clade.
    std::vector<NodeId> childClades_; ///< noNode for an end.
    std::vector<const AgreementTable*> childTables_;
    std::vector<WeightedEnd> singleEnds_;
    std::array<AgreementTable, 2> endTables_;

    CladeViews views_;
    BranchMatching matching_;
};

} // namespace regraft
