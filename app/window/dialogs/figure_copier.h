#pragma once

#include "app/figure/pages.h"
#include "app/workspace/workspace.h"

namespace regraft::app {

/// The step that the window shows, whole, in the document's style.
PageRequest currentPage(const Workspace& workspace);

/// Puts figures on the clipboard, as SVG and as an image, for the receiver to choose from.
class FigureCopier : public QObject {
    Q_OBJECT
public:
    FigureCopier(Workspace& workspace, QObject* parent);

    void copy(const PageRequest& request);

signals:
    void copied();

private:
    JobQueue jobs_;
};

} // namespace regraft::app
