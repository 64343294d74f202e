#include "engine/explain/disagreement_words.h"

#include "engine/base/text.h"
#include "engine/explain/findings/finding_words.h"

namespace regraft {

Explanation explainPair(std::shared_ptr<const MatchedPair> pair, Sides<RootPlace> drawnRoots,
                        std::size_t supportColumn, const OwnNames& ownNames,
                        const Progress& progress, const TaxonTraits* traits) {
    const auto index = std::make_shared<const IndexedPair>(std::move(pair), drawnRoots, progress);
    return {index, std::make_shared<const Disagreements>(index, supportColumn, progress),
            std::make_shared<const GroupNames>(
                index, ownNames,
                traits != nullptr ? traits->categories(progress) : std::vector<Trait>(), progress)};
}

std::string disagreementsAsTsv(const Findings& findings, const GroupNames& names,
                               const Message::Translator& translate, const Progress& progress) {
    const auto number = [](double value) {
        return '\t' + (std::isnan(value) ? "" : formatNumber(value, 12));
    };
    std::string table = "rank\tdescription\tdisplaced_taxa\tleft_edges\tright_edges\tsupport_"
                        "percent\tleft_support\tright_support\n";
    const std::vector<Disagreement>& all = findings.disagreements().ranked();
    for (std::size_t rank = 0; rank < all.size(); ++rank) {
        progress.report(static_cast<double>(rank) / static_cast<double>(all.size()));
        const Disagreement& each = all[rank];
        const Finding first = findings.at(findings.ranksIn(rank).front(), names);
        table += std::to_string(rank + 1) + '\t' + tsvCell(describe(first).text(translate)) +
                 number(each.displaced) + number(each.edges.left) + number(each.edges.right) +
                 number(each.support) + number(first.supports.left) + number(first.supports.right) +
                 '\n';
    }
    return table;
}

} // namespace regraft
