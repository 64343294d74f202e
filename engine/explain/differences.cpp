#include "engine/explain/differences.h"

#include "engine/base/text.h"
#include "engine/tree/collapse.h"

namespace regraft {

std::vector<Difference> listDifferences(const MatchedPair& pair, const Comparison& comparison,
                                        std::size_t supportColumn) {
    std::vector<Difference> differences;
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        const std::vector<NodeId> below = leafCounts(tree);
        const std::size_t column = usableSupportColumn(tree, supportColumn);
        const double scale = supportScale(tree, column);
        for (NodeId edge = 1; edge < tree.size(); ++edge) {
            const EdgeStatus status = comparison.edges[side].status[edge];
            if (status == EdgeStatus::Shared)
                continue;
            const std::span<const double> supports = tree.supports(edge);
            const double support = column < supports.size() ? supports[column] : missingLength;
            const bool isOuter = !pair.rooted && 2 * below[edge] > below[0];
            differences.push_back({side, edge, status, isOuter,
                                   isOuter ? below[0] - below[edge] : below[edge], support,
                                   support / scale, tree.length(edge)});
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
                             const Message::Translator& translate,
                             std::shared_ptr<const GroupNames> names) {
    if (!names)
        names = namesWithoutTraits(pair, Progress::unwatched());
    const auto number = [](double value) { return std::isnan(value) ? "" : formatNumber(value); };
    const auto cell = [&](const Message& message) { return tsvCell(message.text(translate)); };
    std::string table = "tree\tclade\ttaxa\tsupport\tlength\treason\n";
    for (const Difference& difference : differences) {
        table += sideName(difference.side);
        table += '\t' +
                 cell(names->withSize({{{difference.side, difference.edge}}, difference.isOuter}));
        table += '\t' + std::to_string(difference.taxa);
        table += '\t' + number(difference.support) + '\t' + number(difference.length);
        table += '\t' + cell(describe(difference.status)) + '\n';
    }
    return table;
}

} // namespace regraft
