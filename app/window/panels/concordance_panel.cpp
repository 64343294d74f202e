#include "app/figure/words.h"
#include "app/window/panels/panels.h"
#include "app/window/panels/sentence_rows.h"
#include "app/window/widgets.h"
#include "engine/explain/concordance_words.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>

namespace regraft::app {
namespace {

QWidget* makeContestedEdges(Dissenters& dissenters, QObject* owner) {
    const auto rowAt = [&dissenters](std::size_t row) {
        const SetAnalysis& set = *dissenters.set();
        const EdgeCounts& counts = set.concordance->shares()[set.contested[row]];
        const auto amount = [&](std::uint32_t share) {
            return set.concordance->weighted.empty()
                       ? shownNumber(share)
                       : QObject::tr("%1%").arg(
                             shownNumber(std::round(1e3 * share / Concordance::wholeWeight) / 10));
        };
        return SentenceRow{row + 1, nameOfEdge(set.explanation, set.contested[row]),
                           QObject::tr("trees for it: %1, against it: %2")
                               .arg(amount(counts.concordant), amount(counts.against()))};
    };
    auto* model =
        new TableModel({{QObject::tr("Edge"),
                         [rowAt](std::size_t row) {
                             return translated(rowAt(row).sentence) + u'\n' + rowAt(row).details;
                         }}},
                       owner);
    auto* view = new TableView(model, "contested-edges", QObject::tr("Edges with most conflict"));
    view->setPlaceholder(translated(Message::tr("No tree contradicts an edge")));
    showAsSentences(view, 2, rowAt);
    const auto adopt = [model, &dissenters] {
        model->reset([&] { return dissenters.set() ? dissenters.set()->contested.size() : 0; });
    };
    adopt();
    QObject::connect(&dissenters, &Dissenters::setChanged, view, adopt);
    // The list gives way to the rivals, so the arrow keys only move through it.
    const auto choose = [&dissenters](const QModelIndex& index) {
        dissenters.choose(dissenters.set()->contested[index.row()]);
    };
    QObject::connect(view, &TableView::clicked, view, choose);
    QObject::connect(view, &TableView::activated, view, choose);
    return view;
}

QWidget* makeStrayTaxa(Dissenters& dissenters, QObject* owner) {
    const auto percent = [&dissenters](std::size_t at) {
        return std::round(1000 * dissenters.strays()->ranked[at].share) / 10;
    };
    auto* model = new TableModel(
        {{QObject::tr("Taxon"),
          [&dissenters](std::size_t at) {
              const MatchedPair& pair = *dissenters.set()->explanation.index->pair;
              const TaxonId taxon = dissenters.strays()->ranked[at].taxon;
              return pair.isRootTaxon(taxon) ? translated(Message::tr("the root"))
                                             : shownName(pair.label(taxon));
          }},
         {QObject::tr("Share (%)"),
          [percent](std::size_t at) { return shownLocale().toString(percent(at), 'f', 1); },
          percent}},
        owner);
    auto* view = new TableView(model, "stray-taxa", QObject::tr("Taxa behind the conflict"));
    QLabel* heading = plainLabel({}, true);

    const auto adopt = [=, &dissenters] {
        const std::optional<StrayTaxa>& strays = dissenters.strays();
        model->reset([&] { return strays ? strays->ranked.size() : 0; });
        view->setPlaceholder(
            strays && strays->trees == 0
                ? QObject::tr("The trees are too large and too different for this.")
                : QString());
        heading->setText(
            QObject::tr(
                "Each conflict is shared among the fewest taxa whose removal would end it.") +
            (strays && strays->isSample
                 ? u' ' + QObject::tr("From an even sample of %1 trees.")
                              .arg(shownNumber(static_cast<double>(strays->trees)))
                 : QString()));
    };
    adopt();
    QObject::connect(&dissenters, &Dissenters::setChanged, view, adopt);
    QObject::connect(&dissenters, &Dissenters::straysChanged, view, adopt);
    QObject::connect(view, &TableView::chosen, &dissenters, &Dissenters::showStray);
    return headed(heading, view);
}

} // namespace

QWidget* makeConcordancePanel(Commands& commands, const Document& document,
                              Dissenters& dissenters) {
    auto* lists = new QStackedWidget;
    lists->addWidget(makeContestedEdges(dissenters, &commands.window()));
    lists->addWidget(makeStrayTaxa(dissenters, &commands.window()));
    auto* choice = new QComboBox;
    choice->setObjectName("conflict-list");
    choice->setAccessibleName(QObject::tr("List"));
    choice->addItems(
        {QObject::tr("Edges with most conflict"), QObject::tr("Taxa behind the conflict")});
    const auto follow = [choice, lists, &dissenters] {
        lists->setCurrentIndex(choice->currentIndex());
        if (choice->currentIndex() == 1)
            dissenters.findStrays();
    };
    QObject::connect(choice, &QComboBox::currentIndexChanged, lists, follow);
    auto* padded = new QWidget;
    auto* padding = new QHBoxLayout(padded);
    padding->setContentsMargins(6, 6, 6, 6);
    padding->addWidget(choice);
    QWidget* overall =
        panelWith({padded, lists}, {{QObject::tr("Export"), commands["export-counts"]}});
    auto* exports = new QMenu(overall);
    exports->addActions({commands["export-counts"], commands["save-counts"]});
    overall->findChild<QPushButton*>("export-counts-button")->setMenu(exports);

    auto* panel = new QStackedWidget;
    panel->addWidget(overall);
    panel->addWidget(makeRivalsPanel(document, dissenters));
    const auto turn = [panel, &dissenters] { panel->setCurrentIndex(dissenters.edge() ? 1 : 0); };
    turn();
    QObject::connect(&dissenters, &Dissenters::setChanged, panel, follow);
    QObject::connect(&dissenters, &Dissenters::setChanged, panel, turn);
    QObject::connect(&dissenters, &Dissenters::edgeChanged, panel, turn);
    return panel;
}

} // namespace regraft::app
