#include "engine/compare/measures/claim_counter.h"
#include "engine/compare/measures/work.h"

namespace regraft {
namespace {

constexpr double mostQuartetSteps = 2e9;
/// What a table of branches takes, against a pair of binary nodes.
constexpr double stepsPerTable = 6;

bool isBinary(const Region& region) {
    return region.innerEdges(Side::Left) + 3 == region.ends &&
           region.innerEdges(Side::Right) + 3 == region.ends;
}

/// For each end, the nodes above it in the region, and the sum of their numbers of children.
struct Path {
    double nodes = 0;
    double children = 0;
};

std::vector<Path> pathsToEnds(const Region& region, Side side) {
    const RegionTree& tree = region.trees[side];
    std::vector<Path> paths(tree.size());
    for (NodeId node = 1; node < tree.size(); ++node)
        paths[tree.parent[node]].children += 1;
    paths[0] = {};
    for (NodeId node = region.ends; node < tree.size(); ++node) {
        const Path& above = paths[tree.parent[node]];
        paths[node] = {above.nodes + 1, above.children + paths[node].children};
    }
    for (NodeId end = 1; end < region.ends; ++end)
        paths[end] = paths[tree.parent[end]];
    paths.resize(region.ends);
    return paths;
}

/// For each inner node on `side`, about the most steps that its comparison can take.
std::vector<double> stepsByNode(const Region& region, Side side) {
    const std::vector<CladeSize> sizes = cladeSizes(region, side);
    std::vector<double> steps;
    for (const CladeSize& size : std::span(sizes).subspan(region.ends))
        steps.push_back(size.ends * (isBinary(region) ? 1 : stepsPerTable));
    if (isBinary(region))
        return steps;
    const RegionTree& tree = region.trees[side];
    std::vector<Path> paths = pathsToEnds(region, opposite(side));
    paths.resize(tree.size());
    const auto passUp = [&](NodeId node) {
        paths[tree.parent[node]].nodes += paths[node].nodes;
        paths[tree.parent[node]].children += paths[node].children;
    };
    for (NodeId end = 1; end < region.ends; ++end)
        passUp(end);
    for (NodeId node = tree.size() - 1; node > region.ends; --node) {
        // A child has a cell wherever a path to one of its ends passes, and each cell costs the
        // emptier of its row and its column.
        const CladeSize& parent = sizes[tree.parent[node]];
        const double cells = std::min<double>(paths[node].nodes, parent.ends);
        steps[tree.parent[node] - region.ends] += std::min(
            paths[node].children, cells * std::min(sizes[node].ends, parent.innerChildren));
        passUp(node);
    }
    return steps;
}

/// In each region, the nodes of the tree that makes less work are taken one by one.
struct Schedule {
    std::vector<Side> sides;
    double steps = 0;
};

bool hasStar(const Region& region) {
    return region.innerEdges(Side::Left) == 0 || region.innerEdges(Side::Right) == 0;
}

Schedule scheduleFor(const Regions& regions, const Progress& progress) {
    Schedule schedule;
    for (std::size_t index = 0; index < regions.size(); ++index) {
        progress.throwIfCancelled();
        const Region region = regions[index];
        Sides<double> steps;
        for (const Side side : bothSides) {
            if (hasStar(region))
                steps[side] = region.innerEdges(side);
            else
                for (const double more : stepsByNode(region, side))
                    steps[side] += more;
        }
        schedule.sides.push_back(steps.left <= steps.right ? Side::Left : Side::Right);
        schedule.steps += steps[schedule.sides.back()];
    }
    return schedule;
}

class QuartetCounter {
public:
    QuartetCounter(const RegionPair& pair, const Progress& progress, double steps)
        : pair_(pair), progress_(progress),
          meter_(progress, steps), counters_{{pair[Side::Left], pair[Side::Right]},
                                             {pair[Side::Right], pair[Side::Left]}} {}

    /// A quartet with two taxa beyond one end is claimed alike by both trees, and cancels.
    void add(const Region& region, Side side) {
        Sides<WideCount> claims;
        for (const Side each : bothSides)
            for (const NodeId node : innerNodes(region, each))
                claims[each] += claimsOf(pair_[each], node, pair_[each].tree().leafCount());
        const ClaimPairs pairs = hasStar(region) ? ClaimPairs{claims[side]} : compare(region, side);
        const WideCount unmatched = claims.left + claims.right - pairs.equal - pairs.equal;
        unmatched_ += unmatched;
        conflicting_ += isBinary(region) ? unmatched : pairs.conflicting;
    }

    WideCount conflicts() const { return conflicting_ / 4; }
    /// A conflict leaves four claims unmatched, and a quartet that one tree resolves leaves two.
    WideCount different() const { return unmatched_ / 2 - conflicts(); }

private:
    ClaimPairs compare(const Region& region, Side side) {
        const IndexedTree& own = pair_[side];
        const std::span<const NodeId> nodes = innerNodes(region, side);
        const std::vector<double> steps = stepsByNode(region, side);
        ClaimPairs pairs;
        std::vector<std::vector<NodeId>> finished;
        std::vector<std::span<const NodeId>> parts;
        for (std::size_t i = nodes.size(); i-- > 0;) {
            std::vector<NodeId> ends;
            parts.clear();
            for (const NodeId child : own.children(nodes[i])) {
                if (own.isEnd(child))
                    ends.push_back(own.partner(child));
                else
                    parts.emplace_back(finished[finished.size() - 1 - parts.size()]);
            }
            std::vector<NodeId> induced =
                pair_[opposite(side)].inducedByAll(parts, std::move(ends));
            if (isBinary(region)) {
                pairs.equal += counters_[side].equalInBinary(nodes[i], induced);
            } else {
                const ClaimPairs more = counters_[side].compare(nodes[i], induced, progress_);
                pairs.equal += more.equal;
                pairs.conflicting += more.conflicting;
            }
            finished.resize(finished.size() - parts.size());
            finished.push_back(std::move(induced));
            meter_.add(steps[i]);
        }
        return pairs;
    }

    const RegionPair& pair_;
    const Progress& progress_;
    WorkMeter meter_;
    Sides<ClaimCounter> counters_;
    WideCount unmatched_;
    WideCount conflicting_;
};

ExactCount exactly(const WideCount& count) {
    return {count.digits(), count.approximate()};
}

} // namespace

Measured<QuartetDistance> quartetDistance(const MatchedPair& pair, const Progress& progress) {
    const RegionPair cut(pair, progress);
    const Schedule schedule = scheduleFor(cut.regions(), progress);
    if (schedule.steps > mostQuartetSteps)
        return pastLimit<QuartetDistance>(Measure::Quartet, schedule.steps, mostQuartetSteps);
    QuartetCounter counter(cut, progress, schedule.steps);
    for (std::size_t index = 0; index < cut.regions().size(); ++index)
        counter.add(cut.regions()[index], schedule.sides[index]);

    const NodeId taxa = pair.taxonCount();
    QuartetDistance distance{
        exactly(counter.different()), exactly(counter.conflicts()),
        exactly(WideCount::product(pairsAmong(taxa), pairsAmong(taxa - 2)) / 6)};
    if (distance.all.approximate > 0) {
        distance.normalized = distance.different.approximate / distance.all.approximate;
        distance.conflictsNormalized = distance.conflicts.approximate / distance.all.approximate;
    }
    progress.report(1);
    return {std::move(distance), std::nullopt};
}

} // namespace regraft
