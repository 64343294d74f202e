#include "app/window/canvas.h"

#include "app/figure/hit_test.h"
#include "app/figure/paint.h"
#include "app/figure/words.h"
#include "app/window/appearance.h"
#include "app/window/focus_words.h"
#include "app/window/tree_walk.h"

#include <QApplication>
#include <QPainter>
#include <QToolTip>
#include <QWheelEvent>

namespace regraft::app {

Canvas::Canvas(Workspace& workspace, const char* name) : workspace_(workspace) {
    setObjectName(name);
    setAccessibleName(tr("The trees"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(420, 220);
    const auto repaint = qOverload<>(&Canvas::update);
    connect(&workspace.player, &Player::frameChanged, this, &Canvas::adoptFrame);
    connect(&workspace.player, &Player::phaseChanged, this, repaint);
    const auto reframe = [this] {
        measureRows();
        update();
    };
    connect(&workspace.arrows, &MoveArrows::changed, this, reframe);
    connect(&workspace.results, &Results::planChanged, this, reframe);
    connect(&workspace.navigator, &Navigator::matchesChanged, this, repaint);
    connect(&workspace.viewport, &Viewport::changed, this, repaint);
    connect(&workspace.selection, &Selection::focusChanged, this, [this] {
        const std::shared_ptr<const Focus>& focus = workspace_.selection.selectedFocus();
        setAccessibleDescription(focus && figureData_ ? translated(summaryOf(*focus, *figureData_))
                                                      : QString());
        update();
    });
    connect(&workspace.document, &Document::changed, this, [this] {
        if (figure_ && style_ != workspace_.state().style)
            restyle();
    });
    adoptFrame();
}

void Canvas::adoptFrame() {
    if (std::exchange(figureData_, workspace_.player.figureData()) != figureData_)
        restyle();
    update();
}

void Canvas::restyle() {
    figure_.reset();
    style_ = workspace_.state().style;
    if (figureData_)
        figure_.emplace(figureData_, Theme::forScreen(workspace_.state().style, isDark(palette()),
                                                      QFontInfo(font()).pixelSize() + 1));
    measureRows();
    update();
    emit restyled();
}

void Canvas::measureRows() {
    noteLines_ =
        figure_ ? figure_->noteLines(note(), width(), workspace_.arrows.arrows() != nullptr) : 0;
    // The welcome page has a canvas too, of another height.
    if (figure_ && isVisible())
        workspace_.viewport.setRows(figureData_->rows(),
                                    treeArea().height() / (1.15 * figure_->theme().em));
}

Framing Canvas::framing() const {
    const bool swaps = workspace_.state().plan.operation == Operation::Nni;
    return {.titles = false,
            .movers = !figureData_->comparesTrees() ? 0
                      : swaps                       ? 2
                                                    : 1,
            .captionLines = workspace_.results.hasPicture() ? 2 : 0,
            .noteLines = noteLines_};
}

ViewState Canvas::viewState() const {
    const Player& player = workspace_.player;
    return {player.frame(),
            player.phase(),
            workspace_.viewport.band(),
            workspace_.viewport.depths(),
            workspace_.selection.focus(),
            workspace_.arrows.arrows(),
            workspace_.navigator.matches()};
}

Columns Canvas::columnsOf(ColumnId column) const {
    return figure_->columnsOf(column, columns(), viewState());
}

Columns Canvas::columns() const {
    return figure_->columns(rect(), framing(), viewState());
}

Message Canvas::caption() const {
    const Player& player = workspace_.player;
    if (const std::shared_ptr<const Focus> focus = workspace_.selection.focus())
        return summaryOf(*focus, *figureData_);
    if (const std::size_t move = player.frame()->move; move > 0 && move <= player.stepCount())
        return moveCaption(*player.plan().pair, *player.plan().story, move);
    if (workspace_.arrows.arrows() && workspace_.results.shownPlan().plan)
        return arrowsCaption(*workspace_.results.shownPlan().plan);
    if (workspace_.viewport.depths() != Band{})
        return Message::tr("Edges are cut off at the sides of the trees.");
    if (figureData_->words.hint != Message())
        return figureData_->words.hint;
    if (figureData_->comparesTrees() && columns().trees.front().nameSize == 0)
        return Message::tr("Scroll to zoom in and see the names, or choose a finding.");
    return {};
}

QString Canvas::note() const {
    const std::shared_ptr<const Plan>& plan = workspace_.results.shownPlan().plan;
    return figure_->notes() +
           (plan && plan->operation == Operation::Spr ? u' ' + planClaims(*plan) : QString());
}

Sketch Canvas::sketch() const {
    if (!figure_)
        return {size(), palette().base().color()};
    Sketch result = figure_->blankSketch(size());
    figure_->sketch(result, rect(), framing(), viewState(), caption(), note());
    return result;
}

QPoint Canvas::positionOf(DrawnNode drawn) const {
    const Placement at =
        workspace_.player.frame()->scenes[drawn.column].place(drawn.node, viewState().phase.travel);
    const Columns layout = columnsOf(drawn.column);
    return QPointF(layout.trees[drawn.column].x((at.stemX + at.x) / 2), layout.nearY(at.y))
        .toPoint();
}

std::optional<DrawnNode> Canvas::drawnNodeAt(QPointF point) const {
    if (!workspace_.results.hasPicture() || workspace_.player.isPlaying())
        return std::nullopt;
    const ColumnId column = columns().columnAt(point.x());
    const NodeId node = nodeAt({figure_->theme(), columnsOf(column), viewState(), column}, point);
    return node == noNode ? std::nullopt : std::optional(DrawnNode{column, node});
}

double Canvas::acrossAt(double x) const {
    if (!figure_)
        return 0;
    const Columns layout = columns();
    const Columns::Column& column = layout.trees[layout.columnAt(x)];
    return std::min((x - column.rootX) / (column.tipX - column.rootX), 1.0);
}

void Canvas::zoomAt(double factor, double y) {
    const QRectF area = treeArea();
    workspace_.viewport.zoom(factor, std::clamp((y - area.top()) / area.height(), 0.0, 1.0));
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        restyle();
    } else if (event->type() == QEvent::ToolTip) {
        const std::shared_ptr<const Focus>& focus = workspace_.selection.hoveredFocus();
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(),
                           focus ? plainTooltip(detailsOf(*focus)) : QString(), this);
        return true;
    } else if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomAt(1 + gesture->value(), gesture->position().y());
    }
    return QWidget::event(event);
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintSketch(painter, sketch(), 1 / devicePixelRatioF());
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    measureRows();
}

