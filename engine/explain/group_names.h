#pragma once

#include "engine/explain/indexed_pair.h"
#include "engine/explain/trait_names.h"

#include <map>

namespace regraft {

/// Stands for a set of taxa in the user's choices, so that these hold in both trees, at every step
/// and after edits. It is the sum of a hash of each name; project files store it.
using CladeKey = std::uint64_t;

CladeKey keyOfName(std::string_view name);

using OwnNames = std::map<CladeKey, std::string>;

/// Where a name comes from, in order of choice.
enum class NameSource { Leaf, Own, File, Trait, SharedPart, Members, Span };

/// How a group stands to the taxon that it is named after, the best first.
enum class NameFit {
    Whole, ///< "Bacilli". Also a leaf, and a full list of members.
    Most,  ///< "most Bacilli" or "mainly Bacilli".
    Part,  ///< "part of Bacilli".
    Mixed, ///< "Bacilli + Clostridia", or a span.
};

struct GroupName {
    Message text; ///< Without the group's size.
    NameSource source = NameSource::Span;
    NameFit fit = NameFit::Mixed;
};

/// Gives each group of taxa one name, for pictures, sentences and tables alike. In order of choice:
/// the user's, the file's, a trait's, the genus of its leaves, and a tag that the largest clades
/// get first.
class GroupNames {
public:
    GroupNames(std::shared_ptr<const IndexedPair> index, OwnNames own,
               const std::vector<Trait>& traits, const Progress& progress);

    const TraitNames& byTraits() const { return byTraits_; }

    GroupName nameWithSource(const TaxonSet& set) const;
    /// As `withSize`, or else `nameOf`, but no two are alike: for the rows of one picture or the
    /// groups of one sentence. The set at `rest` is named as by `ofRest`.
    std::vector<Message> distinctNames(std::span<const TaxonSet> sets, bool withSizes = true,
                                       std::optional<std::size_t> rest = {}) const;
    Message nameOf(const TaxonSet& set) const;
    /// "Turdus (84)", or the name of a single taxon.
    Message withSize(const TaxonSet& set) const;
    /// The same for the group that holds the root, and so is no clade.
    Message ofRest(const TaxonSet& set) const;
    /// In time proportional to the set's size.
    CladeKey keyOf(const TaxonSet& set) const;

private:
    std::string_view givenName(const TaxonSet& set) const;
    std::string_view nameInFiles(Branch branch, bool outer) const;
    std::optional<Message> mostOfNamedClade(const TaxonSet& set) const;
    std::optional<Message> byGenus(const TaxonSet& set) const;
    std::optional<Message> tagOf(Branch branch, bool outer) const;
    void findGenera();
    void rankClades();

    std::shared_ptr<const IndexedPair> index_;
    OwnNames own_;
    TraitNames byTraits_;
    std::vector<NodeId> genusOf_; ///< By taxon, or noNode.
    std::vector<std::string_view> genera_;
    std::vector<TaxonId> genusSizes_;
    /// By edge, for its side away from the root. Entry 0 is for the outer side of the root's edge.
    Sides<std::vector<NodeId>> rank_;
};

} // namespace regraft
