#include "app/window/panels/finding_rows.h"

#include "app/figure/theme.h"
#include "app/figure/words.h"
#include "engine/explain/findings/finding_words.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace regraft::app {
namespace {

class FindingDelegate : public QStyledItemDelegate {
public:
    FindingDelegate(const Document& document, const FindingList& list, QTableView* view)
        : QStyledItemDelegate(view), document_(document), list_(list), view_(view) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                   const QModelIndex& index) const override {
        const QRect width(0, 0, view_->viewport()->width(), 0);
        return {width.width(), setRow(index.row(), width, nullptr)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QPalette& palette = view_->palette();
        if (option.state.testFlag(QStyle::State_Selected)) {
            const QRect body = option.rect.adjusted(0, heightOfHeading(index.row()), 0, 0);
            painter->fillRect(body,
                              mixed(palette.base().color(), palette.highlight().color(), 0.2));
            painter->fillRect(QRect(body.topLeft(), QSize(3, body.height())), palette.highlight());
        }
        painter->fillRect(QRect(option.rect.bottomLeft(), QSize(option.rect.width(), 1)),
                          mixed(palette.base().color(), palette.text().color(), 0.1));
        painter->save();
        setRow(index.row(), option.rect, painter);
        painter->restore();
    }

private:
    static constexpr int margin = 7;

    /// A heading parts the supported findings from the others.
    int heightOfHeading(int row) const {
        const bool startsWeakOnes = row > 0 && list_.rows()[row - 1].finding.supported &&
                                    !list_.rows()[row].finding.supported;
        return startsWeakOnes ? view_->fontMetrics().height() + margin : 0;
    }

    /// Wraps the text within the width of `box`, and returns its height. `painter` may be null.
    int setText(const QString& text, QRect box, int alignment, const QColor& colour, bool bold,
                QPainter* painter) const {
        QFont font = view_->font();
        font.setBold(bold);
        const QFontMetrics metrics(font);
        box.setHeight(QWIDGETSIZE_MAX);
        int flags = alignment | Qt::TextWordWrap;
        if (metrics.boundingRect(box, flags, text).width() > box.width())
            flags = alignment | Qt::TextWrapAnywhere;
        if (painter != nullptr) {
            painter->setFont(font);
            painter->setPen(colour);
            painter->drawText(box, flags, text);
        }
        return metrics.boundingRect(box, flags, text).height();
    }

    int setPartner(const Finding& finding, Side side, QRect box, QPainter* painter) const {
        const QPalette& palette = view_->palette();
        const FigureStyle& style = document_.state().style;
        const std::optional<StrongSupport>& strong = list_.search()->strong()[side];
        const QString support =
            finding.supportsInWords[side] ? translated(*finding.supportsInWords[side]) : QString();
        const bool isStrong = strong && strong->isStrong(finding.supports[side]);
        setText(support, box, Qt::AlignRight,
                (isStrong ? palette.text() : palette.placeholderText()).color(), false, painter);
        const int beside =
            support.isEmpty() ? 0 : view_->fontMetrics().horizontalAdvance(support) + margin;
        const int height =
            setText(shownWords(partnerLine(finding, side)), box.adjusted(margin + 2, 0, -beside, 0),
                    Qt::AlignLeft, palette.text().color(), false, painter);
        if (painter != nullptr)
            painter->fillRect(
                box.left(), box.top() + 2, 3, height - 3,
                colourNamed(side == Side::Left ? style.leftColour : style.rightColour));
        return height + 1;
    }

    /// Returns the height of the row, and draws it unless `painter` is null.
    int setRow(int row, const QRect& rect, QPainter* painter) const {
        if (row >= std::ssize(list_.rows()))
            return 0;
        const FindingList::Row& shown = list_.rows()[row];
        const QPalette& palette = view_->palette();
        if (heightOfHeading(row) > 0)
            setText(QObject::tr("With less support"), rect.adjusted(margin, margin, 0, 0),
                    Qt::AlignLeft, palette.placeholderText().color(), true, painter);
        const int numberWidth = view_->fontMetrics().horizontalAdvance(
                                    QString::number(std::max<std::size_t>(shown.rank + 1, 10))) +
                                margin;
        QRect box = rect.adjusted(numberWidth + margin, heightOfHeading(row) + margin, -margin, 0);
        setText(QString::number(shown.rank + 1), {rect.left(), box.top(), numberWidth, 0},
                Qt::AlignRight, palette.placeholderText().color(), false, painter);
        box.setTop(box.top() + 1 +
                   setText(shownWords(subjectLine(shown.finding)), box, Qt::AlignLeft,
                           palette.text().color(), true, painter));
        for (const Side side : bothSides)
            box.setTop(box.top() + setPartner(shown.finding, side, box, painter));
        return box.top() - rect.top() + margin;
    }

    QString shownWords(const Message& words) const {
        QString text = translated(words).simplified();
        return document_.state().style.spacesInNames ? text.replace(u'_', u' ') : text;
    }

    const Document& document_;
    const FindingList& list_;
    QTableView* view_;
};

TableModel* modelOf(const FindingList& list) {
    auto* model = new TableModel(
        {{QObject::tr("Finding"),
          [&list](std::size_t row) { return translated(describe(list.rows()[row].finding)); }}},
        nullptr);
    model->setTooltips([&list](std::size_t row) {
        const FindingList::Row& shown = list.rows()[row];
        QStringList lines;
        for (std::size_t role = 0; role < shown.members.size(); ++role)
            lines << translated(shown.finding.labels[role]) + u'\n' +
                         translated(shown.members[role]);
        return lines.join(QStringLiteral("\n\n"));
    });
    return model;
}

} // namespace

