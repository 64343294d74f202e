#pragma once

#include "app/document/open_tree.h"
#include "app/figure/trait_colours.h"
#include "app/options/request.h"
#include "engine/study/tables.h"
#include "engine/study/tree_edit.h"

namespace regraft::app {

/// Taxa with a band behind them. They go by name, so that they stay marked in any tree.
struct Shade {
    std::string label;
    std::string colour;
    std::shared_ptr<const std::vector<std::string>> names; ///< Sorted.

    bool operator==(const Shade&) const = default;
};

/// All that the user has open and has chosen. A value: copies share the trees.
struct State : Settings {
    Sides<OpenTree> trees;
    std::shared_ptr<const Renaming> renaming = std::make_shared<const Renaming>();
    Trail trail;
    OwnNames groupNames;
    std::shared_ptr<const TraitTable> traitTable; ///< May be null.
    OwnColours colours;
    std::vector<Shade> shades;
    std::shared_ptr<const SavedCounts> savedCounts; ///< From a project; may be null.

    /// What the engine works from, in the window's language.
    StudyInputs inputs() const;
    bool hasBothTrees() const { return !trees.left.tree.empty() && !trees.right.tree.empty(); }
    bool countsConcordance() const { return inputs().countsConcordance(); }
    QString title(Side side) const;
    /// Whether both number the taxa and edges in view alike, so that a rank holds for both.
    bool hasSameTaxaAs(const State& other) const {
        return inputs().treesInView() == other.inputs().treesInView();
    }
    bool hasSamePlanAs(const State& other) const {
        return hasSameTaxaAs(other) && plan == other.plan;
    }

    /// Replaces a tree, and forgets the choices that were about the old one.
    void open(Side side, OpenTree tree);
    /// The same, but for another tree of its set: the view stays.
    void step(Side side, OpenTree tree);
    /// For a new pair: drops what would change its trees, and the effort spent on the old one.
    void forgetPreparation();
    void forgetTraits();
    void swapSides();
    /// Puts the set on the right, and shows the left tree with its counts.
    void showConcordance();
    void stopCounting();
    void link(LinkChoice choice);
    /// If the two trees are the hosts and the parasites of one file that links them.
    void followLinksInFile();
    /// By a trait; an empty id is by the names again.
    void matchLeavesBy(const std::string& traitId);
    void apply(const MatchingTrait& trait);
    /// Adds to the renaming. `more` applies to the names as they are shown now.
    void rename(const Renaming& more);
    void apply(const TableOutcome& table);
    void apply(const TreeEdit& edit);

    bool operator==(const State&) const = default;
};

} // namespace regraft::app
