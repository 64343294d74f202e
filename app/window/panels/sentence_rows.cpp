#include "app/window/panels/sentence_rows.h"

#include "app/figure/theme.h"
#include "app/figure/words.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTextLayout>

namespace regraft::app {
namespace {

QStringList brokenIntoLines(const QString& text, const QFont& font, int width, int most) {
    QTextLayout layout(text, font);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(wrapping);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line; lines.size() < most && (line = layout.createLine()).isValid();) {
        line.setLineWidth(width);
        const QString part =
            text.mid(line.textStart(), lines.size() + 1 < most ? line.textLength() : -1);
        lines << QFontMetrics(font).elidedText(part.trimmed(), Qt::ElideRight, width);
    }
    layout.endLayout();
    return lines;
}

QStringList linesOf(const Message& sentence, const QFont& font, int width, int most) {
    const auto fits = [&](const QString& text) {
        return brokenIntoLines(text, font, width, most + 1).size() <= most;
    };
    // A list rather loses the end of a sentence than the middle of "Gammaproteobacteria".
    constexpr std::size_t shortestName = 20;
    return brokenIntoLines(fitted(sentence, fits, shortestName), font, width, most);
}

class SentenceDelegate : public QStyledItemDelegate {
public:
    SentenceDelegate(std::function<SentenceRow(std::size_t)> rowAt, TableView* view)
        : QStyledItemDelegate(view), rowAt_(std::move(rowAt)), view_(view) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QPalette& palette = option.palette;
        const QFontMetrics& metrics = option.fontMetrics;
        const SentenceRow row = rowAt_(static_cast<std::size_t>(index.row()));
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect,
                              mixed(palette.base().color(), palette.highlight().color(), 0.22));
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())),
                              palette.highlight());
        }
        if (row.startsGroup)
            painter->fillRect(QRect(option.rect.topLeft(), QSize(option.rect.width(), 1)),
                              palette.placeholderText());
        const QRect words = option.rect.adjusted(numberWidth() + margin, 0, -margin, 0);
        const QStringList lines = linesOf(row.sentence, option.font, words.width(),
                                          words.height() / metrics.height() - 1);
        QRect line(words.left(),
                   words.center().y() - static_cast<int>(lines.size() + 1) * metrics.height() / 2,
                   words.width(), metrics.height());
        painter->setPen(palette.placeholderText().color());
        painter->drawText(QRect(option.rect.left(), line.top(), numberWidth(), line.height()),
                          Qt::AlignRight, QString::number(row.number));
        painter->drawText(line.translated(0, static_cast<int>(lines.size()) * line.height()), 0,
                          metrics.elidedText(row.details, Qt::ElideRight, line.width()));
        painter->setPen(palette.text().color());
        for (const QString& text : lines) {
            painter->drawText(line, Qt::TextDontClip, text);
            line.translate(0, line.height());
        }
    }

    /// Rows are all of one height, which a sample of the sentences decides.
    void fitRows(int mostLines) {
        constexpr int sample = 16;
        const int rows = view_->model()->rowCount();
        highestNumber_ = rows;
        for (int row = 0; row < std::min(sample, rows); ++row)
            highestNumber_ = std::max(highestNumber_, rowAt_(row).number);
        const int width = view_->viewport()->width() - numberWidth() - 2 * margin;
        qsizetype lines = 1;
        for (int row = 0; row < std::min(sample, rows); ++row)
            lines = std::max(lines,
                             linesOf(rowAt_(row).sentence, view_->font(), width, mostLines).size());
        view_->verticalHeader()->setDefaultSectionSize(
            static_cast<int>(lines + 1) * view_->fontMetrics().height() + margin);
    }

private:
    static constexpr int margin = 8;

    int numberWidth() const {
        return view_->fontMetrics().horizontalAdvance(QString::number(highestNumber_)) + margin;
    }

    std::function<SentenceRow(std::size_t)> rowAt_;
    TableView* view_;
    std::size_t highestNumber_ = 0;
};

} // namespace

void showAsSentences(TableView* view, int mostLines,
                     const std::function<SentenceRow(std::size_t)>& rowAt) {
    auto* delegate = new SentenceDelegate(rowAt, view);
    view->setItemDelegate(delegate);
    view->horizontalHeader()->hide();
    view->setVerticalScrollBarPolicy(
        Qt::ScrollBarAlwaysOn); // Or width and height chase each other.
    const auto fitRows = [delegate, mostLines] { delegate->fitRows(mostLines); };
    QObject::connect(view->model(), &TableModel::modelReset, view, fitRows);
    QObject::connect(view->model(), &TableModel::dataChanged, view, fitRows);
    QObject::connect(view->horizontalHeader(), &QHeaderView::sectionResized, view, fitRows);
}

} // namespace regraft::app
