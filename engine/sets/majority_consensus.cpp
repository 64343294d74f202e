#include "engine/sets/majority_consensus.h"

#include "engine/base/text.h"
#include "engine/io/text/numbers.h"
#include "engine/sets/distance_matrix.h"
#include "engine/sets/split_catalogue.h"
#include "engine/tree/tree_builder.h"

#include <numeric>
#include <utility>

namespace regraft {
namespace {

using Id = SplitCatalogue::Id;

/// Sums over the trees that have one split or one taxon.
struct EdgeSums {
    double weight = 0;
    double length = 0; ///< Each times its tree's weight.
    double weightWithLength = 0;
    std::size_t lastTreeWithLength = SIZE_MAX;
};

/// One pass over a set, which counts the splits of the trees that have just the model's taxa.
struct Tally {
    Tally(const NameIndex& model, const MatchOptions& match)
        : taxa(model, match.rooted), catalogue(taxa.modelCount()) {}

    /// With `restricting`, other taxa are left out, and a tree that lacks one is faulty.
    void count(const TreeSet& set, const std::vector<std::size_t>& indexes,
               const SetOptions& options, bool restricting, const Progress& progress) {
        std::mutex mutex;
        const auto use = [&](const SetTree& each) {
            const std::vector<TaxonId> taxonOf = taxa.taxaOf(each.tree, restricting);
            const SplitList list = taxa.splitsOf(each.tree, taxonOf);
            const bool fits = list.size() == taxa.modelCount() && list.size() > 0 &&
                              std::ranges::max(list.order) < list.size();
            if (restricting && !fits)
                throw Error(Message::tr("taxa are missing that nearly all other trees have"));
            const std::scoped_lock lock(mutex);
            if (fits)
                return add(each, list, taxonOf);
            ++unlikeModel;
            for (const TaxonId taxon : list.order) {
                inUnlike.resize(std::max<std::size_t>(inUnlike.size(), taxon + 1));
                ++inUnlike[taxon];
            }
        };
        report = forEachTree(set, indexes, options, use, progress);
        if (report.isWeighted)
            report.warnings.push_back(noteOnWeights());
    }

    void add(const SetTree& each, const SplitList& list, const std::vector<TaxonId>& taxonOf) {
        const std::vector<Id> splits = catalogue.add(list);
        sums.resize(catalogue.end());
        weight += each.weight;
        for (const Id split : splits)
            sums[split].weight += each.weight;
        const Tree& tree = each.tree;
        NodeId edge = 1;
        while (edge < tree.size() && !tree.hasLength(edge))
            ++edge;
        const std::vector<Id> ids =
            edge < tree.size() ? catalogue.idsOfEdges(tree, taxonOf) : std::vector<Id>();
        // Several edges stand for one split where the tree has its root, or has lost taxa.
        for (; edge < tree.size(); ++edge) {
            if (ids[edge] == noNode || !tree.hasLength(edge))
                continue;
            EdgeSums& sum = sums[ids[edge]];
            sum.length += each.weight * tree.length(edge);
            if (std::exchange(sum.lastTreeWithLength, each.index) != each.index)
                sum.weightWithLength += each.weight;
        }
    }

    double shareOf(Id split) const {
        return report.isWeighted ? sums[split].weight / weight
                                 : catalogue.count(split) / static_cast<double>(report.trees);
    }

    /// Rounded, since the last digits of the sum depend on the order of the threads.
    double meanLength(Id edge) const {
        const double mean = sums[edge].length / sums[edge].weightWithLength;
        return std::isfinite(mean) ? io::parseNumber(formatNumber(mean, 6)).value_or(mean)
                                   : missingLength;
    }

    /// In the order of their bytes, as threads number them in any order.
    std::vector<std::string> namesInAtLeast(std::size_t trees) const {
        std::vector<std::string> names;
        for (TaxonId taxon = 0; taxon < taxa.count(); ++taxon)
            if ((taxon < taxa.modelCount() ? report.trees - unlikeModel : 0) +
                        (taxon < inUnlike.size() ? inUnlike[taxon] : 0) >=
                    trees &&
                !taxa.name(taxon).empty())
                names.emplace_back(taxa.name(taxon));
        std::ranges::sort(names);
        return names;
    }

