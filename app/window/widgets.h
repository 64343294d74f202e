#pragma once

#include <QLabel>

class QAction;
class QToolButton;

namespace regraft::app {

/// A label that never takes its text for HTML.
QLabel* plainLabel(const QString& text = {}, bool muted = false);

/// A button for an action. A click leaves the keyboard focus where it is.
QToolButton* actionButton(QAction* action);

/// A list under a heading that wraps.
QWidget* headed(QLabel* heading, QWidget* list);

/// One line of plain text that is shortened to fit.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(Qt::TextElideMode mode = Qt::ElideRight);

    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Qt::TextElideMode mode_;
};

} // namespace regraft::app
