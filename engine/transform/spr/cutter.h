#pragma once

#include "engine/transform/budget.h"
#include "engine/transform/spr/linked_forest.h"
#include "engine/transform/spr/shapes.h"

namespace regraft::spr {

/// Two leaves that are siblings in the left tree, and not in what is left of the right one.
struct Conflict {
    std::array<TaxonId, 2> leaf{};
    /// The nodes between each leaf and their common ancestor in the right forest.
    std::array<NodeId, 2> between{};
    NodeId ancestor = noNode; ///< noNode if they have none, or in a huge tree none nearby.
    bool onlySiblings = false;
};

/// To cut a leaf off, or to clear its way up by cutting off all that hangs on it.
enum class Remedy { CutFirst, CutSecond, ClearFirst, ClearSecond, ClearBoth };

/// Cuts the right tree into an agreement forest, going through the left tree from the leaves up.
/// Siblings in both merge into one leaf; other siblings are a conflict. One of the remedies of a
/// conflict always leads to the smallest forest that is still possible. Copy it to branch.
class Cutter {
public:
    /// `trees` must outlive this. With `rootAlone`, taxon 0 is cut off first.
    Cutter(const Sides<AnchoredTree>& trees, bool rootAlone, Budget& budget);

    /// Goes on to the next conflict; false if the forest is complete.
    bool findConflict();
    std::vector<Remedy> remedies() const;
    /// Whether ClearBoth is as good as any remedy.
    bool clearingIsSafe() const;
    void apply(Remedy remedy);
    /// If the remedy cuts off a leaf, it is not offered for that leaf again.
    void ruleOut(Remedy remedy);

    /// From now on suggests what leads to this partition, or near it if it is no agreement forest.
    void follow(const Partition& guide);
    Remedy suggestion() const;
    /// Takes every suggestion.
    void finish();

    NodeId cuts() const { return cuts_; }
    /// Once the forest is complete.
    Partition partition() const;

    /// What is not settled yet.
    struct Remainder {
        Sides<Renumbered> trees;
        bool rightIsForest = false; ///< Then its node 0 only holds the trees together.
        std::vector<TaxonId> taxa;  ///< By its own taxa, one of those that were merged into it.
        NodeId finished = 0;        ///< The components that are no part of it.
    };
    /// While there is a conflict.
    Remainder remainder() const;

private:
    enum class State : std::uint8_t { Waiting, Sibling, Gone };
    struct Leaf {
        TaxonId mergedInto = noTaxon;
        TaxonId label = 0;
        State state = State::Waiting;
        bool mayBeCut = true;
    };
    /// A component of the guide.
    struct Label {
        NodeId leaves = 0; ///< That are not gone.
        NodeId first = noNode;
        NodeId last = 0; ///< Of its leaves in the left tree.
    };
    struct Mark {
        TaxonId resident = noTaxon; ///< One of the siblings, if it still hangs on this node.
        std::uint32_t round = 0;
        std::uint32_t visitor = 0;
        NodeId depth = 0;
    };

    NodeId rightLeaf(TaxonId taxon) const { return trees_->right.leafOf[taxon]; }
    void gatherSiblings();
    void chooseConflict();
    void settle(NodeId node);
    void merge(TaxonId kept, TaxonId other);
    void remove(TaxonId taxon);
    void cutOff(TaxonId taxon);
    void clearAbove(TaxonId taxon, NodeId nodes);
    bool leadsUp(TaxonId label) const;
    Remedy unguidedSuggestion() const;

    const Sides<AnchoredTree>* trees_;
    Budget* budget_;
    LinkedForest forest_;
    std::vector<Leaf> leaves_;
    std::vector<Label> labels_; ///< Empty without a guide.
    std::vector<Mark> marks_;
    std::vector<TaxonId> survivor_; ///< By left node that is done, the leaf that it has become.
    NodeId node_;                   ///< The left node whose children are the siblings.
    std::vector<TaxonId> siblings_; ///< Some may be gone.
    NodeId siblingCount_ = 0;
    NodeId cuts_ = 0;
    std::uint32_t round_ = 0;
    Conflict conflict_;
};

} // namespace regraft::spr
