#pragma once

#include <QDialog>

class QTextBrowser;

namespace regraft::app {

/// Shows the pages of resources/docs.
class Manual : public QDialog {
    Q_OBJECT
public:
    /// Opens the window's one manual at `page`.
    static void show(QWidget& window, const QString& page);

private:
    explicit Manual(QWidget* parent);

    void polishPage();

    QTextBrowser* browser_;
};

} // namespace regraft::app
