#pragma once

#include "engine/io/tree_file.h"
#include "engine/study/choices.h"
#include "engine/study/counts.h"
#include "engine/study/language.h"
#include "engine/study/matching.h"
#include "engine/study/view.h"

namespace regraft {

/// The tree on one side of a study, after the user's edits.
struct StudyTree {
    Tree tree;         ///< Empty if none is open.
    std::string title; ///< Stands before each warning about it.
    std::vector<Message> warnings;
    std::optional<bool> rooted; ///< As its file says, or true once the user has rooted it.
    bool rerooted = false;
    bool isMajorTree = false; ///< Of a network.
    std::shared_ptr<const std::vector<std::string>> dropped =
        std::make_shared<const std::vector<std::string>>();
    std::shared_ptr<const SetSource> set; ///< Null unless it came with more trees.
    std::string setTitle;
    decltype(ReadTree::links) links;
};

StudyTree studyTree(ReadTree read, std::string title);

/// Null unless these are the host and the parasite tree of one file that links them.
std::shared_ptr<const Links> linksInFile(const Sides<StudyTree>& trees);

/// All that the results of a study follow from. Copies share the trees and the tables.
struct StudyInputs : Choices {
    Sides<StudyTree> trees;
    std::shared_ptr<const Renaming> renaming = std::make_shared<const Renaming>();
    std::shared_ptr<const TraitTable> traitTable; ///< May be null.
    OwnNames groupNames;
    Trail trail;
    std::shared_ptr<const SavedCounts> savedCounts; ///< May be null.
    Language language;

    bool hasBothTrees() const { return !trees.left.tree.empty() && !trees.right.tree.empty(); }
    bool countsConcordance() const {
        return concordance && !trees.left.tree.empty() && trees.right.set;
    }
    /// Whether the left tree is studied against the whole set, and not against one tree of it.
    bool studiesSet() const { return countsConcordance() && trail.startsWithConcordance(); }

    PairInputs bothTrees() const;
    PairInputs leftTree() const;
    /// One of those two, by the view.
    PairInputs treesInView() const { return studiesSet() ? leftTree() : bothTrees(); }
    CountStage countStage() const;
    /// For the set on one side. Links make species of its leaves only where it is counted.
    SetOptions setOptions(Side side) const;
};

/// `more` applies to the names as they are after `earlier`.
Renaming combinedRenaming(Renaming earlier, Renaming more);

} // namespace regraft
