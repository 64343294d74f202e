#pragma once

#include "app/figure/export.h"
#include "app/window/dialogs/figure_copier.h"
#include "app/window/dialogs/style_form.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace regraft::app {

/// Chooses what a figure shows and how it looks, beside a preview, and saves or copies it.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(Workspace& workspace, QWidget* parent);

    /// Keeps the chosen style in the document.
    void done(int result) override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeChoices();
    QWidget* makeButtons();
    std::optional<PageRequest> request() const;
    FigureFormat chosenFormat() const;
    void updatePreview();
    void showProblem(const QString& problem);
    void save();

    Workspace& workspace_;
    PageRequest page_; ///< What was on screen when the dialog opened.
    std::size_t lastStep_;
    QComboBox* content_;
    QLineEdit* steps_;
    QComboBox* part_;
    QComboBox* format_;
    StyleForm* styleForm_ = nullptr;
    QScrollArea* previewArea_;
    QLabel* preview_;
    QLabel* status_;
    QPushButton* saveButton_ = nullptr;
    QPushButton* copyButton_ = nullptr;
    JobQueue previewing_;
};

} // namespace regraft::app
