#include "app/window/dialogs/manual.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace regraft::app {
namespace {

constexpr int manualWidth = 800;

/// Fits pictures to the width of the text.
class PageBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage image = QImage::fromData(resource.toByteArray());
        image = image.scaledToWidth(qRound(manualWidth * devicePixelRatioF()),
                                    Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }
};

} // namespace

void Manual::show(QWidget& window, const QString& page) {
    auto* manual = window.findChild<Manual*>();
    if (manual == nullptr)
        manual = new Manual(&window);
    manual->browser_->setSource(QUrl("qrc:/docs/" + page));
    manual->QDialog::show();
    manual->raise();
}

Manual::Manual(QWidget* parent) : QDialog(parent), browser_(new PageBrowser) {
    setWindowTitle(tr("Regraft manual"));
    resize(manualWidth + 110, 660);
    browser_->setAccessibleName(windowTitle());
    browser_->setOpenExternalLinks(true);
    connect(browser_, &QTextBrowser::sourceChanged, this, &Manual::polishPage);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* contents = buttons->addButton(tr("Contents"), QDialogButtonBox::ResetRole);
    QPushButton* back = buttons->addButton(tr("Back"), QDialogButtonBox::ResetRole);
    back->setEnabled(false);
    connect(contents, &QPushButton::clicked, this,
            [this] { browser_->setSource(QUrl("qrc:/docs/index.md")); });
    connect(back, &QPushButton::clicked, browser_, &QTextBrowser::backward);
    connect(browser_, &QTextBrowser::backwardAvailable, back, &QPushButton::setEnabled);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->addWidget(browser_);
    column->addWidget(buttons);
}

/// Qt sets Markdown without margins.
void Manual::polishPage() {
    QTextDocument* page = browser_->document();
    page->setDocumentMargin(22);
    for (QTextBlock block = page->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(16);
            format.setBottomMargin(8);
            cursor.setBlockFormat(format);
        }
        if (QTextTable* table = cursor.currentTable()) {
            QTextTableFormat frame = table->format();
            frame.setBorder(0);
            frame.setBorderCollapse(true);
            frame.setCellPadding(5);
            frame.setTopMargin(8);
            frame.setBottomMargin(8);
            if (frame != table->format())
                table->setFormat(frame);
            QTextTableCellFormat cell = table->cellAt(cursor).format().toTableCellFormat();
            cell.setBottomBorder(1);
            cell.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            cell.setBottomBorderBrush(palette().mid());
            table->cellAt(cursor).setFormat(cell);
        }
    }
}

} // namespace regraft::app
