#pragma once

#include "engine/compare/linking.h"

// The trees of a set are counted with one leaf for each species.
namespace regraft {

/// Gives the genes or individuals of a set the names of their species, on any thread.
class SpeciesNamer {
public:
    /// In a table of links, the species are on the left. `species` are those of the tree that the
    /// set is held against, if any. Throws Error for a trait that is missing.
    SpeciesNamer(const LinkChoice& choice, const LeafTraits& traits, const NameIndex& species,
                 const Renaming& renaming);

    /// A leaf without a known species keeps its name.
    Tree named(const Tree& tree) const;

private:
    std::string_view speciesOf(const Tree& tree, NodeId leaf) const;

    const LeafTraits& traits_;
    const NameIndex& species_;
    std::optional<TraitSource> source_;
    NameIndex genes_;
    std::vector<std::string> speciesOfGene_; ///< Empty for a gene that is linked with several.
};

struct MergedCopies {
    Tree tree;
    std::vector<std::string> scattered; ///< The names that it has lost.
};

/// Copies of a name that form a clade, or hang on one polytomy, become one leaf. Other copies do
/// not say where their species belongs, and are all left out. So the order of the text makes no
/// difference. Throws Error if no leaf is left.
MergedCopies withCopiesMerged(const Tree& written, bool rooted);

} // namespace regraft
