#include "engine/sets/majority_consensus.h"

#include "engine/sets/split_catalogue.h"
#include "engine/tree/tree_builder.h"

#include <numeric>

namespace regraft {
namespace {

using Id = SplitCatalogue::Id;

/// One pass over a set, which counts the splits of the trees that have just the model's taxa.
struct Tally {
    Tally(const NameIndex& model, const MatchOptions& match)
        : taxa(model, match), catalogue(taxa.modelCount()) {}

    /// With `restricting`, other taxa are left out, and a tree that lacks one is faulty.
    void count(const TreeSet& set, const std::vector<std::size_t>& indexes,
               const SetOptions& options, bool restricting, const Progress& progress) {
        std::mutex mutex;
        const auto use = [&](const Tree& tree, std::size_t, std::size_t) {
            const SplitList list = taxa.splitsOf(tree, restricting);
            const bool fits = list.size() == taxa.modelCount() && list.size() > 0 &&
                              std::ranges::max(list.order) < list.size();
            if (restricting && !fits)
                throw Error(Message::tr("taxa are missing that nearly all other trees have"));
            const std::scoped_lock lock(mutex);
            if (fits)
                return void(catalogue.add(list));
            ++unlikeModel;
            for (const TaxonId taxon : list.order) {
                inUnlike.resize(std::max<std::size_t>(inUnlike.size(), taxon + 1));
                ++inUnlike[taxon];
            }
        };
        report = forEachTree(set, indexes, options, use, progress);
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
    const auto trees = static_cast<double>(tally.report.trees);
    std::vector<Id> chosen;
    for (Id split = taxa; split < catalogue.end(); ++split)
        if (const double count = catalogue.count(split);
            2 * count > trees && 100 * count >= thresholdPercent * trees * (1 - 1e-12))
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
        if (id < taxa)
            builder.setName(node, tally.taxa.name(id));
        else if (id != catalogue.end())
            builder.setSupports(node,
                                std::array{std::round(1e6 * catalogue.count(id) / trees) / 1e6});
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
    throw Error(Message::tr("a consensus needs taxa that all the trees have, and these have %1; "
                            "count their concordance with one tree instead")
                    .arg(all.namesInAtLeast(trees).size()));
}

} // namespace regraft
