#pragma once

#include "app/workspace/files.h"

#include <QPointer>

class QMimeData;

namespace regraft::app {

struct Example {
    QString title;
    Sides<TreeSource> sources;
    QByteArray traits; ///< A table; may be empty.

    void openIn(Files& files) const;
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

/// Asks where to save a table, which `make` then makes in the background.
void saveTable(QWidget& parent, Files& files, const QString& name,
               const std::function<std::string(const Progress&)>& make);

/// Every way in and out of a window's document, with the questions that these need.
class Opener : public QObject {
    Q_OBJECT
public:
    Opener(Document& document, Files& files, QWidget& window);

    void askForTree(Side side);
    void askForProject();
    void askForFolder();
    void askForTable(TableUse use);
    /// A project; or tables, with two trees or with one tree or set. That goes to `side`, or else
    /// to the first side that is free.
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
    void offerToRereadTraits();
    void askForTableEncoding(const QString& path, TableUse use);
    void askForTableUse(const QString& path, const std::vector<TableUse>& uses);
    void openOne(const TreeSource& source, std::optional<Side> side);

    Document& document_;
    Files& files_;
    QWidget& window_;
};

} // namespace regraft::app
