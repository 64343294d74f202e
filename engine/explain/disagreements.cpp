#include "engine/explain/disagreements.h"

#include "engine/base/parallel.h"
#include "engine/compare/splits.h"
#include "engine/explain/local_movers.h"
#include "engine/tree/collapse.h"

#include <algorithm>
#include <numeric>

namespace regraft {
namespace {

class SupportReader {
public:
    SupportReader(const IndexedPair& index, std::size_t column) : index_(index) {
        for (const Side side : bothSides) {
            column_[side] = usableSupportColumn(index.tree(side), column);
            scale_[side] = supportScale(index.tree(side), column_[side]);
        }
    }

    /// Fills in the support.
    void read(Disagreement& disagreement, Sides<std::span<const NodeId>> edges,
              const LocalTrees& local) const {
        Sides<double> highest{missingLength, missingLength};
        for (const Side side : bothSides)
            for (const NodeId edge : edges[side])
                highest[side] = std::fmax(highest[side], percent(side, edge));

        if (std::isnan(highest.left) || std::isnan(highest.right))
            return;
        const double ceiling = std::min(highest.left, highest.right);
        // A lone edge conflicts with all those of the other tree.
        if (edges.left.size() == 1 || edges.right.size() == 1 || largestConflict(edges, highest)) {
            disagreement.support = ceiling;
            return;
        }
        const auto isCompatibleAt = [&](double level) {
            const Sides<double> found = highestInConflict(local, level);
            if (!std::isnan(found.left))
                disagreement.support = level;
            return std::isnan(found.left);
        };
        if (!isCompatibleAt(ceiling))
            return;
        std::vector<double> levels;
        for (const Side side : bothSides)
            for (const NodeId edge : edges[side])
                if (percent(side, edge) <= ceiling)
                    levels.push_back(percent(side, edge));
        std::ranges::sort(levels, std::greater());
        levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
        // The last level that the search finds in conflict is the highest.
        static_cast<void>(std::partition_point(levels.begin() + 1, levels.end(), isCompatibleAt));
    }

private:
    double percent(Side side, NodeId edge) const {
        const std::span<const double> supports = index_.tree(side).supports(edge);
        return column_[side] < supports.size()
                   ? std::round(1e11 * supports[column_[side]] / scale_[side]) / 1e9
                   : missingLength;
    }

    /// Whether two of the largest edges with these supports conflict. In a giant tangle they
    /// usually do, which saves making its trees.
    bool largestConflict(Sides<std::span<const NodeId>> edges, Sides<double> percents) const {
        constexpr std::size_t mostEdges = 6;
        Sides<std::vector<NodeId>> largest;
        for (const Side side : bothSides) {
            std::ranges::copy_if(edges[side], std::back_inserter(largest[side]), [&](NodeId edge) {
                return percent(side, edge) == percents[side];
            });
            const std::size_t count = std::min(largest[side].size(), mostEdges);
            std::ranges::partial_sort(largest[side],
                                      largest[side].begin() + static_cast<std::ptrdiff_t>(count),
                                      std::greater(), [&](NodeId edge) {
                                          return index_.taxaOf({side, edge}).size();
                                      });
            largest[side].resize(count);
        }
        for (const NodeId left : largest.left)
            for (const NodeId right : largest.right)
                if (conflictAtOnce(left, right))
                    return true;
        return false;
    }

    /// Looks at only a few taxa, so it may miss a conflict.
    bool conflictAtOnce(NodeId left, NodeId right) const {
        constexpr std::size_t mostTaxa = 1000;
        const Tree& other = index_.tree(Side::Right);
        if (other.contains(right, index_.covers.left[left]) ||
            index_.tree(Side::Left).contains(left, index_.covers.right[right]))
            return false;
        const std::span<const TaxonId> taxa = index_.taxaOf({Side::Left, left});
        for (std::size_t at = 0; at < taxa.size(); at += taxa.size() / mostTaxa + 1)
            if (other.contains(right, index_.pair->trees.right.leafOf[taxa[at]]))
                return true;
        return false;
    }