void Canvas::showEvent(QShowEvent* /*event*/) {
    measureRows();
}

void Canvas::wheelEvent(QWheelEvent* event) {
    // A wheel zooms, as on a map. Two fingers on a touchpad, which report phases, pan.
    const QPoint turn = event->angleDelta();
    const double notches =
        (turn.y() != 0 || !(event->modifiers() & Qt::ShiftModifier) ? turn.y() : turn.x()) / 120.0;
    const bool pans =
        event->modifiers() & Qt::ShiftModifier ||
        (event->phase() != Qt::NoScrollPhase && !(event->modifiers() & Qt::ControlModifier));
    if (event->modifiers() == (Qt::ControlModifier | Qt::ShiftModifier))
        workspace_.viewport.stretch(std::pow(1.3, notches),
                                    std::clamp(acrossAt(event->position().x()), 0.0, 1.0));
    else if (!pans)
        zoomAt(std::pow(1.3, notches), event->position().y());
    else if (event->pixelDelta().y() != 0)
        workspace_.viewport.panBy(-event->pixelDelta().y() / treeArea().height());
    else
        workspace_.viewport.panBy(-0.12 * notches);
    workspace_.selection.hover(std::nullopt);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        pressedAt_ = event->position();
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (!pressedAt_) {
        const std::optional<DrawnNode> drawn = drawnNodeAt(event->position());
        workspace_.selection.hover(drawn);
        return setCursor(drawn ? Qt::PointingHandCursor : Qt::ArrowCursor);
    }
    const QPointF moved = event->position() - *pressedAt_;
    dragging_ = dragging_ || moved.manhattanLength() >= QApplication::startDragDistance();
    if (dragging_) {
        setCursor(Qt::ClosedHandCursor);
        workspace_.viewport.panBy(-moved.y() / treeArea().height());
        workspace_.viewport.slideBy(acrossAt(pressedAt_->x()) - acrossAt(event->position().x()));
        pressedAt_ = event->position();
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (pressedAt_ && !dragging_)
        workspace_.selection.select(drawnNodeAt(event->position()));
    pressedAt_.reset();
    dragging_ = false;
    unsetCursor();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const std::optional<DrawnNode> drawn = drawnNodeAt(event->position());
    if (!drawn)
        return zoomAt(3, event->position().y());
    if (figureData_->grouped && workspace_.selection.hasSeveralTaxa(*drawn))
        workspace_.navigator.showOnly(*drawn);
    else if (workspace_.selection.isClade(*drawn) &&
             workspace_.selection.drawing(drawn->column).foldAt(drawn->node) != Fold::Leaf)
        workspace_.selection.setFolded(
            *drawn, !workspace_.selection.drawing(drawn->column).isFolded(drawn->node));
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    workspace_.selection.hover(std::nullopt);
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    Selection& selection = workspace_.selection;
    if (event->reason() == QContextMenuEvent::Mouse)
        selection.select(drawnNodeAt(event->pos()));
    const std::optional<DrawnNode> drawn = selection.selected();
    emit menuRequested(drawn && event->reason() != QContextMenuEvent::Mouse
                           ? mapToGlobal(positionOf(*drawn))
                           : event->globalPos());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (!figure_)
        return QWidget::keyPressEvent(event);
    const double page = event->key() == Qt::Key_PageUp     ? -0.8
                        : event->key() == Qt::Key_PageDown ? 0.8
                                                           : 0;
    if (page != 0 && event->modifiers() == Qt::ShiftModifier)
        workspace_.viewport.slideBy(page);
    else if (page != 0)
        workspace_.viewport.panBy(page);
    else if (event->key() == Qt::Key_Escape && !workspace_.selection.selected())
        workspace_.navigator.goBack();
    else if (event->key() == Qt::Key_Escape)
        workspace_.selection.select(std::nullopt);
    else if (const std::optional<DrawnNode> next =
                 workspace_.results.hasPicture()
                     ? walk(workspace_.selection, workspace_.viewport.band(), *event)
                     : std::nullopt)
        workspace_.selection.select(next, true);
    else
        QWidget::keyPressEvent(event);
}

} // namespace regraft::app
