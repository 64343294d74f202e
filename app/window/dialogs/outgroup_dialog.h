#pragma once

#include "app/workspace/workspace.h"

class QWidget;

namespace regraft::app {

/// Asks for names, with completion, and roots both trees on them. It stays open until that works.
void askForOutgroup(Workspace& workspace, QWidget& window);

} // namespace regraft::app
