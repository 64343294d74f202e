#pragma once

#include "engine/compare/matched_pair.h"

#include <algorithm>
#include <span>

namespace regraft {

/// The taxa from `begin` up to `end` in the order of a SplitList.
struct Run {
    TaxonId begin = 0;
    TaxonId end = 0;

    TaxonId size() const { return end - begin; }
};

/// The shape of an unrooted tree in twelve bytes a leaf.
struct SplitList {
    std::vector<TaxonId> order; ///< Starts with the anchor.
    /// Each inner edge once, by its side without the anchor, and after those within it.
    std::vector<Run> runs;

    TaxonId size() const { return static_cast<TaxonId>(order.size()); }
    bool isBinary() const { return runs.size() + 3 >= order.size(); }
};

/// `taxonOf` is by node, with noTaxon for the leaves to leave out. `rootTaxon`, if any, is one more
/// leaf on the root. The anchor is the first leaf, unless one of the tree's is given.
SplitList splitsOf(const Tree& tree, std::span<const TaxonId> taxonOf, TaxonId rootTaxon = noTaxon,
                   TaxonId anchor = noTaxon);

/// On the taxa whose entry in `kept` is not noTaxon, and renumbered by it. Taxa past its end are
/// left out too. The one that becomes 0 is the anchor.
SplitList restricted(const SplitList& list, std::span<const TaxonId> kept);

/// For a list of three taxa or more that are numbered from 0, with the anchor first.
AnchoredTree treeOf(const SplitList& list);

/// The lowest and the highest position of some taxa in a list, and their number.
struct Extent {
    TaxonId lowest = noTaxon;
    TaxonId highest = 0;
    TaxonId count = 0;

    friend Extent operator+(Extent a, Extent b) {
        return {std::min(a.lowest, b.lowest), std::max(a.highest, b.highest), a.count + b.count};
    }
};

/// Day's table: tells in constant time whether a tree has a split.
class SplitTable {
public:
    explicit SplitTable(const SplitList& list);

    /// `side` lacks the anchor.
    bool has(Extent side) const {
        const TaxonId end = side.highest + 1;
        return end - side.lowest == side.count &&
               (endOf_[side.lowest] == end || beginOf_[end] == side.lowest);
    }

private:
    std::vector<TaxonId> endOf_;   ///< Of the longest run from each position.
    std::vector<TaxonId> beginOf_; ///< Of the others, no two of which end alike.
};

/// Calls `join(run, parts)` for each run and then for all but the anchor, with the first positions
/// of the largest runs and single taxa within it.
template <typename Join>
void forEachNode(const SplitList& list, Join join) {
    std::vector<TaxonId> sizeAt(list.size(), 1);
    std::vector<TaxonId> parts;
    for (std::size_t at = 0; at <= list.runs.size() && list.size() > 1; ++at) {
        const Run run = at < list.runs.size() ? list.runs[at] : Run{1, list.size()};
        parts.clear();
        for (TaxonId position = run.begin; position < run.end; position += sizeAt[position])
            parts.push_back(position);
        sizeAt[run.begin] = run.size();
        join(run, std::span<const TaxonId>(parts));
    }
}

} // namespace regraft
