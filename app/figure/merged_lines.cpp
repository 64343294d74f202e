#include "app/figure/merged_lines.h"

#include <bit>

namespace regraft::app {

MergedLines::MergedLines(const TreeView& tree)
    : tree_(tree), cell_(tree.theme.finest),

      // Where a cell holds many leaves no single one can be seen, so taller cells lose nothing.
      rowHeight_(tree.column().pitch < cell_ / 4 ? 2 * cell_ : cell_),
      top_(std::floor(tree.columns.area.top() / cell_) * cell_),
      columns_(static_cast<int>(std::abs(tree.column().tipX - tree.column().rootX) / cell_) + 1),
      words_(columns_ / 64 + 1),
      tallies_(static_cast<std::size_t>(tree.columns.area.height() / rowHeight_) + 2),
      lines_(tallies_.size() * words_), differences_(lines_.size()) {}

void MergedLines::cover(std::vector<std::uint64_t>& cells, int row, double fromX,
                        double toX) const {
    if (!tree_.column().shows(fromX, toX))
        return;
    const auto columnAt = [this](double x) {
        return static_cast<int>(std::clamp(tree_.column().across(x), 0.0, 1.0) * (columns_ - 1));
    };
    const int first = columnAt(fromX);
    const int last = columnAt(toX);
    for (int word = first / 64; word <= last / 64; ++word)
        cells[row * words_ + word] |= (~0ULL << std::max(first - 64 * word, 0)) &
                                      (~0ULL >> std::max(64 * word + 63 - last, 0));
}

bool MergedLines::add(const MergedNodes& lines) {
    const auto rowAt = [this](double y) {
        return std::floor((tree_.columns.y(y) - top_) / rowHeight_);
    };
    const double first = std::max(rowAt(lines.band.top), 0.0);
    const double last =
        std::min(rowAt(lines.band.bottom), static_cast<double>(tallies_.size()) - 1);
    if (first > last)
        return false;
    const bool fresh = tallies_[static_cast<std::size_t>(last)].items == 0;
    for (auto row = static_cast<int>(first); row <= static_cast<int>(last); ++row) {
        cover(lines_, row, lines.fromX, lines.toX);
        if (lines.differences > 0)
            cover(differences_, row, lines.differencesFromX, lines.differencesToX);
        tallies_[row].items += lines.items;
        tallies_[row].differences += lines.differences;
    }
    return fresh;
}

void MergedLines::sketchRuns(const std::vector<std::uint64_t>& cells, int row, const QColor& colour,
                             quint64 key, Layer& layer) const {
    const Columns::Column& column = tree_.column();
    // The first cell from `at` on that is covered, or that is not.
    const auto next = [&](int at, bool covered) {
        for (; at < columns_; at += 64 - at % 64) {
            const std::uint64_t word = cells[row * words_ + at / 64];
            if (const std::uint64_t found = (covered ? word : ~word) >> (at % 64))
                return at + std::countr_zero(found);
        }
        return columns_;
    };
    for (int from = next(0, true), to = 0; from < columns_; from = next(to, true)) {
        to = next(from, false);
        const QRectF box(column.rootX + column.direction * from * cell_, top_ + row * rowHeight_,
                         column.direction * (to - from) * cell_, rowHeight_);
        layer.box(key++, box.normalized(), 0, colour);
    }
}

void MergedLines::sketch(Layer& layer) const {
    const Theme& theme = tree_.theme;
    const QColor grey = mixed(theme.shared, theme.background, 0.5);
    for (int row = 0; row < std::ssize(tallies_); ++row) {
        const auto [items, differences] = tallies_[row];
        const quint64 key = (quint64{1} << 40U) + (static_cast<quint64>(row) << 16U);
        if (items > 0)
            sketchRuns(lines_, row, grey, key, layer);

        if (differences > 0)
            sketchRuns(differences_, row,
                       mixed(grey, theme.only[tree_.side()],
                             std::min(0.25 + 1.0 * differences / items, 1.0)),
                       key + (1U << 15U), layer);
    }
}

} // namespace regraft::app
