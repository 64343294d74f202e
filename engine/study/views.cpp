// What each kind of view supplies: its name in the trail, its picture, its words, and what the user
// can do there. A new kind of view is one more `nameOf` and one more `show`.

#include "engine/explain/concordance_words.h"
#include "engine/explain/findings/finding_words.h"
#include "engine/layout/drawn_roots.h"
#include "engine/layout/edge_kind.h"
#include "engine/study/notes.h"
#include "engine/study/picture_stages.h"

#include <algorithm>

namespace regraft {
namespace {

class ViewMaker {
public:
    ViewMaker(Pipeline& study, ShownStudy& shown) : study_(study), shown_(shown) {}

    void showLastView() {
        if (shown_.pair() == nullptr)
            return show(TreesApartView());
        shown_.explanation = study_.explanation();
        shown_.traitGroups = study_.traitGroups();
        shown_.listedGroups = study_.listedGroups();
        if (!study_.inputs().studiesSet()) {
            shown_.findings = study_.findings();
            shown_.groupFindings = study_.findingsAmongGroups();
        }
        followTrail();
        std::visit([&](const auto& view) { show(view); }, shown_.trail.back().view);
        shown_.words.notesOnTrees = notesOn(study_, shown_);
        shown_.preparation = notesOnPreparation(study_, shown_);
    }

private:
    void followTrail() {
        Trail trail = study_.inputs().trail;
        if (!study_.inputs().studiesSet())
            trail.showPair();
        for (std::size_t place = 0; place < trail.views().size(); ++place) {
            View view = trail.views()[place];
            if (std::holds_alternative<WholePairView>(view) && prefersBackbone())
                view = BackboneView();
            if (const auto name = std::visit([&](const auto& each) { return nameOf(each); }, view))
                shown_.trail.push_back({view, *name, place});
        }
    }

    bool prefersBackbone() const {
        constexpr TaxonId mostReadableNames = 80;
        const StudyInputs& inputs = study_.inputs();
        if (inputs.trail.everyTaxon)
            return !*inputs.trail.everyTaxon;
        // Only the whole trees show which edges differ in degrees or lengths.
        return shown_.pair()->commonLeaves() > mostReadableNames &&
               inputs.compare.match == Match::Topology &&
               (!shown_.traitGroups || rowsWhenFolded(study_, shown_) > 2 * mostReadableNames);
    }

    // These give nothing for a view that the trees do not have.

    std::optional<Message> nameOfClade(std::optional<CladeKey> key) {
        if (!key)
            return Message::tr("All taxa");
        const auto clade = study_.get(CladeStage{shown_.explanation, *key});
        return *clade ? std::optional(shown_.explanation->names->withSize(**clade)) : std::nullopt;
    }
    std::optional<Message> nameOf(const TreesApartView& /*view*/) { return std::nullopt; }
    std::optional<Message> nameOf(const WholePairView& /*view*/) { return nameOfClade({}); }
    std::optional<Message> nameOf(const BackboneView& view) { return nameOfClade(view.clade); }
    std::optional<Message> nameOf(const ConcordanceView& view) { return nameOfClade(view.clade); }
    std::optional<Message> nameOf(const FindingView& view) {
        if (!findingIn(view))
            return std::nullopt;
        return view.showsRegion ? Message::tr("Its region")
                                : (view.amongGroups ? Message::tr("Finding %1 among the groups")
                                                    : Message::tr("Finding %1"))
                                      .arg(view.rank + 1);
    }
    std::optional<Message> nameOf(const DisagreementView& view) {
        return view.rank < shown_.explanation->ranked().size()
                   ? std::optional(Message::tr("Region %1").arg(view.rank + 1))
                   : std::nullopt;
    }

    void show(const TreesApartView& view) {
        shown_.trail = {{view}};
        shown_.tanglegram = layOutOpenTrees(study_);
    }

    void show(const WholePairView& /*view*/) { showPair(); }

    void show(const BackboneView& view) {
        reduceToBackbone(view.clade);
        showPair();
        if (!shown_.grouped)
            return;
        if (!view.clade)
            shown_.words.heading = shown_.headline;
        shown_.words.hint =
            hasFolds()
                ? Message::tr("Double-click a group to open it, or choose a finding in the list.")
                : shown_.words.heading;
    }

    void show(const FindingView& view) {
        shown_.finding = findingIn(view);
        if (view.showsRegion)
            return showRegion();
        const auto picture = study_.get(
            SmallPictureStage{shown_.explanation, shown_.finding, study_.inputs().language});
        shown_.grouped = {picture, &picture->grouped};
        shown_.findingEdges = picture->edges;
        showFinding();
        shown_.offers.region = {view.rank, view.amongGroups, true};
        if (picture->grouped.omittedTaxa > 0)
            addNote(picture->omittedAmong == 0
                        ? Message::tr("Taxa not shown: %1, all outside these groups.")
                              .arg(number(picture->grouped.omittedTaxa))
                        : Message::tr("Taxa not shown: %1, of which %2 branch among these groups.")
                              .arg(number(picture->grouped.omittedTaxa))
                              .arg(number(picture->omittedAmong)));
    }

    void show(const DisagreementView& view) {
        shown_.finding = study_.get(FirstFindingStage{shown_.findings, view.rank});
        showRegion();
    }

