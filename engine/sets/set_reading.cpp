#include "engine/sets/set_reading.h"

#include "engine/base/text.h"
#include "engine/base/workers.h"
#include "engine/io/text/source.h"
#include "engine/sets/species_leaves.h"
#include "engine/traits/leaf_naming.h"
#include "engine/tree/support_scale.h"

#include <set>
#include <utility>

namespace regraft {
namespace {

/// What the threshold met in the trees.
struct SupportCensus {
    std::size_t without = 0;
    std::set<double> scales;

    void add(const Tree& tree, const WeakEdges& weak) {
        if (supportCount(tree) == 0)
            ++without;
        else
            scales.insert(supportScale(tree, usableSupportColumn(tree, weak.supportColumn)));
    }

    void warn(std::vector<Message>& warnings) const {
        if (without > 0)
            warnings.push_back(
                Message::tr("trees without supports, which the threshold leaves as they are: %1")
                    .arg(without));
        if (scales.size() > 1)
            warnings.push_back(
                Message::tr("full support seems to be %1 in some trees and %2 in others; state the "
                            "scale if it is the same in all")
                    .arg(*scales.begin())
                    .arg(*scales.rbegin()));
    }
};

/// Names that were left out of some trees.
struct LostNames {
    std::size_t trees = 0;
    std::set<std::string> names;

    void add(const std::vector<std::string>& more) {
        trees += more.empty() ? 0 : 1;
        names.insert(more.begin(), more.end());
        constexpr std::size_t examples = 4;
        while (names.size() > examples)
            names.erase(std::prev(names.end()));
    }

    void warn(Message pattern, std::vector<Message>& warnings) const {
        if (trees > 0)
            warnings.push_back(std::move(pattern).arg(trees).arg(
                someNames(std::vector(names.begin(), names.end()))));
    }
};

/// Does to each tree what the options say, on any thread, and notes what that met.
class TreePreparer {
public:
    TreePreparer(const TreeSet& set, const std::vector<std::size_t>& indexes,
                 const SetOptions& options, const NameIndex& species)
        : options_(options),
          traits_(options.traits,
                  {options.matchBy.empty() && options.links.speciesBy.empty()
                       ? Tree()
                       : withLeavesRenamed(firstReadableTree(set, indexes), *options.renaming),
                   {}},
                  *options.renaming, options.readings),
          namer_(options.links, traits_, species, *options.renaming) {
        if (!options.matchBy.empty())
            matchBy_ = traits_.require(options.matchBy);
    }

    /// Throws Error.
    Tree prepared(const Tree& read) {
        const bool mergesCopies =
            options_.match.oneCopy || options_.links.linking() != Linking::None;
        const Tree supported =
            withSupports(withLeavesRenamed(read, *options_.renaming), options_.supports);
        const Tree named = matchBy_ ? namedByTrait(supported, traits_, *matchBy_) : supported;
        const SoleNames sole =
            matchBy_ && !mergesCopies ? withoutSharedNames(named) : SoleNames{namer_.named(named)};
        const Tree collapsed = withoutWeakEdges(sole.tree, options_.weak, options_.match.rooted);
        const MergedCopies merged = mergesCopies
                                        ? withCopiesMerged(collapsed, options_.match.rooted)
                                        : MergedCopies{collapsed};
        const std::scoped_lock lock(mutex_);
        sharing_.add(sole.leftOut);
        scattered_.add(merged.scattered);
        if (options_.weak.minSupportPercent > 0)
            census_.add(supported, options_.weak);
        return merged.tree;
    }

