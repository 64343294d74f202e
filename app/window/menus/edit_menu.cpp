#include "app/window/dialogs/figure_copier.h"
#include "app/window/menus/menus.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace regraft::app {

void fillEditMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener) {
    QUndoStack& history = workspace.document.history();
    QAction* undo = history.createUndoAction(&commands.window(), QObject::tr("&Undo"));
    undo->setObjectName("undo");
    undo->setShortcuts(QKeySequence::Undo);
    QAction* redo = history.createRedoAction(&commands.window(), QObject::tr("&Redo"));
    redo->setObjectName("redo");
    redo->setShortcuts(QKeySequence::Redo);
    menu->addActions({undo, redo});
    menu->addSeparator();

    auto* copier = new FigureCopier(workspace.files, &commands.window());
    commands
        .add(menu, "copy-figure", QObject::tr("&Copy figure"),
             [&workspace, copier] { copier->copy(workspace.currentPage()); })
        .keys({QKeySequence::Copy})
        .enabledIf([&] { return workspace.results.hasPicture(); });

    const auto paste = [&opener](std::optional<Side> side) {
        return [&opener, side] {
            if (const QMimeData* data = QGuiApplication::clipboard()->mimeData())
                opener.openMimeData(*data, side);
        };
    };
    commands.add(menu, "paste", QObject::tr("&Paste tree"), paste(std::nullopt))
        .keys({QKeySequence::Paste})
        .tip(QObject::tr("On the left if that is empty, otherwise on the right"));
    commands.add(menu, "paste-left", QObject::tr("Paste as &left tree"), paste(Side::Left));
    menu->addSeparator();
    commands
        .add(menu, "load-renaming", QObject::tr("Re&name from a table…"),
             [&] { opener.askForTable(TableUse::ForRenaming); })
        .tip(QObject::tr("Two columns, the old name and the new, as a spreadsheet saves them"));
    commands
        .addEdit(menu, "clear-renaming", QObject::tr("Restore &original names"),
                 [](State& state) { state.renaming = State().renaming; })
        .enabledIf([&] { return !workspace.state().renaming->empty(); });
    menu->addSeparator();
}

} // namespace regraft::app
