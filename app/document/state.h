#pragma once

#include "app/document/open_tree.h"
#include "app/options/request.h"
#include "engine/compare/preparation.h"

namespace regraft::app {

/// Which part of the comparison is in the picture.
struct ViewChoice {
    /// Every taxon, in place of a backbone. By default, if their names can be read.
    std::optional<bool> everyTaxon;
    std::vector<CladeKey> trail;             ///< The clades that were opened, the innermost last.
    std::optional<std::size_t> disagreement; ///< By its rank, from 0.

    bool operator==(const ViewChoice&) const = default;
};

/// All that the user has open and has chosen. A value: copies share the trees.
struct State : Settings {
    Sides<OpenTree> trees;
    std::shared_ptr<const Renaming> renaming = std::make_shared<const Renaming>();
    ViewChoice view;
    OwnNames groupNames;

    bool hasBothTrees() const { return !trees.left.tree.empty() && !trees.right.tree.empty(); }
    /// Refers to this state.
    Preparation preparation() const { return {*renaming, supports, weak, match}; }
    /// Whether both give the same matched pair.
    bool matchesLike(const State& other) const;
    bool plansLike(const State& other) const { return matchesLike(other) && plan == other.plan; }
    /// Replaces a tree, and forgets the choices that were about the old one.
    void open(Side side, OpenTree tree);
    /// For a new pair: drops what would change its trees, and the effort spent on the old one.
    void forgetPreparation();
    void swapSides();
    /// Adds to the renaming. `more` applies to the names as they are shown now.
    void rename(const Renaming& more);

    bool operator==(const State&) const = default;
};

} // namespace regraft::app
