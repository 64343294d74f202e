#include "engine/compare/measures/region_agreement.h"

#include <algorithm>

namespace regraft {
namespace {

/// Tables of so many ends in all take about 160 MB.
constexpr double endsWorthStoring = 4e6;

double stepsFor(const CladeSize& size) {
    return static_cast<double>(size.ends) * std::max<NodeId>(size.innerChildren, 1);
}

} // namespace

AgreementCost agreementCost(const Region& region, Side side) {
    AgreementCost cost;
    const std::vector<CladeSize> sizes = cladeSizes(region, side);
    for (const CladeSize& size : std::span(sizes).subspan(region.ends)) {
        cost.steps += stepsFor(size);
        cost.tables += size.ends;
        cost.widestClade = std::max(cost.widestClade, stepsFor(size));
    }
    return cost;
}

void RegionAgreement::solve(const Region& region, Side side, WorkMeter& meter) {
    side_ = side;
    clades_ = innerNodes(region, side);
    const auto count = static_cast<NodeId>(clades_.size());
    depth_.assign(count, 0);
    for (NodeId clade = 1; clade < count; ++clade)
        depth_[clade] = depth_[region.trees[side].parent[region.ends + clade] - region.ends] + 1;
    const double all = agreementCost(region, side).tables;
    storedEvery_ = all <= endsWorthStoring ? 1 : static_cast<NodeId>(std::sqrt(all / region.ends));
    tables_.assign(count, {});
    const std::vector<CladeSize> sizes = cladeSizes(region, side);
    for (NodeId clade = count; clade-- > 0;) {
        fill(clade);
        for (const NodeId child : childClades_)
            if (child != noNode && !staysStored(child))
                tables_[child] = {};
        meter.add(stepsFor(sizes[region.ends + clade]));
    }
}

NodeId RegionAgreement::cladeAt(NodeId node) const {
    return static_cast<NodeId>(std::ranges::lower_bound(clades_, node) - clades_.begin());
}

NodeId RegionAgreement::leftNodeOf(NodeId otherNode) const {
    return side_ == Side::Left ? pair_[Side::Right].partner(otherNode) : otherNode;
}

/// The ends of a binary clade get tables too, since two tables are the quickest case.
void RegionAgreement::gatherChildren(NodeId clade) {
    const IndexedTree& own = pair_[side_];
    const std::span<const NodeId> children = own.children(clades_[clade]);
    childClades_.clear();
    childTables_.clear();
    singleEnds_.clear();
    for (const NodeId child : children) {
        if (!own.isEnd(child)) {
            childTables_.push_back(&tables_[childClades_.emplace_back(cladeAt(child))]);
            continue;
        }
        const WeightedEnd end{own.partner(child), weight_[leftNodeOf(own.partner(child))]};
        if (children.size() > 2) {
            singleEnds_.push_back(end);
            continue;
        }
        AgreementTable& table = endTables_.at(childTables_.size());
        table.nodes = {end.node};
        table.weight.assign(viewKinds, end.weight);
        table.weight[emptyView] = 0;
        childClades_.push_back(noNode);
        childTables_.push_back(&table);
    }
}

void RegionAgreement::fill(NodeId clade) {
    gatherChildren(clade);
    std::vector<std::span<const NodeId>> parts;
    parts.reserve(childTables_.size());
    for (const AgreementTable* child : childTables_)
        parts.emplace_back(child->nodes);
    std::vector<NodeId> ends(singleEnds_.size());
    std::ranges::transform(singleEnds_, ends.begin(), &WeightedEnd::node);
    const IndexedTree& other = pair_[opposite(side_)];
    AgreementTable& table = tables_[clade];
    table.nodes = other.inducedByAll(parts, std::move(ends));
    views_.assign(other.tree(), table.nodes, childTables_, singleEnds_);
    table.weight = agreementWeights(views_, matching_, rootedOnly_, progress_);
}

void RegionAgreement::restoreChildren(NodeId clade) {
    const std::size_t first = restored_.size();
    const auto listMissingBelow = [&](NodeId above) {
        for (const NodeId child : pair_[side_].children(clades_[above]))
            if (!pair_[side_].isEnd(child) && tables_[cladeAt(child)].empty())
                restored_.push_back(cladeAt(child));
    };
    listMissingBelow(clade);
    for (std::size_t i = first; i < restored_.size(); ++i)
        listMissingBelow(restored_[i]);
    for (std::size_t i = restored_.size(); i-- > first;)
        fill(restored_[i]);
}

void RegionAgreement::dropRestored() {
    for (const NodeId clade : restored_)
        tables_[clade] = {};
    restored_.clear();
}

std::vector<NodeId> RegionAgreement::endsFor(View view) {
    std::vector<NodeId> ends;
    for (std::vector<Task> level{{0, view}}; !level.empty();) {
        if (staysStored(level.front().clade))
            dropRestored();
        std::vector<Task> next;
        for (const Task task : level)
            trace(task, next, ends);
        level = std::move(next);
    }
    dropRestored();
    return ends;
}

/// Finds how the weight of a view came about, and so what the children of the clade must keep.
void RegionAgreement::trace(Task task, std::vector<Task>& next, std::vector<NodeId>& ends) {
    progress_.throwIfCancelled();
    restoreChildren(task.clade);
    gatherChildren(task.clade);
    const AgreementTable& table = tables_[task.clade];
    views_.assign(pair_[opposite(side_)].tree(), table.nodes, childTables_, singleEnds_);
    const auto keepChild = [&](NodeId child, View view) {
        if (childClades_[child] == noNode)
            ends.push_back(leftNodeOf(childTables_[child]->nodes.front()));
        else
            next.push_back({childClades_[child], views_.viewIn(child, view)});
    };
    const auto keepEnd = [&](View view) {
        if (const WeightedEnd end = views_.heaviestEnd(view); end.weight > 0)
            ends.push_back(leftNodeOf(end.node));
    };
    const NodeId weight = table.weight[task.view];
    std::vector<View> branches;
    for (View view = task.view;;) {
        for (NodeId child = 0; child < views_.childCount(); ++child)
            if (views_.weightIn(child, view) == weight)
                return keepChild(child, view);
        views_.branchesOf(view, branches);
        if (branches.empty())
            return keepEnd(view);
        const auto same =
            std::ranges::find(branches, weight, [&](View branch) { return table.weight[branch]; });
        if (same == branches.end())
            break;
        view = *same;
    }
    matching_.solve(views_, branches);
    for (NodeId branch = 0; branch < branches.size(); ++branch) {
        if (const NodeId child = matching_.childFor(branch); child != noNode)
            keepChild(child, branches[branch]);
        else
            keepEnd(branches[branch]);
    }
}

} // namespace regraft
