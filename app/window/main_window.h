#pragma once

#include "app/window/bars/notice_bar.h"
#include "app/window/commands.h"
#include "app/window/opener.h"
#include "app/workspace/workspace.h"

#include <QMainWindow>

namespace regraft::app {

class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    explicit MainWindow(Workspace& workspace);

    NoticeBar& notices() const { return *notices_; }
    Opener& opener() { return opener_; }
    /// Size, place and the width of the panels, for the next window.
    void rememberLayout() const;

signals:
    void languageChosen();

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void refreshCommandsOnChanges();
    void updateTitle();

    Workspace& workspace_;
    Commands commands_;
    Opener opener_;
    NoticeBar* notices_;
    bool mayClose_ = false;
};

} // namespace regraft::app
