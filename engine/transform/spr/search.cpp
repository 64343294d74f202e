#include "engine/transform/spr/search.h"

#include "engine/transform/spr/block_bound.h"
#include "engine/transform/spr/cutter.h"
#include "engine/transform/spr/effort.h"
#include "engine/transform/spr/local_search.h"
#include "engine/transform/spr/pricing.h"

#include <algorithm>

namespace regraft::spr {
namespace {

/// Branch and bound over the remedies of a Cutter. The Relaxation gives the bound of each branch,
/// and its solutions guide the Cutter to good forests.
class Search {
public:
    /// Only forests with fewer cuts than `tooMany` are of interest.
    Search(const Sides<AnchoredTree>& trees, bool rootAlone, NodeId tooMany, Allowance allowance)
        : trees_(trees), rootAlone_(rootAlone), tooMany_(tooMany), allowance_(allowance),
          budget_(allowance.budget()) {}

    /// Starts from `guide` and `prices` unless they are empty, and leaves better prices.
    Solution run(const Partition& guide, NodeId knownBound, Prices& prices) {
        Branch root{Cutter(trees_, rootAlone_, budget_), prices};
        const bool conflicts = root.cutter.findConflict();
        root.bound = std::max(knownBound, root.cutter.cuts() + (conflicts ? 1 : 0));
        complete(root.cutter, guide);
        if (isOpen(root) && canRelax()) {
            relax(root, true);
            prices = root.prices;
            if (isOpen(root))
                wander(root.bound);
            if (isOpen(root) && trees_.left.leafOf.size() <= mostLeavesToSearch)
                root.bound = branchOut(root);
        } else if (isOpen(root) && !rootAlone_) {
            root.bound = std::max(root.bound, blockBound(trees_, Agreement::Rooted, allowance_));
        }
        best_.bound = std::min(root.bound, tooMany_);
        return std::move(best_);
    }

private:
    struct Branch {
        Cutter cutter;
        Prices prices; ///< By node of the whole trees.
        NodeId bound = 0;
    };

    bool isOpen(const Branch& branch) const {
        return branch.bound < tooMany_ && !allowance_.exhausted();
    }

    /// A large relaxation that cannot be solved a hundred times bounds worse than its blocks.
    bool canRelax() const {
        return Relaxation::workFor(trees_, Agreement::Rooted) <=
               std::clamp(allowance_.left() / 200, 100e3, mostCells);
    }

    void offer(Partition partition, NodeId cuts) {
        if (cuts >= best_.cuts)
            return;
        best_ = {std::move(partition), cuts};
        tooMany_ = std::min(tooMany_, cuts);
    }

    void complete(Cutter cutter, const Partition& guide) {
        if (!guide.empty())
            cutter.follow(guide);
        cutter.finish();
        if (cutter.cuts() < best_.cuts)
            offer(cutter.partition(), cutter.cuts());
    }

    void wander(NodeId bound) {
        Solution found = afterRandomChanges(Cutter(trees_, rootAlone_, budget_), best_, bound,
                                            allowance_.share(0.4));
        offer(std::move(found.partition), found.cuts);
    }

    /// An edge of the remainder has the prices of all the edges that it was made of.
    Prices pricesFor(const Cutter::Remainder& rest, const Prices& whole) const {
        Prices result;
        for (const Side side : bothSides) {
            if (whole[side].empty())
                continue;
            const auto& [tree, source] = rest.trees[side];
            result[side].resize(source.size());
            for (NodeId node = 1; node < source.size(); ++node) {
                const NodeId end = source[tree.tree.parent(node)];
                Value& price = result[side][node];
                for (NodeId edge = source[node]; edge != end && edge != noNode && price < oneJoin;
                     edge = trees_[side].tree.parent(edge))
                    price = std::min(price + whole[side][edge], oneJoin);
            }
        }
        return result;
    }

