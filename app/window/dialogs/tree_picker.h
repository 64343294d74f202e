#pragma once

#include "app/window/panels/table.h"
#include "app/workspace/workspace.h"
#include "engine/sets/tree_distances.h"

#include <QDialog>

#include <mutex>

namespace regraft::app {

/// Lists the trees of the file on one side, each with its distance to the tree on the other.
class TreePicker : public QDialog {
    Q_OBJECT
public:
    TreePicker(Workspace& workspace, Side side, QWidget* parent);

private:
    /// Rows on their way from the background.
    struct Inbox {
        std::mutex mutex;
        std::vector<TreeDistance> rows;
    };

    std::vector<TableModel::Column> columns() const;
    void list(const TreeFile& file);
    void collect();
    void choose(Side side);

    Workspace& workspace_;
    Side side_;
    std::optional<TreeFile> file_;
    std::vector<TreeDistance> distances_; ///< Those known so far, in the file's order.
    std::shared_ptr<Inbox> inbox_ = std::make_shared<Inbox>();
    TableModel* model_;
    TableView* view_;
    QTimer collecting_;
    JobQueue jobs_;
};

} // namespace regraft::app
