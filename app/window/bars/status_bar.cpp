#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"

#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>

namespace regraft::app {
namespace {

QString currentJob(LongJobs jobs) {
    if (jobs.files.isReading())
        return QObject::tr("Reading…");
    if (jobs.files.isWriting())
        return QObject::tr("Writing…");
    if (jobs.results.isAnalysing())
        return QObject::tr("Comparing…");
    if (jobs.dissenters.isBusy())
        return QObject::tr("Reading the set…");
    return jobs.results.isPlanning() ? QObject::tr("Planning…") : QString();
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

void fillStatusBar(QStatusBar* bar, Commands& commands, LongJobs jobs, const Player& player) {
    QLabel* job = plainLabel();
    auto* progress = new QProgressBar;
    progress->setObjectName("progress");
    progress->setAccessibleName(QObject::tr("Progress"));
    progress->setTextVisible(false);
    progress->setFixedSize(150, 10);
    bar->addPermanentWidget(job);
    bar->addPermanentWidget(progress);
    QToolButton* stop = addButton(bar, "stop", QObject::tr("Keep the best so far"),
                                  [jobs] { jobs.results.stopSearching(); });
    QToolButton* cancel = addButton(bar, "cancel", QObject::tr("Cancel"), [jobs] {
        if (jobs.files.isReading() || jobs.files.isWriting())
            jobs.files.cancel();
        else if (jobs.dissenters.isBusy() && !jobs.results.isAnalysing())
            jobs.dissenters.cancel();
        else
            jobs.results.cancel();
    });
    QToolButton* resume = addButton(bar, "resume", QObject::tr("Resume unfinished work"),
                                    [jobs] { jobs.results.resume(); });
    QLabel* crossings = plainLabel({}, true);
    crossings->setObjectName("crossings");
    crossings->setContentsMargins(8, 0, 8, 0);
    bar->addPermanentWidget(crossings);
    bar->setSizeGripEnabled(false);
    bar->setMinimumHeight(cancel->sizeHint().height() + 6); // The canvas must not jump with jobs.

    auto* polling = new QTimer(bar);
    polling->setInterval(100);
    QObject::connect(polling, &QTimer::timeout, bar, [progress, jobs] {
        const bool files = jobs.files.isReading() || jobs.files.isWriting();
        // The stages of one job each count from 0.
        const double fraction = files                      ? jobs.files.fraction()
                                : jobs.dissenters.isBusy() ? jobs.dissenters.fraction()
                                                           : jobs.results.fraction();
        progress->setValue(std::max(progress->value(), qRound(100 * fraction)));
    });
    commands.onChange([=, &player] {
        if (job->text() != currentJob(jobs))
            progress->setValue(0);
        job->setText(currentJob(jobs));
        const bool busy = !job->text().isEmpty();
        progress->setVisible(busy);
        cancel->setVisible(busy);
        stop->setVisible(jobs.results.isPlanning() &&
                         jobs.results.analysis().state.plan.method == Method::Best);
        resume->setVisible(!busy && jobs.results.wasCancelled());
        if (busy != polling->isActive())
            busy ? polling->start() : polling->stop();
        const bool showsCrossings = jobs.results.hasComparison() && player.step() == 0;
        crossings->setText(
            showsCrossings ? QObject::tr("Crossings: %1")
                                 .arg(shownNumber(static_cast<double>(
                                     jobs.results.analysis().tanglegram->arrangement->crossings)))
                           : QString());
    });
    QObject::connect(&jobs.files, &Files::reported, bar,
                     [bar](const QString& text) { bar->showMessage(text, 20000); });
    QObject::connect(&jobs.files, &Files::written, bar, [bar](const QString& path) {
        bar->showMessage(QObject::tr("Saved %1").arg(path), 8000);
    });
}

} // namespace regraft::app
