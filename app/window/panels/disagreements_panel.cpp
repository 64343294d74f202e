#include "app/figure/words.h"
#include "app/window/panels/panels.h"
#include "app/window/panels/sentence_rows.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace regraft::app {
namespace {

/// Shown only for a list that is long enough to need it.
QWidget* makeQueryControls(Commands& commands, DisagreementList& list) {
    using List = DisagreementList;
    auto* text = new QLineEdit(list.query().text);
    text->setObjectName("disagreement-filter");
    text->setPlaceholderText(QObject::tr("Filter by name"));
    text->setAccessibleName(text->placeholderText());
    text->setClearButtonEnabled(true);
    auto* order = new QComboBox;
    order->setObjectName("disagreement-order");
    order->setAccessibleName(QObject::tr("Order"));
    order->addItems({QObject::tr("By importance"), QObject::tr("By support"),
                     QObject::tr("By taxa moved"), QObject::tr("By edges"),
                     QObject::tr("Supported only")});
    constexpr int supportedOnly = List::Edges + 1;
    order->setCurrentIndex(list.query().supportedOnly ? supportedOnly : list.query().order);

    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins(6, 6, 6, 6);
    row->addWidget(text, 1);
    row->addWidget(order);
    const auto ask = [&list, text, order] {
        const bool only = order->currentIndex() == supportedOnly;
        list.setQuery({text->text(), only,
                       only ? List::Importance : static_cast<List::Order>(order->currentIndex())});
    };
    QObject::connect(text, &QLineEdit::textChanged, controls, ask);
    QObject::connect(order, &QComboBox::currentIndexChanged, controls, ask);
    commands.onChange([controls, &list] {
        constexpr std::size_t few = 7;
        const bool needed =
            !list.query().text.isEmpty() || list.query().supportedOnly ||
            (list.explanation() != nullptr && list.explanation()->ranked().size() > few);
        if (controls->parentWidget() != nullptr)
            controls->setVisible(needed);
    });
    return controls;
}

} // namespace

QWidget* makeDisagreementsPanel(Commands& commands, QMenu* menu, const Document& document,
                                DisagreementList& list, Navigator& navigator) {
    const auto rowAt = [&list](std::size_t row) {
        const Message* sentence = list.sentence(row);
        const Disagreement& disagreement = list.at(row);
        return SentenceRow{list.ranks()[row] + 1,
                           sentence != nullptr ? *sentence : Message::verbatim("…"),
                           disagreementDetails(disagreement), false,
                           !std::isnan(disagreement.support) && !disagreement.isSupported()};
    };
    auto* model =
        new TableModel({{QObject::tr("Disagreement"),
                         [rowAt](std::size_t row) {
                             return translated(rowAt(row).sentence) + u'\n' + rowAt(row).details;
                         }}},
                       &commands.window());
    auto* view = new TableView(model, "disagreements", QObject::tr("Disagreements"));
    showAsSentences(view, 4, rowAt);

    const auto markShown = [&document, &list, view, model] {
        const std::optional<std::size_t> rank = document.state().trail.disagreement();
        const auto row = rank ? std::ranges::find(list.ranks(), *rank) : list.ranks().end();
        const QModelIndex index =
            row == list.ranks().end()
                ? QModelIndex()
                : model->index(static_cast<int>(row - list.ranks().begin()), 0);
        if (index != view->currentIndex())
            view->setCurrentIndex(index);
    };
    const auto adopt = [=, &list] {
        view->setPlaceholder(list.explanation() == nullptr || list.isBusy() ? QString()
                             : list.explanation()->ranked().empty()
                                 ? translated(headline(*list.explanation()))
                                 : QObject::tr("None matches."));
        model->reset([&] { return list.ranks().size(); });
        markShown();
    };
    adopt();
    QObject::connect(&list, &DisagreementList::rowsChanged, view, adopt);
    QObject::connect(&list, &DisagreementList::rowsChanged, &commands, &Commands::refresh);
    QObject::connect(&list, &DisagreementList::sentencesArrived, model, &TableModel::refresh);
    QObject::connect(&document, &Document::changed, view, markShown);
    const auto show = [&navigator, &list](std::size_t row) {
        navigator.showDisagreement(list.ranks()[row]);
    };
    QObject::connect(view, &TableView::chosen, view, show);

    const auto advance = [view, model, show](int by) {
        const int count = model->rowCount();
        show(view->currentIndex().isValid() ? (view->currentIndex().row() + by + count) % count
             : by > 0                       ? 0
                                            : count - 1);
    };
    const auto hasRows = [model] { return model->rowCount() > 0; };
    QAction* next = commands
                        .add(menu, "next-disagreement", QObject::tr("&Next disagreement"),
                             [advance] { advance(1); })
                        .keys({Qt::Key_N, Qt::Key_F3})
                        .enabledIf(hasRows)
                        .action();
    QAction* previous = commands
                            .add(menu, "previous-disagreement",
                                 QObject::tr("&Previous disagreement"), [advance] { advance(-1); })
                            .keys({Qt::Key_P, Qt::SHIFT | Qt::Key_F3})
                            .enabledIf(hasRows)
                            .action();
    QWidget* panel = panelWith({makeQueryControls(commands, list), view},
                               {{QObject::tr("Previous"), previous},
                                {QObject::tr("Next"), next},
                                {QObject::tr("Export"), commands["export-disagreements"]}});
    auto* exports = new QMenu(panel);
    exports->addActions({commands["export-report"], commands["export-disagreements"],
                         commands["export-differences"], commands["export-movers"]});
    panel->findChild<QPushButton*>("export-disagreements-button")->setMenu(exports);
    return panel;
}

} // namespace regraft::app
