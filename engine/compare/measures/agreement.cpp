#include "engine/compare/measures/region_agreement.h"

namespace regraft {
namespace {

constexpr double mostAgreementSteps = 4e8;
/// A step of the widest clade takes up to 8 bytes.
constexpr double cladeLimit = 1.5e8;

/// A set that agrees and has taxa on both sides of a shared edge agrees on each side as a rooted
/// tree, and conversely. So each clade under a shared edge has one best choice, whatever is above.
class Agreement {
public:
    Agreement(const RegionPair& pair, bool rooted, const Progress& progress)
        : left_(pair[Side::Left]), rooted_(rooted), weight_(left_.tree().size()),
          leftOut_(weight_.size()), solver_(pair, weight_, rooted, progress) {}

    /// For a node whose edge and whose children's edges are all shared.
    void addShared(NodeId node) {
        weight_[node] = left_.tree().isLeaf(node) ? 1 : 0;
        for (const NodeId child : left_.children(node))
            weight_[node] += weight_[child];
    }

    void addRegion(const Region& region, Side side, WorkMeter& meter) {
        solver_.solve(region, side, meter);
        const std::vector<NodeId>& weights = solver_.weightByView();
        weight_[innerNodes(region, Side::Left).front()] = weights[rootedView];
        for (const NodeId end : region.trees.left.node.subspan(1, region.ends - 1))
            leftOut_[end] = true;
        for (const NodeId end : solver_.endsFor(rootedView))
            leftOut_[end] = false;
        // The anchor can always join the rooted choice.
        const auto heaviest = std::ranges::max_element(weights);
        if (!rooted_ && *heaviest > std::max(weightWithoutAnchor_, weights[rootedView] + 1)) {
            weightWithoutAnchor_ = *heaviest;
            endsWithoutAnchor_ = solver_.endsFor(static_cast<View>(heaviest - weights.begin()));
        }
    }

    /// By node of the left tree; meaningful for leaves.
    std::vector<bool> kept() const {
        const bool withAnchor = weight_[0] + 1 >= weightWithoutAnchor_;
        std::vector<bool> kept(weight_.size());
        const Tree& tree = left_.tree();
        for (const NodeId top : withAnchor ? std::vector<NodeId>{0} : endsWithoutAnchor_) {
            kept[top] = true;
            for (NodeId node = top + 1; node < tree.subtreeEnd(top); ++node)
                kept[node] = kept[tree.parent(node)] && !leftOut_[node];
        }
        return kept;
    }

private:
    const IndexedTree& left_;
    bool rooted_;
    std::vector<NodeId> weight_; ///< By shared node: the most taxa below it that agree, rooted.
    std::vector<bool> leftOut_;  ///< The ends that the rooted choice of their region lacks.
    RegionAgreement solver_;
    NodeId weightWithoutAnchor_ = 0;
    std::vector<NodeId> endsWithoutAnchor_;
};

AgreementSubtree subtreeOf(const MatchedPair& pair, const std::vector<bool>& kept) {
    AgreementSubtree subtree;
    for (TaxonId taxon = 0; taxon < pair.taxonCount(); ++taxon)
        if (!pair.isRootTaxon(taxon))
            (kept[pair.trees.left.leafOf[taxon]] ? subtree.taxa : subtree.dropped).push_back(taxon);
    subtree.normalized = static_cast<double>(subtree.taxa.size()) / pair.commonLeaves();
    return subtree;
}

} // namespace

Measured<AgreementSubtree> agreementSubtree(const MatchedPair& pair, const Progress& progress) {
    const RegionPair cut(pair, progress);
    const Regions& regions = cut.regions();
    std::vector<Side> sides;
    double steps = 0;
    for (std::size_t index = 0; index < regions.size(); ++index) {
        progress.throwIfCancelled();
        const Sides<AgreementCost> costs{agreementCost(regions[index], Side::Left),
                                         agreementCost(regions[index], Side::Right)};
        const auto rank = [&](Side side) {
            return std::pair(costs[side].widestClade > cladeLimit, costs[side].steps);
        };
        const AgreementCost& cost =
            costs[sides.emplace_back(std::ranges::min(bothSides, {}, rank))];
        if (cost.widestClade > cladeLimit)
            return pastLimit<AgreementSubtree>(Measure::Agreement, cost.widestClade, cladeLimit);
        steps += cost.steps;
    }
    if (steps > mostAgreementSteps)
        return pastLimit<AgreementSubtree>(Measure::Agreement, steps, mostAgreementSteps);

    Agreement agreement(cut, pair.rooted, progress);
    WorkMeter meter(progress, steps);
    std::size_t remaining = regions.size();
    for (NodeId node = pair.trees.left.tree.size(); node-- > 0;) {
        if (remaining > 0 && innerNodes(regions[remaining - 1], Side::Left).front() == node) {
            --remaining;
            agreement.addRegion(regions[remaining], sides[remaining], meter);
        } else if (cut[Side::Left].isEnd(node)) {
            agreement.addShared(node);
        }
    }
    AgreementSubtree subtree = subtreeOf(pair, agreement.kept());
    progress.report(1);
    return {std::move(subtree), std::nullopt};
}

} // namespace regraft
