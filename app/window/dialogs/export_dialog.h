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
    ExportDialog(PageRequest page, const Analysis& analysis, Document& document, Files& files,
                 QWidget* parent);

    /// Keeps the chosen style in the document.
    void done(int result) override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeChoices(const Analysis& analysis);
    /// Those that can hold the chosen content.
    void offerFormats();
    QWidget* makeButtons();
    std::optional<PageRequest> request() const;
    FigureFormat chosenFormat() const;
    void updatePreview();
    void showProblem(const QString& problem);
    void save();

    Document& document_;
    Files& files_;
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