    void warn(std::vector<Message>& warnings) const {
        census_.warn(warnings);
        sharing_.warn(
            Message::tr("trees that lose leaves which would share a name: %1 (such as %2)"),
            warnings);
        scattered_.warn(
            Message::tr("trees that say nothing of a name, as its copies there are no clade: "
                        "%1 (such as %2)"),
            warnings);
    }

private:
    const SetOptions& options_;
    LeafTraits traits_;
    SpeciesNamer namer_;
    std::optional<TraitSource> matchBy_;
    std::mutex mutex_;
    SupportCensus census_;
    LostNames sharing_;
    LostNames scattered_;
};

void warnOfBurnIn(SetReport& report, const SetOptions& options, bool hasWeights) {
    if (options.burnInPercent > 0 && report.burnIn == 0)
        report.warnings.push_back(
            Message::tr("the burn-in left out no tree: it is taken from each file, "
                        "and these hold too few"));
    else if (options.burnInPercent > 0 && hasWeights)
        report.warnings.push_back(
            Message::tr("trees with weights are seldom in the order of their "
                        "chain, so the burn-in may have left out the likeliest"));
}

void warnOfFaults(SetReport& report) {
    if (report.faulty.empty())
        return;
    constexpr std::size_t mostNumbers = 8;
    std::vector<std::string> numbers;
    for (std::size_t at = 0; at < std::min(report.faulty.size(), mostNumbers + 1); ++at)
        numbers.push_back(std::to_string(report.faulty[at].index + 1));
    const Error& first = report.faulty.front().error;
    report.warnings.push_back(
        Message::tr("faulty trees were left out: %1 (numbers %2). In the first, %3")
            .arg(report.faulty.size())
            .arg(someNames(numbers, mostNumbers))
            .arg(first.place().line == 0
                     ? first.cause()
                     : Message::tr("on line %1: %2").arg(first.place().line).arg(first.cause())));
}

} // namespace

TaxonNumbers::TaxonNumbers(const NameIndex& model, bool rooted)
    : rooted_(rooted), model_(std::size_t{2} * model.size()) {
    if (rooted)
        model_.add("");
    for (NameIndex::Number name = 0; name < model.size(); ++name)
        model_.add(model[name]);
}

std::vector<TaxonId> TaxonNumbers::taxaOf(const Tree& tree, bool modelOnly) {
    std::vector<TaxonId> taxonOf(tree.size(), noTaxon);
    std::vector<char> seen(model_.size());
    for (const NodeId leaf : leavesOf(tree)) {
        const std::string_view name = tree.name(leaf);
        if (name.empty())
            continue;
        TaxonId taxon = model_.find(name);
        if (taxon == noTaxon) {
            const std::scoped_lock lock(mutex_);
            taxon = model_.size() + others_.add(name);
            if (modelOnly)
                continue;
            seen.resize(count());
        }
        if (std::exchange(seen[taxon], 1) != 0)
            throw Error(Message::tr("the name \"%1\" is repeated").arg(io::snippet(name)));
        taxonOf[leaf] = taxon;
    }
    return taxonOf;
}

SetReport forEachTree(const TreeSet& set, const std::vector<std::size_t>& indexes,
                      const SetOptions& options, const std::function<void(const SetTree&)>& use,
                      const Progress& progress, const NameIndex& species) {
    SetReport report{.burnIn = set.size() - set.afterBurnIn(options.burnInPercent).size(),
                     .warnings = set.warnings()};
    TreePreparer preparer(set, indexes, options, species);
    std::optional<double> someWeight;
    bool hasWeights = false;
    std::size_t unweighted = 0;
    std::mutex mutex;
    forEachInParallel(indexes.size(), [&](std::size_t at, std::size_t worker) {
        progress.report(static_cast<double>(at) / static_cast<double>(indexes.size()));
        try {
            const ReadTree read = set.read(indexes[at]);
            const double weight = read.weight.value_or(1);
            use({preparer.prepared(read.tree), indexes[at], options.ignoresWeights ? 1 : weight,
                 worker});
            const std::scoped_lock lock(mutex);
            hasWeights = hasWeights || someWeight.value_or(weight) != weight;
            someWeight = weight;
            unweighted += read.weight ? 0 : 1;
        } catch (const Error& error) {
            const std::scoped_lock lock(mutex);
            report.faulty.push_back({indexes[at], error});
        }
    });
    report.isWeighted = hasWeights && !options.ignoresWeights;
    std::ranges::sort(report.faulty, {}, &FaultyTree::index);
    report.trees = indexes.size() - report.faulty.size();
    if (indexes.empty())
        throw Error(Message::tr("the burn-in leaves no tree"));
    if (report.trees == 0)
        throw Error(Message::tr("no tree of the set can be used. In the first, %1")
                        .arg(report.faulty.front().error.cause()),
                    report.faulty.front().error.place());
    warnOfFaults(report);
    preparer.warn(report.warnings);
    warnOfBurnIn(report, options, hasWeights);
    if (report.isWeighted && unweighted > 0)
        report.warnings.push_back(
            Message::tr("trees without a weight that can be read, which count as 1: %1")
                .arg(unweighted));
    return report;
}

Tree firstReadableTree(const TreeSet& set, const std::vector<std::size_t>& indexes) {
    for (const std::size_t index : indexes) {
        try {
            return set.read(index).tree;
        } catch (const Error&) {
            continue; // It is reported when all are read.
        }
    }
    return {};
}

NameIndex namesOfFirstTree(const TreeSet& set, const std::vector<std::size_t>& indexes,
                           const SetOptions& options) {
    const NameIndex noSpecies;
    TreePreparer preparer(set, indexes, options, noSpecies);
    try {
        const Tree first = firstReadableTree(set, indexes);
        return first.empty() ? NameIndex() : leafNames(preparer.prepared(first));
    } catch (const Error&) {
        return {};
    }
}

Message noteOnWeights() {
    return Message::tr("each tree counts by the weight that its file gives it");
}

std::vector<std::size_t> evenSample(const std::vector<std::size_t>& indexes, std::size_t most) {
    std::vector<std::size_t> sample(std::min(most, indexes.size()));
    for (std::size_t at = 0; at < sample.size(); ++at)
        sample[at] = indexes[at * indexes.size() / sample.size()];
    return sample;
}

} // namespace regraft
