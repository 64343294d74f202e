#include "app/figure/theme.h"
#include "app/figure/words.h"
#include "app/window/panels/panels.h"
#include "app/window/panels/table.h"

#include <QPainter>

namespace regraft::app {
namespace {

/// A sample of the edge's line: its colour tells the tree, its dashes the kind.
QPixmap lineSample(const Difference& difference, const FigureStyle& style, double pixelRatio) {
    QPixmap sample(QSize(18, 10) * pixelRatio);
    sample.setDevicePixelRatio(pixelRatio);
    sample.fill(Qt::transparent);
    QPainter painter(&sample);
    const int dash = difference.status == EdgeStatus::Conflicting ? 16
                     : difference.status == EdgeStatus::Resolving ? 4
                                                                  : 1;
    for (int x = 0; x < 16; x += dash + 2)
        painter.fillRect(
            x, 3, dash, 4,
            colourNamed(difference.side == Side::Left ? style.leftColour : style.rightColour));
    return sample;
}

} // namespace

QWidget* makeDifferencesPanel(Commands& commands, QMenu* menu) {
    Workspace& workspace = commands.workspace();
    const auto shown = std::make_shared<std::shared_ptr<const Details>>();
    const auto at = [shown](std::size_t record) -> const Difference& {
        return (*shown)->differences[record];
    };
    const auto clade = [shown, at](std::size_t record) {
        return translated(describe(*(*shown)->pair, at(record).group));
    };
    auto* model =
        new TableModel({{QObject::tr("Clade"), clade},
                        {QObject::tr("Taxa"),
                         [at](std::size_t record) { return shownNumber(at(record).group.size); },
                         [at](std::size_t record) { return at(record).group.size; }},
                        {QObject::tr("Support"),
                         [at](std::size_t record) { return shownNumber(at(record).support); },
                         [at](std::size_t record) { return at(record).supportShare; }}},
                       &commands.window());
    auto* view = new TableView(model, "differences", QObject::tr("Differences"));
    model->setTooltips([at, clade](std::size_t record) {
        return clade(record) + u'\n' +
               QObject::tr("%1: %2").arg(at(record).side == Side::Left ? QObject::tr("Left only")
                                                                       : QObject::tr("Right only"),
                                         translated(describe(at(record).status)));
    });
    model->setDecorations([at, view, &workspace](std::size_t record) {
        return lineSample(at(record), workspace.state().style, view->devicePixelRatioF());
    });
    commands.onChange([=, &results = workspace.results] {
        view->setPlaceholder(results.details() ? QObject::tr("Every edge is shared.") : QString());
        if (*shown != results.details())
            model->reset([&] {
                *shown = results.details();
                return *shown ? (*shown)->differences.size() : 0;
            });
    });

    const auto show = [at, &workspace](std::size_t record) {
        workspace.selection.showEdge(at(record).side, at(record).edge);
    };
    QObject::connect(view, &TableView::chosen, view, show);
    const auto advance = [view, model, show](int by) {
        const int count = model->rowCount();
        const int row = view->currentIndex().isValid()
                            ? (view->currentIndex().row() + by + count) % count
                        : by > 0 ? 0
                                 : count - 1;
        view->setCurrentIndex(model->index(row, 0));
        show(model->record(row));
    };
    const auto hasRows = [model] { return model->rowCount() > 0; };
    QAction* next = commands
                        .add(menu, "next-difference", QObject::tr("&Next difference"),
                             [advance] { advance(1); })
                        .keys({Qt::Key_N, Qt::Key_F3})
                        .enabledIf(hasRows)
                        .action();
    QAction* previous = commands
                            .add(menu, "previous-difference", QObject::tr("&Previous difference"),
                                 [advance] { advance(-1); })
                            .keys({Qt::Key_P, Qt::SHIFT | Qt::Key_F3})
                            .enabledIf(hasRows)
                            .action();
    return panelWith({view}, {{QObject::tr("Previous"), previous},
                              {QObject::tr("Next"), next},
                              {QObject::tr("Export…"), commands["export-differences"]}});
}

} // namespace regraft::app
