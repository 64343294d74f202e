#pragma once

#include "engine/compare/matched_pair.h"

#include <algorithm>
#include <map>
#include <set>

namespace regraft::testing {

// The fewest moves straight from the definitions, on sets of taxa as bits.

using TaxonMask = std::uint64_t;
/// For each edge, its side without the anchor.
using Splits = std::set<TaxonMask>;

inline Splits splitsOf(const AnchoredTree& anchored) {
    const Tree& tree = anchored.tree;
    std::vector<TaxonMask> below(tree.size());
    for (NodeId node = tree.size(); --node > anchorLeaf;) {
        if (tree.isLeaf(node))
            below[node] = TaxonMask{1} << anchored.taxonOf[node];
        below[tree.parent(node)] |= below[node];
    }
    below.erase(below.begin() + anchorLeaf);
    return {below.begin(), below.end()};
}

/// All binary trees on a few taxa, and the transfers between them.
class TreeSpace {
public:
    TreeSpace(TaxonId taxa, bool rooted) : trees_{{2}} {
        for (TaxonId taxon = 2; taxon < taxa; ++taxon)
            addTaxon(TaxonMask{1} << taxon);
        // Trees are one transfer apart if they are equal but for where one side of an edge hangs.
        const TaxonMask all = (TaxonMask{1} << taxa) - 1;
        std::map<std::pair<TaxonMask, Splits>, std::size_t> numbers;
        for (const Splits& tree : trees_) {
            std::vector<std::size_t>& own = groupsOf_.emplace_back();
            for (const TaxonMask split : tree)
                for (const TaxonMask moved : {split, rooted ? split : all - split})
                    own.push_back(
                        numbers.try_emplace({moved, pruned(tree, moved, all)}, numbers.size())
                            .first->second);
        }
        groups_ = numbers.size();
    }

    /// Between the nearest resolutions of the two trees.
    NodeId distance(const MatchedPair& pair) const {
        const Sides<Splits> splits{splitsOf(pair.trees.left), splitsOf(pair.trees.right)};
        std::vector<bool> reached;
        for (const Splits& tree : trees_)
            reached.push_back(std::ranges::includes(tree, splits.left));
        for (NodeId moves = 0;; ++moves) {
            std::vector<bool> near(groups_);
            for (std::size_t i = 0; i < trees_.size(); ++i) {
                if (!reached[i])
                    continue;
                if (std::ranges::includes(trees_[i], splits.right))
                    return moves;
                for (const std::size_t group : groupsOf_[i])
                    near[group] = true;
            }
            for (std::size_t i = 0; i < trees_.size(); ++i)
                reached[i] =
                    std::ranges::any_of(groupsOf_[i], [&](auto group) { return near[group]; });
        }
    }

private:
    void addTaxon(TaxonMask taxon) {
        std::vector<Splits> larger;
        for (const Splits& tree : trees_) {
            for (const TaxonMask edge : tree) {
                Splits& grown = larger.emplace_back(Splits{taxon, edge});
                for (const TaxonMask split : tree)
                    grown.insert((split & edge) == edge ? split | taxon : split);
            }
        }
        trees_ = std::move(larger);
    }

    static Splits pruned(const Splits& tree, TaxonMask moved, TaxonMask all) {
        Splits sides;
        for (const TaxonMask split : tree)
            for (const TaxonMask side : {split, all - split})
                sides.insert((side & moved) == side ? side : side & ~moved);
        return sides;
    }

    std::vector<Splits> trees_;
    std::vector<std::vector<std::size_t>> groupsOf_;
    std::size_t groups_ = 0;
};

/// Tries every partition of the taxa.
class AllForests {
public:
    AllForests(const MatchedPair& pair, bool rooted)
        : splits_{splitsOf(pair.trees.left), splitsOf(pair.trees.right)}, rooted_(rooted),
          taxa_(pair.taxonCount()) {}

    bool agrees(const std::vector<TaxonMask>& components) const {
        return std::ranges::all_of(components,
                                   [&](TaxonMask taxa) { return fits(components, taxa); });
    }

    /// The fewest cuts, and with these the fewest taxa outside the anchor's component.
    std::pair<NodeId, NodeId> best() {
        std::vector<TaxonMask> components{1};
        extend(components, 1, 0);
        return best_;
    }

private:
    bool fits(const std::vector<TaxonMask>& components, TaxonMask taxa) const {
        const auto crosses = [](TaxonMask some, TaxonMask split) {
            return (some & split) != 0 && (some & ~split) != 0;
        };
        for (const Side side : bothSides)
            for (const TaxonMask split : splits_[side])
                if (crosses(taxa, split) && std::ranges::count_if(components, [&](TaxonMask c) {
                                                return crosses(c, split);
                                            }) > 1)
                    return false;
        for (const TaxonMask a : splits_.left)
            for (const TaxonMask b : splits_.right)
                if (crosses(taxa & a, b) && crosses(taxa & b, a) &&
                    (rooted_ || (taxa & ~(a | b)) != 0))
                    return false;
        return true;
    }

    void extend(std::vector<TaxonMask>& components, TaxonId next, NodeId moved) {
        const std::pair<NodeId, NodeId> score{components.size() - 1, moved};
        if (score >= best_)
            return;
        if (next == taxa_) {
            best_ = score;
            return;
        }
        const TaxonMask taxon = TaxonMask{1} << next;
        for (std::size_t i = 0; i < components.size(); ++i) {
            components[i] += taxon;
            if (fits(components, components[i]))
                extend(components, next + 1, moved + (i > 0 ? 1 : 0));
            components[i] -= taxon;
        }
        components.push_back(taxon);
        extend(components, next + 1, moved + 1);
        components.pop_back();
    }

    Sides<Splits> splits_;
    bool rooted_;
    TaxonId taxa_;
    std::pair<NodeId, NodeId> best_{noNode, noNode};
};

} // namespace regraft::testing
