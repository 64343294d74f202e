#pragma once

#include "app/options/request.h"
#include "engine/compare/preparation.h"
#include "engine/io/tree_file.h"

#include <QString>

namespace regraft::app {

/// The tree on one side, with the user's edits, and where it came from.
struct OpenTree {
    Tree tree; ///< Empty if none is open.
    QString title;
    QString fileName; ///< Or what stands for one: "Pasted tree".
    QString path;     ///< Empty if it came from no file on disk.
    std::size_t index = 0;
    std::size_t treesInFile = 0;
    std::optional<TreeFile> file; ///< Kept only if it has more trees to choose from.
    std::vector<Message> warnings;

    /// Throws Error.
    static OpenTree read(const TreeFile& file, const QString& fileName, const QString& path,
                         std::size_t index, const Progress& progress = Progress::unwatched());

    bool operator==(const OpenTree& other) const {
        return tree.isSameAs(other.tree) && title == other.title;
    }
};

/// All that the user has open and has chosen. A value: copies share the trees.
struct State : Settings {
    Sides<OpenTree> trees;
    std::shared_ptr<const Renaming> renaming = std::make_shared<const Renaming>();

    bool hasBothTrees() const { return !trees.left.tree.empty() && !trees.right.tree.empty(); }
    /// Refers to this state.
    Preparation preparation() const { return {*renaming, weak, match}; }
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
