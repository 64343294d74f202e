#include "engine/study/notes.h"

#include "engine/base/text.h"
#include "engine/layout/drawn_roots.h"

#include <algorithm>

namespace regraft {
namespace {

class NoteWriter {
public:
    NoteWriter(Pipeline& study, const ShownStudy& shown)
        : study_(study), inputs_(study.inputs()), shown_(shown), matching_(*shown.matching),
          pair_(*shown.pair()), sides_(matching_.inputs.sides) {}

    std::vector<Message> onPicture() && {
        addNetworks();
        addRerooting();
        addDrawnRoots();
        if (const auto note =
                shown_.finding ? noteOnAssumedKinds(shown_.findings->strong()) : std::nullopt)
            notes_.push_back(*note);
        addCollapsing();
        addTaxa(hidesUnmatched());
        addLinks();
        addTraits();
        if (shown_.set)
            addSet();
        return std::move(notes_);
    }

    std::vector<Message> onPreparation() && {
        addNetworks();
        addRerooting();
        addCollapsing();
        addTaxa(true);
        addLinks();
        return std::move(notes_);
    }

private:
    void addNetworks() {
        for (const Side side : sides_)
            if (inputs_.trees[side].isMajorTree)
                notes_.push_back(
                    isAlone() ? Message::tr("This is the major tree of a network.")
                    : side == Side::Left
                        ? Message::tr("The left tree is the major tree of a network.")
                        : Message::tr("The right tree is the major tree of a network."));
    }

    bool isAlone() const { return sides_.size() == 1; }

    template <typename Number>
    Message number(Number value) const {
        return inputs_.language.number(static_cast<double>(value));
    }

    void addUnlessZero(Message note, std::size_t count) {
        if (count > 0)
            notes_.push_back(std::move(note).arg(number(count)));
    }

    void addRerooting() {
        Sides<bool> moved;
        Sides<bool> rerooted;
        for (const Side side : sides_) {
            moved[side] = !isOwnRoot(pair_.trees[side], shown_.explanation->index->roots[side]);
            rerooted[side] = inputs_.trees[side].rerooted && !moved[side];
        }
        if (rerooted.left || rerooted.right)
            notes_.push_back(isAlone()         ? Message::tr("The tree is rerooted.")
                             : !rerooted.right ? Message::tr("The left tree is rerooted.")
                             : !rerooted.left  ? Message::tr("The right tree is rerooted.")
                                               : Message::tr("Both trees are rerooted."));
    }

    void addDrawnRoots() {
        if (!shown_.comparison)
            return;
        std::vector<Message> onRoots =
            notesOnRoots(pair_, *shown_.comparison, inputs_.order.ownRoot, study_.rootBases());
        if (!shown_.finding) // No other picture says "closer to".
            std::erase(onRoots, noteOnLackingRoot());
        notes_.insert(notes_.end(), onRoots.begin(), onRoots.end());
    }

    void addCollapsing() {
        const Sides<WeakEdges>& weak = inputs_.weak;
        const Sides<std::optional<SupportScale>>& scales = matching_.scales;
        const double percent = weak.left.minSupportPercent;
        const auto isPlainPercentage = [&](Side side) {
            return weak[side].minSupportPercent == percent && scales[side] &&
                   !scales[side]->warning && (scales[side]->full == 1 || scales[side]->full == 100);
        };
        if (percent > 0 && std::ranges::all_of(sides_, isPlainPercentage))
            notes_.push_back(
                Message::tr("Edges with support below %1% are collapsed.").arg(number(percent)));
        else
            for (const Side side : sides_)
                if (weak[side].minSupportPercent > 0 && scales[side])
                    notes_.push_back(
                        (isAlone()
                             ? Message::tr("Edges with support below %1 out of %2 are collapsed.")
                         : side == Side::Left
                             ? Message::tr(
                                   "Left edges with support below %1 out of %2 are collapsed.")
                             : Message::tr(
                                   "Right edges with support below %1 out of %2 are collapsed."))
                            .arg(number(weak[side].minSupportPercent / 100 * scales[side]->full))
                            .arg(number(scales[side]->full)));
        if (weak.left.maxLength)
            notes_.push_back(Message::tr("Inner edges of length %1 or less are collapsed.")
                                 .arg(number(*weak.left.maxLength)));
    }

    bool hidesUnmatched() const { return !inputs_.drawing.showUnmatched || shown_.grouped; }

