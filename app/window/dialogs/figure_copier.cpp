#include "app/window/dialogs/figure_copier.h"

#include "app/figure/export.h"
#include "app/figure/svg.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace regraft::app {

PageRequest currentPage(const Workspace& workspace) {
    const Player& player = workspace.player;
    return {.figureData = player.figureData(),
            .plan = player.plan().plan,
            .story = player.plan().story,
            .style = workspace.state().style,
            .steps = {player.step()},
            .selected = workspace.selection.selectedFocus(),
            .matches = workspace.navigator.matches(),
            .arrows = workspace.state().arrows};
}

FigureCopier::FigureCopier(Workspace& workspace, QObject* parent) : QObject(parent) {
    connect(&jobs_, &JobQueue::failed, &workspace.files, &Files::failed);
}

void FigureCopier::copy(const PageRequest& request) {
    jobs_.start(
        [request](const Progress& progress) {
            const Sketch page = sketchPage(request, progress);
            constexpr double tallestImage = 16000;
            const double dpi =
                std::min<double>(request.style.dpi, 72 * tallestImage / page.size.height());
            return std::pair(toSvg(page), toImage(page, dpi));
        },
        [this](const std::pair<QByteArray, QImage>& figure) {
            auto* data = new QMimeData;
            data->setData(QStringLiteral("image/svg+xml"), figure.first);
            data->setImageData(figure.second);
            QGuiApplication::clipboard()->setMimeData(data);
            emit copied();
        });
}

} // namespace regraft::app
