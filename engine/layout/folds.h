#pragma once

#include "engine/compare/comparison.h"
#include "engine/explain/taxon_traits.h"
#include "engine/layout/clade_key.h"

#include <optional>
#include <set>

namespace regraft {

struct FoldChoices {
    /// Whether clades that are identical in both trees are folded; by default, in large trees.
    std::optional<bool> identical;
    std::set<CladeKey> folded;
    std::set<CladeKey> opened; ///< Exceptions to `identical`, and to folding by a trait.

    bool foldsIdentical(TaxonId taxonCount) const { return identical.value_or(taxonCount > 150); }
    bool operator==(const FoldChoices&) const = default;
};

/// Why the taxa below a node share one row.
enum class Fold : std::uint8_t {
    None,
    Clade,
    /// Those that have a value of a trait have the same, or else only rare ones. A single taxon may
    /// be folded so too.
    Value,
    Leaf, ///< They are the links of one leaf.
};

/// A trait by which a tree is folded.
struct FoldedTrait {
    std::shared_ptr<const NameIndex> values;
    std::shared_ptr<const std::vector<ValueId>> valueOf;
    std::vector<TaxonId> sizes; ///< By value.
    /// If there are more values than a picture has rows, those with fewer taxa than this are rare.
    TaxonId leastCommon = 0;
};

/// What some taxa have of a trait.
struct ValueTally {
    static constexpr ValueId several = noValue - 1;

    ValueId value = noValue; ///< The one that all have that have any; or none, or `several`.
    TaxonId taxa = 0;        ///< That have any.
    bool allRare = true;
};

struct FoldMarks {
    std::vector<Fold> ofNodes;       ///< May be empty.
    std::vector<ValueTally> tallies; ///< By node, if there is a trait.
    std::shared_ptr<const FoldedTrait> trait;
    std::vector<CladeKey> keys = {}; ///< Of the taxa below each node. Empty if `ofNodes` is.
};

/// The clades to fold wherever they occur.
class Folds {
public:
    Folds() = default;
    Folds(const MatchedPair& pair, const Comparison& comparison, RootPlace leftRoot,
          const std::vector<CladeKey>& taxonKeys, const FoldChoices& choices,
          const Trait* byTrait = nullptr);

    /// As `draw` takes them. The whole tree is never folded.
    FoldMarks marks(Side side, const Outline& outline,
                    const std::vector<CladeKey>& taxonKeys) const;

private:
    std::size_t slotFor(CladeKey key) const;

    /// An open-addressed set with 0 for a free slot; keys are hashes already.
    std::vector<CladeKey> slots_;
    std::set<CladeKey> opened_;
    Sides<std::shared_ptr<const FoldedTrait>> traits_;
    Sides<std::shared_ptr<const LinkedLeaves>> linked_;
};

} // namespace regraft
