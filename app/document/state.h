#pragma once

#include "app/document/open_tree.h"
#include "app/document/set_counts.h"
#include "app/figure/trait_colours.h"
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
    ViewChoice view;
    OwnNames groupNames;
    std::shared_ptr<const TraitTable> traitTable; ///< May be null.
    OwnColours colours;
    std::vector<Shade> shades;
    bool overview = true; ///< With concordance: the left tree alone, in place of the pair.
    std::shared_ptr<const SetCounts> savedCounts; ///< From a project; may be null.

    bool hasBothTrees() const { return !trees.left.tree.empty() && !trees.right.tree.empty(); }
    bool countsConcordance() const {
        return concordance && hasBothTrees() && trees.right.set && links.linking() == Linking::None;
    }
    bool showsOverview() const { return overview && countsConcordance(); }
    /// The tree that is compared on a side. The overview compares the left tree with itself.
    const OpenTree& compared(Side side) const { return trees[showsOverview() ? Side::Left : side]; }
    QString title(Side side) const;
    /// For the compared trees. Refers to this state.
    Preparation preparation() const;
    CountBasis countBasis() const;
    /// Whether both give the same matched pair.
    bool matchesLike(const State& other) const;
    /// Whether both also give its taxa and groups the same names.
    bool namesLike(const State& other) const;
    bool plansLike(const State& other) const { return matchesLike(other) && plan == other.plan; }
    /// Replaces a tree, and forgets the choices that were about the old one.
    void open(Side side, OpenTree tree);
    /// The same, but for another tree of its set: the view stays.
    void step(Side side, OpenTree tree);
    /// For a new pair: drops what would change its trees, and the effort spent on the old one.
    void forgetPreparation();
    void forgetTraits();
    void swapSides();
    /// Puts the set on the right, and shows the overview.
    void showConcordance();
    void link(LinkChoice choice);
    /// Adds to the renaming. `more` applies to the names as they are shown now.
    void rename(const Renaming& more);

    bool operator==(const State&) const = default;
};

} // namespace regraft::app
