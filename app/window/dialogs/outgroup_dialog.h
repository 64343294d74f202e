#pragma once

#include "app/workspace/navigator.h"
#include "app/workspace/tree_edits.h"

class QWidget;

namespace regraft::app {

/// Asks for names, with completion, and roots both trees on them. It stays open until that works.
void askForOutgroup(const Results& results, Navigator& navigator, TreeEdits& edits,
                    QWidget& window);

} // namespace regraft::app
