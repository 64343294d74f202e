#pragma once

#include "app/window/dialogs/plot_view.h"
#include "app/window/panels/table.h"
#include "app/workspace/workspace.h"
#include "engine/sets/tree_distances.h"

#include <QDialog>

#include <mutex>

class QLabel;
class QProgressBar;
class QTabWidget;

namespace regraft::app {

/// The trees of the set on one side: as a list and a plot of their distances to the tree on the
/// other, and as a map. It also makes their consensus.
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
    QWidget* makeConsensusControls();
    QWidget* makeButtons();
    void list();
    void collect();
    void startMap();
    void showProgress();
    /// Where a tree goes without replacing the one that it is measured against.
    Side usualSide() const { return opposite(referenceSide_); }
    void choose(Side side);
    void exportPlot();
    void exportDistances();

    Workspace& workspace_;
    Side side_;
    Side referenceSide_;
    QString referenceTitle_;
    std::shared_ptr<const SetSource> source_;
    const TreeSet* set_ = nullptr;        ///< Of `source_`, once it is read.
    std::vector<TreeDistance> distances_; ///< Those known so far, in the file's order.
    std::shared_ptr<Inbox> inbox_ = std::make_shared<Inbox>();
    TableModel* model_;
    TableView* view_;
    PlotView* trace_;
    PlotView* map_;
    QTabWidget* tabs_;
    QProgressBar* progress_;
    std::optional<SetOptions> mappedWith_;
    QTimer collecting_;
    JobQueue jobs_;
    JobQueue mapping_;
};

} // namespace regraft::app
