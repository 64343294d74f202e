#pragma once

#include "app/window/panels/table.h"
#include "app/workspace/finding_list.h"
#include "app/workspace/navigator.h"

namespace regraft::app {

/// A list in which each finding takes as many lines as its words need. It marks the finding that is
/// in the picture, and a click shows one.
class FindingRows : public TableView {
public:
    FindingRows(const char* name, const Document& document, FindingList& list,
                Navigator& navigator);

    /// Shows the finding so many rows on from the marked one, going round at the ends.
    void advance(int rows);

private:
    void showRow(std::size_t row);
    void adoptRows();
    void markShown();

    const Document& document_;
    FindingList& list_;
    Navigator& navigator_;
};

} // namespace regraft::app
