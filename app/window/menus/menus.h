#pragma once

#include "app/window/commands.h"
#include "app/window/opener.h"
#include "app/workspace/workspace.h"

namespace regraft::app {

void fillFileMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener);
void fillEditMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener);
void fillViewMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener,
                  const std::function<void()>& languageChanged);
void fillTreeMenu(QMenu* menu, Commands& commands, Workspace& workspace);
void fillCompareMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener);
/// A submenu of the View menu, and what the toolbar's button for traits drops down.
void fillTraitMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener);

/// Keeps one checkable action for each trait of the open trees at the end of `menu`. They are named
/// `name`, a colon and the trait's id.
void addTraitChoices(QMenu* menu, Commands& commands, Workspace& workspace, const QString& name,
                     const QString& change,
                     const std::function<bool(const Analysis&, const std::string&)>& isChosen,
                     const std::function<void(State&, const std::string&)>& choose);
void fillPlanMenu(QMenu* menu, Commands& commands, Workspace& workspace);
void fillHelpMenu(QMenu* menu, Commands& commands);

} // namespace regraft::app
