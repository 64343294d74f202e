#include "engine/transform/spr/planner.h"

#include "engine/base/parallel.h"
#include "engine/transform/spr/refinement.h"
#include "engine/transform/spr/regrafting.h"

#include <algorithm>
#include <numeric>

namespace regraft {

Plan spr::planThrough(const MatchedPair& pair, const AgreementForest& forest,
                      std::size_t mostPathNodes, const Progress& progress) {
    Sides<AnchoredTree> trees;
    std::vector<NodeId> idOf(pair.trees.left.tree.size());
    std::iota(idOf.begin(), idOf.end(), 0);
    Partition partition = forest.componentOf;
    if (forest.roots) {
        partition.insert(partition.begin(), 0);
        forBothSides(idOf.size(), [&](Side side) {
            Renumbered rooted = withRootTaxon(pair.trees[side], (*forest.roots)[side]);
            trees[side] = std::move(rooted.tree);
            if (side == Side::Left)
                idOf = std::move(rooted.source);
        });
    } else {
        trees = pair.trees;
    }
    const Sides<Renumbered> resolved = resolvedFor(trees, partition, progress);
    const Sides<AnchoredTree> ends{resolved.left.tree, resolved.right.tree};

    Plan plan{Operation::Spr};
    for (const bool inPieces : {false, true}) {
        StepWriter writer(pair.trees.left, trees.left.tree, idOf, !forest.roots, progress);
        std::optional<Image> image = resolve(writer, resolved.left, trees.left.tree.size());
        if (inPieces) {
            // A path passes at most two pieces, mostly not at their full height.
            const std::size_t height = std::max<std::size_t>(mostPathNodes / 2 / forest.moves, 2);
            image = regraftInPieces(writer, ends, *image, partition, static_cast<NodeId>(height));
        } else {
            image = regraft(writer, ends, *image, partition, writer.pathNodes() + mostPathNodes);
        }
        if (!image)
            continue;
        collapse(writer, resolved.right, *image, trees.right.tree.size());
        plan.transfers = std::move(writer).steps();
        break;
    }
    for (const Transfer& step : plan.transfers)
        plan.cost += step.cost;
    plan.lowerBound = forest.lowerBound;
    if (plan.cost > forest.moves)
        plan.warnings.push_back(
            Message::tr("%1 moves would do, but their paths through such deep trees are too long "
                        "to hold; the plan takes more moves with shorter paths")
                .arg(forest.moves));
    return plan;
}

Plan planFewestMoves(const MatchedPair& pair, const PlanOptions& options,
                     const Progress& progress) {
    const std::size_t mostPathNodes = 30'000'000 + std::size_t{20} * pair.taxonCount();
    Plan plan = spr::planThrough(pair, spr::agreementForest(pair, options, progress), mostPathNodes,
                                 progress);
    progress.report(1);
    return plan;
}

} // namespace regraft
