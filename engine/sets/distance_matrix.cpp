#include "engine/sets/distance_matrix.h"

#include "engine/base/hash.h"
#include "engine/base/workers.h"
#include "engine/io/text/source.h"
#include "engine/sets/split_catalogue.h"

#include <charconv>
#include <map>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace regraft {
namespace {

double bytesOfMemory() {
#ifdef _SC_PHYS_PAGES
    if (const long pages = sysconf(_SC_PHYS_PAGES); pages > 0)
        return static_cast<double>(pages) * static_cast<double>(sysconf(_SC_PAGESIZE));
#endif
    return 8e9;
}

std::vector<NodeId> emptyTriangle(std::size_t trees) {
    constexpr double bytesPerCell = 8; // Up to two triangles, and the table as text.
    const double needed = bytesPerCell * static_cast<double>(trees) * static_cast<double>(trees);
    try {
        if (needed <= bytesOfMemory())
            return std::vector(trees * (trees + 1) / 2, noNode);
    } catch (const std::bad_alloc&) {
        // The process has a lower limit than the machine.
    }
    throw Error(Message::tr("the distances between %1 trees need about %2 GB, which is more memory "
                            "than there is; take fewer trees, for one by a burn-in")
                    .arg(trees)
                    .arg(std::ceil(needed / 1e8) / 10));
}

/// The rows of the trees with the commonest set of taxa.
std::vector<std::size_t> commonestAlike(const std::vector<SplitList>& lists, TaxonId taxa) {
    std::map<std::uint64_t, std::vector<std::size_t>> byHash;
    for (std::size_t row = 0; row < lists.size(); ++row) {
        std::uint64_t hash = 0;
        for (const TaxonId taxon : lists[row].order)
            hash += scrambled(taxon);
        if (lists[row].size() > 3)
            byHash[hash].push_back(row);
    }
    if (byHash.empty())
        return {};
    std::vector<std::size_t> rows = std::ranges::max_element(byHash, {}, [](auto& entry) {
                                        return entry.second.size();
                                    })->second;
    std::vector<char> inFirst(taxa);
    const std::vector<TaxonId>& first = lists[rows.front()].order;
    for (const TaxonId taxon : first)
        inFirst[taxon] = 1;
    std::erase_if(rows, [&](std::size_t row) {
        return lists[row].size() != first.size() ||
               !std::ranges::all_of(lists[row].order,
                                    [&](TaxonId taxon) { return inFirst[taxon]; });
    });
    return rows;
}

void requireCommonName(const std::vector<SplitList>& lists, const TaxonNumbers& taxa,
                       std::size_t trees, bool rooted) {
    std::size_t leaves = 0;
    for (const SplitList& list : lists)
        leaves += list.size() - (rooted && list.size() > 0 ? 1 : 0);
    if (trees > 1 && leaves > 1 && leaves + (rooted ? 1 : 0) == taxa.count())
        throw Error(
            Message::tr("no two trees of the set have a name in common; their names are like: %1")
                .arg(io::snippet(taxa.name(rooted ? 1 : 0))));
}

} // namespace

