#include "app/workspace/tree_edits.h"

#include "app/figure/words.h"
#include "engine/base/text.h"

namespace regraft::app {
namespace {

/// Of the whole pair's taxa, those under a node of the picture; unknown for any that it leaves out.
TaxonChoice taxaUnder(const std::shared_ptr<const FigureData>& picture,
                      const std::shared_ptr<const Drawing>& drawing, NodeId node) {
    return [=](TaxonId taxon) {
        const TaxonId shown = picture->shownAs(taxon);
        return shown == noTaxon ? std::nullopt : std::optional(drawing->holds(node, shown));
    };
}

} // namespace

TreeEdits::TreeEdits(Document& document, const Results& results, const Player& player)
    : document_(document), results_(results), player_(player) {
    connect(&jobs_, &JobQueue::failed, this, &TreeEdits::failed);
}

bool TreeEdits::isPossible() const {
    const Analysis& analysis = results_.analysis();
    return analysis.pair() && analysis.figureData == player_.figureData() &&
           analysis.state.hasSameTaxaAs(document_.state());
}

void TreeEdits::run(const QString& name, const std::function<TreeEdit(const Matching&)>& edit) {
    if (!isPossible())
        return;
    jobs_.start([matching = results_.analysis().matching,
                 edit](const Progress&) { return edit(*matching); },
                [this, name, basis = document_.state()](const TreeEdit& outcome) {
                    if (!basis.hasSameTaxaAs(document_.state()))
                        return;
                    document_.change(name, [&](State& state) { state.apply(outcome); });
                    if (outcome.note)
                        emit noted(asSentence(translated(*outcome.note)));
                    if (outcome.setsRoots && !basis.match.rooted)
                        emit noted(outcome.comparesRooted
                                       ? tr("The trees now compare rooted.")
                                       : tr("The trees still compare unrooted, so the root changes "
                                            "only the picture."));
                    emit applied();
                });
}

void TreeEdits::rerootAt(DrawnNode drawn) {
    run(tr("Reroot"), [drawn, picture = player_.figureData(),
                       drawing = player_.frame()->scenes[drawn.column].drawing](
                          const Matching& matching) {
        const NodeId taxa = drawing->taxonCounts[drawn.node];
        if (taxa == 0 || taxa == drawing->taxonCounts[0])
            throw Error(Message::tr("a root needs names that both trees have on each side of it"));
        return rootAround(matching, drawn.side(), taxaUnder(picture, drawing, drawn.node));
    });
}

void TreeEdits::rootOnOutgroup(const QStringList& names) {
    std::vector<std::string> outgroup;
    for (const QString& name : names)
        outgroup.push_back(name.trimmed().toStdString());
    run(tr("Root on outgroup"), [outgroup](const Matching& matching) {
        return regraft::rootOnOutgroup(matching, outgroup);
    });
}

void TreeEdits::rootAtMidpoint(Side side) {
    run(tr("Root at the midpoint"),
        [side](const Matching& matching) { return regraft::rootAtMidpoint(matching, side); });
}

void TreeEdits::rootLikeTheOther(Side side) {
    run(tr("Root like the other tree"),
        [side, picture = player_.figureData()](const Matching& matching) {
            const std::shared_ptr<const Drawing>& model =
                picture->tanglegram->frame->scenes[opposite(side)].drawing;
            // No fold hides all taxa, so some clade has only a part of them.
            NodeId part = 1;
            while (model->taxonCounts[part] % model->taxonCounts[0] == 0)
                ++part;
            TreeEdit edit = rootAround(matching, side, taxaUnder(picture, model, part));
            edit.ownRoot[side] = false;
            return edit;
        });
}

void TreeEdits::dropTaxa(DrawnNode drawn) {
    run(tr("Set aside"),
        [isDropped = taxaUnder(player_.figureData(), player_.frame()->scenes[drawn.column].drawing,
                               drawn.node)](const Matching& matching) {
            return regraft::dropTaxa(matching, isDropped);
        });
}

void TreeEdits::setAside(std::vector<TaxonId> taxa) {
    std::ranges::sort(taxa);
    run(tr("Set aside"), [taxa](const Matching& matching) {
        return regraft::dropTaxa(
            matching, [&](TaxonId taxon) { return std::ranges::binary_search(taxa, taxon); });
    });
}

void TreeEdits::dropDisagreeing(const std::vector<TaxonId>& taxa) {
    run(tr("Keep only the taxa that agree"), [taxa](const Matching& matching) {
        TreeEdit edit = regraft::dropTaxa(
            matching, [&](TaxonId taxon) { return std::ranges::binary_search(taxa, taxon); });
        edit.note = Message::tr("set aside %1: %2. The Taxa panel lists them; another choice may "
                                "be as good, and Undo brings them back.")
                        .arg(taxa.size())
                        .arg(someNames(edit.dropped.left, 8));
        return edit;
    });
}

} // namespace regraft::app
