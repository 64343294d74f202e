#include "app/window/dialogs/export_dialog.h"

#include "app/figure/export.h"
#include "app/figure/words.h"
#include "app/window/opener.h"
#include "app/window/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>

namespace regraft::app {
namespace {

/// The entry of the contents that follows those of PageRequest.
constexpr int allMoves = PageRequest::Animation + 1;

/// The options that would change nothing in this figure.
QStringList idleOptions(const Analysis& analysis) {
    QStringList keys;
    const std::size_t supports = analysis.matching ? analysis.matching->supportCount : 0;
    if (supports == 0)
        keys << "printed-supports";
    if (supports < 2)
        keys << "printed-column";
    if (analysis.concordance() == nullptr)
        keys << "counts-as";
    if (!analysis.comparison)
        keys << "difference-width"
             << "left-colour"
             << "right-colour"
             << "connectors";
    return keys;
}

} // namespace

ExportDialog::ExportDialog(PageRequest page, const Analysis& analysis, Document& document,
                           Files& files, QWidget* parent)
    : QDialog(parent), document_(document), files_(files), page_(std::move(page)),
      lastStep_(page_.story ? page_.story->moves.size() : 0), content_(new QComboBox),
      steps_(new QLineEdit), part_(new QComboBox), format_(new QComboBox),
      previewArea_(new QScrollArea), preview_(plainLabel()), status_(plainLabel({}, true)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setLocale(shownLocale());
    setWindowTitle(tr("Export figure"));

    preview_->setObjectName("preview");
    preview_->setAccessibleName(tr("Preview"));
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setWordWrap(true);
    preview_->setMargin(12);
    previewArea_->setAccessibleName(preview_->accessibleName());
    previewArea_->setWidget(preview_);
    previewArea_->setWidgetResizable(true);
    previewArea_->setBackgroundRole(QPalette::Mid);
    previewArea_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    status_->setObjectName("status");

    auto* grid = new QGridLayout(this);
    grid->addWidget(makeChoices(analysis), 0, 0);
    grid->addWidget(previewArea_, 0, 1);
    grid->addWidget(makeButtons(), 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    connect(&previewing_, &JobQueue::failed, this,
            [this](const Failure& failure) { showProblem(asSentence(failure.text())); });
    resize(1100, 640);
}

void ExportDialog::offerFormats() {
    const QSignalBlocker quiet(format_);
    const QString chosen = format_->currentText();
    format_->clear();
    for (const FormatTraits& format : figureFormats(
             content_->currentIndex() == PageRequest::Animation ? &FormatTraits::holdsAnimation
                                                                : &FormatTraits::holdsPicture))
        format_->addItem(format.name);
    format_->setCurrentText(chosen);
}

QWidget* ExportDialog::makeChoices(const Analysis& analysis) {
    content_->setObjectName("content");
    content_->addItem(!page_.figureData->comparesTrees() ? tr("The tree") : tr("The two trees"));
    if (lastStep_ > 0)
        content_->addItems({tr("Storyboard"), tr("Animation")});
    if (lastStep_ > 0 && page_.plan->operation != Operation::Nni)
        content_->addItem(tr("All moves in one picture"));
    if (page_.arrows && page_.steps.front() == 0 && content_->count() > allMoves)
        content_->setCurrentIndex(allMoves);
    steps_->setObjectName("steps");
    steps_->setText(QString::number(page_.steps.front()));
    steps_->setEnabled(lastStep_ > 0 && content_->currentIndex() != allMoves);
    steps_->setToolTip(tr("0 is the comparison itself. A storyboard takes a list such as 0, 2-5."));
    part_->setObjectName("part");
    part_->addItem(tr("Whole trees"));
    if (page_.view != Band{} || page_.depths != Band{})
        part_->addItem(tr("Visible part"));
    part_->setEnabled(part_->count() > 1);
    format_->setObjectName("format");
    offerFormats();
    format_->setCurrentText(QSettings().value("figure-format").toString());

    auto* choices = new QWidget;
    auto* form = new QFormLayout(choices);
    form->setContentsMargins(0, 0, 8, 0);
    form->setVerticalSpacing(4);
    form->addRow(tr("Content"), content_);
    form->addRow(tr("Steps"), steps_);
    form->addRow(tr("Part"), part_);
    form->addRow(tr("Format"), format_);
    styleForm_ = new StyleForm(page_.style, idleOptions(analysis), form);

    connect(content_, &QComboBox::currentIndexChanged, this, [this](int content) {
        constexpr std::size_t usualPanels = 5;
        offerFormats();
        const std::size_t last =
            content == PageRequest::Storyboard ? std::min(lastStep_, usualPanels) : lastStep_;
        steps_->setText(content == PageRequest::OneStep ? QString::number(page_.steps.front())
                                                        : QStringLiteral("0-%1").arg(last));
        steps_->setEnabled(content != allMoves);
        if (content == allMoves)
            steps_->setText(QStringLiteral("0"));
        updatePreview();
    });
    connect(steps_, &QLineEdit::textEdited, this, &ExportDialog::updatePreview);
    connect(part_, &QComboBox::currentIndexChanged, this, &ExportDialog::updatePreview);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::updatePreview);
    if (auto* supports = choices->findChild<QAbstractButton*>("supports");
        page_.figureData->words.needsSupports) {
        const QSignalBlocker quiet(supports);
        supports->setChecked(true);
        supports->setEnabled(false);
        supports->setToolTip(tr("A region of conflict always has its supports"));
    }
    // Choosing which supports to print means wanting some.
    if (const auto* printed = choices->findChild<QComboBox*>("printed-supports"))
        connect(printed, &QComboBox::activated, this,
                [supports = choices->findChild<QAbstractButton*>("supports")] {
                    supports->setChecked(true);
                    emit supports->toggled(true); // It may only have looked ticked.
                });
    connect(styleForm_, &StyleForm::changed, this, &ExportDialog::updatePreview);

    auto* scroller = new QScrollArea;
    scroller->setWidget(choices);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setFixedWidth(choices->sizeHint().width() +
                            scroller->verticalScrollBar()->sizeHint().width());
    return scroller;
}

QWidget* ExportDialog::makeButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    saveButton_ = buttons->addButton(tr("Save…"), QDialogButtonBox::AcceptRole);
    saveButton_->setObjectName("save");
    copyButton_ = buttons->addButton(tr("Copy to clipboard"), QDialogButtonBox::ActionRole);
    copyButton_->setObjectName("copy");
    auto* copier = new FigureCopier(files_, this);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(copyButton_, &QPushButton::clicked, this, [this, copier] { copier->copy(*request()); });
    connect(copier, &FigureCopier::copied, this, [this] { status_->setText(tr("Copied.")); });

    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(status_, 1);
    row->addWidget(buttons);
    return bar;
}

