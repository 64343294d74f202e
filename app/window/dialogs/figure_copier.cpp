#include "app/window/dialogs/figure_copier.h"

#include "app/figure/export.h"
#include "app/figure/svg.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace regraft::app {

FigureCopier::FigureCopier(const Files& files, QObject* parent) : QObject(parent) {
    connect(&jobs_, &JobQueue::failed, &files, &Files::failed);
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
