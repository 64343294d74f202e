#pragma once

#include "engine/tree/tree.h"

#include <deque>

// The key=value comments of BEAST, MrBayes, FigTree, NHX, ASTRAL and Mesquite.
namespace regraft::io {

/// Hold what a Newick label has no room for. The first is FigTree's key.
inline constexpr std::string_view cladeNameKey = "!name";
inline constexpr std::string_view outerNameKey = "outer_name";
/// For `{Test}`, `#1` and their like, as written.
inline constexpr std::string_view markKey = "mark";
/// The share of a hybrid's genome that comes along an edge of a network.
inline constexpr std::string_view gammaKey = "gamma";

class AnnotationList {
public:
    /// Both must outlive their entry.
    void add(std::string_view key, std::string_view value) { entries_.push_back({key, value}); }
    /// Adds the pairs in the text between a comment's brackets. A comment in plain words has none.
    void parse(std::string_view comment);
    /// Removes the entries with this key, and returns the first one's value.
    std::string_view take(std::string_view key);
    /// A copy of `text` that lasts until clear().
    std::string_view keep(std::string text) { return kept_.emplace_back(std::move(text)); }
    void clear();

    const std::vector<Annotation>& entries() const { return entries_; }

private:
    std::string_view unquoted(std::string_view field);

    std::vector<Annotation> entries_;
    std::deque<std::string> kept_;
};

/// Writes "[&key=value,…]" so that AnnotationList::parse gets the same back; nothing for none.
void appendAnnotations(std::string& out, std::span<const Annotation> annotations);

/// The same as "[&&NHX:key=value:…]", if each of them fitsNhx.
void appendNhx(std::string& out, std::span<const Annotation> annotations);
bool fitsNhx(const Annotation& annotation);

} // namespace regraft::io
