#pragma once

#include "app/document/paths.h"
#include "app/document/project.h"
#include "app/workspace/player.h"

namespace regraft::app {

/// A question that needs no answer now.
struct Offer {
    QString text;
    QString acceptText;
    std::function<void()> accept;
    QString declineText; ///< Empty for a plain "Dismiss".
    std::function<void()> decline;
};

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
    /// Reads the tree on one side anew, in another way.
    void reread(Side side, const ReadOptions& options);
    void loadRenaming(const QString& path, const std::string& encoding = {});

    /// `adjust` may change the state first. A `recovered` project counts as unsaved.
    void openProject(const QString& path, const std::function<void(State&)>& adjust = {},
                     bool recovered = false);
    /// A note that the opening of files, which clears the notes, must not take with it.
    void noteAfterReading(const QString& text);
    void closeProject();
    void saveProject(const QString& path, const std::function<void()>& then = {});
    Project snapshot() const;
    const QString& projectPath() const { return projectPath_; }
    const QString& projectStamp() const { return projectStamp_; }
    /// Whether something else has written the project's file since it was opened or saved here.
    bool projectChangedOnDisk() const;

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
    void offered(const regraft::app::Offer& offer);
    /// A renaming was just applied from a table whose code page was guessed.
    void tableEncodingGuessed(const QString& path);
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
    QString projectStamp_;
    QStringList compared_;
    JobQueue reading_{JobQueue::InOrder};
    JobQueue writing_{JobQueue::MustFinish};
};

} // namespace regraft::app
