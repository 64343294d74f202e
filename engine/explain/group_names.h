#pragma once

#include "engine/explain/names/file_names.h"
#include "engine/explain/names/spans.h"
#include "engine/explain/trait_names.h"

#include <map>

namespace regraft {

/// Stands for a set of taxa in the user's choices, so that these hold in both trees, at every step
/// and after edits. It is the sum of a hash of each name; project files store it.
using CladeKey = std::uint64_t;

CladeKey keyOfName(std::string_view name);

using OwnNames = std::map<CladeKey, std::string>;

/// Gives each group of taxa one name, for pictures, sentences and tables alike. In order of choice:
/// the user's, the file's, a trait's, a part that the leaves' names share, the members, and two
/// members that span the group. A name does not depend on how the set of taxa is given. Disjoint
/// groups get different names, unless leaves, traits or the user repeat one.
///
/// A name takes time in proportion to the set's branches, not to its taxa. Safe in any thread.
class GroupNames {
public:
    GroupNames(std::shared_ptr<const IndexedPair> index, OwnNames own,
               const std::vector<Trait>& traits, const Progress& progress);

    const IndexedPair& index() const { return *index_; }

    GroupName nameWithSource(const TaxonSet& set) const { return nameOf(finder_.of(set)); }
    Message nameOf(const TaxonSet& set) const { return nameWithSource(set).text; }
    /// "Turdus (84)". A single taxon and a list of members, such as "Cat + Dog", have no size.
    Message withSize(const TaxonSet& set) const { return withSize(finder_.of(set)); }
    /// The same for the group that holds the root, and so is no clade: "other taxa (84)", unless
    /// it has a plain name.
    Message ofRest(const TaxonSet& set) const;
    /// As `withSize`, or else `nameOf`, but no two are alike: for the rows of one picture or the
    /// groups of one sentence. The set at `rest` is named as by `ofRest`.
    std::vector<Message> distinctNames(std::span<const TaxonSet> sets, bool withSizes = true,
                                       std::optional<std::size_t> rest = {}) const;

    /// The first `most` members, in the alphabetical order of their labels. This and the next two
    /// take time in proportion to the set's size.
    std::vector<TaxonId> membersOf(const TaxonSet& set, std::size_t most = noTaxon) const;
    /// For a tooltip: "Cat, Dog, Horse", or "The first 3 of 84: Cat, Dog, Horse".
    Message listOfMembers(const TaxonSet& set, std::size_t most) const {
        return listOfMembers(finder_.of(set), most);
    }
    CladeKey keyOf(const TaxonSet& set) const;

    // For callers that hold sets in forms of their own.
    const naming::MemberFinder& finder() const { return finder_; }
    GroupName nameOf(const naming::Members& members) const;
    Message withSize(const naming::Members& members) const;
    Message listOfMembers(const naming::Members& members, std::size_t most) const;

private:
    void indexTrees();
    GroupName byMembers(const naming::Members& members) const;
    GroupName nameOfRest(const naming::Members& members) const;
    /// `enclosing` names the smallest taxon that the group is a part of.
    GroupName bySpan(const naming::Members& members, std::optional<GroupName> enclosing) const;
    Message spanOfMembers(const naming::Members& members) const;
    Message labelOf(TaxonId taxon) const { return Message::name(index().pair->label(taxon)); }

    std::shared_ptr<const IndexedPair> index_;
    OwnNames own_;
    naming::MemberFinder finder_;
    // These are optional only so that two threads can make them.
    std::optional<TraitNames> byTraits_;
    std::optional<naming::FileNames> inFiles_;
    std::optional<naming::Spans> spans_;
    std::optional<naming::StretchSums> keys_; ///< Made only if there are own names.
};

/// The names that the two trees give by themselves, with no table of traits.
std::shared_ptr<const GroupNames> namesWithoutTraits(const MatchedPair& pair,
                                                     const Progress& progress);

} // namespace regraft
