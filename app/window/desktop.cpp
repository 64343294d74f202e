#include "app/window/desktop.h"

#include "app/figure/words.h"
#include "app/window/appearance.h"

#include <QDateTime>
#include <QFileInfo>
#include <QSettings>

namespace regraft::app {

Desktop::Desktop(const QString& recoveryFolder)
    : recovery_(workspace_.document, workspace_.files, recoveryFolder) {
    applyTheme(QSettings().value("theme").toString());
    buildWindow();
    offerRecovery();
}

void Desktop::buildWindow() {
    applyLanguage(QSettings().value("language", "system").toString());
    if (window_)
        window_->rememberLayout();
    auto window = std::make_unique<MainWindow>(workspace_);
    connect(window.get(), &MainWindow::languageChosen, this, &Desktop::buildWindow,
            Qt::QueuedConnection);
    if (workspace_.results.hasPicture()) // Its groups and notes are worded in the former language.
        workspace_.results.resume();
    window->show();
    window_ = std::move(window);
}

void Desktop::offerRecovery() {
    const QString orphan = recovery_.claimOrphan();
    if (orphan.isEmpty())
        return;
    window_->notices().offer(
        {tr("Regraft ended unexpectedly. Your unsaved work from %1 was kept.")
             .arg(shownLocale().toString(QFileInfo(orphan).lastModified(), QLocale::ShortFormat)),
         tr("Restore"),
         [this, orphan] {
             window_->opener().confirmDiscard([this, orphan] { recovery_.restore(orphan); });
         },
         tr("Discard it"), [orphan] { Recovery::discard(orphan); }});
}

} // namespace regraft::app
