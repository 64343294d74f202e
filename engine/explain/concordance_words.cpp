#include "engine/explain/concordance_words.h"

#include "engine/base/text.h"
#include "engine/compare/anchoring.h"

namespace regraft {
namespace {

/// Whether the drawn root lies below the edge, or on it with more taxa below.
bool isTurned(const IndexedPair& index, NodeId edge) {
    const RootPlace root = index.roots.left;
    if (edge != root.edge)
        return index.tree(Side::Left).contains(edge, root.edge);
    return root.isAtNode() ? root.fraction == 0
                           : 2 * index.taxaOf({Side::Left, edge}).size() > index.pair->taxonCount();
}

/// As the largest branches that it holds, or that it lacks if it has the anchor.
TaxonSet setOf(const IndexedPair& index, const std::vector<bool>& taxa) {
    const AnchoredTree& anchored = index.pair->trees.left;
    const Tree& tree = anchored.tree;
    TaxonSet set{.complement = taxa[anchorTaxon]};
    std::vector<bool> isWhole(tree.size(), true);
    for (NodeId node = tree.size(); node-- > 1;) {
        if (tree.isLeaf(node))
            isWhole[node] = taxa[anchored.taxonOf[node]] != set.complement;
        if (!isWhole[node])
            isWhole[tree.parent(node)] = false;
    }
    for (NodeId node = 1; node < tree.size();
         node = isWhole[node] ? tree.subtreeEnd(node) : node + 1)
        if (isWhole[node])
            set.branches.push_back({Side::Left, node});
    return set;
}

} // namespace

Message headline(const Concordance& concordance) {
    const Tree& tree = concordance.tree().tree;
    const auto outvoted = std::ranges::count_if(concordance.shares(), [](const EdgeCounts& counts) {
        return counts.against() > counts.concordant;
    });
    if (std::ranges::none_of(concordance.edges, [](auto& counts) { return counts.decisive() > 0; }))
        return Message::tr("No tree has the taxa to judge an edge");
    if (std::ranges::none_of(concordance.edges, [](auto& counts) { return counts.against() > 0; }))
        return Message::tr("No tree contradicts an edge");
    return Message::tr("Edges with more trees against than for: %1 of %2")
        .arg(outvoted)
        .arg(tree.size() - tree.leafCount() - 1);
}

Message nameOfEdge(const Explanation& explanation, NodeId edge) {
    return explanation.names->withSize({{{Side::Left, edge}}, isTurned(*explanation.index, edge)});
}

Message describe(const Concordance& concordance, NodeId edge) {
    const EdgeCounts& counts = concordance.shares()[edge];
    const bool isWeighted = !concordance.weighted.empty();
    const auto part = [&](std::size_t count) {
        const double percent = 100.0 * static_cast<double>(count) / Concordance::wholeWeight;
        return isWeighted ? Message::tr("%1%").arg(std::round(10 * percent) / 10)
                          : Message::tr("%1").arg(count);
    };
    Message words = Message::tr("%1 agree, %2 and %3 hold an alternative, %4 something else")
                        .arg(part(counts.concordant))
                        .arg(part(counts.alternatives[0]))
                        .arg(part(counts.alternatives[1]))
                        .arg(part(counts.conflicting));
    if (const EdgeCounts& trees = concordance.edges[edge];
        trees.concordant + trees.against() < concordance.report.trees)
        words = Message::tr("%1, %2 cannot tell")
                    .arg(std::move(words))
                    .arg(part(concordance.whole() - counts.concordant - counts.against()));
    return isWeighted ? Message::tr("by weight, %1").arg(std::move(words)) : words;
}

std::string concordanceAsTsv(const Concordance& concordance, const Explanation& explanation,
                             const Message::Translator& translate, const Progress& progress) {
    const Tree& tree = concordance.tree().tree;
    std::vector<NodeId> edges = concordance.mostContested();
    for (NodeId edge = 1; edge < tree.size(); ++edge)
        if (!tree.isLeaf(edge) && concordance.edges[edge].against() == 0)
            edges.push_back(edge);
    std::string table = "clade\ttaxa\tconcordance_percent\tconcordant\talternative_1\talternative_"
                        "2\tother\tunresolved\tdecisive\ttrees\tspanned_by_1\tspanned_by_2\n";
    for (const NodeId edge : edges) {
        progress.throwIfCancelled();
        const EdgeCounts& counts = concordance.edges[edge];
        const EdgeCounts& shares = concordance.shares()[edge];
        const bool turned = isTurned(*explanation.index, edge);
        table +=
            tsvCell(nameOfEdge(explanation, edge).text(translate)) + '\t' +
            std::to_string(explanation.index->sizeOf({{{Side::Left, edge}}, turned})) + '\t' +
            (shares.decisive() > 0 ? formatNumber(100.0 * shares.concordant / shares.decisive(), 4)
                                   : "");
        for (const std::size_t count : std::initializer_list<std::size_t>{
                 counts.concordant, counts.alternatives[0], counts.alternatives[1], counts.other(),
                 counts.unresolved, counts.decisive(), concordance.report.trees})
            table += '\t' + std::to_string(count);
        // Two taxa whose common ancestor the clade is, for scripts.
        const NodeId end = turned ? tree.parent(edge) : edge;
        const NodeId branch = !turned ? edge + 1 : end + 1 + (end == 0 ? 1 : 0);
        const NodeId first = branch == edge ? tree.subtreeEnd(edge) : branch;
        for (const TaxonId taxon :
             {explanation.index->taxaOf({Side::Left, first}).front(),
              turned ? anchorTaxon : explanation.index->taxaOf({Side::Left, edge}).back()})
            table += '\t' + tsvCell(concordance.reference->name(taxon));
        table += '\n';
    }
    return table;
}

RivalGroups groupsOf(const IndexedPair& index, NodeId edge, const Rival& rival) {
    const AnchoredTree& tree = index.pair->trees.left;
    const bool turned = isTurned(index, edge);
    const auto isInClade = [&](TaxonId taxon) {
        return tree.tree.contains(edge, tree.leafOf[taxon]) != turned;
    };
    // Outside the clade, the root goes with most of the outgroup, or else with most taxa.
    const std::vector<bool> outgroup = outgroupAt(tree, index.roots.left);
    std::array<std::pair<TaxonId, TaxonId>, 2> outside{};
    for (TaxonId taxon = 0; taxon < tree.leafOf.size(); ++taxon) {
        if (isInClade(taxon))
            continue;
        auto& [atRoot, all] = outside[rival.side[taxon] ? 1 : 0];
        atRoot += (index.pair->rooted ? taxon == anchorTaxon : outgroup[taxon]) ? 1 : 0;
        ++all;
    }
    const bool sideOfRoot = outside[1] > outside[0];
    RivalGroups groups;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        std::vector<bool> taxa(tree.leafOf.size());
        for (TaxonId taxon = 0; taxon < taxa.size(); ++taxon)
            taxa[taxon] = isInClade(taxon) == (group < 2) &&
                          (rival.side[taxon] == sideOfRoot) == (group % 2 == 1);
        groups[group] = setOf(index, taxa);
    }
    return groups;
}

Message describe(const Explanation& explanation, const RivalGroups& groups) {
    return Message::tr("%1 beside %2, not beside %3")
        .arg(explanation.names->withSize(groups[0]))
        .arg(explanation.names->withSize(groups[2]))
        .arg(explanation.names->withSize(groups[1]));
}

} // namespace regraft
