#pragma once

#include "engine/compare/comparison.h"
#include "engine/layout/clade_key.h"

#include <optional>
#include <set>

namespace regraft {

struct FoldChoices {
    /// Whether clades that are identical in both trees are folded; by default, in large trees.
    std::optional<bool> identical;
    std::set<CladeKey> folded;
    std::set<CladeKey> opened; ///< Exceptions to `identical`.

    bool foldsIdentical(TaxonId taxonCount) const { return identical.value_or(taxonCount > 150); }
    bool operator==(const FoldChoices&) const = default;
};

/// The clades to fold wherever they occur.
class Folds {
public:
    Folds() = default;
    Folds(const MatchedPair& pair, const Comparison& comparison, RootPlace leftRoot,
          const std::vector<CladeKey>& taxonKeys, const FoldChoices& choices);

    /// As `draw` takes them. The whole tree is never folded.
    std::vector<bool> marks(const Outline& outline, const std::vector<CladeKey>& taxonKeys) const;

private:
    std::size_t slotFor(CladeKey key) const;

    /// An open-addressed set with 0 for a free slot; keys are hashes already.
    std::vector<CladeKey> slots_;
};

} // namespace regraft
