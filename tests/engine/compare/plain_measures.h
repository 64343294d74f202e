#pragma once

#include "engine/compare/measures.h"

#include <algorithm>
#include <bitset>

namespace regraft::testing {

// The measures from their definitions, for pairs of up to 256 taxa.

using TaxonBits = std::bitset<256>;

inline std::vector<TaxonBits> innerClades(const AnchoredTree& anchored) {
    const Tree& tree = anchored.tree;
    std::vector<TaxonBits> below(tree.size());
    std::vector<TaxonBits> clades;
    for (NodeId node = tree.size(); node-- > 1;) {
        if (tree.isLeaf(node))
            below[node].set(anchored.taxonOf[node]);
        else
            clades.push_back(below[node]);
        below[tree.parent(node)] |= below[node];
    }
    return clades;
}

/// Tells how a tree resolves four taxa, by the numbers of edges between them.
class QuartetShapes {
public:
    explicit QuartetShapes(const AnchoredTree& tree)
        : edges_(tree.leafOf.size(), std::vector<int>(tree.leafOf.size())) {
        for (const TaxonBits& clade : innerClades(tree))
            for (TaxonId a = 0; a < edges_.size(); ++a)
                for (TaxonId b = 0; b < edges_.size(); ++b)
                    edges_[a][b] += clade[a] != clade[b] ? 1 : 0;
    }

