#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>

namespace regraft::app {

/// A read-only table over records that stay where they are: only the rows on screen become text.
class TableModel : public QAbstractTableModel {
    Q_OBJECT
public:
    struct Column {
        QString title;
        std::function<QString(std::size_t record)> text;
        /// Makes the column sortable, and right-aligned. NaN sorts last.
        std::function<double(std::size_t record)> number;
    };

    explicit TableModel(std::vector<Column> columns, QObject* parent);

    /// Calls `adopt`, in which the records may change; it returns their number.
    void reset(const std::function<std::size_t()>& adopt);
    /// The values of the records have changed, but not their number.
    void refresh();
    void setTooltips(std::function<QString(std::size_t record)> tooltip) {
        tooltip_ = std::move(tooltip);
    }
    std::size_t record(int row) const {
        return order_.empty() ? static_cast<std::size_t>(row) : order_[row];
    }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : count_;
    }
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    void arrange();

    std::vector<Column> columns_;
    std::function<QString(std::size_t)> tooltip_;
    std::vector<std::uint32_t> order_; ///< Empty for the records' own order.
    int count_ = 0;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

/// A view of whole rows. Columns of numbers are narrow, and the others share the rest.
class TableView : public QTableView {
    Q_OBJECT
public:
    TableView(TableModel* model, const char* name, const QString& accessibleName);

    /// Shown while there are no rows.
    void setPlaceholder(const QString& text);

signals:
    /// By a click, or by the keys.
    void chosen(std::size_t record);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    TableModel* model_;
    QString placeholder_;
};

} // namespace regraft::app
