#include "engine/layout/lone_trees.h"

#include "engine/compare/anchoring.h"
#include "engine/tree/restrict.h"

#include <numeric>

namespace regraft {
namespace {

Scene plainScene(const std::shared_ptr<const AnchoredTree>& tree, const Outline& outline,
                 const FoldMarks& folds, double extent) {
    const auto drawing = std::make_shared<const Drawing>(draw(tree, outline, folds, extent));
    return stillScene(drawing,
                      nodeKinds(*drawing, std::vector(tree->tree.size(), EdgeKind::Shared)));
}

} // namespace

Tanglegram layOutAlone(std::shared_ptr<const MatchedPair> pair,
                       std::shared_ptr<const Arrangement> arrangement, DrawingChoices choices,
                       const Trait* foldBy) {
    choices.folds.identical = choices.colourByLength = choices.showUnmatched = false;
    const std::shared_ptr<const AnchoredTree> tree(pair, &pair->trees.left);
    const std::vector<CladeKey>& keys = arrangement->taxonKeys;
    Folds folds(*pair, {}, arrangement->roots.left, keys, choices.folds, foldBy);
    Outline outline = outlineOf(*tree, arrangement->roots.left, pair->rooted);
    outline = sortedBy(outline, meanRanks(outline, arrangement->ranks.left));
    Frame frame;
    frame.scenes.push_back(plainScene(tree, outline, folds.marks(Side::Left, outline, keys),
                                      choices.phylogram ? depthOf(*tree, outline) : 0));
    return {.pair = std::move(pair),
            .arrangement = std::move(arrangement),
            .choices = std::move(choices),
            .shown = {{tree}},
            .folds = std::move(folds),
            .frame = std::make_shared<const Frame>(std::move(frame))};
}

Tanglegram layOutApart(const std::vector<Tree>& trees, const Progress& progress) {
    Tanglegram apart;
    Frame frame;
    for (const Tree& written : trees) {
        if (written.empty() || written.leafCount() < 2)
            continue;
        std::vector<TaxonId> taxa(written.leafCount());
        std::iota(taxa.begin(), taxa.end(), anchorTaxon + 1);
        const auto tree =
            std::make_shared<const AnchoredTree>(anchored(withoutUnaryNodes(written), taxa, true));
        progress.throwIfCancelled();
        apart.shown.push_back({tree});
        frame.scenes.push_back(
            plainScene(tree, ladderised(outlineOf(*tree, tree->writtenRoot, true), true), {}, 0));
    }
    apart.frame = std::make_shared<const Frame>(std::move(frame));
    return apart;
}

} // namespace regraft
