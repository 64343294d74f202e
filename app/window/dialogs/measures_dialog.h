#pragma once

#include "app/window/commands.h"

#include <QDialog>

class QGridLayout;
class QLabel;

namespace regraft::app {

/// A small table of distances, each with what it means. They are computed while it is open.
class MeasuresDialog : public QDialog {
    Q_OBJECT
public:
    static void show(Commands& commands);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Cells {
        QLabel* value;
        QLabel* share;
        QLabel* meaning;
    };

    explicit MeasuresDialog(Commands& commands);
    Cells addRow(const QString& name, const QString& title, const QString& meaning);
    void refresh();

    Workspace& workspace_;
    QGridLayout* grid_;
    Cells rf_{};
    std::map<Measure, Cells> measures_;
    Cells weightedRf_{};
    Cells branchScore_{};
    QLabel* caveat_;
    QPushButton* keep_;
};

} // namespace regraft::app
