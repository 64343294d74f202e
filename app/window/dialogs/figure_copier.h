#pragma once

#include "app/figure/pages.h"
#include "app/workspace/files.h"

namespace regraft::app {

/// Puts figures on the clipboard, as SVG and as an image, for the receiver to choose from.
class FigureCopier : public QObject {
    Q_OBJECT
public:
    FigureCopier(const Files& files, QObject* parent);

    void copy(const PageRequest& request);

signals:
    void copied();

private:
    JobQueue jobs_;
};

} // namespace regraft::app
