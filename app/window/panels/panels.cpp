#include "app/window/panels/panels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace regraft::app {

QWidget* panelWith(const QList<QWidget*>& content,
                   const QList<std::pair<QString, QAction*>>& buttons) {
    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (QWidget* widget : content)
        column->addWidget(widget);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 6, 8, 6);
    row->setSpacing(6);
    row->addStretch();
    for (const auto& [text, action] : buttons) {
        auto* button = new QPushButton(text);
        button->setObjectName(action->objectName() + "-button");
        button->setFocusPolicy(Qt::TabFocus);
        const auto follow = [button, source = action] {
            button->setEnabled(source->isEnabled());
            button->setCheckable(source->isCheckable());
            button->setChecked(source->isChecked());
            button->setToolTip(source->toolTip());
        };
        follow();
        QObject::connect(action, &QAction::changed, button, follow);
        QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
        row->addWidget(button);
    }
    column->addLayout(row);
    return panel;
}

} // namespace regraft::app
