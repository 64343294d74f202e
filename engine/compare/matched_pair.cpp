#include "engine/compare/matched_pair.h"

#include "engine/base/error.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/compare/anchoring.h"
#include "engine/compare/copies.h"
#include "engine/compare/linking.h"
#include "engine/tree/names.h"
#include "engine/tree/restrict.h"

#include <algorithm>
#include <numeric>

namespace regraft {
namespace {

/// How often each name occurs in each tree.
struct Census {
    NameNumbers numbers;
    std::vector<Sides<NodeId>> copies;

    Census(const Sides<Tree>& trees, const Progress& progress)
        : numbers(numberNames(trees, progress)), copies(numbers.count) {
        for (const Side side : bothSides)
            for (const NodeId name : numbers.ofLeaves[side])
                if (name != noNode)
                    ++copies[name][side];
    }

    bool isCommon(NodeId name) const {
        return name != noNode && copies[name].left > 0 && copies[name].right > 0;
    }

    template <typename Wanted>
    std::vector<std::string> names(const Sides<Tree>& trees, Side side, Wanted wanted) const {
        std::vector<std::string> found;
        if (std::ranges::none_of(numbers.ofLeaves[side],
                                 [&](NodeId name) { return name != noNode && wanted(name); }))
            return found;
        std::vector<bool> listed(numbers.count);
        auto next = numbers.ofLeaves[side].begin();
        for (NodeId node = 0; node < trees[side].size(); ++node) {
            const NodeId name = trees[side].isLeaf(node) ? *next++ : noNode;
            if (name != noNode && wanted(name) && !listed[name]) {
                listed[name] = true;
                found.emplace_back(trees[side].name(node));
            }
        }
        std::ranges::sort(found);
        return found;
    }

    Sides<std::vector<std::string>> unmatched(const Sides<Tree>& trees) const {
        Sides<std::vector<std::string>> found;
        forBothSides(numbers.count, [&](Side side) {
            found[side] = names(trees, side, [&](NodeId name) { return !isCommon(name); });
        });
        return found;
    }

    std::vector<std::string> uneven(const Sides<Tree>& trees) const {
        return names(trees, Side::Left, [&](NodeId name) {
            return copies[name].right > 0 && copies[name].left != copies[name].right;
        });
    }
};

/// Gives each common name a run of taxa, one for each copy.
struct TaxonRuns {
    std::vector<TaxonId> start; ///< By name.
    TaxonId count = 0;
    bool repeats = false;

    TaxonRuns(const Census& census, const MatchOptions& options)
        : start(census.numbers.count, noTaxon), count(options.rooted ? 1 : 0) {
        const auto copies = [&](NodeId name) {
            return options.oneCopy ? 1 : census.copies[name].left;
        };
        // The anchor should be a name that occurs once: only that is the same leaf in both trees.
        for (NodeId name = 0; name < start.size() && count == 0; ++name)
            if (census.isCommon(name) && copies(name) == 1)
                start[name] = count++;
        for (NodeId name = 0; name < start.size(); ++name) {
            if (census.isCommon(name) && start[name] == noTaxon) {
                start[name] = count;
                count += copies(name);
                repeats = repeats || copies(name) > 1;
            }
        }
    }

