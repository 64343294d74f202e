#include "app/window/difference_strip.h"

#include <QMouseEvent>
#include <QPainter>

namespace regraft::app {

DifferenceStrip::DifferenceStrip(const Player& player, Viewport& viewport, const Canvas& canvas)
    : player_(player), viewport_(viewport), canvas_(canvas) {
    setObjectName("difference-strip");
    setAccessibleName(tr("Where the differences lie"));
    setToolTip(tr("Where the differences lie in each tree. Drag to move the view."));
    setFixedWidth(34);
    const auto repaint = qOverload<>(&DifferenceStrip::update);
    connect(&viewport, &Viewport::changed, this, repaint);
    connect(&canvas, &Canvas::restyled, this, repaint);
    connect(&player, &Player::frameChanged, this, repaint);
}

QRectF DifferenceStrip::track() const {
    const QRectF trees = canvas_.treeArea();
    return QRectF(3, trees.top(), width() - 9, trees.height()).toRect();
}

void DifferenceStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme* theme = canvas_.theme();
    painter.fillRect(rect(), palette().base());
    if (theme == nullptr || !player_.frame())
        return;
    const QRectF area = track();
    painter.fillRect(area, mixed(theme->background, theme->text, 0.05));
    for (ColumnId column = 0; column < player_.frame()->scenes.size(); ++column) {
        const Side side = sideOf(column);
        const std::vector<NodeId> counts = player_.frame()->scenes[column].differencesByHeight(
            static_cast<std::size_t>(std::max(area.height() / 2, 1.0)));
        const double most = std::max<NodeId>(std::ranges::max(counts), 1);
        const double each = area.height() / static_cast<double>(counts.size());
        const double half = area.width() / 2;
        for (std::size_t bin = 0; bin < counts.size(); ++bin) {
            const double length =
                counts[bin] == 0 ? 0 : std::max(2.0, (half - 1) * counts[bin] / most);
            painter.fillRect(QRectF(area.center().x() - (side == Side::Left ? length : 0),
                                    area.top() + static_cast<double>(bin) * each, length, each),
                             theme->only[side]);
        }
    }
    if (viewport_.isWhole())
        return;
    const Band view = viewport_.band();
    const double height = std::max(view.height() * area.height(), 6.0);
    const double middle = area.top() + (view.top + view.bottom) / 2 * area.height();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme->text, 1.2));
    painter.setBrush(faded(theme->text, 0.12));
    painter.drawRoundedRect(QRectF(area.left() - 1, middle - height / 2, area.width() + 2, height),
                            2, 2);
}

void DifferenceStrip::mousePressEvent(QMouseEvent* event) {
    const double y = (event->position().y() - track().top()) / track().height();
    if (viewport_.isWhole())
        viewport_.reveal({y, y});
    const Band view = viewport_.band();
    grip_ = view.top <= y && y <= view.bottom && !viewport_.isWhole()
                ? (y - view.top) / view.height()
                : 0.5;
    if (!viewport_.isWhole())
        mouseMoveEvent(event);
}

void DifferenceStrip::mouseMoveEvent(QMouseEvent* event) {
    if (viewport_.isGliding())
        return;
    const double height = viewport_.band().height();
    const double top = (event->position().y() - track().top()) / track().height() - grip_ * height;
    viewport_.setBand({top, top + height});
}

} // namespace regraft::app
