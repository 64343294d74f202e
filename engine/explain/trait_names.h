#pragma once

#include "engine/explain/indexed_pair.h"
#include "engine/explain/taxon_traits.h"

namespace regraft {

/// Names a group of taxa after the values of a trait that come closest to being just that group:
/// "Bacilli", "most Bacilli", "part of Bacilli", "mainly Bacilli", "Bacilli + Clostridia" or
/// "Bacilli and others". Of traits that fit equally well, the one with more values is taken.
class TraitNames {
public:
    /// Uses only the traits whose values tend to stay together in the left tree.
    TraitNames(std::shared_ptr<const IndexedPair> index, const std::vector<Trait>& traits,
               const Progress& progress);

    bool empty() const { return columns_.empty(); }
    std::optional<Message> nameOf(const TaxonSet& set) const;

private:
    struct Column {
        Trait trait;
        std::size_t usedValues = 0;
        std::vector<TaxonId> start; ///< By value, and one more: of its part of `positions`.
        Sides<std::vector<TaxonId>> positions; ///< In the order of each tree's leaves.

        TaxonId size(ValueId value) const { return start[value + 1] - start[value]; }
    };
    using Stretches = std::vector<std::span<const TaxonId>>;

    std::optional<Column> indexed(const Trait& trait) const;
    TaxonId count(const Column& column, ValueId value, const Stretches& stretches) const;
    /// With how well it fits, from 0 to 1.
    std::pair<double, Message> nameBy(const Column& column, const Stretches& stretches,
                                      TaxonId size) const;

    std::shared_ptr<const IndexedPair> index_;
    std::vector<Column> columns_; ///< The most specific first.
};

/// "X", "most X" or "part of X", for `count` of the `total` taxa that are X.
Message shareOf(std::string_view name, TaxonId count, TaxonId total);

} // namespace regraft
