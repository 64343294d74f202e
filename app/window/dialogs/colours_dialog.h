#pragma once

#include "app/workspace/results.h"

class QWidget;

namespace regraft::app {

/// Lists the categories and the shaded clades of the picture. A click on one asks for its colour.
void showColoursDialog(Document& document, const Results& results, QWidget& window);

} // namespace regraft::app
