#include "app/window/comparison_page.h"

#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/lone_tree.h"
#include "app/window/overview_strip.h"
#include "app/window/panels/panels.h"
#include "app/window/widgets.h"

#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QVBoxLayout>

namespace regraft::app {
namespace {

QWidget* stacked(QBoxLayout::Direction direction, const QList<QWidget*>& widgets,
                 const QWidget* stretched) {
    auto* box = new QWidget;
    auto* layout = new QBoxLayout(direction, box);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, widget == stretched ? 1 : 0);
    return box;
}

/// Stands in for the canvas while there is no picture, and says why.
QWidget* makeExplanation(Commands& commands) {
    QLabel* text = plainLabel();
    text->setObjectName("explanation");
    text->setWordWrap(true);
    text->setAlignment(Qt::AlignCenter);
    auto* oneCopy = new QPushButton(commands["one-copy"]->iconText());
    oneCopy->setObjectName("offer-one-copy");
    QObject::connect(oneCopy, &QPushButton::clicked, commands["one-copy"], &QAction::trigger);
    auto* page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    page->setAutoFillBackground(true);
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(20, 10, 20, 10);
    column->setSpacing(16);
    column->addStretch();
    column->addWidget(text);
    column->addWidget(oneCopy, 0, Qt::AlignCenter);
    auto* trees = new QHBoxLayout;
    column->addLayout(trees, 1);
    for (const Side side : bothSides)
        trees->addWidget(new LoneTree(commands, side));
    column->addStretch();
    commands.onChange([text, oneCopy, &results = commands.workspace().results] {
        const std::shared_ptr<const Matching>& matching = results.analysis().matching;
        oneCopy->setVisible(matching && matching->copiesDiffer);
        if (!matching || !matching->failure)
            text->setText(results.wasCancelled() ? QObject::tr("The comparison did not finish.")
                                                 : QObject::tr("Comparing…"));
        else if (matching->copiesDiffer)
            text->setText(asSentence(translated(matching->failure->cause())));
        else
            text->setText(asSentence(translated(matching->failure->cause())) +
                          QStringLiteral("\n\n") +
                          QObject::tr("If the same taxa are only spelled differently, match them "
                                      "in the Taxa panel."));
    });
    return page;
}

QWidget* makePicture(Commands& commands, QMenu* treeMenu) {
    auto* canvas = new Canvas(commands.workspace());
    QObject::connect(canvas, &Canvas::menuRequested, treeMenu,
                     [treeMenu](QPoint at) { treeMenu->popup(at); });
    auto* stack = new QStackedWidget;
    stack->addWidget(makeExplanation(commands));
    stack->addWidget(stacked(QBoxLayout::LeftToRight,
                             {canvas, new OverviewStrip(commands.workspace(), *canvas)}, canvas));
    commands.onChange([stack, canvas, &commands] {
        const int page = commands.hasPicture() ? 1 : 0;
        if (page == stack->currentIndex())
            return;
        stack->setCurrentIndex(page);
        if (page == 1)
            canvas->setFocus();
    });
    return stacked(QBoxLayout::TopToBottom, {makeTitleBar(commands), stack}, stack);
}

QWidget* makePanels(Commands& commands, const PageMenus& menus) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("panels");
    tabs->setDocumentMode(true);
    tabs->setAccessibleName(QObject::tr("Panels"));
    tabs->tabBar()->setAccessibleName(tabs->accessibleName());
    tabs->tabBar()->setFocusPolicy(Qt::TabFocus);
    tabs->addTab(makeDisagreementsPanel(commands, menus.compare), QObject::tr("Disagreements"));
    tabs->addTab(makeStepsPanel(commands), QObject::tr("Steps"));
    const int taxa = tabs->addTab(makeTaxaPanel(commands), QObject::tr("Taxa"));
    menus.view->addSeparator();
    for (int tab = 0; tab < tabs->count(); ++tab)
        commands
            .add(menus.view, qPrintable(QStringLiteral("panel-%1").arg(tab + 1)),
                 tabs->tabText(tab),
                 [tabs, tab] {
                     tabs->setCurrentIndex(tab);
                     tabs->currentWidget()->findChildren<QTableView*>().back()->setFocus();
                 })
            .keys({Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab)});

    const Results& results = commands.workspace().results;
    commands.onChange([tabs, taxa, &results] {
        const std::shared_ptr<const Matching>& matching = results.analysis().matching;
        const std::size_t unmatched =
            matching ? matching->unmatched.left.size() + matching->unmatched.right.size() : 0;
        tabs->setTabText(
            taxa, unmatched == 0
                      ? QObject::tr("Taxa")
                      : QObject::tr("Taxa (%1)").arg(shownNumber(static_cast<double>(unmatched))));
    });
    QObject::connect(&results, &Results::analysisChanged, tabs,
                     [tabs, taxa, &results, wasStuck = false]() mutable {
                         const std::shared_ptr<const Matching>& matching =
                             results.analysis().matching;
                         const bool stuck =
                             matching && matching->failure && !matching->copiesDiffer;
                         if (stuck)
                             tabs->setCurrentIndex(taxa);
                         else if (wasStuck && results.analysis().state.renaming->empty())
                             tabs->setCurrentIndex(0);
                         wasStuck = stuck;
                     });
    return tabs;
}

} // namespace

QWidget* makeComparisonPage(Commands& commands, const PageMenus& menus) {
    QWidget* summary = makeSummaryBar(commands);
    auto* splitter = new QSplitter;
    splitter->setObjectName("splitter");
    splitter->addWidget(makePicture(commands, menus.tree));
    splitter->addWidget(makePanels(commands, menus));
    splitter->setCollapsible(0, false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({920, 360});
    return stacked(QBoxLayout::TopToBottom, {summary, splitter, makePlayerBar(commands)}, splitter);
}

} // namespace regraft::app
