#pragma once

#include "engine/base/key_index.h"
#include "engine/explain/findings/conflict.h"

namespace regraft::findings {

/// The pairs of clades that conflict within one tangle. It keeps only those of the highest firmness
/// that any of them has.
class CladePairs {
public:
    /// With `onlyLeft`, just the pairs of that node of the left tree.
    explicit CladePairs(const Tangle& tangle, std::optional<NodeId> onlyLeft = {});

    bool empty() const { return pairs_.empty(); }
    /// About the number of steps that finding them took.
    std::size_t work() const { return work_; }

    /// The pair that tells most. `movers` gets a mark for each tip of its mover.
    Conflict choose(std::vector<bool>& movers) const;

private:
    /// A set of tips: the sum of their hashes in the high half, and of their sizes in the low.
    using Key = std::uint64_t;
    struct Pair {
        Sides<NodeId> nodes;
        Key common = 0;
    };
    struct Choice {
        const Pair* pair = nullptr;
        Finding::Role mover = Finding::Subject;
    };

    void summariseClades();
    void addPairsOf(NodeId left);
    std::array<Key, 3> partsOf(const Pair& pair) const;
    double weightOf(const Pair& pair) const;
    std::vector<const Pair*> weightiest() const;
    Choice bestMover() const;
    Choice withMoverAsSubject(Choice choice) const;
    ConflictPart partOf(const std::vector<bool>& members) const;

    const Tangle& tangle_;
    std::vector<Key> ofTips_;
    Sides<std::vector<Key>> ofNodes_;
    std::vector<std::pair<TaxonId, TaxonId>> tipsUnder_; ///< By left node, the first and the end.
    KeyIndex shared_{0};                                 ///< Tips, and clades of both trees.
    std::vector<Pair> pairs_;
    Firmness firmness_ = Firmness::Weak;
    std::size_t work_ = 0;

    // Scratch space for one left clade.
    std::vector<Key> common_; ///< By right node.
    std::vector<NodeId> touched_;
};

} // namespace regraft::findings