DistanceMatrix::DistanceMatrix(const TreeSet& set, std::vector<std::size_t> indexes,
                               const SetOptions& options, const Progress& progress)
    : indexes_(std::move(indexes)), rf_(emptyTriangle(indexes_.size())) {
    TaxonNumbers taxa(namesOfFirstTree(set, indexes_, options), options.match.rooted);
    std::vector<SplitList> lists(indexes_.size());
    const auto keep = [&](const SetTree& each) {
        lists[std::ranges::lower_bound(indexes_, each.index) - indexes_.begin()] =
            taxa.splitsOf(each.tree, false);
    };
    report_ = forEachTree(set, indexes_, options, keep, progress);
    requireCommonName(lists, taxa, report_.trees, options.match.rooted);
    for (const SplitList& list : lists)
        sizes_.push_back(list.size());
    const std::vector<std::size_t> alike = commonestAlike(lists, taxa.count());
    if (std::ssize(alike) <
        std::ranges::count_if(lists, [](const SplitList& list) { return list.size() > 3; }))
        innerEdges_ = emptyTriangle(lists.size());
    if (!alike.empty())
        measureAlike(lists, alike, taxa.count(), progress);
    if (haveSameTaxa())
        return;

    forEachInParallel(lists.size(), [&](std::size_t row, std::size_t) {
        progress.report(static_cast<double>(row) / static_cast<double>(lists.size()));
        std::vector<TaxonId> positions(taxa.count(), noTaxon);
        std::vector<TaxonId> kept = positions;
        for (TaxonId position = 0; position < lists[row].size(); ++position)
            positions[lists[row].order[position]] = position;
        for (std::size_t column = 0; column <= row; ++column) {
            progress.throwIfCancelled();
            if (rf_[cellOf(row, column)] == noNode)
                measurePair(lists, row, column, positions, kept);
        }
    });
}

/// Each tree is told by where it departs from the majority, which in a set of like trees is far
/// less than its splits. Two trees differ in the departures that they do not share.
void DistanceMatrix::measureAlike(const std::vector<SplitList>& lists,
                                  const std::vector<std::size_t>& rows, TaxonId taxa,
                                  const Progress& progress) {
    using Id = SplitCatalogue::Id;
    const SplitList& first = lists[rows.front()];
    std::vector<TaxonId> renumbered(taxa, noTaxon);
    for (TaxonId position = 0; position < first.size(); ++position)
        renumbered[first.order[position]] = position;
    SplitCatalogue catalogue(first.size());
    std::vector<std::vector<Id>> departures;
    for (const std::size_t row : rows) {
        progress.throwIfCancelled();
        departures.push_back(catalogue.add(restricted(lists[row], renumbered)));
    }

    const auto isMajority = [&](Id split) {
        return std::size_t{2} * catalogue.count(split) > rows.size();
    };
    std::vector<Id> majority;
    std::vector<std::size_t> start(catalogue.end() + 1);
    for (Id split = first.size(); split < catalogue.end(); ++split) {
        if (isMajority(split))
            majority.push_back(split);
        start[split + 1] = start[split] + (isMajority(split) ? rows.size() - catalogue.count(split)
                                                             : catalogue.count(split));
    }
    std::vector<std::uint32_t> departing(start.back()); // By split, the trees in order.
    std::vector<std::size_t> filled = start;
    std::vector<std::uint32_t> lastTree(catalogue.end(), noNode);
    for (std::uint32_t tree = 0; tree < rows.size(); ++tree) {
        for (const Id split : departures[tree])
            lastTree[split] = tree;
        std::erase_if(departures[tree], isMajority);
        std::ranges::copy_if(majority, std::back_inserter(departures[tree]),
                             [&](Id split) { return lastTree[split] != tree; });
        for (const Id split : departures[tree])
            departing[filled[split]++] = tree;
    }

    forEachInParallel(rows.size(), [&](std::size_t tree, std::size_t) {
        progress.report(static_cast<double>(tree) / static_cast<double>(rows.size()));
        std::vector<NodeId> shared(tree + 1);
        for (const Id split : departures[tree])
            for (const std::uint32_t* other = &departing[start[split]]; *other < tree; ++other)
                ++shared[*other];
        shared[tree] = static_cast<NodeId>(departures[tree].size());
        for (std::size_t other = 0; other <= tree; ++other) {
            const std::size_t cell = cellOf(rows[tree], rows[other]);
            rf_[cell] = static_cast<NodeId>(departures[tree].size() + departures[other].size()) -
                        2 * shared[other];
            if (!haveSameTaxa())
                innerEdges_[cell] = static_cast<NodeId>(lists[rows[tree]].runs.size() +
                                                        lists[rows[other]].runs.size());
        }
    });
}

