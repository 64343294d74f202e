#pragma once

#include "engine/base/progress.h"
#include "engine/io/tree_file.h"

// What a tree's labels mean, judged by the tree as a whole. The readers only follow the grammar.
namespace regraft::io {

/// What a reader noticed on its way, so that an ordinary tree is not searched again.
struct Clues {
    bool markSigns = false; ///< An unquoted label has a brace, a hash or a dollar sign.
    bool sureMarks = false; ///< One follows a quoted name or a taxon's number.
    bool innerAnnotations = false;
    bool statedSupports = false; ///< The format itself calls them supports.
    bool signsForSupports = false;
    bool edgeNumbers = false; ///< In brackets after the lengths, now kept as annotations.
};

/// A tree as its grammar gives it, before any guess.
struct WrittenTree : ReadTree {
    Clues clues;
};

/// Makes all the guesses below, in their order. Throws Error, without a place.
ReadTree interpreted(WrittenTree written, const ReadOptions& options, const Progress& progress);

// Each may replace the tree, and adds what it did to the warnings and guesses.
void takeMajorTree(WrittenTree& read);
void settleMarks(WrittenTree& read, std::optional<Marks> stated);
void settleSupports(WrittenTree& read);

// For writing a tree so that no guess changes it.
bool seemsANetwork(const Tree& tree);
bool seemsMarked(const Tree& tree);
bool hasNodeNumbersAsNames(const Tree& tree);

} // namespace regraft::io
