#pragma once

#include "app/window/panels/table.h"
#include "engine/base/message.h"

namespace regraft::app {

struct SentenceRow {
    std::size_t number = 0;
    Message sentence;
    QString details;
    bool startsGroup = false;
};

/// Shows each row as its number, its sentence in up to `mostLines` and, below, its details.
void showAsSentences(TableView* view, int mostLines,
                     const std::function<SentenceRow(std::size_t row)>& rowAt);

} // namespace regraft::app