    void relax(Branch& branch, bool isRoot) {
        const Cutter::Remainder rest = branch.cutter.remainder();
        const Sides<AnchoredTree> trees{rest.trees.left.tree, rest.trees.right.tree};
        Relaxation relaxation(trees,
                              rest.rightIsForest ? Agreement::RootedInForest : Agreement::Rooted);
        budget_.spend(4 * relaxation.work());
        Pricing pricing(relaxation, trees, pricesFor(rest, branch.prices), budget_);
        const NodeId cutsWithoutJoins = rest.finished + static_cast<NodeId>(rest.taxa.size()) - 1;
        const Allowance share = allowance_.share(0.5);
        constexpr int stepsInBranch = 12;
        Partition guide(trees_.left.leafOf.size());
        for (int step = 0;; ++step) {
            const NodeId joins = std::min(pricing.mostJoins(), cutsWithoutJoins);
            branch.bound = std::max(branch.bound, cutsWithoutJoins - joins);
            if (branch.bound < tooMany_ && step % 2 == 0) {
                std::vector<TaxonId> first(relaxation.cladeCount(), noTaxon);
                for (TaxonId taxon = 0; taxon < rest.taxa.size(); ++taxon) {
                    TaxonId& label = first[relaxation.componentOf(taxon)];
                    guide[rest.taxa[taxon]] = label = std::min(label, taxon);
                }
                complete(branch.cutter, guide);
            }
            if (branch.bound >= tooMany_ || pricing.stalled() || share.exhausted() ||
                (!isRoot && step == stepsInBranch))
                break;
            pricing.step(cutsWithoutJoins - std::min(tooMany_, cutsWithoutJoins));
        }
        for (const Side side : bothSides) {
            branch.prices[side].assign(trees_[side].tree.size(), 0);
            for (NodeId node = 1; node < trees[side].tree.size(); ++node)
                branch.prices[side][rest.trees[side].source[node]] = pricing.prices()[side][node];
        }
    }

    /// Returns the bound that is proven.
    NodeId branchOut(const Branch& root) {
        std::vector<Branch> open;
        split(root, open);
        const std::size_t mostOpen = mostLeavesInBranches / trees_.left.leafOf.size();
        while (!open.empty() && open.size() < mostOpen && isOpen(root)) {
            Branch branch = std::move(open.back());
            open.pop_back();
            Cutter& cutter = branch.cutter;
            bool conflicts = cutter.findConflict();
            for (; conflicts && cutter.clearingIsSafe(); conflicts = cutter.findConflict())
                cutter.apply(Remedy::ClearBoth);
            if (!conflicts) {
                offer(cutter.partition(), cutter.cuts());
                continue;
            }
            branch.bound = std::max(branch.bound, cutter.cuts() + 1);
            if (branch.bound < tooMany_)
                relax(branch, false);
            split(std::move(branch), open);
        }
        NodeId bound = tooMany_;
        for (const Branch& branch : open)
            bound = std::min(bound, branch.bound);
        return bound;
    }

    void split(Branch branch, std::vector<Branch>& open) const {
        if (branch.bound >= tooMany_)
            return;
        for (const Remedy remedy : branch.cutter.remedies()) {
            open.push_back(branch);
            open.back().cutter.apply(remedy);
            branch.cutter.ruleOut(remedy);
            budget_.spend(trees_.left.tree.size());
        }
    }

    const Sides<AnchoredTree>& trees_;
    bool rootAlone_;
    NodeId tooMany_;
    Allowance allowance_;
    Budget& budget_;
    Solution best_;
};

} // namespace

ByRoot<Solution> smallestForests(const Sides<AnchoredTree>& trees, bool alsoAlone, Budget& budget) {
    ByRoot<Solution> found;
    Prices prices;
    const Allowance all(budget);
    found.free = Search(trees, false, noNode, all.share(alsoAlone ? 0.75 : 1)).run({}, 0, prices);
    if (!alsoAlone)
        return found;
    found.alone = Search(trees, true, found.free.cuts + 1, all)
                      .run(found.free.partition, found.free.bound, prices);
    if (found.alone.cuts < found.free.cuts)
        found.free = {found.alone.partition, found.alone.cuts, found.free.bound};
    return found;
}

} // namespace regraft::spr
