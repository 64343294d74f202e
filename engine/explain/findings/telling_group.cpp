#include "engine/explain/findings/telling_group.h"

#include "engine/explain/findings/drawn_clades.h"

#include <algorithm>
#include <queue>

namespace regraft::findings {
namespace {

bool namesTaxon(const GroupName& name) {
    return name.source != NameSource::Leaf && name.source != NameSource::Members &&
           name.source != NameSource::Span;
}

/// A group is worth its size times this. So a taxon of the table or the file is preferred to a
/// clade without a name if it makes up 4% of that.
double worthOfName(const GroupName& name) {
    constexpr double ofLeaves = 0.04;
    if (!namesTaxon(name) || name.fit == NameFit::Part)
        return ofLeaves;
    // The genus of a few leaves says little about a large clade.
    const double ofSource = name.source == NameSource::SharedPart ? 0.3 : 1;
    return ofSource * (name.fit == NameFit::Whole ? 1 : name.fit == NameFit::Most ? 0.8 : 0.5);
}

constexpr double mostWorthOfNearness = 8;

/// More than 1 if these tips of a partner's part make a clade with the subject. A gene that went
/// into the ducks is closer to the gulls too, but it is the ducks that matter.
double worthOfNearness(const IndexedPair& index, const LocalTrees& local, const Conflict& conflict,
                       Finding::Role role, const std::vector<TaxonId>& tips) {
    if (role == Finding::Subject)
        return 1;
    const Side side = role == Finding::partnerOn(Side::Left) ? Side::Left : Side::Right;
    const auto isClade = [&](const std::vector<TaxonId>& some) {
        return isDrawnClade(index, simplified(index, local.taxaOf(some)), side);
    };
    std::vector<TaxonId> withSubject = conflict.parts[Finding::Subject].tips;
    withSubject.insert(withSubject.end(), tips.begin(), tips.end());
    if (!isClade(withSubject))
        return 1;
    if (!isClade(tips))
        return mostWorthOfNearness;
    // A sister that can be told leaf by leaf beats other small clades, but no taxon.
    constexpr TaxonId mostListed = 3;
    return index.sizeOf(local.taxaOf(tips)) <= mostListed ? 4 : 1.05;
}

class GroupContest {
public:
    GroupContest(const IndexedPair& index, const GroupNames& names)
        : index_(index), names_(names) {}

    bool mayWin(double size) const { return size > worth_; }
    bool hasSeenTaxon() const { return hasSeenTaxon_; }

    void offer(const TaxonSet& set, double factor = 1) {
        const auto treesWithClade = std::ranges::count_if(
            bothSides, [&](Side side) { return isDrawnClade(index_, set, side); });
        constexpr std::array<double, 3> worthOfClade{0.5, 0.7, 1};
        const double most = factor * worthOfClade[treesWithClade] * index_.sizeOf(set);
        if (most <= worth_)
            return;
        const GroupName name = names_.nameWithSource(set);
        hasSeenTaxon_ = hasSeenTaxon_ || namesTaxon(name);
        // Any other name would pass the group off as a clade.
        const bool standsAlone = namesTaxon(name) && name.fit <= NameFit::Most;
        if ((treesWithClade == 2 || standsAlone) && most * worthOfName(name) > worth_) {
            worth_ = most * worthOfName(name);
            winner_ = set;
        }
    }

    /// Offers the clades that lie within these sets, the largest first.
    void offerCladesWithin(const std::vector<TaxonSet>& sets) {
        constexpr int mostOffers = 48;
        for (const TaxonSet& set : sets) {
            if (set.branches.size() > 1 && mayWin(index_.sizeOf(set)))
                offer(set);
            if (!set.complement)
                for (const Branch branch : set.branches)
                    enqueue(branch, false);
            else if (set.branches.size() == 1)
                enqueue(set.branches.front(), true);
            else
                enqueueOutside(Side::Left, index_.coverOf(set, Side::Left));
        }
        for (int offers = 0; !waiting_.empty() && (offers < mostOffers || worth_ == 0); ++offers) {
            const auto [size, isOuter, side, edge] = waiting_.top();
            waiting_.pop();
            if (!mayWin(size))
                break;
            offer({{{side, edge}}, isOuter});
            const Tree& tree = index_.tree(side);
            for (const NodeId child : tree.children(isOuter ? tree.parent(edge) : edge))
                if (child != edge)
                    enqueue({side, child}, false);
            if (isOuter && tree.parent(edge) != 0)
                enqueue({side, tree.parent(edge)}, true);
        }
    }

    TaxonSet winner() && { return std::move(winner_); }

private:
    void enqueue(Branch branch, bool isOuter) {
        const auto below = static_cast<TaxonId>(index_.taxaOf(branch).size());
        if (const TaxonId size = isOuter ? index_.pair->taxonCount() - below : below; mayWin(size))
            waiting_.emplace(size, isOuter, branch.side, branch.edge);
    }
    void enqueueOutside(Side side, NodeId node) {
        enqueue({side, node == 0 ? anchorLeaf : node}, node != 0);
    }

    const IndexedPair& index_;
    const GroupNames& names_;
    std::priority_queue<std::tuple<TaxonId, bool, Side, NodeId>> waiting_;
    TaxonSet winner_;
    double worth_ = 0;
    bool hasSeenTaxon_ = false;
};

} // namespace

TaxonSet tellingGroup(const IndexedPair& index, const GroupNames& names, const LocalTrees& local,
                      const Conflict& conflict, Finding::Role role) {
    constexpr std::size_t mostTips = 16;
    constexpr std::size_t mostBranches = 4000;
    const ConflictPart& part = conflict.parts[role];
    GroupContest contest(index, names);
    std::vector<TaxonId> largest = part.tips;
    const std::size_t count = std::min(largest.size(), mostTips);
    std::ranges::partial_sort(
        largest, largest.begin() + static_cast<std::ptrdiff_t>(count), {},
        [&](TaxonId tip) { return std::pair(noTaxon - local.sizes()[tip], tip); });
    std::vector<TaxonSet> sets;
    for (const TaxonId tip : std::span(largest).first(count))
        sets.push_back(simplified(index, local.taxaOf({tip})));
    contest.offerCladesWithin(sets);

    // In a huge tangle it takes long to name a scattered set, and is in vain if no clade has a
    // name.
    const bool isHuge = local.sizes().size() > mostBranches;
    if (isHuge && !contest.hasSeenTaxon())
        return std::move(contest).winner();
    for (std::size_t at = 0; at < count && !isHuge; ++at)
        if (contest.mayWin(mostWorthOfNearness * local.sizes()[largest[at]]))
            contest.offer(sets[at], worthOfNearness(index, local, conflict, role, {largest[at]}));
    for (const ConflictPart::Range& range : part.clades) {
        if (!contest.mayWin(isHuge ? range.taxa : mostWorthOfNearness * range.taxa))
            break;
        const std::vector<TaxonId> tips(part.tips.begin() + range.first,
                                        part.tips.begin() + range.end);
        // A set with tip 0 is written as all but the other tips.
        if (!isHuge || (tips.size() <= mostBranches && std::ranges::count(tips, 0) == 0))
            contest.offer(simplified(index, local.taxaOf(tips)),
                          isHuge ? 1 : worthOfNearness(index, local, conflict, role, tips));
    }
    return std::move(contest).winner();
}

} // namespace regraft::findings
