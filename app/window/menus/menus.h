#pragma once

#include "app/window/commands.h"
#include "app/window/opener.h"

namespace regraft::app {

void fillFileMenu(QMenu* menu, Commands& commands, Opener& opener);
void fillEditMenu(QMenu* menu, Commands& commands, Opener& opener);
void fillViewMenu(QMenu* menu, Commands& commands, const std::function<void()>& languageChanged);
void fillTreeMenu(QMenu* menu, Commands& commands);
void fillCompareMenu(QMenu* menu, Commands& commands);
void fillPlanMenu(QMenu* menu, Commands& commands);
void fillHelpMenu(QMenu* menu, Commands& commands);

} // namespace regraft::app
