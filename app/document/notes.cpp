#include "app/document/notes.h"

#include "app/figure/words.h"
#include "engine/layout/drawn_roots.h"

namespace regraft::app {
namespace {

Message numberInNote(double value) {
    return verbatim(shownNumber(value));
}

void addRoots(const Analysis& analysis, std::vector<Message>& notes) {
    const Sides<OpenTree>& trees = analysis.state.trees;
    Sides<bool> moved;
    for (const Side side : bothSides)
        moved[side] =
            !isOwnRoot(analysis.pair()->trees[side], analysis.explanation.index->roots[side]);
    const Sides<bool> rerooted{trees.left.rerooted && !moved.left,
                               trees.right.rerooted && !moved.right &&
                                   !analysis.state.showsOverview()};
    if (rerooted.left || rerooted.right)
        notes.push_back(!rerooted.right  ? Message::tr("The left tree is rerooted.")
                        : !rerooted.left ? Message::tr("The right tree is rerooted.")
                                         : Message::tr("Both trees are rerooted."));
    if (moved.left)
        notes.push_back(
            Message::tr("The left tree is drawn from the right tree's root, not from its own."));
    if (moved.right)
        notes.push_back(
            Message::tr("The right tree is drawn from the left tree's root, not from its own."));
}

void addCollapsing(const Analysis& analysis, std::vector<Message>& notes) {
    const Sides<WeakEdges> weak = analysis.state.preparation().weakEdges;
    const Sides<std::optional<SupportScale>>& scales = analysis.matching->scales;
    const auto isPlain = [&](Side side) {
        return scales[side] && !scales[side]->warning &&
               (scales[side]->full == 1 || scales[side]->full == 100);
    };
    const double percent = weak.left.minSupportPercent;
    if (percent > 0 && percent == weak.right.minSupportPercent && isPlain(Side::Left) &&
        isPlain(Side::Right))
        notes.push_back(
            Message::tr("Edges with support below %1% are collapsed.").arg(numberInNote(percent)));
    else
        for (const Side side : bothSides)
            if (weak[side].minSupportPercent > 0 && scales[side])
                notes.push_back(
                    (side == Side::Left
                         ? Message::tr("Left edges with support below %1 out of %2 are collapsed.")
                         : Message::tr(
                               "Right edges with support below %1 out of %2 are collapsed."))
                        .arg(numberInNote(weak[side].minSupportPercent / 100 * scales[side]->full))
                        .arg(numberInNote(scales[side]->full)));
    if (weak.left.maxLength)
        notes.push_back(Message::tr("Inner edges of length %1 or less are collapsed.")
                            .arg(numberInNote(*weak.left.maxLength)));
}

void addTaxa(const Analysis& analysis, std::vector<Message>& notes) {
    const State& state = analysis.state;
    const Matching& matching = *analysis.matching;
    const auto add = [&](Message note, std::size_t count) {
        if (count > 0)
            notes.push_back(std::move(note).arg(numberInNote(static_cast<double>(count))));
    };
    if (!state.drawing.showUnmatched || analysis.grouped)
        add(state.links.table ? Message::tr("Leaves without a link are left out: %1.")
                              : Message::tr("Names in one tree only are left out: %1."),
            matching.unmatched.left.size() + matching.unmatched.right.size());
    add(Message::tr("Taxa dropped: %1."),
        std::max(state.trees.left.dropped->size(), state.trees.right.dropped->size()));
    add(Message::tr("Further copies of names are left out: %1."),
        matching.extraCopies.left.size() + matching.extraCopies.right.size());
    if (!state.renaming->empty())
        notes.push_back(Message::tr("Some taxa are renamed."));
}

bool showsSingleTaxa(const Analysis& analysis) {
    if (!analysis.grouped)
        return true;
    const MatchedPair& groups = *analysis.grouped->pair;
    return std::ranges::count(*groups.trees.left.groups, 1U, &LeafGroup::size) >
           (groups.rooted ? 1 : 0);
}

void addTraits(const Analysis& analysis, std::vector<Message>& notes) {
    const MatchedPair& pair = *analysis.pair();
    const Message links = numberInNote(pair.commonLeaves());
    if (pair.linking == Linking::Table)
        notes.push_back(Message::tr("Each of the %1 links counts as one taxon.").arg(links));
    else if (pair.linking == Linking::Copies)
        notes.push_back(
            Message::tr("Each leaf is linked with all its copies: %1 links.").arg(links));
    if (analysis.traitGroups && !analysis.grouped)
        notes.push_back(
            (std::ranges::count(*analysis.traitGroups->trait.valueOf.left, noValue) >
                     (pair.rooted ? 1 : 0)
                 ? Message::tr("Clades are folded by %1; taxa without a value follow a plus sign.")
                 : Message::tr("Clades are folded by %1."))
                .arg(analysis.traitGroups->trait.title));
    else if (analysis.matching->labelSource && showsSingleTaxa(analysis))
        notes.push_back(
            Message::tr("Leaves are labelled by %1.").arg(analysis.matching->labelSource->title));
}

void addSet(const Analysis& analysis, std::vector<Message>& notes) {
    const State& state = analysis.state;
    const SetReport& report = analysis.concordance()->report;
    if (report.burnIn > 0)
        notes.push_back(Message::tr("Trees left out as burn-in: %1.")
                            .arg(numberInNote(static_cast<double>(report.burnIn))));
    if (!report.faulty.empty())
        notes.push_back(Message::tr("Faulty trees left out: %1.")
                            .arg(numberInNote(static_cast<double>(report.faulty.size()))));
    if (state.weak.right.minSupportPercent > 0)
        notes.push_back(Message::tr("In the set, edges with support below %1% are collapsed.")
                            .arg(numberInNote(state.weak.right.minSupportPercent)));
    if (!analysis.pair()->unmatched.left.empty() &&
        (analysis.grouped || !state.drawing.showUnmatched))
        notes.push_back(
            Message::tr("An edge that stands for several of the whole left tree has no counts."));
}

} // namespace

std::vector<Message> notesOn(const Analysis& analysis) {
    std::vector<Message> notes;
    if (analysis.grouped && analysis.grouped->omittedGroups > 0)
        notes.push_back(
            Message::tr(
                "Not shown, nor the conflict that they cause: %1 more groups, with %2 taxa.")
                .arg(numberInNote(static_cast<double>(analysis.grouped->omittedGroups)))
                .arg(numberInNote(analysis.grouped->omittedTaxa)));
    if (analysis.state.trees.left.guesses.majorTree)
        notes.push_back(Message::tr("The left tree is the major tree of a network."));
    if (analysis.state.trees.right.guesses.majorTree)
        notes.push_back(Message::tr("The right tree is the major tree of a network."));
    addRoots(analysis, notes);
    addCollapsing(analysis, notes);
    addTaxa(analysis, notes);
    addTraits(analysis, notes);
    if (analysis.concordance() != nullptr)
        addSet(analysis, notes);
    return notes;
}

} // namespace regraft::app
