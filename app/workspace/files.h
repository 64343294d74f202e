#pragma once

#include "app/document/project.h"
#include "app/workspace/player.h"

namespace regraft::app {

/// A tree to open: from a file, or from text.
struct TreeSource {
    QString path; ///< "-" is standard input.
    std::size_t index = 0;
    QByteArray text; ///< Used if there is no path.
    QString textName;

    /// Throws Error.
    OpenTree read(const Progress& progress = Progress::unwatched()) const;
};

/// Reads both at once, and a file that both name only once. Throws Error.
Sides<OpenTree> readBoth(const Sides<TreeSource>& sources,
                         const Progress& progress = Progress::unwatched());

std::filesystem::path nativePath(const QString& path);
/// Replaces the file only once all is written. Throws Error.
void writeFile(const QString& path, const QByteArray& bytes);

/// Reading and writing, in the background. A failure leaves the document and any old file alone.
class Files : public QObject {
    Q_OBJECT
public:
    Files(Document& document, Results& results, Player& player, Viewport& viewport);

    void openTree(Side side, const TreeSource& source);
    /// On the left if that is free, else on the right. In an empty document, a file of several
    /// trees fills both sides.
    void openWhereFree(const TreeSource& source);
    void openPair(const Sides<TreeSource>& sources);
    /// Another tree of the file that is open on the side `from`.
    void chooseTree(Side from, std::size_t index, Side side);
    void loadRenaming(const QString& path);

    /// `adjust` may change the state first. A `recovered` project counts as unsaved and unnamed.
    void openProject(const QString& path, const std::function<void(State&)>& adjust = {},
                     bool recovered = false);
    void closeProject();
    void saveProject(const QString& path, const std::function<void()>& then = {});
    Project snapshot() const;
    const QString& projectPath() const { return projectPath_; }

    /// Makes the bytes of a file and writes them.
    void write(const QString& path, std::function<QByteArray(const Progress&)> make);

    bool isReading() const { return reading_.isBusy(); }
    bool isWriting() const { return writing_.isBusy(); }
    double fraction() const { return isReading() ? reading_.fraction() : writing_.fraction(); }
    void cancel();

signals:
    /// Two files that could be compared, or a project that was opened or saved.
    void used(const QStringList& paths);
    void written(const QString& path);
    void projectOpened();
    void noted(const QString& text);
    void failed(const regraft::app::Failure& failure);
    void busyChanged();

private:
    void adopt(Sides<std::optional<OpenTree>> trees);
    void noteComparedFiles();

    Document& document_;
    Results& results_;
    Player& player_;
    Viewport& viewport_;
    QString projectPath_;
    QStringList compared_;
    JobQueue reading_{JobQueue::InOrder};
    JobQueue writing_{JobQueue::MustFinish};
};

} // namespace regraft::app