    void addDropped() {
        constexpr std::size_t fewNames = 4;
        const std::vector<std::string>& names = *std::max(
            inputs_.trees.left.dropped, inputs_.trees.right.dropped,
            [](const auto& one, const auto& other) { return one->size() < other->size(); });
        if (names.size() > fewNames)
            notes_.push_back(Message::tr("Set aside: %1 taxa.").arg(number(names.size())));
        else if (!names.empty())
            notes_.push_back(Message::tr("Set aside: %1.").arg(someNames(names, fewNames)));
    }

    void addTaxa(bool withUnmatched) {
        if (withUnmatched)
            addUnlessZero(inputs_.links.table
                              ? Message::tr("Leaves without a link are left out: %1.")
                              : Message::tr("Names in one tree only are left out: %1."),
                          matching_.unmatched.left.size() + matching_.unmatched.right.size());
        addDropped();
        addUnlessZero(Message::tr("Further copies of names are left out: %1."),
                      matching_.extraCopies.left.size() + matching_.extraCopies.right.size());
        if (!inputs_.renaming->empty())
            notes_.push_back(Message::tr("Some taxa are renamed."));
        if (const auto source = inputs_.matchBy.empty()
                                    ? std::nullopt
                                    : matching_.traits->ofLeaves().find(inputs_.matchBy))
            notes_.push_back(Message::tr("Leaves are matched and named by %1.").arg(source->title));
    }

    bool showsSingleTaxa() const {
        if (!shown_.grouped)
            return true;
        const MatchedPair& groups = *shown_.grouped->pair;
        return std::ranges::count(*groups.trees.left.groups, 1U, &LeafGroup::size) >
               (groups.rooted ? 1 : 0);
    }

    void addLinks() {
        const Message links = number(pair_.commonLeaves());
        if (pair_.linking == Linking::Table)
            notes_.push_back(Message::tr("Each of the %1 links counts as one taxon.").arg(links));
        else if (const auto species =
                     pair_.linking == Linking::None || inputs_.links.speciesBy.empty()
                         ? std::nullopt
                         : matching_.traits->ofLeaves().find(inputs_.links.speciesBy))
            notes_.push_back(
                Message::tr("Leaves are linked by %1: %2 links.").arg(species->title).arg(links));
        else if (pair_.linking == Linking::Copies)
            notes_.push_back(
                Message::tr("Each leaf is linked with all its copies: %1 links.").arg(links));
    }

    void addTraits() {
        if (shown_.traitGroups && !shown_.grouped) {
            const Trait& trait = shown_.traitGroups->trait;
            const bool hasGaps =
                std::ranges::count(*trait.valueOf.left, noValue) > (pair_.rooted ? 1 : 0);
            notes_.push_back(
                (hasGaps ? Message::tr(
                               "Clades are folded by %1; taxa without a value follow a plus sign.")
                         : Message::tr("Clades are folded by %1."))
                    .arg(trait.title));
        } else if (matching_.labelSource && showsSingleTaxa()) {
            notes_.push_back(
                Message::tr("Leaves are labelled by %1.").arg(matching_.labelSource->title));
        }
    }

    void addSet() {
        const SetReport& report = shown_.concordance()->report;
        addUnlessZero(Message::tr("Trees left out as burn-in: %1."), report.burnIn);
        addUnlessZero(Message::tr("Faulty trees left out: %1."), report.faulty.size());
        if (report.isWeighted)
            notes_.push_back(Message::tr("Each tree counts by its weight."));
        if (inputs_.links.linking() != Linking::None || inputs_.match.oneCopy)
            notes_.push_back(
                Message::tr("In each tree of the set, the leaves of a species count as one if "
                            "they form a clade, and otherwise not at all."));
        if (inputs_.weak.right.minSupportPercent > 0)
            notes_.push_back(Message::tr("In the set, edges with support below %1% are collapsed.")
                                 .arg(number(inputs_.weak.right.minSupportPercent)));
        if (!pair_.unmatched.left.empty() && hidesUnmatched())
            notes_.push_back(Message::tr(
                "An edge that stands for several of the whole left tree has no counts."));
    }

    Pipeline& study_;
    const StudyInputs& inputs_;
    const ShownStudy& shown_;
    const Matching& matching_;
    const MatchedPair& pair_;
    const std::vector<Side>& sides_;
    std::vector<Message> notes_;
};

} // namespace

std::vector<Message> notesOn(Pipeline& study, const ShownStudy& shown) {
    return NoteWriter(study, shown).onPicture();
}

std::vector<Message> notesOnPreparation(Pipeline& study, const ShownStudy& shown) {
    return NoteWriter(study, shown).onPreparation();
}

} // namespace regraft
