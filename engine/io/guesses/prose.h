#pragma once

#include <string_view>

// Telling trees from the titles, notes and reports around them, which have parentheses too.
namespace regraft::io {

enum class Likeness { Prose, MaybeTree, Tree };

/// `rest` runs from a parenthesis to the end of its line or to a semicolon, which it includes.
/// `before` is the text to the left of the parenthesis.
Likeness likenessOf(std::string_view before, std::string_view rest);

/// Whether what was taken for a tree, but has no semicolon, is a remark in parentheses.
bool isRemark(std::string_view text);

/// Whether `rest`, as for likenessOf, is a tree that a remark after another tree quotes in part.
bool isQuotedInRemark(std::string_view before, std::string_view rest);

/// Whether text in front of a first tree is rather the remains of that tree's own beginning.
bool isTreeFragment(std::string_view text);

/// "gene 7" from "tree gene 7 =", ">gene 7" or "gene 7:".
std::string_view asTreeName(std::string_view text);

} // namespace regraft::io
