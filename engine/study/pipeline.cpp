#include "engine/study/pipeline.h"

#include "engine/layout/drawn_roots.h"
#include "engine/traits/guesses/written_numbers.h"

namespace regraft {
namespace {

struct ComparisonStage {
    std::shared_ptr<const MatchedPair> pair;
    CompareOptions options;

    Comparison make(const Progress& progress) const {
        std::optional<Message> obstacle = compareObstacle(*pair, options);
        Comparison comparison =
            compareTrees(*pair, obstacle ? CompareOptions{} : options, progress);
        if (obstacle)
            comparison.warnings.push_back(
                Message::tr("edges are matched by names alone: %1").arg(std::move(*obstacle)));
        return comparison;
    }

    bool operator==(const ComparisonStage&) const = default;
};

struct RootBasisStage {
    SameTree tree;
    std::optional<bool> markedRooted;

    RootBasis make(const Progress& /*progress*/) const {
        return rootBasisOf(tree.tree, markedRooted);
    }

    bool operator==(const RootBasisStage&) const = default;
};

struct StrongSupportStage {
    std::shared_ptr<const MatchedPair> pair;
    std::size_t supportColumn = 0;
    Sides<StrongSupportChoice> choices;

    StrongSupports make(const Progress& /*progress*/) const {
        return strongSupportsOf(*pair, supportColumn, choices);
    }

    bool operator==(const StrongSupportStage&) const = default;
};

struct SearchStage {
    std::shared_ptr<const Explanation> explanation;
    StrongSupports strong;
    std::shared_ptr<const TraitGroups> among; ///< May be null.

    FindingSearch make(const Progress& /*progress*/) const {
        return {explanation, strong, among ? std::optional(among->trait) : std::nullopt};
    }

    bool operator==(const SearchStage&) const = default;
};

struct RootStage {
    std::shared_ptr<const MatchedPair> pair;
    std::shared_ptr<const Comparison> comparison;
    Sides<bool> ownRoot;

    Sides<RootPlace> make(const Progress& /*progress*/) const {
        return drawnRoots(*pair, *comparison, ownRoot);
    }

    bool operator==(const RootStage&) const = default;
};

struct ExplanationStage {
    std::shared_ptr<const Matching> matching;
    Sides<RootPlace> roots;
    OwnNames groupNames;

    Explanation make(const Progress& progress) const {
        return explainPair(matching->pair, roots, matching->inputs.weak.left.supportColumn,
                           groupNames, progress, matching->traits.get());
    }

    bool operator==(const ExplanationStage&) const = default;
};

struct TraitGroupsStage {
    std::shared_ptr<const Matching> matching;
    std::string traitId;

    TraitGroups make(const Progress& /*progress*/) const {
        const Trait trait = *matching->trait(traitId);
        TraitGroups groups{trait, monophylyOf(*matching->pair, trait),
                           matching->pair->commonLeaves()};
        const std::vector<TaxonId> sizes = trait.sizes(Side::Left);
        for (ValueId value = 0; value < sizes.size(); ++value)
            groups.passedOver -= sizes[value] == 0 || trait.isUnknown(value) ? 0 : sizes[value];
        return groups;
    }

    bool operator==(const TraitGroupsStage&) const = default;
};

struct ColouredGroupsStage {
    TraitGroupsStage groups;

    std::optional<TraitGroups> make(const Progress& progress) const {
        return groups.matching->trait(groups.traitId)->isNumeric()
                   ? std::nullopt
                   : std::optional(groups.make(progress));
    }

    bool operator==(const ColouredGroupsStage&) const = default;
};

struct UnknownTaxaStage {
    enum Use { Grouping, Labelling, Colouring };

    std::shared_ptr<const Matching> matching;
    std::string traitId;
    Use use = Grouping;

    std::optional<Message> make(const Progress& /*progress*/) const {
        const Trait trait = *matching->trait(traitId);
        if (use == Colouring && !trait.isNumeric())
            return {};
        const std::vector<TaxonId> sizes = trait.sizes(Side::Left);
        TaxonId taxa = 0;
        ValueId commonest = noValue;
        for (ValueId value = 0; value < sizes.size(); ++value) {
            if (sizes[value] == 0 ||
                (use == Grouping    ? !trait.isUnknown(value)
                 : use == Labelling ? trait.isName(value)
                                    : numberIn((*trait.values)[value]).has_value()))
                continue;
            taxa += sizes[value];
            commonest = commonest == noValue || sizes[value] > sizes[commonest] ? value : commonest;
        }
        if (taxa == 0)
            return {};
        return Message::tr("taxa whose \"%1\" was taken for unknown, such as \"%2\": %3")
            .arg(trait.title)
            .arg((*trait.values)[commonest])
            .arg(taxa);
    }

