#pragma once

#include "engine/base/key_index.h"
#include "engine/explain/indexed_pair.h"

#include <mutex>

namespace regraft::naming {

/// Neighbouring leaves of one tree, as places in IndexedPair::inOrder.
struct Stretch {
    Side side = Side::Left;
    TaxonId first = 0;
    TaxonId end = 0;

    TaxonId size() const { return end - first; }
};

/// The taxa below an edge, or all others.
struct Clade {
    Branch branch;
    bool outer = false;
};

/// A set of taxa in the form that names are made from. It never holds the root of a rooted pair.
struct Members {
    /// No aggregate, so that a list in braces is always a TaxonSet.
    explicit Members() = default;

    std::vector<Stretch> stretches; ///< Disjoint, and none is empty.
    TaxonId size = 0;
    /// The same taxa, if they are a clade of either tree. In a rooted pair it is never `outer`.
    std::optional<Clade> clade;
};

Stretch stretchOf(const IndexedPair& index, Branch branch);
std::span<const TaxonId> taxaIn(const IndexedPair& index, Stretch stretch);
/// What is left of `whole` without some disjoint stretches inside it. A gap may be empty.
std::vector<Stretch> gapsBetween(std::vector<Stretch> stretches, Stretch whole);
/// The clade as each tree has it. The edge is noNode in a tree that lacks it.
Sides<Clade> inBothTrees(const IndexedPair& index, Clade clade);

/// A sum over the taxa of any stretch, in constant time.
class StretchSums {
public:
    StretchSums(const IndexedPair& index, const std::function<std::uint64_t(TaxonId)>& termOf);

    std::uint64_t of(Stretch stretch) const {
        return before_[stretch.side][stretch.end] - before_[stretch.side][stretch.first];
    }
    std::uint64_t of(const Members& members) const;

private:
    Sides<std::vector<std::uint64_t>> before_;
};

/// Turns each way of giving a set of taxa into Members, and recognises the clades among them.
class MemberFinder {
public:
    explicit MemberFinder(std::shared_ptr<const IndexedPair> index) : index_(std::move(index)) {}

    Members of(Clade clade) const;
    Members of(const TaxonSet& set) const;
    Members of(std::span<const TaxonId> taxa) const;
    Members of(std::vector<Stretch> stretches) const;
    /// The clade of two or more taxa whose `scrambled` ids have this sum.
    std::optional<Clade> cladeWithSum(std::uint64_t sum) const;

private:
    struct Table {
        explicit Table(const IndexedPair& index);

        StretchSums sums;
        KeyIndex numbers;
        std::vector<Branch> branches;
    };
    /// Made when it is first needed, since most sets are given as a clade.
    const Table& table() const;

    std::shared_ptr<const IndexedPair> index_;
    mutable std::once_flag tableMade_;
    mutable std::optional<Table> table_;
};

} // namespace regraft::naming
