#include "engine/transform/repeated_names.h"

#include "engine/compare/anchoring.h"
#include "engine/compare/general_edges.h"
#include "engine/compare/hung_pair.h"
#include "engine/transform/lengths.h"
#include "engine/transform/spr/forest.h"
#include "engine/tree/restrict.h"

#include <algorithm>

namespace regraft {
namespace {

Sides<NodeId> nonSharedEdges(const MatchedPair& pair, Match match, const Progress& progress) {
    const Sides<EdgeMatches> edges = matchGeneralEdges(pair, match, {}, progress).edges;
    Sides<NodeId> counts;
    for (const Side side : bothSides)
        for (const EdgeStatus status : edges[side].status)
            counts[side] += status == EdgeStatus::Shared ? 0 : 1;
    return counts;
}

/// A move of cost 1 gains at most one split, and the first move in a binary tree gains none.
double transferBound(const MatchedPair& pair, const Progress& progress) {
    const Sides<NodeId> only = nonSharedEdges(pair, Match::Topology, progress);
    NodeId bound = 0;
    for (const Side side : bothSides) {
        const bool binary = pair.trees[side].tree.size() == 2 * pair.taxonCount() - 2;
        bound = std::max(bound, only[opposite(side)] + (binary && only[side] > 0 ? 1 : 0));
    }
    return bound;
}

/// Every pairing has the trees on the names that occur once, and leaving taxa out adds no moves.
double fewestMovesBound(const MatchedPair& pair, const PlanOptions& options,
                        const Progress& progress) {
    const Sides<NodeId> only = nonSharedEdges(pair, Match::Topology, progress);
    NodeId bound = 0;
    for (const Side side : bothSides) // A binary tree contradicts each split that it lacks.
        if (pair.trees[side].tree.size() == 2 * pair.taxonCount() - 2 && only[opposite(side)] > 0)
            bound = 1;

    std::vector<TaxonId> copies(pair.taxonCount());
    for (const TaxonId first : pair.firstCopy)
        ++copies[first];
    std::vector<TaxonId> number(copies.size(), noTaxon);
    TaxonId singles = 0;
    for (TaxonId taxon = 0; taxon < copies.size(); ++taxon)
        if (copies[taxon] == 1)
            number[taxon] = singles++;
    if (singles < 4)
        return bound;
    Sides<AnchoredTree> trees;
    for (const Side side : bothSides) {
        const AnchoredTree& whole = pair.trees[side];
        std::vector<bool> keep(whole.tree.size());
        std::vector<TaxonId> taxa;
        for (const NodeId leaf : leavesOf(whole.tree)) {
            keep[leaf] = number[whole.taxonOf[leaf]] != noTaxon;
            if (keep[leaf])
                taxa.push_back(number[whole.taxonOf[leaf]]);
        }
        trees[side] = anchored(restrictTo(whole.tree, keep), taxa, false);
    }
    return std::max(bound, spr::leastMoves(trees, pair.rooted, options, progress));
}

/// The length of the points whose names and length below them the other tree has less often.
double weightedTransferBound(const MatchedPair& pair, const Plan& plan, const Progress& progress) {
    struct Change {
        std::pair<PartitionLabel, double> at;
        int surplus;
    };
    const HungPair hung(pair);
    const HungPair::Labels names = hung.labelByNames(progress);
    std::vector<Change> changes;
    for (const Side side : bothSides) {
        const Tree& tree = hung[side].tree;
        std::vector<double> lengths(tree.size());
        for (NodeId node = 1; node < tree.size(); ++node)
            lengths[node] = plan.lengths[side][hung[side].edgeOf[node]];
        const std::vector<double> below = lengthsBelow(tree, lengths);
        for (NodeId node = 1; node < tree.size(); ++node) {
            // The edge that holds the root is seen from both ends, so the others count double.
            const int count = (hung[side].isHalfEdge(node) ? 1 : 2) * (side == Side::Left ? 1 : -1);
            changes.push_back({{names[side][node], below[node]}, count});
            changes.push_back({{names[side][node], below[node] + lengths[node]}, -count});
        }
    }
    std::ranges::sort(changes, {}, &Change::at);
    double unmatched = 0;
    int surplus = 0;
    for (std::size_t i = 0; i + 1 < changes.size(); ++i) {
        surplus += changes[i].surplus;
        unmatched += std::abs(surplus) * (changes[i + 1].at.second - changes[i].at.second);
    }
    return unmatched / 4; // Counted double, and in both trees.
}

double weightedInterchangeBound(const MatchedPair& pair, const Plan& plan,
                                const Progress& progress) {
    Sides<std::vector<double>> lengths = plan.lengths;
    for (const Side side : bothSides)
        for (double& length : lengths[side])
            length = comparableLength(length);
    const EdgeMatches edges = matchGeneralEdges(pair, Match::Lengths, lengths, progress).edges.left;
    double bound = 0;
    for (NodeId node = 1; node < edges.status.size(); ++node)
        bound += edges.status[node] == EdgeStatus::Shared ? 0 : plan.lengths.left[node];
    return bound;
}

} // namespace

void boundForEveryPairing(const MatchedPair& pair, const PlanOptions& options, Plan& plan,
                          const Progress& progress) {
    const bool transfers = plan.operation == Operation::Stt;
    if (plan.operation == Operation::Spr)
        plan.lowerBound = fewestMovesBound(pair, options, progress);
    else if (plan.weighted)
        setWeightedBound(plan, transfers ? weightedTransferBound(pair, plan, progress)
                                         : weightedInterchangeBound(pair, plan, progress));
    else
        plan.lowerBound = transfers ? transferBound(pair, progress)
                                    : nonSharedEdges(pair, Match::Degrees, progress).left;
    if (!plan.optimal())
        plan.warnings.push_back(
            Message::tr("the plan is for one pairing of the repeated names, and another may cost "
                        "less; the lower bound holds for all"));
}

} // namespace regraft