/// `kept` is all noTaxon, before and after.
void DistanceMatrix::measurePair(const std::vector<SplitList>& lists, std::size_t row,
                                 std::size_t column, const std::vector<TaxonId>& positionInRow,
                                 std::vector<TaxonId>& kept) {
    // Numbered in the order of the one tree, the common taxa are their own positions in it.
    TaxonId common = 0;
    for (const TaxonId taxon : lists[column].order)
        if (positionInRow[taxon] != noTaxon)
            kept[taxon] = common++;
    if (common > 3) {
        const SplitList model = restricted(lists[column], kept);
        const SplitList other = restricted(lists[row], kept);
        const SplitTable table(model);
        std::vector<Extent> extentAt;
        extentAt.reserve(common);
        for (const TaxonId taxon : other.order)
            extentAt.push_back({taxon, taxon, 1});
        NodeId shared = 0;
        forEachNode(other, [&](Run run, std::span<const TaxonId> parts) {
            for (const TaxonId part : parts.subspan(1))
                extentAt[run.begin] = extentAt[run.begin] + extentAt[part];
            shared += table.has(extentAt[run.begin]) ? 1 : 0;
        });
        const std::size_t cell = cellOf(row, column);
        innerEdges_[cell] = static_cast<NodeId>(model.runs.size() + other.runs.size());
        rf_[cell] = innerEdges_[cell] - 2 * shared;
    }
    for (const TaxonId taxon : lists[column].order)
        kept[taxon] = noTaxon;
}

std::optional<NodeId> DistanceMatrix::rf(std::size_t row, std::size_t column) const {
    const NodeId distance = rf_[cellOf(row, column)];
    return distance == noNode ? std::nullopt : std::optional(distance);
}

std::optional<double> DistanceMatrix::normalized(std::size_t row, std::size_t column) const {
    const std::size_t cell = cellOf(row, column);
    if (rf_[cell] == noNode)
        return {};
    return rf_[cell] == 0 ? 0 : static_cast<double>(rf_[cell]) / innerEdges_[cell];
}

std::size_t DistanceMatrix::mostCentral() const {
    // A tree of few taxa is near all others only because it says little.
    std::vector<TaxonId> sorted = sizes_;
    std::ranges::sort(sorted);
    const TaxonId median = sorted[sorted.size() / 2];
    std::optional<std::pair<double, std::size_t>> best;
    for (std::size_t row = 0; row < indexes_.size(); ++row) {
        double sum = 0;
        double others = 0;
        for (std::size_t column = 0; column < indexes_.size() && sizes_[row] >= median; ++column) {
            if (column == row || !rf(row, column))
                continue;
            sum += haveSameTaxa() ? *rf(row, column) : *normalized(row, column);
            ++others;
        }
        if (others > 0 && (!best || sum / others < best->first))
            best = {sum / others, indexes_[row]};
    }
    if (!best)
        throw Error(
            Message::tr("no two trees of the set have enough taxa in common to be compared"));
    return best->second;
}

void DistanceMatrix::writeTsv(const std::function<void(std::string_view)>& sink,
                              const Progress& progress) const {
    constexpr std::size_t widestCell = 21;
    std::string line((indexes_.size() + 1) * widestCell, '\0');
    const auto writeLine = [&](std::string_view corner, auto cellAt) {
        char* end = std::ranges::copy(corner, line.data()).out;
        for (std::size_t column = 0; column < indexes_.size(); ++column) {
            *end++ = '\t';
            const std::optional<std::size_t> cell = cellAt(column);
            end =
                cell ? std::to_chars(end, end + widestCell, *cell).ptr : std::copy_n("NA", 2, end);
        }
        *end++ = '\n';
        sink({line.data(), end});
    };
    writeLine("tree", [&](std::size_t column) { return indexes_[column] + 1; });
    for (std::size_t row = 0; row < indexes_.size(); ++row) {
        progress.report(static_cast<double>(row) / static_cast<double>(indexes_.size()));
        writeLine(std::to_string(indexes_[row] + 1),
                  [&](std::size_t column) { return rf(row, column); });
    }
}

} // namespace regraft
