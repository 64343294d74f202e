#include "app/window/main_window.h"

#include "app/figure/words.h"
#include "app/window/appearance.h"
#include "app/window/bars/bars.h"
#include "app/window/comparison_page.h"
#include "app/window/menus/menus.h"
#include "app/window/welcome_page.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QComboBox>
#include <QDropEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace regraft::app {
namespace {

/// The player's keys work everywhere, except on a control that the user has tabbed to.
bool wantsPlayerKey(const QWidget* focused, const QKeyEvent& event) {
    const int key = event.key();
    if (qobject_cast<const QAbstractButton*>(focused) != nullptr ||
        qobject_cast<const QComboBox*>(focused) != nullptr)
        return key == Qt::Key_Space;
    if (qobject_cast<const QAbstractSlider*>(focused) != nullptr ||
        qobject_cast<const QTabBar*>(focused) != nullptr)
        return key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Home ||
               key == Qt::Key_End;
    return false;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), commands_(workspace.document, *this),
      opener_(workspace.document, workspace.files, *this),
      notices_(new NoticeBar(workspace.document, workspace.results, workspace.files,
                             workspace.player, workspace.edits)) {
    refreshCommandsOnChanges();
    setWindowIcon(programIcon());
    setAcceptDrops(true);
    setLocale(shownLocale());
    fillFileMenu(menuBar()->addMenu(tr("&File")), commands_, workspace, opener_);
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    const PageMenus menus{menuBar()->addMenu(tr("&View")), menuBar()->addMenu(tr("&Tree")),
                          menuBar()->addMenu(tr("&Compare"))};
    fillEditMenu(edit, commands_, workspace, opener_);
    fillViewMenu(menus.view, commands_, workspace, opener_, [this] { emit languageChosen(); });
    fillTreeMenu(menus.tree, commands_, workspace);
    fillCompareMenu(menus.compare, commands_, workspace, opener_);
    fillPlanMenu(menuBar()->addMenu(tr("&Plan")), commands_, workspace);
    fillHelpMenu(menuBar()->addMenu(tr("&Help")), commands_);
    addToolBar(makeToolBar(commands_, edit, workspace.results, workspace.navigator));
    connect(notices_, &NoticeBar::correctionWanted, commands_["reading"], &QAction::trigger);
    fillStatusBar(statusBar(), commands_,
                  {workspace.files, workspace.results, workspace.dissenters}, workspace.player);

    auto* pages = new QStackedWidget;
    pages->addWidget(makeWelcomePage(commands_, workspace, opener_));
    pages->addWidget(makeComparisonPage(commands_, workspace, menus));
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(notices_);
    column->addWidget(pages, 1);
    commands_.onChange([this, pages] {
        pages->setCurrentIndex(workspace_.state().hasBothTrees() ? 1 : 0);
        updateTitle();
    });

    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray()))
        resize(QSize(1360, 860).boundedTo(screen()->availableSize() - QSize(0, 30)));
    findChild<QSplitter*>("splitter")->restoreState(settings.value("splitter").toByteArray());
}

void MainWindow::refreshCommandsOnChanges() {
    const auto refreshOn = [this](const auto& source, auto... changes) {
        (connect(&source, changes, &commands_, &Commands::refresh), ...);
    };
    refreshOn(workspace_.document, &Document::savedChanged);
    refreshOn(workspace_.results, &Results::analysisChanged, &Results::obstaclesChanged,
              &Results::planChanged, &Results::suggestionsChanged, &Results::busyChanged);
    for (const FindingList* list : {&workspace_.findings, &workspace_.groupFindings})
        refreshOn(*list, &FindingList::cleared, &FindingList::rowsAdded);
    refreshOn(workspace_.player, &Player::stateChanged);
    refreshOn(workspace_.selection, &Selection::changed);
    refreshOn(workspace_.files, &Files::busyChanged);
    refreshOn(workspace_.dissenters, &Dissenters::busyChanged);
}

void MainWindow::updateTitle() {
    const State& state = workspace_.state();
    QString name = QFileInfo(workspace_.files.projectPath()).fileName();
    if (name.isEmpty() && state.hasBothTrees())
        name = tr("%1 and %2").arg(state.title(Side::Left), state.title(Side::Right));
    setWindowTitle(name.isEmpty() ? QStringLiteral("Regraft[*]")
                                  : name.replace("[*]", "[*][*]") + "[*] – Regraft");
    setWindowModified(workspace_.document.hasUnsavedWork());
}

void MainWindow::rememberLayout() const {
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("splitter", findChild<QSplitter*>("splitter")->saveState());
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        wantsPlayerKey(focusWidget(), *static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (mayClose_ || !workspace_.document.hasUnsavedWork())
        return rememberLayout();
    event->ignore();
    opener_.confirmDiscard([this] {
        mayClose_ = true;
        QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (Opener::canOpen(*event->mimeData())) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QWidget* canvas = findChild<QWidget*>("canvas");
    const int middle =
        canvas->isVisible() ? canvas->mapTo(this, canvas->rect().center()).x() : width() / 2;
    opener_.openMimeData(*event->mimeData(),
                         event->position().x() < middle ? Side::Left : Side::Right);
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace regraft::app