    /// Which of the others goes with `a`, from 1; 0 if none does.
    int operator()(TaxonId a, TaxonId b, TaxonId c, TaxonId d) const {
        const int withB = edges_[a][b] + edges_[c][d];
        const int withC = edges_[a][c] + edges_[b][d];
        const int withD = edges_[a][d] + edges_[b][c];
        return withB < withC ? 1 : withC < withB ? 2 : withD < withB ? 3 : 0;
    }

private:
    std::vector<std::vector<int>> edges_;
};

struct PlainQuartets {
    unsigned different = 0;
    unsigned conflicts = 0;
    unsigned all = 0;
};

inline PlainQuartets plainQuartets(const MatchedPair& pair) {
    const QuartetShapes left(pair.trees.left);
    const QuartetShapes right(pair.trees.right);
    PlainQuartets count;
    const auto add = [&](int inLeft, int inRight) {
        ++count.all;
        count.different += inLeft != inRight ? 1 : 0;
        count.conflicts += inLeft != inRight && inLeft != 0 && inRight != 0 ? 1 : 0;
    };
    for (TaxonId a = 0; a < pair.taxonCount(); ++a)
        for (TaxonId b = 0; b < a; ++b)
            for (TaxonId c = 0; c < b; ++c)
                for (TaxonId d = 0; d < c; ++d)
                    add(left(a, b, c, d), right(a, b, c, d));
    return count;
}

/// Tries every set of taxa in which no quartet differs.
inline std::size_t plainAgreement(const MatchedPair& pair) {
    const QuartetShapes left(pair.trees.left);
    const QuartetShapes right(pair.trees.right);
    std::vector<TaxonId> kept;
    const auto fits = [&](TaxonId taxon) {
        for (std::size_t a = 0; a < kept.size(); ++a)
            for (std::size_t b = 0; b < a; ++b)
                for (std::size_t c = 0; c < b; ++c)
                    if (left(taxon, kept[a], kept[b], kept[c]) !=
                        right(taxon, kept[a], kept[b], kept[c]))
                        return false;
        return true;
    };
    std::size_t best = 0;
    const std::function<void(TaxonId)> extend = [&](TaxonId taxon) {
        best = std::max(best, kept.size());
        if (kept.size() + pair.taxonCount() - taxon <= best)
            return;
        if (fits(taxon)) {
            kept.push_back(taxon);
            extend(taxon + 1);
            kept.pop_back();
        }
        if (!pair.isRootTaxon(taxon))
            extend(taxon + 1);
    };
    extend(0);
    return best - (pair.rooted ? 1 : 0);
}

/// Two rooted ladders agree on taxa that they list in one order, except for the two lowest.
inline std::size_t rootedLadderAgreement(const MatchedPair& pair) {
    std::vector<Sides<NodeId>> rungs;
    for (TaxonId taxon = 1; taxon < pair.taxonCount(); ++taxon) {
        Sides<NodeId>& rung = rungs.emplace_back();
        for (const Side side : bothSides)
            rung[side] = pair.trees[side].tree.parent(pair.trees[side].leafOf[taxon]);
    }
    std::ranges::sort(rungs, std::greater(), &Sides<NodeId>::left);
    // The largest such set in which this taxon is the highest in both trees.
    std::vector<std::size_t> withTop(rungs.size(), 1);
    for (std::size_t top = 0; top < rungs.size(); ++top) {
        NodeId deepest = 0; // In the right tree, of the taxa below `next` in the left one.
        for (std::size_t next = 0; next < top; ++next) {
            if (rungs[next].right > rungs[top].right) {
                const std::size_t cherry = deepest > rungs[top].right ? 2 : 1;
                withTop[top] = std::max(withTop[top], 1 + std::max(withTop[next], cherry));
            }
            deepest = std::max(deepest, rungs[next].right);
        }
    }
    return std::ranges::max(withTop);
}

/// The Hungarian method on a full square matrix.
inline double heaviestMatching(const std::vector<std::vector<double>>& value) {
    const std::size_t size = value.size();
    std::vector<double> rowDual(size);
    std::vector<double> columnDual(size + 1);
    std::vector<std::size_t> rowOf(size + 1, size);
    for (std::size_t row = 0; row < size; ++row) {
        std::vector<double> slack(size + 1, HUGE_VAL);
        std::vector<std::size_t> from(size + 1);
        std::vector<bool> seen(size + 1);
        std::size_t column = size;
        for (rowOf[size] = row; rowOf[column] != size;) {
            seen[column] = true;
            const std::size_t at = rowOf[column];
            std::size_t nearest = size;
            for (std::size_t other = 0; other < size; ++other) {
                if (seen[other])
                    continue;
                const double gap = rowDual[at] + columnDual[other] - value[at][other];
                if (gap < slack[other]) {
                    slack[other] = gap;
                    from[other] = column;
                }
                nearest = slack[other] < slack[nearest] ? other : nearest;
            }
            const double change = slack[nearest];
            for (std::size_t other = 0; other <= size; ++other) {
                if (seen[other]) {
                    rowDual[rowOf[other]] -= change;
                    columnDual[other] += change;
                } else {
                    slack[other] -= change;
                }
            }
            column = nearest;
        }
        for (; column != size; column = from[column])
            rowOf[column] = rowOf[from[column]];
    }
    double total = 0;
    for (std::size_t column = 0; column < size; ++column)
        total += value[rowOf[column]][column];
    return total;
}

/// Matches all splits, the shared ones too.
inline InformationDistance plainInformation(const MatchedPair& pair) {
    const std::size_t taxa = pair.taxonCount();
    const auto term = [&](std::size_t count) {
        const double share = static_cast<double>(count) / static_cast<double>(taxa);
        return count == 0 ? 0 : -share * std::log2(share);
    };
    const auto entropy = [&](const TaxonBits& a) {
        return term(a.count()) + term(taxa - a.count());
    };
    std::vector<TaxonBits> left = innerClades(pair.trees.left);
    std::vector<TaxonBits> right = innerClades(pair.trees.right);
    left.resize(std::max(left.size(), right.size()));
    right.resize(left.size());
    double total = 0;
    std::vector<std::vector<double>> mutual;
    for (std::size_t i = 0; i < left.size(); ++i) {
        total += entropy(left[i]) + entropy(right[i]);
        const TaxonBits& a = left[i];
        mutual.emplace_back();
        for (const TaxonBits& b : right)
            mutual.back().push_back(entropy(a) + entropy(b) - term((a & b).count()) -
                                    term((a & ~b).count()) - term((b & ~a).count()) -
                                    term(taxa - (a | b).count()));
    }
    const double bits = total - 2 * heaviestMatching(mutual);
    return {bits, total == 0 ? 0 : bits / total};
}

} // namespace regraft::testing