    void show(const ConcordanceView& view) {
        if (view.clade || prefersBackbone())
            reduceToBackbone(view.clade);
        shown_.tanglegram = layOutLeftTree(study_, shown_);
        shown_.offers = {.panels = {},
                         .firstPanel = Panel::Concordance,
                         .selection = true,
                         .threshold = {false, true},
                         .thresholdLabel = Message::tr("In the set, collapse support below")};
        if (!shown_.set)
            return void(shown_.offers.panels = {Panel::Taxa});
        shown_.headline = headline(*shown_.concordance());
        if (shown_.grouped && !view.clade)
            shown_.words.heading = shown_.headline;
        shown_.words.hint = hasFolds()
                                ? Message::tr("Click an edge to see what the other trees say. "
                                              "Double-click a group to open it.")
                                : Message::tr("Click an edge to see what the other trees say.");
    }

    std::shared_ptr<const Finding> findingIn(const FindingView& view) {
        const std::shared_ptr<const FindingSearch>& search =
            view.amongGroups ? shown_.groupFindings : shown_.findings;
        const auto found = search ? study_.get(FindingStage{search, view.rank}) : nullptr;
        return found && *found ? std::shared_ptr<const Finding>(found, &**found) : nullptr;
    }

    void showFinding() {
        showPair();
        shown_.words.hint = shown_.words.heading = describe(*shown_.finding);
    }

    void showRegion() {
        shown_.grouped =
            study_.get(RegionStage{shown_.explanation, shown_.finding, study_.inputs().language});
        showFinding();
        shown_.words.needsSupports = shown_.matching->supportCount > 0;
        noteOmittedGroups();
        if (shown_.words.needsSupports && shown_.grouped->omittedGroups > 0)
            addNote(
                Message::tr("A branch that stands for several has the highest of their supports."));
    }

    Message number(std::size_t count) const {
        return study_.inputs().language.number(static_cast<double>(count));
    }
    void addNote(Message note) { shown_.words.notesOnView.push_back(std::move(note)); }

    void noteOmittedGroups() {
        if (shown_.grouped && shown_.grouped->omittedGroups > 0)
            addNote(
                Message::tr(
                    "Not shown, nor the conflict that they cause: %1 more groups, with %2 taxa.")
                    .arg(number(shown_.grouped->omittedGroups))
                    .arg(number(shown_.grouped->omittedTaxa)));
    }

    void reduceToBackbone(std::optional<CladeKey> key) {
        const auto groups = study_.get(BackboneStage{
            shown_.explanation, key ? study_.get(CladeStage{shown_.explanation, *key}) : nullptr,
            study_.inputs().language});
        if (*groups)
            shown_.grouped = {groups, &**groups};
        noteOmittedGroups();
        if (key)
            shown_.words.heading = Message::tr("Only %1").arg(shown_.trail.back().name);
    }

    /// What all views of two trees have in common.
    void showPair() {
        shown_.comparison = study_.comparison();
        shown_.tanglegram = layOutPair(study_, shown_);
        shown_.headline = headlineOfBranches(*shown_.explanation->index);
        shown_.edgesWithinLeaves = edgesWithinLeaves(*shown_.pair(), *shown_.comparison);
        shown_.offers.selection = shown_.offers.comparison = true;
        shown_.offers.rooting =
            lacksRoot(*shown_.pair(), study_.inputs().order.ownRoot, study_.rootBases());
        shown_.wholePlan = study_.planTask();
        if (shown_.grouped)
            shown_.groupPlan = {shown_.grouped->pair, shown_.wholePlan.options,
                                shown_.wholePlan.supportColumn, shown_.explanation, shown_.grouped};
    }

    bool hasFolds() const {
        const Drawing& drawing = shown_.tanglegram->drawing(0);
        for (NodeId node = 1; node < drawing.outline.size(); ++node)
            if (drawing.isFolded(node))
                return true;
        return false;
    }

    Pipeline& study_;
    ShownStudy& shown_;
};

void addSet(Pipeline& study, ShownStudy& shown) {
    try {
        shown.set = study.set();
        std::ranges::move(study.warningsOnSet(), std::back_inserter(shown.warnings));
    } catch (const Error& error) {
        shown.setFailure = error;
        shown.betterMatch = study.betterMatchOfSet();
        shown.warnings.push_back(
            {study.inputs().trees.right.setTitle,
             Message::tr("concordance was not counted: %1").arg(error.cause())});
    }
}

} // namespace

ShownStudy showStudy(Pipeline& study) {
    ShownStudy shown;
    if (study.inputs().hasBothTrees()) {
        shown.matching = study.matching();
        shown.betterMatch = shown.matching->betterMatch;
        shown.unknownTaxa = study.unknownTaxa();
        shown.missingTraits = study.missingTraits();
        for (const Error& missing : shown.missingTraits)
            shown.warnings.push_back({{}, missing.cause()});
        addSet(study, shown);
    }
    std::ranges::move(study.warningsOnTrees(), std::back_inserter(shown.warnings));
    ViewMaker(study, shown).showLastView();
    if (shown.set)
        shown.offers.panels.insert(Panel::Concordance);
    if (shown.listedGroups)
        shown.offers.panels.insert(Panel::Groups);
    return shown;
}

} // namespace regraft
