#include "engine/sets/concordance.h"

#include "engine/base/text.h"
#include "engine/base/workers.h"
#include "engine/compare/anchoring.h"
#include "engine/compare/splits.h"
#include "engine/io/text/source.h"
#include "engine/traits/guesses/name_suggestions.h"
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

template <typename Number>
using ByVerdict = std::array<Number, static_cast<std::size_t>(Verdict::Unresolved) + 1>;

/// Over some trees of a set.
struct VerdictSums {
    std::vector<ByVerdict<std::uint32_t>> trees; ///< By edge.
    /// The same for the trees whose weight is not 1, and for their weights. Empty without any.
    std::vector<ByVerdict<std::uint32_t>> weightedTrees;
    std::vector<ByVerdict<double>> weights;
    double weight = 0;
    TaxonId mostTaxa = 0; ///< That one tree has of the reference's.

    void add(const std::vector<Verdict>& verdicts, double treeWeight, TaxonId taxa) {
        trees.resize(verdicts.size());
        for (NodeId edge = 0; edge < verdicts.size(); ++edge)
            ++trees[edge][static_cast<std::size_t>(verdicts[edge])];
        if (treeWeight != 1) {
            weightedTrees.resize(verdicts.size());
            weights.resize(verdicts.size());
            for (NodeId edge = 0; edge < verdicts.size(); ++edge) {
                ++weightedTrees[edge][static_cast<std::size_t>(verdicts[edge])];
                weights[edge][static_cast<std::size_t>(verdicts[edge])] += treeWeight;
            }
        }
        weight += treeWeight;
        mostTaxa = std::max(mostTaxa, taxa);
    }

    void add(const VerdictSums& other) {
        const auto addEach = [](auto& sums, const auto& more) {
            sums.resize(std::max(sums.size(), more.size()));
            for (std::size_t edge = 0; edge < more.size(); ++edge)
                std::ranges::transform(sums[edge], more[edge], sums[edge].begin(), std::plus());
        };
        addEach(trees, other.trees);
        addEach(weightedTrees, other.weightedTrees);
        addEach(weights, other.weights);
        weight += other.weight;
        mostTaxa = std::max(mostTaxa, other.mostTaxa);
    }

    ByVerdict<double> weightsAt(NodeId edge) const {
        ByVerdict<double> sums = weights[edge];
        for (std::size_t verdict = 0; verdict < sums.size(); ++verdict)
            sums[verdict] += trees[edge][verdict] - weightedTrees[edge][verdict];
        return sums;
    }
};

template <typename Number>
EdgeCounts countsOf(const ByVerdict<Number>& sums, double scale) {
    const auto of = [&](Verdict verdict) {
        // Rounding down keeps their sum within the whole.
        return static_cast<std::uint32_t>(
            std::max(scale * sums[static_cast<std::size_t>(verdict)], 0.0) + 1e-3);
    };
    const std::uint32_t first = of(Verdict::FirstAlternative);
    const std::uint32_t second = of(Verdict::SecondAlternative);
    return {of(Verdict::Concordant),
            {std::max(first, second), std::min(first, second)},
            of(Verdict::Conflicting),
            of(Verdict::Unresolved)};
}

std::string examplesOf(const std::vector<std::string>& names) {
    std::vector<std::string> some;
    for (std::size_t at = 0; at < std::min<std::size_t>(names.size(), 4); ++at)
        some.push_back(io::snippet(names[at]));
    return someNames(some);
}

