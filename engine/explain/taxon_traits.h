#pragma once

#include "engine/compare/matched_pair.h"
#include "engine/traits/leaf_traits.h"

namespace regraft {

/// One trait of all the taxa of a pair.
struct Trait {
    std::string id;
    Message title;
    std::shared_ptr<const NameIndex> values;
    /// By taxon. A leaf without a value takes that of its partner in the other tree.
    Sides<std::shared_ptr<const std::vector<ValueId>>> valueOf;
    TraitReading reading = {};

    bool isUnknown(ValueId value) const { return reading.isUnknown((*values)[value]); }
    bool isName(ValueId value) const { return reading.isName((*values)[value]); }
    /// By value, how many taxa have it.
    std::vector<TaxonId> sizes(Side side) const;
    /// Whether four fifths of the known values are numbers or dates, and are meant as amounts.
    bool isNumeric() const;
};

/// Whether the values are cut from the names of the leaves.
inline bool isPartOfName(const Trait& trait) {
    return trait.id.starts_with("name:");
}

/// The traits of a pair's taxa. Each is worked out when asked for.
class TaxonTraits {
public:
    TaxonTraits(std::shared_ptr<const MatchedPair> pair, std::shared_ptr<const TraitTable> table,
                const Renaming& renaming, TraitReadings readings = {});

    const LeafTraits& ofLeaves() const { return leaves_; }
    /// O(n). Unless `borrowing`, a leaf without a value stays without.
    Trait resolve(const TraitSource& source, bool borrowing = true) const;
    /// Those that may name groups: the table's, the annotations, and the fields of the names that
    /// neighbouring leaves share, but for numbers and colours. With links, the leaves of each tree
    /// and their genera too.
    std::vector<Trait> categories(const Progress& progress) const;

private:
    std::shared_ptr<const MatchedPair> pair_;
    LeafTraits leaves_;
    bool namesDiffer_; ///< The two leaves of a taxon may have different names in their files.
    Sides<std::vector<NameIndex::Number>> rows_; ///< By taxon; the right only if they may.
};

/// The choice of what is shown in place of the names, other than the id of a trait.
inline constexpr std::string_view automaticLabels = "auto";
inline constexpr std::string_view ownNamesAsLabels = "none";

/// Gives the pair its labels, and returns the trait that they come from. Automatically, that is the
/// table's species, or else its most specific column of words, if the names are only codes. Leaves
/// that would get one label keep their names after it.
std::optional<TraitSource> applyLabels(MatchedPair& pair, const TaxonTraits& traits,
                                       std::string_view choice);

} // namespace regraft
