#include "engine/sets/concordance.h"

#include "engine/base/text.h"
#include "engine/base/workers.h"
#include "engine/compare/anchoring.h"
#include "engine/compare/splits.h"
#include "engine/io/text/source.h"
#include "engine/tree/tree_builder.h"

namespace regraft {
namespace {

NameIndex namesOf(const MatchedPair& reference) {
    NameIndex names(reference.taxonCount());
    for (TaxonId taxon = reference.rooted ? 1 : 0; taxon < reference.taxonCount(); ++taxon)
        names.add(reference.name(taxon));
    return names;
}

/// Where the taxa on either side of each edge of the reference lie in another tree's list.
class Extents {
public:
    Extents(const AnchoredTree& reference, const std::vector<TaxonId>& positions)
        : tree_(reference.tree), below_(tree_.size()), before_(tree_.size() + 1),
          from_(tree_.size() + 1), branches_(tree_.size()) {
        for (TaxonId taxon = 0; taxon < positions.size(); ++taxon)
            if (positions[taxon] != noTaxon)
                below_[reference.leafOf[taxon]] = {positions[taxon], positions[taxon], 1};
        for (NodeId node = 0; node < tree_.size(); ++node)
            before_[node + 1] = before_[node] + below_[node];
        for (NodeId node = tree_.size(); node-- > 0;)
            from_[node] = from_[node + 1] + below_[node];
        for (NodeId node = tree_.size(); node-- > 1;) {
            below_[tree_.parent(node)] = below_[tree_.parent(node)] + below_[node];
            branches_[tree_.parent(node)] += below_[node].count > 0 ? 1 : 0;
        }
    }

