#include "app/document/report.h"
#include "app/figure/words.h"
#include "app/window/dialogs/export_dialog.h"
#include "app/window/dialogs/tree_picker.h"
#include "app/window/menus/menus.h"
#include "engine/compare/consensus.h"
#include "engine/explain/concordance_words.h"
#include "engine/explain/differences.h"
#include "engine/explain/findings/finding_words.h"
#include "engine/io/write.h"
#include "engine/transform/step_tree.h"

#include <QFileInfo>

namespace regraft::app {
namespace {

/// `make` runs in the background, so it captures values. `rooted` is what is known of the tree
/// beyond the comparison.
void saveTree(Commands& commands, Workspace& workspace, const QString& name,
              std::optional<bool> rooted, const std::function<Tree()>& make) {
    if (workspace.state().match.rooted)
        rooted = true;
    const QStringList filters{QObject::tr("Plain Newick, for any program") + " (*.nwk *.tre)",
                              QObject::tr("Newick with annotations") + " (*.nwk *.tre)",
                              QObject::tr("NEXUS with annotations") + " (*.nex)"};
    askWhereToSave(commands.window(), QObject::tr("Save the tree"), name, filters,
                   [&workspace, name, make, rooted](const QString& path, qsizetype filter) {
                       const bool nexus = QFileInfo(path).suffix().toLower().startsWith("nex") ||
                                          path.endsWith(".nxs", Qt::CaseInsensitive);
                       workspace.files.write(path, [=](const Progress&) {
                           return QByteArray::fromStdString(
                               nexus ? toNexusWith(make(), name.toStdString(), {true, rooted})
                                     : toNewick(make(), filter > 0 ? WriteOptions{true, rooted}
                                                                   : WriteOptions{false}) +
                                           '\n');
                       });
                   });
}

void saveTable(Commands& commands, Workspace& workspace, const QString& name,
               const std::function<std::string(const Progress&)>& make) {
    saveTable(commands.window(), workspace.files, name, make);
}

void addOpening(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener) {
    commands
        .add(menu, "open-left", QObject::tr("Open &left tree…"),
             [&] { opener.askForTree(Side::Left); })
        .keys({QKeySequence::Open})
        .action()
        ->setIconText(QObject::tr("Open left"));
    commands
        .add(menu, "open-right", QObject::tr("Open &right tree…"),
             [&] { opener.askForTree(Side::Right); })
        .keys({Qt::CTRL | Qt::SHIFT | Qt::Key_O})
        .action()
        ->setIconText(QObject::tr("Open right"));
    for (const Side side : bothSides)
        commands
            .add(menu, side == Side::Left ? "pick-left" : "pick-right",
                 side == Side::Left ? QObject::tr("Trees in the left file…")
                                    : QObject::tr("Trees in the right file…"),
                 [&, side] {
                     (new TreePicker(workspace.document, workspace.files, side, &commands.window()))
                         ->open();
                 })
            .shownIf([&, side] { return workspace.state().trees[side].set != nullptr; });
    commands.add(menu, "open-folder", QObject::tr("Open &folder of trees…"),
                 [&] { opener.askForFolder(); });
    commands.add(menu, "open-table", QObject::tr("Open tra&its…"),
                 [&] { opener.askForTable(TableUse::ForTraits); });
    commands.add(menu, "open-project", QObject::tr("Open &project…"),
                 [&] { opener.askForProject(); });

    QMenu* recent = menu->addMenu(QObject::tr("Open rece&nt"));
    recent->setObjectName("recent");
    QObject::connect(menu, &QMenu::aboutToShow, recent, [recent, &opener] {
        recent->clear();
        for (const QStringList& paths : recentFiles())
            recent->addAction(recentTitle(paths), &opener,
                              [&opener, paths] { opener.openPaths(paths); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* illustrations = menu->addMenu(QObject::tr("E&xamples"));
    for (const Example& example : examples())
        illustrations->addAction(example.title, &opener,
                                 [&workspace, example] { example.openIn(workspace.files); });
}

void addTreeSaving(QMenu* menu, Commands& commands, Workspace& workspace) {
    for (const Side side : bothSides)
        commands
            .add(menu, side == Side::Left ? "save-left" : "save-right",
                 side == Side::Left ? QObject::tr("&Left tree…") : QObject::tr("&Right tree…"),
                 [&, side] {
                     saveTree(commands, workspace,
                              side == Side::Left ? QObject::tr("left") : QObject::tr("right"),
                              workspace.state().trees[side].rooted,
                              [state = workspace.state(), side] {
                                  return Preparation{*state.renaming, state.supports, state.weak,
                                                     state.match}
                                      .applyTo(state.trees[side].tree, side);
                              });
                 })
            .tip(QObject::tr("With all its leaves, as renamed, rerooted and collapsed here"))
            .enabledIf([&, side] { return !workspace.state().trees[side].tree.empty(); });
    commands
        .add(menu, "save-step", QObject::tr("Tree at this &step…"),
             [&] {
                 const std::size_t step = workspace.player.step();
                 const Sides<OpenTree>& trees = workspace.state().trees;
                 saveTree(commands, workspace, QObject::tr("step-%1").arg(step),
                          step == 0                              ? trees.left.rooted
                          : step == workspace.player.stepCount() ? trees.right.rooted
                                                                 : false,
                          [explained = workspace.player.plan(), step] {
                              return treeAtStep(
                                  *explained.pair, *explained.plan,
                                  step == 0 ? 0 : explained.story->moves[step - 1].endStep);
                          });
             })
        .enabledIf(
            [&] { return workspace.player.hasSteps() && !workspace.results.analysis().grouped; });
    commands
        .add(menu, "save-consensus", QObject::tr("Strict &consensus…"),
             [&] {
                 saveTree(commands, workspace, QObject::tr("consensus"), false,
                          [pair = workspace.results.analysis().matching->pair] {
                              return strictConsensus(*pair);
                          });
             })
        .enabledIf([&] { return workspace.results.hasComparison(); });
    commands
        .add(menu, "save-counts", QObject::tr("Tree with its c&oncordance…"),
             [&] {
                 saveTree(commands, workspace, QObject::tr("concordance"),
                          workspace.state().trees.left.rooted,
                          [set = workspace.results.analysis().set] {
                              return labelledWithCounts(*set->concordance);
                          });
             })
        .shownIf([&] { return workspace.results.analysis().concordance() != nullptr; });
}

void addTableSaving(QMenu* menu, Commands& commands, Workspace& workspace) {
    const Results& results = workspace.results;
    commands
        .add(menu, "export-findings", QObject::tr("&Findings…"),
             [&] {
                 saveTable(commands, workspace, QObject::tr("findings"),
                           [search = results.analysis().findings](const Progress& progress) {
                               const Findings& all = search->findings(progress);
                               return findingsAsTsv(
                                   all.index(),
                                   all.first(all.size(), *search->explanation().names, progress),
                                   all.strong(), translateEngine);
                           });
             })
        .enabledIf([&] { return workspace.results.hasComparison(); });
    commands
        .add(menu, "export-steps", QObject::tr("&Steps…"),
             [&] {
                 saveTable(commands, workspace, QObject::tr("steps"),
                           [explained = results.shownPlan()](const Progress&) {
                               return movesAsTsv(*explained.pair, *explained.story,
                                                 translateEngine);
                           });
             })
        .enabledIf([&] { return results.shownPlan().story != nullptr; });
    commands
        .add(menu, "export-movers", QObject::tr("&Movers…"),
             [&] {
                 saveTable(commands, workspace, QObject::tr("movers"),
                           [explained = results.plan()](const Progress&) {
                               return moversAsTsv(*explained.pair, *explained.story,
                                                  translateEngine);
                           });
             })
        .enabledIf([&] { return results.plan().story != nullptr; });
    commands
        .add(menu, "export-differences", QObject::tr("&Differences…"),
             [&] {
                 saveTable(commands, workspace, QObject::tr("differences"),
                           [analysis = results.analysis()](const Progress&) {
                               const MatchedPair& pair = *analysis.pair();
                               return differencesAsTsv(
                                   pair,
                                   listDifferences(pair, *analysis.comparison,
                                                   analysis.state.weak.left.supportColumn),
                                   translateEngine, analysis.explanation->names);
                           });
             })
        .enabledIf([&] { return workspace.results.hasComparison(); });
    commands
        .add(menu, "export-groups", QObject::tr("&Groups…"),
             [&] {
                 saveTable(commands, workspace, QObject::tr("groups"),
                           [groups = results.analysis().listedGroups](const Progress&) {
                               return monophylyAsTsv(groups->trait, groups->rows);
                           });
             })
        .shownIf([&] { return results.analysis().listedGroups != nullptr; });
    commands
        .add(menu, "export-counts", QObject::tr("&Concordance…"),
             [&] {
                 saveTable(commands, workspace, QObject::tr("concordance"),
                           [set = results.analysis().set](const Progress& progress) {
                               return concordanceAsTsv(*set->concordance, set->explanation,
                                                       translateEngine, progress);
                           });
             })
        .shownIf([&] { return results.analysis().concordance() != nullptr; });
}

} // namespace

void fillFileMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener) {
    const auto hasBothTrees = [&] { return workspace.state().hasBothTrees(); };
    addOpening(menu, commands, workspace, opener);
    menu->addSeparator();
    commands.add(menu, "save-project", QObject::tr("&Save project"), [&] { opener.save(false); })
        .keys({QKeySequence::Save})
        .enabledIf(hasBothTrees);
    commands
        .add(menu, "save-project-as", QObject::tr("Save project &as…"), [&] { opener.save(true); })
        .keys({Qt::CTRL | Qt::SHIFT | Qt::Key_S})
        .enabledIf(hasBothTrees);
    addTreeSaving(menu->addMenu(QObject::tr("Save &tree")), commands, workspace);
    menu->addSeparator();
    commands
        .add(menu, "export-figure", QObject::tr("&Export figure…"),
             [&] {
                 PageRequest page = workspace.currentPage();
                 page.view = workspace.viewport.band();
                 page.depths = workspace.viewport.depths();
                 (new ExportDialog(page, workspace.results.analysis(), workspace.document,
                                   workspace.files, &commands.window()))
                     ->open();
             })
        .keys({Qt::CTRL | Qt::Key_E})
        .enabledIf([&] { return workspace.results.hasPicture(); });
    commands
        .add(menu, "export-report", QObject::tr("Export rep&ort…"),
             [&] {
                 askWhereToSave(
                     commands.window(), QObject::tr("Export the report"), QObject::tr("report"),
                     {traitsOf(FigureFormat::Pdf).dialogFilter()},
                     [&workspace, analysis = workspace.results.analysis()](const QString& path,
                                                                           qsizetype) {
                         workspace.files.write(path, [analysis](const Progress& progress) {
                             return reportAsPdf(analysis, progress);
                         });
                     });
             })
        .tip(QObject::tr("A short PDF: the first findings with their pictures, and the backbone"))
        .enabledIf([&] { return workspace.results.hasComparison(); });
    addTableSaving(menu->addMenu(QObject::tr("Export ta&ble")), commands, workspace);
    menu->addSeparator();
    commands
        .add(menu, "close", QObject::tr("&Close"),
             [&] { opener.confirmDiscard([&] { workspace.files.closeProject(); }); })
        .keys(QKeySequence::keyBindings(QKeySequence::Close));
    commands.add(menu, "quit", QObject::tr("&Quit"), [&] { commands.window().close(); })
        .keys({Qt::CTRL | Qt::Key_Q})
        .action()
        ->setMenuRole(QAction::QuitRole);
}

} // namespace regraft::app
