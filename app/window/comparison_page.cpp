#include "app/window/comparison_page.h"

#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/difference_strip.h"
#include "app/window/panels/panels.h"
#include "app/window/widgets.h"

#include <QPushButton>
#include <QSplitter>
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
QWidget* makeWaysToLink(Commands& commands, const Results& results) {
    auto* ways = new QWidget;
    auto* row = new QHBoxLayout(ways);
    row->setContentsMargins({});
    const auto add = [&](const char* name, const QString& text, bool (*applies)(const Analysis&)) {
        auto* button = new QPushButton(text);
        button->setObjectName(QStringLiteral("offer-") + name);
        row->addWidget(button);
        if (QAction* action = commands[name])
            QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
        commands.onChange([button, applies, &results] {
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
    const auto hasTraits = [](const Analysis& analysis) {
        return !analysis.matching->copiesDiffer && !analysis.matching->traitSources.empty();
    };
    add("match-by", QObject::tr("Match by"), hasTraits)
        ->setMenu(commands.window().findChild<QMenu*>("match-by"));
    add("species-by", QObject::tr("Link by species"), hasTraits)
        ->setMenu(commands.window().findChild<QMenu*>("species-by"));
    add("link-by-name", QObject::tr("Match by names"), [](const Analysis& analysis) {
        return analysis.state.links.linking() != Linking::None || !analysis.state.matchBy.empty();
    });
    return ways;
}

/// Says why the trees are not compared.
QWidget* makeExplanation(Commands& commands, const Results& results) {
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
    column->addWidget(text);
    column->addWidget(makeWaysToLink(commands, results), 0, Qt::AlignCenter);
    commands.onChange([text, &results] {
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

QWidget* makePicture(Commands& commands, Workspace& workspace, QMenu* treeMenu) {
    const Results& results = workspace.results;
    auto* canvas = new Canvas(workspace, "canvas");
    QObject::connect(canvas, &Canvas::menuRequested, treeMenu,
                     [treeMenu](QPoint at) { treeMenu->popup(at); });
    QWidget* explanation = makeExplanation(commands, results);
    auto* strip = new DifferenceStrip(workspace.player, workspace.viewport, *canvas);
    QWidget* trees = stacked(QBoxLayout::LeftToRight, {canvas, strip}, canvas);
    QWidget* titles =
        makeTitleBar(commands, workspace.document, results, workspace.player, workspace.navigator);
    QWidget* picture = stacked(QBoxLayout::TopToBottom, {titles, explanation, trees}, trees);
    commands.onChange([explanation, canvas, &results] {
        if (results.hasPicture() && !explanation->isHidden())
            canvas->setFocus();
        explanation->setHidden(results.hasPicture());
    });
    return picture;
}

/// Shows the tabs that the view offers. `panels` has what each tab is.
void followOffers(QTabWidget* tabs, const std::vector<Panel>& panels, const Offers& offers,
                  bool foldsAnew) {
    const auto tabOf = [&](Panel panel) {
        return static_cast<int>(std::ranges::find(panels, panel) - panels.begin());
    };
    int front = tabs->currentIndex();
    if (!offers.panels.contains(panels[front]) && !offers.panels.empty())
        front = tabOf(offers.panels.contains(offers.firstPanel) ? offers.firstPanel
                                                                : *offers.panels.begin());
    // The user has just asked for one of these.
    if (offers.panels.contains(Panel::Concordance) &&
        !tabs->isTabVisible(tabOf(Panel::Concordance)))
        front = tabOf(Panel::Concordance);
    if (foldsAnew)
        front = tabOf(Panel::Groups);
    for (const Panel panel : panels)
        if (tabs->isTabVisible(tabOf(panel)) != offers.panels.contains(panel))
            tabs->setTabVisible(tabOf(panel), offers.panels.contains(panel));
    tabs->setCurrentIndex(front);
}

QWidget* makePanels(Commands& commands, Workspace& workspace, const PageMenus& menus) {
    const Results& results = workspace.results;
    auto* tabs = new QTabWidget;
    tabs->setObjectName("panels");
    tabs->setDocumentMode(true);
    tabs->setAccessibleName(QObject::tr("Panels"));
    tabs->tabBar()->setAccessibleName(tabs->accessibleName());
    tabs->tabBar()->setFocusPolicy(Qt::TabFocus);
    std::vector<Panel> panels;
    const auto add = [&](Panel panel, const QString& title, QWidget* contents) {
        panels.push_back(panel);
        return tabs->addTab(contents, title);
    };
    add(Panel::Findings, QObject::tr("Findings"),
        makeFindingsPanel(commands, menus.compare,
                          {workspace.document, results, workspace.findings, workspace.navigator},
                          workspace.edits));
    add(Panel::Steps, QObject::tr("Steps"), makeStepsPanel(commands, results, workspace.player));
    const int taxa =
        add(Panel::Taxa, QObject::tr("Taxa"), makeTaxaPanel(commands, workspace.document, results));
    add(Panel::Groups, QObject::tr("Groups"),
        makeGroupsPanel(
            commands, {workspace.document, results, workspace.groupFindings, workspace.navigator}));
    const int concordance =
        add(Panel::Concordance, QObject::tr("Concordance"),
            makeConcordancePanel(commands, workspace.document, workspace.dissenters));
    commands.onChange([tabs, panels, &results, wasFolded = false]() mutable {
        const bool isFolded = results.analysis().traitGroups != nullptr;
        followOffers(tabs, panels, results.analysis().offers,
                     !std::exchange(wasFolded, isFolded) && isFolded);
    });
    QObject::connect(&workspace.dissenters, &Dissenters::edgeChanged, tabs,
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

QWidget* makeComparisonPage(Commands& commands, Workspace& workspace, const PageMenus& menus) {
    QWidget* summary =
        makeSummaryBar(commands, workspace.document, workspace.results, workspace.findings);
    auto* splitter = new QSplitter;
    splitter->setObjectName("splitter");
    splitter->addWidget(makePicture(commands, workspace, menus.tree));
    splitter->addWidget(makePanels(commands, workspace, menus));
    splitter->setCollapsible(0, false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({880, 400});
    QWidget* player = makePlayerBar(commands, workspace.results, workspace.player);
    QWidget* page = stacked(QBoxLayout::TopToBottom, {summary, splitter, player}, splitter);
    commands.onChange([player, &results = workspace.results] {
        player->setHidden(!results.analysis().offers.panels.contains(Panel::Steps));
    });
    return page;
}

} // namespace regraft::app