    Extent below(NodeId edge) const { return below_[edge]; }
    Extent outside(NodeId edge) const { return before_[edge] + from_[tree_.subtreeEnd(edge)]; }
    bool isDecisive(NodeId edge) const {
        const NodeId above = tree_.parent(edge);
        return branches_[edge] >= 2 &&
               branches_[above] + (below_[above].count < below_[0].count ? 1 : 0) >= 3;
    }

private:
    const Tree& tree_;
    std::vector<Extent> below_;
    std::vector<Extent> before_;
    std::vector<Extent> from_;
    std::vector<NodeId> branches_; ///< Below a node, that have taxa.
};

Extent sideWithoutAnchor(Extent one, Extent other) {
    return one.lowest == 0 ? other : one;
}

/// The splits of the reference that a tree lacks but allows, each by its lowest position and its
/// size, which no two share. Sorted.
std::vector<std::pair<TaxonId, TaxonId>> allowedSplits(const SplitList& reference,
                                                       const SplitList& list,
                                                       const std::vector<TaxonId>& positions) {
    const AnchoredTree own = treeOf(restricted(reference, positions));
    const std::vector<EdgeStatus> status =
        matchSplits(own, treeOf(restricted(list, positions))).left.status;
    std::vector<Extent> below(own.tree.size());
    std::vector<std::pair<TaxonId, TaxonId>> allowed;
    for (NodeId node = own.tree.size(); node-- > 1;) {
        if (const TaxonId taxon = own.taxonOf[node]; taxon != noTaxon)
            below[node] = {taxon, taxon, 1};
        if (status[node] == EdgeStatus::Resolving)
            allowed.emplace_back(below[node].lowest, below[node].count);
        below[own.tree.parent(node)] = below[own.tree.parent(node)] + below[node];
    }
    std::ranges::sort(allowed);
    return allowed;
}

} // namespace

std::shared_ptr<MatchedPair> asReference(const Tree& tree, const MatchOptions& match) {
    if (leafNames(tree).size() + (match.rooted ? 1 : 0) < 4)
        throw Error(Message::tr("the tree has too few names to have an inner edge"));
    auto pair = std::make_shared<MatchedPair>(matchTrees({tree, tree}, match));
    for (TaxonId taxon = 0; taxon < pair->firstCopy.size(); ++taxon)
        if (pair->firstCopy[taxon] != taxon)
            throw Error(
                Message::tr("the name \"%1\" is repeated").arg(io::snippet(pair->name(taxon))));
    return pair;
}

EdgeJudge::EdgeJudge(const MatchedPair& reference, const MatchOptions& match)
    : reference_(reference.trees.left),
      splits_(regraft::splitsOf(reference_.tree, reference_.taxonOf)),
      taxa_(namesOf(reference), match) {}

std::optional<std::array<NodeId, 3>> EdgeJudge::branchesAround(NodeId edge) const {
    const Tree& tree = reference_.tree;
    const NodeId above = tree.parent(edge);
    const NodeId second = tree.subtreeEnd(edge + 1);
    // At the top, the anchor's leaf takes the place of all that is outside.
    const NodeId first = above == 0 ? anchorLeaf + 1 : above + 1;
    const NodeId last = tree.subtreeEnd(first);
    if (tree.subtreeEnd(second) != tree.subtreeEnd(edge) ||
        tree.subtreeEnd(last) != tree.subtreeEnd(above))
        return {};
    return std::array{edge + 1, second, first == edge ? last : first};
}

std::vector<Verdict> EdgeJudge::verdicts(const SplitList& list) const {
    const Tree& tree = reference_.tree;
    std::vector<TaxonId> positions(reference_.leafOf.size(), noTaxon);
    for (TaxonId position = 0; position < list.size(); ++position)
        positions[list.order[position]] = position;
    const Extents extents(reference_, positions);
    const SplitTable table(list);
    std::optional<std::vector<std::pair<TaxonId, TaxonId>>> allowed;

    const auto ofAbsent = [&](NodeId edge, Extent side) {
        if (const auto branches = branchesAround(edge)) {
            const auto [a, b, c] = *branches;
            const NodeId above = tree.parent(edge);
            const Extent d = above == 0 ? extents.below(anchorLeaf) : extents.outside(above);
            const auto joinsC = [&, third = extents.below(c)](NodeId one, NodeId other) {
                return table.has(
                    sideWithoutAnchor(extents.below(one) + third, extents.below(other) + d));
            };
            if (joinsC(a, b))
                return Verdict::FirstAlternative;
            if (joinsC(b, a))
                return Verdict::SecondAlternative;
        }
        if (list.isBinary())
            return Verdict::Conflicting;
        if (!allowed)
            allowed = allowedSplits(splits_, list, positions);
        return std::ranges::binary_search(*allowed, std::pair(side.lowest, side.count))
                   ? Verdict::Unresolved
                   : Verdict::Conflicting;
    };
    std::vector<Verdict> found(tree.size(), Verdict::Indecisive);
    for (NodeId edge = 1; edge < tree.size(); ++edge) {
        if (!extents.isDecisive(edge))
            continue;
        const Extent side = sideWithoutAnchor(extents.below(edge), extents.outside(edge));
        found[edge] = table.has(side) ? Verdict::Concordant : ofAbsent(edge, side);
    }
    return found;
}

std::optional<Message> EdgeJudge::warningOnNames() const {
    std::vector<std::string> names;
    for (TaxonId taxon = taxa_.modelCount(); taxon < taxa_.count(); ++taxon)
        names.push_back(io::snippet(taxa_.name(taxon)));
    if (names.empty())
        return {};
    std::ranges::sort(names);
    return Message::tr("names that only the set has were left out: %1 (%2)")
        .arg(names.size())
        .arg(someNames(names));
}

Concordance countConcordance(std::shared_ptr<const MatchedPair> reference, const TreeSet& set,
                             const SetOptions& options, const Progress& progress) {
    Concordance result{std::move(reference)};
    const NodeId nodes = result.tree().tree.size();
    EdgeJudge judge(*result.reference, options.match);
    using ByVerdict = std::array<std::uint32_t, static_cast<std::size_t>(Verdict::Unresolved) + 1>;
    std::vector<std::vector<ByVerdict>> byWorker(workerCount());
    const auto use = [&](const Tree& tree, std::size_t, std::size_t worker) {
        const std::vector<Verdict> verdicts = judge.verdicts(judge.splitsOf(tree));
        byWorker[worker].resize(nodes);
        for (NodeId edge = 0; edge < nodes; ++edge)
            ++byWorker[worker][edge][static_cast<std::size_t>(verdicts[edge])];
    };
    result.report =
        forEachTree(set, set.afterBurnIn(options.burnInPercent), options, use, progress);
    if (const std::optional<Message> warning = judge.warningOnNames())
        result.report.warnings.push_back(*warning);

    result.edges.reserve(nodes);
    for (NodeId edge = 0; edge < nodes; ++edge) {
        const auto total = [&](Verdict verdict) {
            std::uint32_t count = 0;
            for (const std::vector<ByVerdict>& counts : byWorker)
                count += counts.empty() ? 0 : counts[edge][static_cast<std::size_t>(verdict)];
            return count;
        };
        const std::uint32_t first = total(Verdict::FirstAlternative);
        const std::uint32_t second = total(Verdict::SecondAlternative);
        result.edges.push_back({total(Verdict::Concordant),
                                {std::max(first, second), std::min(first, second)},
                                total(Verdict::Conflicting),
                                total(Verdict::Unresolved)});
    }
    return result;
}

std::vector<NodeId> Concordance::mostContested() const {
    std::vector<NodeId> contested;
    for (NodeId edge = 0; edge < edges.size(); ++edge)
        if (edges[edge].against() > 0)
            contested.push_back(edge);
    std::ranges::stable_sort(contested, std::greater(),
                             [&](NodeId edge) { return edges[edge].against(); });
    return contested;
}

Tree labelledWithCounts(const Concordance& concordance) {
    AnchoredTree labelled = concordance.tree();
    const Tree& tree = concordance.tree().tree;
    TreeBuilder builder(tree);
    builder.addSubtree(0, noNode);
    builder.setSupportScales({100});
    for (NodeId edge = 1; edge < tree.size(); ++edge) {
        if (tree.isLeaf(edge))
            continue;
        const EdgeCounts& counts = concordance.edges[edge];
        std::vector<double> percent;
        if (counts.decisive() > 0)
            percent.push_back(std::round(1e4 * counts.concordant / counts.decisive()) / 100);
        builder.setSupports(edge, percent);
        const std::array<std::pair<std::string_view, std::string>, 5> fields{
            {{"gCF_N", std::to_string(counts.concordant)},
             {"gDF1_N", std::to_string(counts.alternatives[0])},
             {"gDF2_N", std::to_string(counts.alternatives[1])},
             {"gDFP_N", std::to_string(counts.other())},
             {"gN", std::to_string(counts.decisive())}}};
        std::vector<Annotation> annotations = tree.annotations(edge);
        std::erase_if(annotations, [&](const Annotation& old) {
            return std::ranges::any_of(fields, [&](auto& field) { return field.first == old.key; });
        });
        for (const auto& [key, value] : fields)
            annotations.push_back({key, value});
        builder.setAnnotations(edge, annotations);
    }
    labelled.tree = std::move(builder).finish();
    return unanchored(labelled, concordance.reference->rooted, labelled.writtenRoot);
}

} // namespace regraft
