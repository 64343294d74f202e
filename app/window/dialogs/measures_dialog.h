#pragma once

#include "app/window/commands.h"
#include "app/workspace/measures.h"
#include "app/workspace/tree_edits.h"

#include <QDialog>

class QGridLayout;
class QLabel;

namespace regraft::app {

/// A small table of distances, each with what it means. They are computed while it is open.
class MeasuresDialog : public QDialog {
    Q_OBJECT
public:
    static void show(Commands& commands, const Results& results, Measures& measures,
                     TreeEdits& edits);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Cells {
        QLabel* value;
        QLabel* share;
        QLabel* meaning;
    };

    MeasuresDialog(Commands& commands, const Results& results, Measures& measures,
                   TreeEdits& edits);
    Cells addRow(const QString& name, const QString& title, const QString& meaning);
    void refresh();

    const Results& results_;
    Measures& measures_;
    TreeEdits& edits_;
    QGridLayout* grid_;
    Cells rf_{};
    std::map<Measure, Cells> measureCells_;
    Cells weightedRf_{};
    Cells branchScore_{};
    QLabel* caveat_;
    QPushButton* keep_;
};

} // namespace regraft::app
