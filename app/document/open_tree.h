#pragma once

#include "engine/study/inputs.h"

#include <QString>
#include <QStringList>

namespace regraft::app {

struct OpenTree;

/// A tree to open: from a file, from a folder, or from text.
struct TreeSource {
    QString path; ///< "-" is standard input.
    std::size_t index = 0;
    QByteArray text; ///< Used if there is no path.
    QString textName;
    ReadOptions options;
    QStringList morePaths; ///< Of one set with `path`.
    /// The user chose the file and not the tree. A faulty tree then gives way to the next, and a
    /// set opens as a set.
    bool anyTree = false;

    /// Throws Error.
    OpenTree read(const Progress& progress = Progress::unwatched()) const;
};

/// The tree on one side, with the user's edits, and where it came from.
struct OpenTree {
    Tree tree; ///< Empty if none is open.
    QString title;
    QString fileName; ///< Or what stands for one: "Pasted tree".
    QString path;     ///< Empty if it came from no file on disk.
    std::size_t index = 0;
    std::size_t treesInFile = 0;
    std::shared_ptr<const SetSource> set; ///< Null unless there are more trees to choose from.
    std::vector<Message> warnings;

    std::optional<bool> rooted; ///< As its file says, or true once the user has rooted it.
    bool rerooted = false;
    std::shared_ptr<const std::vector<std::string>> dropped =
        std::make_shared<const std::vector<std::string>>();

    decltype(ReadTree::links) links;
    bool hasWeight = false; ///< Other than 1, in its set.
    Guesses guesses;
    std::vector<SupportSource> supportSources;
    TreeSource source; ///< For reading it in another way; empty if that cannot be done.

    bool canBeReread() const { return !source.path.isEmpty() || !source.text.isEmpty(); }
    StudyTree forStudy() const;
    /// Another tree of the same file. Throws Error.
    OpenTree sibling(std::size_t otherIndex, const Progress& progress) const;
    /// The nearest that can be read, from `otherIndex` on in the direction `step`. Throws Error.
    OpenTree nearestSibling(std::size_t otherIndex, int step, const Progress& progress) const;
    /// The majority-rule consensus of its set. Throws Error.
    OpenTree consensus(const SetOptions& options, double thresholdPercent,
                       const Progress& progress) const;

    bool operator==(const OpenTree& other) const {
        return tree.isSameAs(other.tree) && title == other.title;
    }
};

/// Two files of one name are told apart by their folders.
void distinguishTitles(Sides<OpenTree>& trees);

struct ReadPair {
    Sides<OpenTree> trees;
    std::exception_ptr failure; ///< Of the first side that is empty.
};

/// Reads both at once, and a file that both name only once.
ReadPair readBoth(const Sides<TreeSource>& sources,
                  const Progress& progress = Progress::unwatched());

} // namespace regraft::app
