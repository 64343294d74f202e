#pragma once

#include "app/window/dialogs/plot_view.h"
#include "app/window/panels/table.h"
#include "app/workspace/files.h"
#include "app/workspace/set_survey.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QTabWidget;

namespace regraft::app {

/// The trees of the set on one side: as a list and a plot of their distances to the tree on the
/// other, and as a map. It also makes their consensus.
class TreePicker : public QDialog {
    Q_OBJECT
public:
    TreePicker(Document& document, Files& files, Side side, QWidget* parent);

private:
    std::vector<TableModel::Column> columns() const;
    QWidget* makeConsensusControls();
    QWidget* makeButtons();
    void followSurvey(QLabel* heading);
    void showDistances();
    void startMap();
    void showProgress();
    /// Where a tree goes without replacing the one that it is measured against.
    Side usualSide() const { return opposite(survey_.referenceSide()); }
    void choose(Side side);
    void exportPlot();
    void exportDistances();

    Document& document_;
    Files& files_;
    Side side_;
    SetSurvey survey_;
    QString referenceTitle_;
    TableModel* model_;
    TableView* view_;
    PlotView* trace_;
    PlotView* map_;
    QTabWidget* tabs_;
    QProgressBar* progress_;
};

} // namespace regraft::app
