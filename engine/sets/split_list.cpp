#include "engine/sets/split_list.h"

#include "engine/compare/anchoring.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>
#include <utility>

namespace regraft {
namespace {

/// From runs that may repeat, be trivial or hold the anchor, each after those within it.
SplitList normalised(SplitList list, TaxonId anchor) {
    const TaxonId count = list.size();
    const auto found = std::ranges::find(list.order, anchor);
    const auto start =
        static_cast<TaxonId>(found == list.order.end() ? 0 : found - list.order.begin());
    std::rotate(list.order.begin(), list.order.begin() + start, list.order.end());

    std::vector<TaxonId> longestAt(count + 1, 1);
    std::size_t kept = 0;
    const auto keep = [&](TaxonId begin, TaxonId size) {
        begin = begin >= start ? begin - start : begin + count - start;
        const bool isNew = size > longestAt[begin] && size + 2 <= count;
        list.runs[kept] = {begin, begin + size};
        longestAt[begin] = isNew ? size : longestAt[begin];
        kept += isNew ? 1 : 0;
    };
    std::vector<Run> aroundAnchor;
    for (const Run run : list.runs) {
        if (start - run.begin < run.size())
            aroundAnchor.push_back(run);
        else
            keep(run.begin, run.size());
    }
    for (auto run = aroundAnchor.rbegin(); run != aroundAnchor.rend(); ++run)
        keep(run->end, count - run->size());
    list.runs.resize(kept);
    return list;
}

} // namespace

SplitList splitsOf(const Tree& tree, std::span<const TaxonId> taxonOf, TaxonId rootTaxon,
                   TaxonId anchor) {
    SplitList list;
    list.order.resize(tree.leafCount() + 2, rootTaxon);
    std::vector<TaxonId> before(tree.size() + 1);
    TaxonId count = rootTaxon == noTaxon ? 0 : 1;
    for (NodeId node = 0; node < tree.size(); ++node) {
        before[node] = count;
        list.order[count] = taxonOf[node];
        count += taxonOf[node] == noTaxon ? 0 : 1;
    }
    list.order.resize(before.back() = count);
    list.runs.resize(tree.size() - tree.leafCount() + 1);
    std::size_t runs = 0;
    for (NodeId node = tree.size(); node-- > 1;) {
        list.runs[runs] = {before[node], before[tree.subtreeEnd(node)]};
        runs += tree.isLeaf(node) ? 0 : 1;
    }
    list.runs.resize(runs);
    return normalised(std::move(list), anchor);
}

SplitList restricted(const SplitList& list, std::span<const TaxonId> kept) {
    SplitList result;
    result.order.reserve(list.size());
    std::vector<TaxonId> before(list.size() + 1);
    for (TaxonId position = 0; position < list.size(); ++position) {
        if (const TaxonId taxon = list.order[position];
            taxon < kept.size() && kept[taxon] != noTaxon)
            result.order.push_back(kept[taxon]);
        before[position + 1] = result.size();
    }
    result.runs.reserve(list.runs.size());
    for (const Run run : list.runs)
        result.runs.push_back({before[run.begin], before[run.end]});
    return normalised(std::move(result), 0);
}

AnchoredTree treeOf(const SplitList& list) {
    // The runs that start at each position, from the longest to the shortest.
    std::vector<NodeId> longestAt(list.size(), noNode);
    std::vector<NodeId> nextShorter;
    nextShorter.reserve(list.runs.size());
    for (NodeId run = 0; run < list.runs.size(); ++run)
        nextShorter.push_back(std::exchange(longestAt[list.runs[run].begin], run));
    TreeBuilder builder;
    std::vector<std::pair<NodeId, TaxonId>> open{{builder.add(noNode), list.size()}};
    for (TaxonId position = 0; position < list.size(); ++position) {
        while (open.back().second <= position)
            open.pop_back();
        for (NodeId run = longestAt[position]; run != noNode; run = nextShorter[run])
            open.emplace_back(builder.add(open.back().first), list.runs[run].end);
        builder.add(open.back().first);
    }
    AnchoredTree tree{std::move(builder).finish()};
    assignTaxa(tree, list.order);
    return tree;
}

SplitTable::SplitTable(const SplitList& list) : endOf_(list.size() + 1), beginOf_(list.size() + 1) {
    for (const Run run : list.runs)
        beginOf_[std::exchange(endOf_[run.begin], run.end)] = run.begin;
}

} // namespace regraft
