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
}

void Manual::show(QWidget& window, const QString& page) {
    auto* manual = window.findChild<Manual*>();
    if (manual == nullptr)
        manual = new Manual(&window);
    manual->browser_->setSource(QUrl("qrc:/docs/" + page));
    manual->QDialog::show();
    manual->raise();
}

Manual::Manual(QWidget* parent) : QDialog(parent), browser_(new QTextBrowser) {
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

/// Qt sets Markdown without margins, and pictures at their full size.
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
            QTextTableFormat cells = table->format();
            cells.setCellPadding(5);
            cells.setBorderCollapse(true);
            cells.setBorder(1);
            cells.setBorderBrush(palette().mid());
            if (cells != table->format())
                table->setFormat(cells);
        }
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        if (const QTextImageFormat picture = cursor.charFormat().toImageFormat();
            picture.isValid() && block.length() > 1) {
            const qreal ratio = devicePixelRatioF();
            QImage image(":/docs/" + picture.name());
            image =
                image.scaledToWidth(std::min(image.width(), static_cast<int>(manualWidth * ratio)),
                                    Qt::SmoothTransformation);
            image.setDevicePixelRatio(
                std::max(1.0, static_cast<double>(image.width()) / manualWidth));
            page->addResource(QTextDocument::ImageResource, QUrl(picture.name()), image);
        }
    }
    page->markContentsDirty(0, page->characterCount());
}

} // namespace regraft::app
