#include "engine/transform/nni/lengths.h"

#include "engine/compare/general_edges.h"

namespace regraft::nni {

double planLength(double length, const PlanOptions& options) {
    return length > 0 ? comparableLength(length, options.lengthDecimals) : 0;
}

void setLengths(const MatchedPair& pair, const PlanOptions& options, Plan& plan,
                const Progress& progress) {
    std::size_t negative = 0;
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        plan.lengths[side].assign(tree.size(), 0);
        for (NodeId node = 1; node < tree.size(); ++node) {
            progress.throwIfCancelled();
            plan.lengths[side][node] = planLength(tree.length(node), options);
            negative += tree.length(node) < 0 ? 1 : 0;
        }
    }
    if (negative > 0)
        plan.warnings.push_back(
            Message::tr("edges whose negative length counts as zero: %1").arg(negative));
}

} // namespace regraft::nni