    TaxonNumbers taxa;
    SplitCatalogue catalogue;
    std::vector<EdgeSums> sums; ///< By the numbers of the catalogue.
    double weight = 0;
    SetReport report;
    std::size_t unlikeModel = 0;
    std::vector<std::size_t> inUnlike; ///< By taxon, the trees of those that have it.
};

/// For each taxon and each of the `chosen` splits, the smallest of these above it, or `end()`.
std::vector<Id> parentsAmong(const SplitCatalogue& catalogue, const std::vector<Id>& chosen,
                             TaxonId taxa) {
    std::vector<Id> parent(catalogue.end(), catalogue.end());
    std::vector<Id> top(catalogue.end(), noNode); // A union-find forest of those that are placed.
    std::iota(top.begin(), top.begin() + taxa, 0);
    std::vector<Id> pending;
    for (const Id split : chosen) {
        top[split] = split;
        pending.assign(catalogue.parts(split).begin(), catalogue.parts(split).end());
        while (!pending.empty()) {
            Id part = pending.back();
            pending.pop_back();
            if (top[part] == noNode) {
                pending.insert(pending.end(), catalogue.parts(part).begin(),
                               catalogue.parts(part).end());
                continue;
            }
            while (top[part] != part)
                part = top[part] = top[top[part]];
            if (part != split)
                parent[part] = top[part] = split;
        }
    }
    return parent;
}

Tree treeOf(const Tally& tally, double thresholdPercent, bool rooted) {
    const SplitCatalogue& catalogue = tally.catalogue;
    const TaxonId taxa = tally.taxa.modelCount();
    constexpr double slack = 1e-12;
    std::vector<Id> chosen;
    for (Id split = taxa; split < catalogue.end(); ++split)
        if (const double share = tally.shareOf(split);
            share > 0.5 + slack && 100 * share >= thresholdPercent * (1 - slack))
            chosen.push_back(split);
    std::ranges::sort(chosen, {}, [&](Id split) { return catalogue.size(split); });
    const std::vector<Id> parent = parentsAmong(catalogue, chosen, taxa);

    // Children stand in the order of their first taxa.
    std::vector<std::vector<Id>> children(catalogue.end() + 1);
    for (TaxonId taxon = rooted ? 1 : 0; taxon < taxa; ++taxon) {
        for (Id node = taxon; node != catalogue.end(); node = parent[node]) {
            children[parent[node]].push_back(node);
            if (children[parent[node]].size() > 1)
                break;
        }
    }
    TreeBuilder builder;
    builder.setSupportScales({1});
    std::vector<std::pair<Id, NodeId>> pending{{catalogue.end(), noNode}};
    while (!pending.empty()) {
        const auto [id, above] = pending.back();
        pending.pop_back();
        const NodeId node = builder.add(above);
        if (id < tally.sums.size())
            builder.setLength(node, tally.meanLength(id));
        if (id < taxa)
            builder.setName(node, tally.taxa.name(id));
        else if (id != catalogue.end())
            builder.setSupports(node, std::array{std::round(1e6 * tally.shareOf(id)) / 1e6});
        for (auto child = children[id].rbegin(); child != children[id].rend(); ++child)
            pending.emplace_back(*child, node);
    }
    return std::move(builder).finish();
}

} // namespace

Consensus majorityConsensus(const TreeSet& set, const SetOptions& options, double thresholdPercent,
                            const Progress& progress) {
    const std::vector<std::size_t> indexes = set.afterBurnIn(options.burnInPercent);
    Tally all(namesOfFirstTree(set, indexes, options), options.match);
    all.count(set, indexes, options, false, progress);
    if (all.unlikeModel == 0)
        return {treeOf(all, thresholdPercent, options.match.rooted), all.report};

    // A few odd trees should not cost all others their taxa.
    const std::size_t trees = all.report.trees;
    for (const std::size_t mostLeftOut : {trees / 10, std::size_t{0}}) {
        NameIndex model;
        for (const std::string& name : all.namesInAtLeast(trees - mostLeftOut))
            model.add(name);
        if (model.size() < (options.match.rooted ? 3U : 4U))
            break;
        Tally some(model, options.match);
        try {
            some.count(set, indexes, options, true, progress);
        } catch (const Error&) {
            continue;
        }
        if (some.report.trees + mostLeftOut < trees)
            continue;
        if (const std::size_t names = all.namesInAtLeast(1).size(); names > model.size())
            some.report.warnings.push_back(
                Message::tr("the trees have different taxa, so the consensus has only %1 of the %2")
                    .arg(model.size())
                    .arg(names));
        return {treeOf(some, thresholdPercent, options.match.rooted), some.report};
    }
    throw NoConsensus(
        Message::tr("a consensus needs taxa that all the trees have, and these have %1; "
                    "their most central tree can stand in for it")
            .arg(all.namesInAtLeast(trees).size()));
}

CentralTree mostCentralTree(const TreeSet& set, const SetOptions& options,
                            const Progress& progress) {
    constexpr std::size_t mostTrees = 1000;
    const std::vector<std::size_t> all = set.afterBurnIn(options.burnInPercent);
    const DistanceMatrix matrix(set, evenSample(all, mostTrees), options, progress);
    CentralTree central{matrix.mostCentral(), matrix.report()};
    if (all.size() > mostTrees)
        central.report.warnings.push_back(
            Message::tr("the most central tree was sought in an even sample of %1").arg(mostTrees));
    return central;
}

} // namespace regraft