std::optional<PageRequest> ExportDialog::request() const {
    PageRequest page = page_;
    page.style = styleForm_->style();
    page.arrows = content_->currentIndex() == allMoves;
    page.content = page.arrows ? PageRequest::OneStep
                               : static_cast<PageRequest::Content>(content_->currentIndex());
    page.onPages = traitsOf(chosenFormat()).holdsPages;
    if (part_->currentIndex() == 0)
        page.view = page.depths = {};
    const auto steps = parseSteps(steps_->text(), lastStep_);
    if (!steps || (page.content == PageRequest::OneStep && steps->size() != 1))
        return std::nullopt;
    page.steps = *steps;
    return page;
}

FigureFormat ExportDialog::chosenFormat() const {
    return *figureFormatOf(u'.' + format_->currentText());
}

void ExportDialog::showProblem(const QString& problem) {
    previewing_.cancel();
    preview_->setText(problem);
    status_->clear();
    saveButton_->setEnabled(false);
    copyButton_->setEnabled(false);
}

void ExportDialog::updatePreview() {
    const std::optional<PageRequest> page = request();
    if (!page)
        return showProblem(content_->currentIndex() == PageRequest::OneStep
                               ? tr("Type one step from 0 to %1.").arg(lastStep_)
                               : tr("Type steps from 0 to %1, such as 0, 2-5.").arg(lastStep_));
    const double ratio = devicePixelRatioF();
    const QSizeF room = (previewArea_->size() - QSize(48, 30)).expandedTo({100, 100}) * ratio;
    const bool isPng = chosenFormat() == FigureFormat::Png;
    previewing_.start(
        [page = *page, room, isPng](const Progress& progress) {
            const Sketch sketch = sketchPage(page, progress);
            if (isPng)
                imageSize(sketch, page.style.dpi);
            // A page of usual proportions shows whole; a long one scrolls.
            const double across =
                std::min(room.width() / sketch.size.width(), 30000 / sketch.size.height());
            const double whole = std::min(across, room.height() / sketch.size.height());
            return std::pair(toImage(sketch, 72 * (whole > 0.6 * across ? whole : across)),
                             sketch.size / pointsPerMm);
        },
        [this, ratio](std::pair<QImage, QSizeF> result) {
            result.first.setDevicePixelRatio(ratio);
            preview_->setPixmap(QPixmap::fromImage(std::move(result.first)));
            status_->setText(tr("%1 × %2 mm")
                                 .arg(qRound(result.second.width()))
                                 .arg(qRound(result.second.height())));
            if (content_->currentIndex() == PageRequest::Storyboard &&
                traitsOf(chosenFormat()).holdsPages)
                status_->setText(tr("%1 a page; the first is shown.").arg(status_->text()));
            constexpr double tallestPageMm = 250;
            if (result.second.height() > tallestPageMm)
                status_->setText(
                    tr("%1: taller than a page. To fit one, set the height or export a part.")
                        .arg(status_->text()));
            saveButton_->setEnabled(true);
            copyButton_->setEnabled(content_->currentIndex() != PageRequest::Animation);
        });
}

void ExportDialog::resizeEvent(QResizeEvent* event) {
    QDialog::resizeEvent(event);
    updatePreview();
}

void ExportDialog::save() {

    askWhereToSave(
        *this, tr("Export figure"), tr("figure"), {traitsOf(chosenFormat()).dialogFilter()},
        [this](const QString& path, qsizetype) {
            QSettings().setValue("figure-format", format_->currentText());
            const FigureFormat format = figureFormatOf(path).value_or(chosenFormat());
            files_.write(path, [page = *request(), format](const Progress& progress) {
                return exportFigure(page, format, progress);
            });
            QTimer::singleShot(50, this, &QDialog::accept); // After the file dialog has gone.
        });
}

void ExportDialog::done(int result) {
    document_.change(tr("Figure style"),
                     [this](State& state) { state.style = styleForm_->style(); });
    QDialog::done(result);
    // When two dialogs close at once, a window manager may activate neither's parent.
    parentWidget()->activateWindow();
}

} // namespace regraft::app