FindingRows::FindingRows(const char* name, const Document& document, FindingList& list,
                         Navigator& navigator)
    : TableView(modelOf(list), name, QObject::tr("Findings")), document_(document), list_(list),
      navigator_(navigator) {
    model()->setParent(this);
    setItemDelegate(new FindingDelegate(document, list, this));
    setAlternatingRowColors(false);
    horizontalHeader()->hide();
    setVerticalScrollMode(ScrollPerPixel);
    // If the bar came and went, the width and the heights would chase each other.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this,
            &QTableView::resizeRowsToContents);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this](int position) {
        if (position > 0 && position + height() >= verticalScrollBar()->maximum())
            list_.showMore();
    });
    connect(&list, &FindingList::cleared, this, &FindingRows::adoptRows);
    connect(&list, &FindingList::rowsAdded, this, &FindingRows::adoptRows);
    connect(&document, &Document::changed, this, &FindingRows::markShown);
    connect(this, &TableView::chosen, this, &FindingRows::showRow);
    adoptRows();
}

void FindingRows::adoptRows() {
    const int position = list_.rows().empty() ? 0 : verticalScrollBar()->value();
    static_cast<TableModel*>(model())->reset([&] { return list_.rows().size(); });
    resizeRowsToContents();
    updateGeometries();
    setPlaceholder(list_.search() == nullptr                       ? QString()
                   : list_.isBusy()                                ? QObject::tr("Searching…")
                   : list_.summary() && list_.summary()->count > 0 ? QObject::tr("None matches.")
                   : list_.search()->isAmongGroups()
                       ? QObject::tr("No conflict among these groups.")
                       : QObject::tr("No conflict."));
    markShown();
    if (position > 0)
        verticalScrollBar()->setValue(position);
}

void FindingRows::markShown() {
    const std::optional<FindingView> shown = document_.state().trail.finding();
    const std::vector<FindingList::Row>& rows = list_.rows();
    const bool isOfThisList =
        shown && !rows.empty() && shown->amongGroups == list_.search()->isAmongGroups();
    const auto row =
        isOfThisList ? std::ranges::find(rows, shown->rank, &FindingList::Row::rank) : rows.end();
    const QModelIndex index =
        row == rows.end() ? QModelIndex() : model()->index(static_cast<int>(row - rows.begin()), 0);
    if (index != currentIndex())
        setCurrentIndex(index);
    if (isOfThisList && shown->rank >= rows.back().rank)
        list_.showMore();
}

void FindingRows::showRow(std::size_t row) {
    navigator_.showFinding({list_.rows()[row].rank, list_.search()->isAmongGroups()});
}

void FindingRows::advance(int rows) {
    const int count = model()->rowCount();
    showRow(currentIndex().isValid() ? (currentIndex().row() + rows + count) % count
            : rows > 0               ? 0
                                     : count - 1);
}

} // namespace regraft::app
