#pragma once

#include "engine/traits/trait_table.h"

#include <memory>

namespace regraft {

/// One thing that may be known about a leaf.
struct TraitSource {
    enum Kind { Column, Annotation, NamePart };

    Kind kind = Column;
    /// A heading, an annotation's key, or "name:genus", "name:species", or "name:" before a
    /// separator and the number of a field or "last", such as "name:|2".
    std::string id;
    Message title;
    std::size_t column = 0;
    std::size_t keyStart = 0; ///< In the id, which has a prefix if a column has the key as heading.
    TraitReading reading = {}; ///< As stated, or else as far as it is guessed from the heading.
};

/// The annotation under which a leaf keeps its whole name while it is matched by a trait.
inline constexpr std::string_view fullNameKey = "full_name";

inline std::string_view fullNameOf(const Tree& tree, NodeId leaf) {
    const std::string_view full = tree.annotation(leaf, fullNameKey);
    return full.empty() ? tree.name(leaf) : full;
}

/// All that is known about the leaves of two trees: from a table, which may be null, from their
/// annotations and from the parts of their names.
class LeafTraits {
public:
    /// `trees` are renamed already. A row under a leaf's old name holds too. Looks only at a sample
    /// of the leaves.
    LeafTraits(std::shared_ptr<const TraitTable> table, const Sides<Tree>& trees,
               const Renaming& renaming, TraitReadings readings = {});

    const std::shared_ptr<const TraitTable>& table() const { return table_; }
    const std::vector<TraitSource>& sources() const { return sources_; }
    /// By its id, in any letter case and with or without "name:". Any part of the names is found,
    /// even one that is not among the sources.
    std::optional<TraitSource> find(std::string_view id) const;
    /// The same, but throws Error, which lists the ids.
    TraitSource require(std::string_view id) const;

    /// NameIndex::none if the table has no row for it.
    NameIndex::Number rowOf(const Tree& tree, NodeId leaf) const;
    /// Empty if it has none.
    std::string_view valueOf(const TraitSource& source, const Tree& tree, NodeId leaf) const;

private:
    NameIndex::Number rowOf(std::string_view name) const;
    TraitSource columnSource(std::size_t column) const;
    TraitSource withReading(TraitSource source) const;

    std::shared_ptr<const TraitTable> table_;
    TraitReadings readings_;
    NameIndex newNames_;
    std::vector<NameIndex::Number> rowOfNewName_;
    std::vector<TraitSource> sources_;
};

/// All the leaves of a small tree, or a thousand or so from all over a large one.
std::vector<NodeId> someLeaves(const Tree& tree);

/// The first word of "Turdus_merula", or all of "Platypus". An accession number has none.
std::string_view genusIn(std::string_view name);

} // namespace regraft
