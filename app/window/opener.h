#pragma once

#include "app/workspace/workspace.h"

#include <QPointer>

class QMimeData;

namespace regraft::app {

struct Example {
    QString title;
    Sides<TreeSource> sources;
};

std::vector<Example> examples();

/// Pairs of tree files and single projects, the latest first.
QList<QStringList> recentFiles();
QString recentTitle(const QStringList& paths);

/// Asks where to save, and calls `save` with the path and the number of the chosen filter. The
/// first filter's suffix is the default.
void askWhereToSave(QWidget& parent, const QString& title, const QString& suggestedName,
                    const QStringList& filters,
                    const std::function<void(const QString&, qsizetype)>& save);

/// Every way in and out of a window's document, with the questions that these need.
class Opener : public QObject {
    Q_OBJECT
public:
    Opener(Workspace& workspace, QWidget& window);

    void askForTree(Side side);
    void askForProject();
    void askForRenaming();
    /// A project, two trees, or one tree for `side` or else the first side that is free.
    void openPaths(const QStringList& paths, std::optional<Side> side = {});
    static bool canOpen(const QMimeData& data);
    void openMimeData(const QMimeData& data, std::optional<Side> side = {});

    /// Calls `then`, if given, once the project is on disk.
    void save(bool askForName, const std::function<void()>& then = {});
    /// Calls `then` at once if nothing would be lost, and otherwise if the user agrees.
    void confirmDiscard(const std::function<void()>& then);

private:
    void askForFiles(const QString& title, const QString& filter, bool several,
                     const std::function<void(const QStringList&)>& open);
    void askForTableEncoding(const QString& path);
    void openOne(const TreeSource& source, std::optional<Side> side);

    Workspace& workspace_;
    QWidget& window_;
};

} // namespace regraft::app
