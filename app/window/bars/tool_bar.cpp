#include "app/window/bars/bars.h"
#include "app/window/bars/search_box.h"
#include "app/window/widgets.h"

#include <QToolBar>
#include <QToolButton>

namespace regraft::app {

QWidget* makeChooser(Commands& commands, const QString& name, const QList<QAction*>& choices) {
    auto* button = new QToolButton;
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(choices);
    button->menu()->setToolTipsVisible(true);
    commands.onChange([button, choices] {
        for (const QAction* choice : choices)
            if (choice->isChecked())
                button->setText(choice->iconText() + QStringLiteral("  ")); // Room for the arrow.
    });
    return button;
}

QToolBar* makeToolBar(Commands& commands, QMenu* editMenu) {
    auto* bar = new QToolBar(QObject::tr("Tools"));
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->addActions({commands["open-left"], commands["open-right"], commands["swap"]});
    bar->addSeparator();
    bar->addWidget(makeChooser(commands, QObject::tr("Whether the root counts"),
                               {commands["unrooted"], commands["rooted"]}));
    bar->addWidget(makeChooser(commands, QObject::tr("How the trees are drawn"),
                               {commands["cladogram"], commands["phylogram"]}));
    bar->addSeparator();
    bar->addActions({commands["fit"]});

    auto* spring = new QWidget;
    spring->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spring);
    auto* search = new SearchBox(commands.workspace());
    bar->addWidget(search);
    commands.onChange([search, &commands] { search->setEnabled(commands.hasPicture()); });
    commands
        .add(editMenu, "find", QObject::tr("&Find a name"),
             [search] {
                 search->setFocus();
                 search->selectAll();
             })
        .keys({QKeySequence::Find})
        .enabledIf([&] { return commands.hasPicture(); });
    bar->addAction(commands["export-figure"]);
    return bar;
}

} // namespace regraft::app
