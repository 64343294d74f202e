#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"

#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>

namespace regraft::app {
namespace {

QString currentJob(const Workspace& workspace) {
    if (workspace.files.isReading())
        return QObject::tr("Reading…");
    if (workspace.files.isWriting())
        return QObject::tr("Writing…");
    if (workspace.results.isAnalysing())
        return QObject::tr("Comparing…");
    if (workspace.dissenters.isBusy())
        return QObject::tr("Reading the set…");
    return workspace.results.isPlanning() ? QObject::tr("Planning…") : QString();
}

QToolButton* addButton(QStatusBar* bar, const char* name, const QString& text,
                       const std::function<void()>& run) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QToolButton::clicked, bar, run);
    bar->addPermanentWidget(button);
    return button;
}

} // namespace

void fillStatusBar(QStatusBar* bar, Commands& commands) {
    Workspace& workspace = commands.workspace();
    QLabel* job = plainLabel();
    auto* progress = new QProgressBar;
    progress->setObjectName("progress");
    progress->setAccessibleName(QObject::tr("Progress"));
    progress->setTextVisible(false);
    progress->setFixedSize(150, 10);
    bar->addPermanentWidget(job);
    bar->addPermanentWidget(progress);
    QToolButton* stop = addButton(bar, "stop", QObject::tr("Keep the best so far"),
                                  [&] { workspace.results.stopSearching(); });
    QToolButton* cancel = addButton(bar, "cancel", QObject::tr("Cancel"), [&] {
        if (workspace.files.isReading() || workspace.files.isWriting())
            workspace.files.cancel();
        else if (workspace.dissenters.isBusy() && !workspace.results.isAnalysing())
            workspace.dissenters.cancel();
        else
            workspace.results.cancel();
    });
    QToolButton* resume = addButton(bar, "resume", QObject::tr("Resume unfinished work"),
                                    [&] { workspace.results.resume(); });
    QLabel* crossings = plainLabel({}, true);
    crossings->setObjectName("crossings");
    crossings->setContentsMargins(8, 0, 8, 0);
    bar->addPermanentWidget(crossings);
    bar->setSizeGripEnabled(false);
    bar->setMinimumHeight(cancel->sizeHint().height() + 6); // The canvas must not jump with jobs.

    auto* polling = new QTimer(bar);
    polling->setInterval(100);
    QObject::connect(polling, &QTimer::timeout, bar, [progress, &workspace] {
        const bool files = workspace.files.isReading() || workspace.files.isWriting();
        // The stages of one job each count from 0.
        const double fraction = files                           ? workspace.files.fraction()
                                : workspace.dissenters.isBusy() ? workspace.dissenters.fraction()
                                                                : workspace.results.fraction();
        progress->setValue(std::max(progress->value(), qRound(100 * fraction)));
    });
    commands.onChange([=, &workspace] {
        if (job->text() != currentJob(workspace))
            progress->setValue(0);
        job->setText(currentJob(workspace));
        const bool busy = !job->text().isEmpty();
        progress->setVisible(busy);
        cancel->setVisible(busy);
        stop->setVisible(workspace.results.isPlanning() &&
                         workspace.state().plan.method == Method::Best);
        resume->setVisible(!busy && workspace.results.wasCancelled());
        if (busy != polling->isActive())
            busy ? polling->start() : polling->stop();
        const std::shared_ptr<const Arrangement>& arrangement =
            workspace.results.analysis().arrangement;
        crossings->setText(arrangement && workspace.player.step() == 0 &&
                                   !workspace.results.analysis().state.showsOverview()
                               ? QObject::tr("Crossings: %1")
                                     .arg(shownNumber(static_cast<double>(arrangement->crossings)))
                               : QString());
    });
    QObject::connect(&workspace.files, &Files::reported, bar,
                     [bar](const QString& text) { bar->showMessage(text, 20000); });
    QObject::connect(&workspace.files, &Files::written, bar, [bar](const QString& path) {
        bar->showMessage(QObject::tr("Saved %1").arg(path), 8000);
    });
}

} // namespace regraft::app
