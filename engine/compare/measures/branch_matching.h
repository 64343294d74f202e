#pragma once

#include "engine/base/progress.h"
#include "engine/compare/measures/assignment.h"
#include "engine/compare/measures/clade_views.h"

namespace regraft {

/// The heaviest pairing of a clade's children with the branches of a view. A branch that gets no
/// table keeps its heaviest single end.
class BranchMatching {
public:
    /// Returns the weight.
    NodeId solve(const CladeViews& views, std::span<const View> branches);
    /// The child that goes with a branch, or noNode.
    NodeId childFor(NodeId branch) const { return assignment_.rowOf(branch); }
    /// For each branch, the weight of the heaviest pairing of all the others.
    std::span<const NodeId> weightsWithoutEach();

private:
    /// What a child adds in a branch, beyond the single end that it displaces.
    struct Gain {
        NodeId branch;
        NodeId weight;
    };
    std::span<const Gain> gainsOf(NodeId child) const {
        return std::span(gains_).subspan(firstGain_[child],
                                         firstGain_[child + 1] - firstGain_[child]);
    }

    Assignment assignment_;
    std::vector<Gain> gains_;
    std::vector<std::size_t> firstGain_;
    std::vector<NodeId> endWeight_;       ///< By branch.
    std::vector<Assignment::Value> loss_; ///< By branch.
    std::vector<NodeId> without_;
    NodeId weight_ = 0;
};

/// The weights of the clade's AgreementTable. If `rootedOnly`, only those of the views Below.
std::vector<NodeId> agreementWeights(const CladeViews& views, BranchMatching& matching,
                                     bool rootedOnly, const Progress& progress);

} // namespace regraft