Message lackOfCommonNames(const NameIndex& own, std::vector<std::string> foreign,
                          const Progress& progress) {
    constexpr std::size_t mostCompared = 20'000;
    Sides<std::vector<std::string>> names{{}, std::move(foreign)};
    for (NameIndex::Number name = 0; name < std::min<std::size_t>(own.size(), mostCompared); ++name)
        names.left.emplace_back(own[name]);
    std::ranges::sort(names.left);
    names.right.resize(std::min(names.right.size(), mostCompared));
    Message cause =
        Message::tr("no tree of the set has two of the tree's names. The tree has names like: "
                    "%1. The set has names like: %2")
            .arg(examplesOf(names.left))
            .arg(examplesOf(names.right));
    const std::vector<NameSuggestion> likely = suggestMatches(names, progress);
    return likely.empty() ? cause
                          : Message::tr("%1. Perhaps \"%2\" is \"%3\"")
                                .arg(std::move(cause))
                                .arg(io::snippet(likely.front().left))
                                .arg(io::snippet(likely.front().right));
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

EdgeJudge::EdgeJudge(const MatchedPair& reference)
    : reference_(reference.trees.left),
      splits_(regraft::splitsOf(reference_.tree, reference_.taxonOf)), names_(namesOf(reference)),
      taxa_(names_, reference.rooted) {}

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

std::vector<std::string> EdgeJudge::foreignNames() const {
    std::vector<std::string> names;
    for (TaxonId taxon = taxa_.modelCount(); taxon < taxa_.count(); ++taxon)
        names.emplace_back(taxa_.name(taxon));
    std::ranges::sort(names);
    return names;
}

Concordance countConcordance(std::shared_ptr<const MatchedPair> reference, const TreeSet& set,
                             const SetOptions& options, const Progress& progress) {
    Concordance result{std::move(reference)};
    const NodeId nodes = result.tree().tree.size();
    EdgeJudge judge(*result.reference);
    std::vector<VerdictSums> byWorker(workerCount());
    const auto use = [&](const SetTree& each) {
        const SplitList list = judge.splitsOf(each.tree);
        byWorker[each.worker].add(judge.verdicts(list), each.weight, list.size());
    };
    result.report = forEachTree(set, set.afterBurnIn(options.burnInPercent), options, use, progress,
                                judge.names());
    VerdictSums all;
    for (const VerdictSums& sums : byWorker)
        all.add(sums);
    const std::vector<std::string> foreign = judge.foreignNames();
    if (const TaxonId common = all.mostTaxa - (result.reference->rooted ? 1 : 0); common < 2)
        throw Error(lackOfCommonNames(judge.names(), foreign, progress));
    if (!foreign.empty())
        result.report.warnings.push_back(
            Message::tr("names that only the set has were left out: %1 (%2)")
                .arg(foreign.size())
                .arg(examplesOf(foreign)));
    if (result.report.isWeighted)
        result.report.warnings.push_back(noteOnWeights());
    for (NodeId edge = 0; edge < nodes; ++edge) {
        result.edges.push_back(countsOf(all.trees[edge], 1));
        if (result.report.isWeighted)
            result.weighted.push_back(
                countsOf(all.weightsAt(edge), Concordance::wholeWeight / all.weight));
    }
    return result;
}

std::vector<NodeId> Concordance::mostContested() const {
    std::vector<NodeId> contested;
    for (NodeId edge = 0; edge < edges.size(); ++edge)
        if (edges[edge].against() > 0)
            contested.push_back(edge);
    std::ranges::stable_sort(contested, std::greater(),
                             [&](NodeId edge) { return shares()[edge].against(); });
    return contested;
}

Tree labelledWithCounts(const Concordance& concordance) {
    AnchoredTree labelled = concordance.tree();
    const Tree& tree = concordance.tree().tree;
    TreeBuilder builder(tree);
    builder.addSubtree(0, noNode);
    std::vector<double> scales(tree.supportScales().begin(), tree.supportScales().end());
    scales.push_back(100);
    builder.setSupportScales(scales);
    for (NodeId edge = 1; edge < tree.size(); ++edge) {
        if (tree.isLeaf(edge))
            continue;
        const EdgeCounts& counts = concordance.edges[edge];
        const EdgeCounts& shares = concordance.shares()[edge];
        std::vector<double> supports(tree.supports(edge).begin(), tree.supports(edge).end());
        if (shares.decisive() > 0) {
            supports.resize(scales.size() - 1, missingLength);
            supports.push_back(std::round(1e4 * shares.concordant / shares.decisive()) / 100);
        }
        builder.setSupports(edge, supports);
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