    std::vector<TaxonId> firstCopies() const {
        std::vector<TaxonId> first(count);
        for (const TaxonId taxon : start)
            if (taxon != noTaxon)
                first[taxon] = taxon;
        std::inclusive_scan(first.begin(), first.end(), first.begin(),
                            [](TaxonId a, TaxonId b) { return std::max(a, b); });
        return first;
    }
};

/// Restricts `tree`, and turns `leaves` from name numbers into the taxa of the leaves that stay.
void keepCommonLeaves(Tree& tree, std::vector<NodeId>& leaves, const TaxonRuns& runs) {
    std::vector<bool> keep(tree.size());
    std::vector<bool> seen(runs.start.size());
    std::vector<TaxonId> copiesSeen(runs.repeats ? runs.start.size() : 0);
    std::size_t read = 0;
    std::size_t written = 0;
    for (const NodeId node : leavesOf(tree)) {
        const NodeId name = leaves[read++];
        if (name == noNode || runs.start[name] == noTaxon || (seen[name] && !runs.repeats))
            continue;
        seen[name] = keep[node] = true;
        leaves[written++] = runs.start[name] + (runs.repeats ? copiesSeen[name]++ : 0);
    }
    leaves.resize(written);
    tree = restrictTo(tree, keep);
}

void requireEvenCopies(const std::vector<std::string>& uneven) {
    if (!uneven.empty())
        throw Error(Message::tr("some names are repeated more often in one tree than in the other "
                                "(%1); keep one copy of each name to compare the trees")
                        .arg(someNames(uneven, 8)));
}

void requireEnoughTaxa(const Sides<Tree>& trees, const Census& census, TaxonId taxa,
                       const MatchedPair& pair) {
    if (taxa >= 3)
        return;
    const auto examples = [&](Side side) {
        return someNames(pair.unmatched[side].empty()
                             ? census.names(trees, side, [](NodeId) { return true; })
                             : pair.unmatched[side]);
    };
    throw Error(Message::tr("the trees have too few names in common to be compared (%1). The left "
                            "has names like: %2. The right has names like: %3")
                    .arg(taxa - (pair.rooted ? 1 : 0))
                    .arg(examples(Side::Left))
                    .arg(examples(Side::Right)));
}

std::vector<Message> warningsFor(const Sides<Tree>& trees, const Census& census, bool rooted) {
    std::vector<Message> warnings;
    for (const Side side : bothSides) {
        const bool left = side == Side::Left;
        if (const auto unnamed = std::ranges::count(census.numbers.ofLeaves[side], noNode))
            warnings.push_back(
                (left ? Message::tr("leaves without a name are left out of the left tree: %1")
                      : Message::tr("leaves without a name are left out of the right tree: %1"))
                    .arg(unnamed));
        if (rooted && trees[side].childCount(0) > 2)
            warnings.push_back(
                left ? Message::tr("the root of the left tree has more than two children, as in a "
                                   "tree that was written unrooted")
                     : Message::tr("the root of the right tree has more than two children, as in a "
                                   "tree that was written unrooted"));
    }
    return warnings;
}

} // namespace

std::string_view AnchoredTree::label(TaxonId taxon) const {
    if (labels)
        return (*labels)[taxon];
    return linked && linked->leafOf[taxon] != noNode ? linked->tree.name(linked->leafOf[taxon])
                                                     : tree.name(leafOf[taxon]);
}

std::string MatchedPair::label(TaxonId taxon) const {
    if (!trees.left.labels || trees.left.groups)
        return std::string(name(taxon));
    return linking == Linking::None ? std::string(trees.left.label(taxon))
                                    : nameOfLink(trees.left.label(taxon), trees.right.label(taxon));
}

MatchedPair matchTrees(Sides<Tree> trees, const MatchOptions& options, const Progress& progress) {
    MatchedPair pair;
    pair.rooted = options.rooted;
    Sides<std::vector<NodeId>> leaves;
    {
        Census census(trees, progress);
        progress.report(0.4);
        pair.unmatched = census.unmatched(trees);
        if (!options.oneCopy)
            requireEvenCopies(census.uneven(trees));
        const TaxonRuns runs(census, options);
        requireEnoughTaxa(trees, census, runs.count, pair);
        pair.warnings = warningsFor(trees, census, options.rooted);
        if (runs.count == 3)
            pair.warnings.push_back(Message::tr(
                "the trees have so few names in common that their shapes cannot differ"));
        if (runs.repeats)
            pair.firstCopy = runs.firstCopies();
        leaves = std::move(census.numbers.ofLeaves);
        forBothSides(runs.count,
                     [&](Side side) { keepCommonLeaves(trees[side], leaves[side], runs); });
    }
    progress.report(0.6);
    forBothSides(leaves.left.size(), [&](Side side) {
        pair.trees[side] = anchored(trees[side], leaves[side], options.rooted);
        if (side == Side::Left || !pair.hasRepeatedNames())
            trees[side] = Tree();
    });
    if (pair.hasRepeatedNames()) {
        const std::vector<TaxonId> takenFor = pairCopies(pair, progress);
        for (TaxonId& taxon : leaves.right)
            taxon = takenFor[taxon];
        // Anchored anew, because the anchor itself may now be another copy.
        pair.trees.right = anchored(trees.right, leaves.right, options.rooted);
    }
    progress.report(1);
    return pair;
}

Sides<std::vector<std::string>> unmatchedNames(const Sides<Tree>& trees) {
    return Census(trees, Progress::unwatched()).unmatched(trees);
}

std::vector<std::string> unevenlyRepeatedNames(const Sides<Tree>& trees) {
    return Census(trees, Progress::unwatched()).uneven(trees);
}

} // namespace regraft
