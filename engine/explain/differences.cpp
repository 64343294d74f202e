#include "engine/explain/differences.h"

#include "engine/base/text.h"
#include "engine/tree/clade_names.h"
#include "engine/tree/collapse.h"

#include <algorithm>

namespace regraft {
namespace {

/// Finds examples of the taxa on either side of an edge in constant time.
class LeafIndex {
public:
    explicit LeafIndex(const AnchoredTree& tree) : tree_(tree.tree), before_(leavesBefore(tree_)) {
        for (const NodeId leaf : leavesOf(tree_))
            taxa_.push_back(tree.taxonOf[leaf]);
    }

    TaxonGroup smallerSide(NodeId edge, bool rooted) const {
        const auto total = static_cast<NodeId>(taxa_.size());
        const NodeId inside = before_[tree_.subtreeEnd(edge)] - before_[edge];
        const bool outer = !rooted && 2 * inside > total;
        TaxonGroup group{outer ? total - inside : inside};
        group.cladeName = readableCladeName(outer ? tree_.outerName(edge) : tree_.name(edge));
        const NodeId first = before_[outer ? tree_.subtreeEnd(edge) : edge];
        // The first and the last leaf span the clade, and so tell it from those nested in it.
        const std::array<NodeId, 3> offsets{0, group.size - 1, group.size / 2};
        for (NodeId i = 0; i < std::min<NodeId>(group.size, 3); ++i)
            group.examples[i] = taxa_[(first + offsets[i]) % total];
        return group;
    }

private:
    const Tree& tree_;
    std::vector<NodeId> before_;
    std::vector<TaxonId> taxa_;
};

} // namespace

std::vector<Difference> listDifferences(const MatchedPair& pair, const Comparison& comparison,
                                        std::size_t supportColumn) {
    std::vector<Difference> differences;
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        const LeafIndex leaves(pair.trees[side]);
        const std::size_t column = usableSupportColumn(tree, supportColumn);
        const double scale = supportScale(tree, column);
        for (NodeId edge = 1; edge < tree.size(); ++edge) {
            const EdgeStatus status = comparison.edges[side].status[edge];
            if (status == EdgeStatus::Shared)
                continue;
            const std::span<const double> supports = tree.supports(edge);
            const double support = column < supports.size() ? supports[column] : missingLength;
            differences.push_back({side, edge, status, leaves.smallerSide(edge, pair.rooted),
                                   support, support / scale, tree.length(edge)});
        }
    }
    return differences;
}

Message describe(EdgeStatus status) {
    switch (status) {
    case EdgeStatus::Conflicting:
        return Message::tr("conflicts with the other tree");
    case EdgeStatus::Resolving:
        return Message::tr("resolves a polytomy of the other tree");
    case EdgeStatus::OtherDegrees:
        return Message::tr("same names, other node degrees");
    case EdgeStatus::OtherLengths:
        return Message::tr("same names, other lengths");
    case EdgeStatus::Shared:
        break;
    }
    return Message::tr("shared by both trees");
}

std::string differencesAsTsv(const MatchedPair& pair, const std::vector<Difference>& differences,
                             const Message::Translator& translate) {
    const auto number = [](double value) { return std::isnan(value) ? "" : formatNumber(value); };
    const auto cell = [&](const Message& message) { return tsvCell(message.text(translate)); };
    std::string table = "tree\tclade\ttaxa\tsupport\tlength\treason\n";
    for (const Difference& difference : differences) {
        table += sideName(difference.side);
        table += '\t' + cell(describe(pair, difference.group));
        table += '\t' + std::to_string(difference.group.size);
        table += '\t' + number(difference.support) + '\t' + number(difference.length);
        table += '\t' + cell(describe(difference.status)) + '\n';
    }
    return table;
}

} // namespace regraft
