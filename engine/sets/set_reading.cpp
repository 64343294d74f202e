#include "engine/sets/set_reading.h"

#include "engine/base/text.h"
#include "engine/base/workers.h"
#include "engine/io/text/source.h"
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

TaxonNumbers::TaxonNumbers(const NameIndex& model, const MatchOptions& match)
    : match_(match), model_(std::size_t{2} * model.size()) {
    if (match.rooted)
        model_.add("");
    for (NameIndex::Number name = 0; name < model.size(); ++name)
        model_.add(model[name]);
}

SplitList TaxonNumbers::splitsOf(const Tree& tree, bool modelOnly) {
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
        if (std::exchange(seen[taxon], 1) == 0)
            taxonOf[leaf] = taxon;
        else if (!match_.oneCopy)
            throw Error(Message::tr("the name \"%1\" is repeated").arg(io::snippet(name)));
    }
    return regraft::splitsOf(tree, taxonOf, match_.rooted ? 0 : noTaxon, 0);
}

SetReport forEachTree(const TreeSet& set, const std::vector<std::size_t>& indexes,
                      const SetOptions& options,
                      const std::function<void(const Tree&, std::size_t, std::size_t)>& use,
                      const Progress& progress) {
    SetReport report{.burnIn = set.size() - set.afterBurnIn(options.burnInPercent).size(),
                     .warnings = set.warnings()};
    SupportCensus census;
    std::mutex mutex;
    forEachInParallel(indexes.size(), [&](std::size_t at, std::size_t worker) {
        progress.report(static_cast<double>(at) / static_cast<double>(indexes.size()));
        try {
            const Tree tree = withSupports(
                withLeavesRenamed(set.read(indexes[at]).tree, *options.renaming), options.supports);
            use(withoutWeakEdges(tree, options.weak, options.match.rooted), indexes[at], worker);
            if (options.weak.minSupportPercent > 0) {
                const std::scoped_lock lock(mutex);
                census.add(tree, options.weak);
            }
        } catch (const Error& error) {
            const std::scoped_lock lock(mutex);
            report.faulty.push_back({indexes[at], error});
        }
    });
    std::ranges::sort(report.faulty, {}, &FaultyTree::index);
    report.trees = indexes.size() - report.faulty.size();
    if (indexes.empty())
        throw Error(Message::tr("the burn-in leaves no tree"));
    if (report.trees == 0)
        throw Error(Message::tr("no tree of the set can be used. In the first, %1")
                        .arg(report.faulty.front().error.cause()),
                    report.faulty.front().error.place());
    warnOfFaults(report);
    census.warn(report.warnings);
    return report;
}

NameIndex namesOfFirstTree(const TreeSet& set, const std::vector<std::size_t>& indexes,
                           const SetOptions& options) {
    for (const std::size_t index : indexes) {
        try {
            return leafNames(withLeavesRenamed(set.read(index).tree, *options.renaming));
        } catch (const Error&) {
            continue; // It is reported when all are read.
        }
    }
    return {};
}

std::vector<std::size_t> evenSample(const std::vector<std::size_t>& indexes, std::size_t most) {
    std::vector<std::size_t> sample(std::min(most, indexes.size()));
    for (std::size_t at = 0; at < sample.size(); ++at)
        sample[at] = indexes[at * indexes.size() / sample.size()];
    return sample;
}

} // namespace regraft
