#include "engine/study/picture_stages.h"

#include "engine/layout/chosen_groups.h"
#include "engine/layout/lone_trees.h"

namespace regraft {
namespace {

struct OrderStage {
    std::shared_ptr<const MatchedPair> pair;
    Sides<RootPlace> roots;
    OrderChoices choices;
    bool hasRightTree = true;

    Arrangement make(const Progress& progress) const {
        return hasRightTree ? arrangeFrom(*pair, roots, choices, progress)
                            : arrangeLeftTree(*pair, roots.left, choices);
    }

    bool operator==(const OrderStage&) const = default;
};

struct LayoutStage {
    std::shared_ptr<const MatchedPair> pair;
    std::shared_ptr<const Comparison> comparison; ///< Null for the left tree by itself.
    std::shared_ptr<const Arrangement> arrangement;
    DrawingChoices choices;
    std::shared_ptr<const Matching> matching; ///< For the leaves that only one tree has.
    std::shared_ptr<const TraitGroups> foldBy;

    Tanglegram make(const Progress& progress) const {
        const Trait* trait = foldBy ? &foldBy->trait : nullptr;
        return comparison ? layOut(pair, *comparison, arrangement, choices, matching->collapsed,
                                   progress, trait)
                          : layOutAlone(pair, arrangement, choices, trait);
    }

    bool operator==(const LayoutStage&) const = default;
};

struct OpenTreesStage {
    Sides<SameTree> trees;

    Tanglegram make(const Progress& progress) const {
        return layOutApart({trees.left.tree, trees.right.tree}, progress);
    }

    bool operator==(const OpenTreesStage&) const = default;
};

struct FoldedRowsStage {
    std::shared_ptr<const MatchedPair> pair;
    RootPlace root;
    std::shared_ptr<const TraitGroups> foldBy;

    NodeId make(const Progress& /*progress*/) const {
        const std::vector<CladeKey> keys = taxonKeys(*pair);
        const Outline outline = outlineOf(pair->trees.left, root, pair->rooted);
        const std::vector<Fold> folds = Folds(*pair, {}, root, keys, {}, &foldBy->trait)
                                            .marks(Side::Left, outline, keys)
                                            .ofNodes;
        NodeId rows = 0;
        for (NodeId node = 0; node < outline.size();
             node = folds[node] == Fold::None ? node + 1 : outline.end(node))
            rows += folds[node] != Fold::None || outline.isLeaf(node) ? 1 : 0;
        return rows;
    }

    bool operator==(const FoldedRowsStage&) const = default;
};

std::shared_ptr<const Tanglegram> layOutShown(Pipeline& study, const ShownStudy& shown,
                                              bool hasRightTree) {
    const StudyInputs& inputs = study.inputs();
    LayoutStage stage{shown.matching->pair, shown.comparison, nullptr,
                      inputs.drawing,       shown.matching,   shown.traitGroups};
    stage.choices.longEdges = shown.findingEdges;
    stage.choices.strong = study.strongSupports();
    Sides<RootPlace> roots = shown.explanation->index->roots;
    if (shown.grouped) {
        stage.pair = shown.grouped->pair;
        stage.comparison = hasRightTree ? study.comparisonOf(stage.pair, {}) : nullptr;
        stage.choices.folds.identical = stage.choices.showUnmatched = false;
        stage.foldBy = nullptr;
        // The reduced trees were made from the roots that the whole trees are drawn from.
        roots = {stage.pair->trees.left.writtenRoot, stage.pair->trees.right.writtenRoot};
    }
    stage.arrangement = study.get(OrderStage{stage.pair, roots, inputs.order, hasRightTree});
    return study.get(stage);
}

} // namespace

std::optional<TaxonSet> CladeStage::make(const Progress& /*progress*/) const {
    return cladeWithKey(*explanation->index, key);
}

std::optional<GroupedPair> BackboneStage::make(const Progress& progress) const {
    const std::optional<ChosenGroups> chosen =
        backboneGroups(*explanation->index, clade ? *clade : std::nullopt);
    return chosen ? std::optional(groupedPair(*explanation, *chosen, language.translate, progress))
                  : std::nullopt;
}

std::optional<Finding> FindingStage::make(const Progress& progress) const {
    return rank < search->size(progress) ? std::optional(search->at(rank, progress)) : std::nullopt;
}

Finding FirstFindingStage::make(const Progress& /*progress*/) const {
    const Explanation& explanation = search->explanation();
    return firstFindingOf(*explanation.disagreements, explanation.ranked()[disagreement],
                          search->strong(), *explanation.names);
}

FindingPicture SmallPictureStage::make(const Progress& progress) const {
    return pictureOf(*explanation, *finding, language.translate, progress);
}

GroupedPair RegionStage::make(const Progress& progress) const {
    const ChosenGroups chosen =
        groupsOf(*explanation->disagreements, explanation->ranked()[finding->disagreement],
                 progress, finding.get());
    return groupedPair(*explanation, chosen, language.translate, progress);
}

std::shared_ptr<const Tanglegram> layOutPair(Pipeline& study, const ShownStudy& shown) {
    return layOutShown(study, shown, true);
}

std::shared_ptr<const Tanglegram> layOutLeftTree(Pipeline& study, const ShownStudy& shown) {
    return layOutShown(study, shown, false);
}

std::shared_ptr<const Tanglegram> layOutOpenTrees(Pipeline& study) {
    const Sides<StudyTree>& trees = study.inputs().trees;
    const auto apart = study.get(OpenTreesStage{{{trees.left.tree}, {trees.right.tree}}});
    return apart->frame->scenes.empty() ? nullptr : apart;
}

NodeId rowsWhenFolded(Pipeline& study, const ShownStudy& shown) {
    return *study.get(FoldedRowsStage{shown.matching->pair, shown.explanation->index->roots.left,
                                      shown.traitGroups});
}

} // namespace regraft
