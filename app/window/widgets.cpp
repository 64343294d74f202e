#include "app/window/widgets.h"

#include <QAction>
#include <QPainter>
#include <QToolButton>

namespace regraft::app {

QLabel* plainLabel(const QString& text, bool muted) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    if (muted)
        label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QToolButton* actionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

ElidedLabel::ElidedLabel(Qt::TextElideMode mode) : mode_(mode) {
    setTextFormat(Qt::PlainText);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), mode_, contentsRect().width()));
}

} // namespace regraft::app
