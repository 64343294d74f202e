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

/// For trees that cannot be compared by their names.
QWidget* makeWaysToLink(Commands& commands) {
    auto* ways = new QWidget;
    auto* row = new QHBoxLayout(ways);
    row->setContentsMargins({});
    const auto add = [&](const char* name, const QString& text, bool (*applies)(const Analysis&)) {
        auto* button = new QPushButton(text);
        button->setObjectName(QStringLiteral("offer-") + name);
        row->addWidget(button);
        if (QAction* action = commands[name])
            QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
        commands.onChange([button, applies, &results = commands.workspace().results] {
            const Analysis& analysis = results.analysis();
            button->setVisible(analysis.matching && analysis.matching->failure &&
                               applies(analysis));
        });
        return button;
    };
    const auto copiesDiffer = [](const Analysis& analysis) {
        return analysis.matching->copiesDiffer;
    };
    add("all-copies", commands["all-copies"]->iconText(), copiesDiffer);
    add("one-copy", commands["one-copy"]->iconText(), copiesDiffer);
    add("open-links", commands["open-links"]->iconText(),
        [](const Analysis& analysis) { return !analysis.matching->copiesDiffer; });
    add("species-by", QObject::tr("Link by species"), [](const Analysis& analysis) {
        return !analysis.matching->copiesDiffer && !analysis.matching->traitSources.empty();
    })->setMenu(commands.window().findChild<QMenu*>("species-by"));
    add("link-by-name", QObject::tr("Match by names"),
        [](const Analysis& analysis) { return analysis.state.links.linking() != Linking::None; });
    return ways;
}

/// Stands in for the canvas while there is no picture, and says why.
QWidget* makeExplanation(Commands& commands) {
    QLabel* text = plainLabel();
    text->setObjectName("explanation");
    text->setWordWrap(true);
    text->setAlignment(Qt::AlignCenter);
    auto* page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    page->setAutoFillBackground(true);
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(20, 10, 20, 10);
    column->setSpacing(16);
    column->addStretch();
    column->addWidget(text);
    column->addWidget(makeWaysToLink(commands), 0, Qt::AlignCenter);
    auto* trees = new QHBoxLayout;
    column->addLayout(trees, 1);
    for (const Side side : bothSides)
        trees->addWidget(new LoneTree(commands, side));
    column->addStretch();
    commands.onChange([text, &results = commands.workspace().results] {
        const std::shared_ptr<const Matching>& matching = results.analysis().matching;
        if (!matching || !matching->failure)
            text->setText(results.wasCancelled() ? QObject::tr("The comparison did not finish.")
                                                 : QObject::tr("Comparing…"));
        else if (matching->copiesDiffer)
            text->setText(asSentence(translated(matching->failure->cause())));
        else
            text->setText(
                asSentence(translated(matching->failure->cause())) + QStringLiteral("\n\n") +
                QObject::tr("Link hosts to parasites, or genes to species, below. Names that are "
                            "only spelled differently can be matched in the Taxa panel."));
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
    const int groups = tabs->addTab(makeGroupsPanel(commands), QObject::tr("Groups"));
    const int concordance =
        tabs->addTab(makeConcordancePanel(commands), QObject::tr("Concordance"));
    // A panel that comes to apply comes to the front.
    commands.onChange([=, &commands] {
        const Analysis& analysis = commands.workspace().results.analysis();
        const auto show = [&](int tab, bool applies, bool toFront) {
            if (tabs->isTabVisible(tab) == applies)
                return;
            if (!applies && tabs->currentIndex() == tab && tabs->isTabVisible(0))
                tabs->setCurrentIndex(0);
            tabs->setTabVisible(tab, applies);
            if (applies && toFront)
                tabs->setCurrentIndex(tab);
        };
        show(concordance, analysis.concordance() != nullptr, true);
        if (commands.showsOverview() && tabs->currentIndex() < taxa &&
            tabs->isTabVisible(concordance))
            tabs->setCurrentIndex(concordance);
        show(0, !commands.showsOverview(), false);
        show(1, !commands.showsOverview(), false);
        show(taxa, !commands.showsOverview() || analysis.concordance() == nullptr, false);
        show(groups, analysis.traitGroups != nullptr, true);
    });
    QObject::connect(&commands.workspace().dissenters, &Dissenters::edgeChanged, tabs,
                     [=] { tabs->setCurrentIndex(concordance); });
    menus.view->addSeparator();
    for (int tab = 0; tab < tabs->count(); ++tab)
        commands
            .add(menus.view, qPrintable(QStringLiteral("panel-%1").arg(tab + 1)),
                 tabs->tabText(tab),
                 [tabs, tab] {
                     tabs->setCurrentIndex(tab);
                     tabs->currentWidget()->findChildren<QTableView*>().back()->setFocus();
                 })
            .keys({Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab)})
            .shownIf([tabs, tab] { return tabs->isTabVisible(tab); });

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
    QWidget* player = makePlayerBar(commands);
    QWidget* page = stacked(QBoxLayout::TopToBottom, {summary, splitter, player}, splitter);
    commands.onChange([player, &commands] { player->setHidden(commands.showsOverview()); });
    return page;
}

} // namespace regraft::app