    bool operator==(const UnknownTaxaStage&) const = default;
};

struct SetMatchStage {
    SameTree tree;
    std::shared_ptr<const SetSource> set;
    std::shared_ptr<const Renaming> renaming;
    std::shared_ptr<const TraitTable> table;

    std::optional<MatchingTrait> make(const Progress& progress) const try {
        const TreeSet& all = set->trees(progress);
        const Sides<Tree> trees{
            withLeavesRenamed(tree.tree, *renaming),
            withLeavesRenamed(firstReadableTree(all, all.afterBurnIn(0)), *renaming)};
        return likelyMatchingTrait(trees, {table, trees, *renaming}, 0, progress);
    } catch (const Error&) {
        return {};
    }

    bool operator==(const SetMatchStage&) const = default;
};

} // namespace

Stages Pipeline::stages() const {
    Stages made = stages_;
    made.forgetEarlier();
    return made;
}

MatchingStage Pipeline::matchingStage(PairInputs trees) const {
    return {std::move(trees), inputs_.groupNames, inputs_.traitTable, inputs_.traits.labelBy,
            inputs_.traits.readings};
}

const std::shared_ptr<const Matching>& Pipeline::matching() {
    if (!matching_)
        matching_ = get(matchingStage(inputs_.treesInView()));
    return matching_;
}

void Pipeline::matchAndFreeTrees() {
    MatchingStage stage = matchingStage(inputs_.treesInView());
    inputs_.trees.left.tree = inputs_.trees.right.tree = {};
    stages_ = {}; // Their inputs would keep the trees alive.
    matching_ = std::make_shared<const Matching>(std::move(stage).makeAndFreeTrees(progress_));
}

std::shared_ptr<const Comparison> Pipeline::comparison() {
    return comparisonOf(matching()->pair, inputs_.compare);
}

std::shared_ptr<const Comparison>
Pipeline::comparisonOf(const std::shared_ptr<const MatchedPair>& pair,
                       const CompareOptions& options) {
    return get(ComparisonStage{pair, options});
}

Sides<RootBasis> Pipeline::rootBases() {
    if (rootBases_)
        return *rootBases_;
    Sides<RootBasis> bases;
    for (const Side side : bothSides) {
        // Whether a root that the user has set is kept is up to `order.ownRoot`.
        const StudyTree& open = inputs_.trees[side];
        bases[side] = *get(RootBasisStage{{open.tree}, open.rerooted ? std::nullopt : open.rooted});
    }
    return rootBases_.emplace(bases);
}

StrongSupports Pipeline::strongSupports() {
    return *get(StrongSupportStage{matching()->pair, inputs_.weak.left.supportColumn,
                                   inputs_.strongSupport});
}

std::shared_ptr<const FindingSearch> Pipeline::findings() {
    return get(SearchStage{explanation(), strongSupports()});
}

std::shared_ptr<const FindingSearch> Pipeline::findingsAmongGroups() {
    return traitGroups() ? get(SearchStage{explanation(), strongSupports(), traitGroups()})
                         : nullptr;
}

std::shared_ptr<const Explanation> Pipeline::explanation() {
    if (inputs_.studiesSet())
        return namesOfLeftTree();
    const auto roots =
        get(RootStage{matching()->pair, comparison(),
                      keptRoots(*matching()->pair, inputs_.order.ownRoot, rootBases())});
    return get(ExplanationStage{matching(), *roots, inputs_.groupNames});
}

std::shared_ptr<const Explanation> Pipeline::namesOfLeftTree() {
    const std::shared_ptr<const Matching> left = get(matchingStage(inputs_.leftTree()));
    if (left->failure)
        throw Error(*left->failure);
    const RootPlace root = left->pair->trees.left.writtenRoot;
    return get(ExplanationStage{left, {root, root}, inputs_.groupNames});
}

std::shared_ptr<const TraitGroups> Pipeline::traitGroups() {
    const std::string& id = inputs_.traits.groupBy;
    return !id.empty() && matching()->traits->ofLeaves().find(id)
               ? get(TraitGroupsStage{matching(), id})
               : nullptr;
}

std::shared_ptr<const TraitGroups> Pipeline::listedGroups() {
    const std::string& id = inputs_.traits.colourBy;
    constexpr TaxonId mostTaxa = 100'000; // Beyond that, the list would hold up the first picture.
    if (traitGroups() || id.empty() || matching()->pair->commonLeaves() > mostTaxa ||
        !matching()->traits->ofLeaves().find(id))
        return traitGroups();
    const auto groups = get(ColouredGroupsStage{{matching(), id}});
    return *groups ? std::shared_ptr<const TraitGroups>(groups, &**groups) : nullptr;
}

std::optional<MatchingTrait> Pipeline::betterMatchOfSet() {
    if (!inputs_.matchBy.empty() || inputs_.links.linking() != Linking::None)
        return {};
    return *get(SetMatchStage{
        {inputs_.trees.left.tree}, inputs_.trees.right.set, inputs_.renaming, inputs_.traitTable});
}

std::vector<UnknownTaxa> Pipeline::unknownTaxa() {
    std::vector<UnknownTaxa> found;
    const auto add = [&](const std::string& id, UnknownTaxaStage::Use use) {
        const auto source = id.empty() ? std::nullopt : matching()->traits->ofLeaves().find(id);
        if (source && std::ranges::count(found, source->id, &UnknownTaxa::traitId) == 0)
            if (const auto words = get(UnknownTaxaStage{matching(), id, use}); *words)
                found.push_back({source->id, **words});
    };
    if (!matching()->pair)
        return found;
    add(inputs_.traits.groupBy, UnknownTaxaStage::Grouping);
    if (matching()->labelSource)
        add(matching()->labelSource->id, UnknownTaxaStage::Labelling);
    add(inputs_.traits.colourBy, UnknownTaxaStage::Colouring);
    for (const std::string& id : inputs_.traits.strips)
        add(id, UnknownTaxaStage::Colouring);
    return found;
}

std::shared_ptr<const SetAnalysis> Pipeline::set() {
    if (!inputs_.countsConcordance())
        return nullptr;
    const CountStage stage = inputs_.countStage();
    const std::shared_ptr<const SavedCounts>& saved = inputs_.savedCounts;
    const std::shared_ptr<const Concordance> counts =
        saved && saved->stage == stage
            ? std::shared_ptr<const Concordance>(saved, &saved->concordance)
            : get(stage);
    return get(SetStage{stage, counts, namesOfLeftTree()});
}

PlanTask Pipeline::planTask() {
    return {matching()->pair, inputs_.plan, inputs_.weak.left.supportColumn, explanation()};
}

std::vector<Error> Pipeline::missingTraits() {
    const TraitChoices& chosen = inputs_.traits;
    std::vector<std::string> ids = chosen.strips;
    ids.insert(ids.end(), {chosen.colourBy, chosen.groupBy});
    if (chosen.labelBy != automaticLabels && chosen.labelBy != ownNamesAsLabels)
        ids.push_back(chosen.labelBy);
    std::vector<Error> missing;
    for (const std::string& id : ids) {
        try {
            if (!id.empty() && matching()->pair)
                matching()->traits->ofLeaves().require(id);
        } catch (const Error& error) {
            missing.push_back(error);
        }
    }
    return missing;
}

std::vector<Warning> Pipeline::warningsOnMatching() {
    std::vector<Warning> warnings;
    const auto add = [&](const std::string& source, const std::vector<Message>& messages) {
        for (const Message& message : messages)
            warnings.push_back({source, message});
    };
    const bool isMatched = matching_ || inputs_.hasBothTrees();
    for (const Side side : inputs_.treesInView().sides) {
        add(inputs_.trees[side].title, inputs_.trees[side].warnings);
        if (isMatched)
            add(inputs_.trees[side].title, matching()->warnings[side]);
    }
    if (!isMatched || !matching()->pair)
        return warnings;
    add({}, matching()->pair->warnings);
    for (const UnknownTaxa& unknown : unknownTaxa())
        add({}, {unknown.inWords});
    return warnings;
}

std::vector<Warning> Pipeline::warningsOnTrees() {
    std::vector<Warning> warnings = warningsOnMatching();
    if (matching_ && matching_->pair && !inputs_.studiesSet())
        for (const Message& warning : comparison()->warnings)
            warnings.push_back({{}, warning});
    return warnings;
}

std::vector<Warning> Pipeline::warningsOnSet() {
    std::vector<Warning> warnings;
    if (const std::shared_ptr<const SetAnalysis> counted = set())
        for (const Message& warning : counted->concordance->report.warnings)
            warnings.push_back({inputs_.trees.right.setTitle, warning});
    return warnings;
}

} // namespace regraft