    /// Among the edges that reach `level` and conflict with another such; NaN if none do.
    Sides<double> highestInConflict(const LocalTrees& local, double level) const {
        std::vector<TaxonId> groups(local.sizes().size());
        std::iota(groups.begin(), groups.end(), 0);
        Sides<std::vector<double>> percents; // Of the inner edges, in preorder.
        Sides<AnchoredTree> trees;
        forBothSides(groups.size(), [&](Side side) {
            trees[side] = local.treeOf(side, groups, [&](NodeId edge) {
                const double value = percent(side, edge);
                if (value >= level)
                    percents[side].push_back(value);
                return value >= level;
            });
        });
        const Sides<EdgeMatches> matches = matchSplits(trees.left, trees.right);
        Sides<double> highest{missingLength, missingLength};
        for (const Side side : bothSides) {
            auto next = percents[side].begin();
            for (NodeId node = 1; node < trees[side].tree.size(); ++node) {
                if (matches[side].status[node] == EdgeStatus::Conflicting)
                    highest[side] = std::fmax(highest[side], *next);
                next += trees[side].tree.isLeaf(node) ? 0 : 1;
            }
        }
        return highest;
    }

    const IndexedPair& index_;
    Sides<std::size_t> column_;
    Sides<double> scale_;
};

/// Where the root does not count, it is the largest part that stays, whichever is drawn at the
/// root.
TaxonId displacedTaxa(const LocalTrees& local, bool rooted, const Progress& progress) {
    if (local.sizes().size() == 4)
        return *std::min_element(local.sizes().begin() + (rooted ? 1 : 0), local.sizes().end());
    const std::vector<LocalMover> parts = localMovers(local, progress);
    TaxonId all = 0;
    for (const LocalMover& part : parts)
        all += part.size;
    return all - (rooted ? parts.back().size : std::max(parts.front().size, parts.back().size));
}

} // namespace

Disagreements::Disagreements(std::shared_ptr<const IndexedPair> index, std::size_t supportColumn,
                             const Progress& progress)
    : index_(std::move(index)),

      groups_(index_->pair->trees, index_->edges, index_->covers, progress),
      keptLocalTrees_(groups_.size()), ranked_(groups_.size()) {
    const SupportReader supports(*index_, supportColumn);
    forBothSides(20 * ranked_.size(), [&](Side half) {
        for (NodeId group = half == Side::Left ? 0 : 1; group < ranked_.size(); group += 2) {
            progress.throwIfCancelled();
            const Sides<std::span<const NodeId>> edges{groups_.edges(group, Side::Left),
                                                       groups_.edges(group, Side::Right)};
            const auto local = std::make_shared<const LocalTrees>(*index_, edges);
            if (constexpr std::size_t many = 200; edges.left.size() + edges.right.size() > many)
                keptLocalTrees_[group] = local;
            ranked_[group] = {.group = group,
                              .edges = {static_cast<NodeId>(edges.left.size()),
                                        static_cast<NodeId>(edges.right.size())},
                              .displaced = displacedTaxa(*local, index_->pair->rooted, progress)};
            supports.read(ranked_[group], edges, *local);
        }
    });
    std::ranges::stable_sort(ranked_, std::greater(), [](const Disagreement& each) {
        return std::tuple(each.isSupported(), each.displaced, std::fmax(each.support, -1.0),
                          each.edges.left + each.edges.right);
    });
    for (NodeId rank = 0; rank < ranked_.size(); ++rank)
        for (const NodeId edge : edgesOf(ranked_[rank], Side::Left))
            rankByEdge_.emplace_back(edge, rank);
    std::ranges::sort(rankByEdge_);
}

std::shared_ptr<const LocalTrees>
Disagreements::sharedLocalTrees(const Disagreement& disagreement) const {
    const std::shared_ptr<const LocalTrees>& kept = keptLocalTrees_[disagreement.group];
    return kept ? kept : std::make_shared<const LocalTrees>(localTrees(disagreement));
}

std::optional<std::size_t> Disagreements::rankOf(NodeId leftEdge) const {
    const auto found = std::ranges::lower_bound(rankByEdge_, std::pair(leftEdge, 0U));
    return found != rankByEdge_.end() && found->first == leftEdge
               ? std::optional<std::size_t>(found->second)
               : std::nullopt;
}

NodeId Disagreements::countBeyond(NodeId leftEdge, bool outer) const {
    const auto startingBefore = [&](NodeId edge) {
        std::size_t low = 0;
        for (std::size_t high = groups_.size(); low < high;) {
            const std::size_t middle = (low + high) / 2;
            groups_.edges(middle, Side::Left).front() < edge ? low = middle + 1 : high = middle;
        }
        return low;
    };
    const std::size_t inside = startingBefore(index_->tree(Side::Left).subtreeEnd(leftEdge)) -
                               startingBefore(leftEdge + 1);
    return static_cast<NodeId>(outer ? groups_.size() - inside : inside);
}

} // namespace regraft
