#include "app/window/panels/table.h"

#include "app/figure/words.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

#include <numeric>

namespace regraft::app {

TableModel::TableModel(std::vector<Column> columns, QObject* parent)
    : QAbstractTableModel(parent), columns_(std::move(columns)) {}

void TableModel::reset(const std::function<std::size_t()>& adopt) {
    beginResetModel();
    count_ = static_cast<int>(adopt());
    arrange();
    endResetModel();
}

void TableModel::refresh() {
    if (count_ > 0)
        emit dataChanged(index(0, 0), index(count_ - 1, columnCount() - 1));
    if (sortColumn_ >= 0)
        sort(sortColumn_, sortOrder_);
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Column& column = columns_[index.column()];
    const std::size_t at = record(index.row());
    if (role == Qt::DisplayRole)
        return column.text(at);
    if (role == Qt::ToolTipRole)
        return plainTooltip(tooltip_ ? tooltip_(at) : column.text(at));
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter |
                                (column.number ? Qt::AlignRight : Qt::AlignLeft));
    return {};
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter |
                                (columns_[section].number ? Qt::AlignRight : Qt::AlignLeft));
    return role == Qt::DisplayRole ? columns_[section].title : QVariant();
}

void TableModel::arrange() {
    order_.clear();
    if (sortColumn_ < 0 || !columns_[sortColumn_].number)
        return;
    std::vector<std::pair<double, std::uint32_t>> keys;
    for (std::uint32_t at = 0; at < static_cast<std::uint32_t>(count_); ++at) {
        const double value = columns_[sortColumn_].number(at);
        keys.emplace_back(std::isnan(value)                  ? HUGE_VAL
                          : sortOrder_ == Qt::AscendingOrder ? value
                                                             : -value,
                          at);
    }
    std::ranges::sort(keys);
    for (const auto& key : keys)
        order_.push_back(key.second);
}

void TableModel::sort(int column, Qt::SortOrder order) {
    emit layoutAboutToBeChanged();
    const QModelIndexList kept = persistentIndexList();
    std::vector<std::size_t> records;
    for (const QModelIndex& held : kept)
        records.push_back(record(held.row()));
    sortColumn_ = column;
    sortOrder_ = order;
    arrange();
    for (qsizetype i = 0; i < kept.size(); ++i) {
        const auto row = order_.empty() ? static_cast<std::ptrdiff_t>(records[i])
                                        : std::ranges::find(order_, records[i]) - order_.begin();
        changePersistentIndex(kept[i], index(static_cast<int>(row), kept[i].column()));
    }
    emit layoutChanged();
}

TableView::TableView(TableModel* model, const char* name, const QString& accessibleName)
    : model_(model) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setModel(model);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    QHeaderView* header = horizontalHeader();
    header->setHighlightSections(false);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    bool sortable = false;
    for (int column = 0; column < model->columnCount(); ++column) {
        const bool numeric =
            model->headerData(column, Qt::Horizontal, Qt::TextAlignmentRole).toInt() &
            Qt::AlignRight;
        const QString title = model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        header->setSectionResizeMode(column,
                                     numeric ? QHeaderView::Interactive : QHeaderView::Stretch);
        header->resizeSection(column, std::max(fontMetrics().horizontalAdvance(title) + 22,
                                               fontMetrics().horizontalAdvance("0.00000")));
        sortable = sortable || numeric;
    }
    setSortingEnabled(sortable);
    connect(this, &QTableView::clicked, this,
            [this](const QModelIndex& index) { emit chosen(model_->record(index.row())); });
}

void TableView::setPlaceholder(const QString& text) {
    if (std::exchange(placeholder_, text) != text)
        viewport()->update();
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(viewport()->rect().adjusted(16, 16, -16, -16),
                     Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
}

void TableView::keyPressEvent(QKeyEvent* event) {
    const int before = currentIndex().row();
    const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const int column = event->key() - Qt::Key_1;
    if (isSortingEnabled() && column >= 0 && column < model_->columnCount()) {
        const bool again = horizontalHeader()->sortIndicatorSection() == column &&
                           horizontalHeader()->sortIndicatorOrder() == Qt::AscendingOrder;
        return sortByColumn(column, again ? Qt::DescendingOrder : Qt::AscendingOrder);
    }
    // Qt's type-ahead would turn every row into text.
    if (!event->text().isEmpty() && event->text().front().isPrint())
        return event->ignore();
    QTableView::keyPressEvent(event);
    if (currentIndex().isValid() && (enters || currentIndex().row() != before))
        emit chosen(model_->record(currentIndex().row()));
}

} // namespace regraft::app
