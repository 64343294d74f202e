#pragma once

#include "app/window/main_window.h"
#include "app/workspace/recovery.h"

namespace regraft::app {

/// A workspace with its window, as the program shows it: themed, translated, and able to recover.
class Desktop : public QObject {
    Q_OBJECT
public:
    explicit Desktop(const QString& recoveryFolder);

    Workspace& workspace() { return workspace_; }
    MainWindow& window() { return *window_; }
    Recovery& recovery() { return recovery_; }

private:
    void buildWindow();
    void offerRecovery();

    Workspace workspace_;
    Recovery recovery_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace regraft::app
