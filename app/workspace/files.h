#pragma once

#include "app/document/paths.h"
#include "app/document/project.h"
#include "app/workspace/player.h"

namespace regraft::app {

/// A question that needs no answer now.
struct Offer {
    QString text; ///< May be empty if it is about the notes beside it.
    QString acceptText;
    std::function<void()> accept;
    QString declineText; ///< Empty for a plain "Dismiss".
    std::function<void()> decline;
};

/// A table to open.
struct TableSource {
    QString path;
    std::optional<TableUse> use;
    std::string encoding;
    QByteArray text; ///< Stands for the file's bytes, if given.
    TableChoices choices;
};

/// The table of traits that was read last, for reading it in another way.
struct LastTraits {
    TableSource source;
    TableOutcome outcome;
    std::shared_ptr<const TraitTable> before; ///< The traits without it; may be null.
    std::shared_ptr<const TraitTable> after;  ///< Those that the document had once it was read.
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
    /// The next tree of the set on that side, or the one before, in the same view.
    void stepThroughSet(Side side, int step);
    /// Puts the consensus of the set on the side `from` on `side`.
    void useConsensus(Side from, double thresholdPercent, Side side);
    /// The same for the tree of that set that is nearest to the others.
    void useCentralTree(Side from, Side side);
    /// Reads the tree on one side anew, in another way.
    void reread(Side side, const ReadOptions& options);
    /// Once the trees that are being read are open. Without a `use`, `tableUnclear` is emitted if
    /// it could have several. `text` stands for the file's bytes, if given.
    void openTable(const QString& path, std::optional<TableUse> use,
                   const std::string& encoding = {}, const QByteArray& text = {},
                   const TableChoices& choices = {});
    /// Null if there is none, or if the traits have changed since.
    const LastTraits* lastTraits() const;
    void rereadTraits(const TableChoices& choices);
    /// The name of the change that a table makes.
    static QString changeBy(TableUse use);

    /// `adjust` may change the state first. A `recovered` project counts as unsaved.
    void openProject(const QString& path, const std::function<void(State&)>& adjust = {},
                     bool recovered = false);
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
    /// A table was just applied whose code page was guessed.
    void tableEncodingGuessed(const QString& path, regraft::TableUse use);
    /// A table of traits needed guesses, or has names that are nearly those of leaves.
    void traitsGuessed();
    void tableUnclear(const QString& path, const std::vector<regraft::TableUse>& uses);
    void noted(const QString& text);
    /// Good news, which needs no answer.
    void reported(const QString& text);
    void failed(const regraft::app::Failure& failure);
    void busyChanged();

private:
    struct WaitingTable : TableSource {
        bool replacesLastTraits = false;
    };

    void startNextTable();
    /// Opens both trees if this is one of a file of hosts and parasites, and says whether it is.
    bool opensLinkedPair(const OpenTree& tree);
    /// `then` may change the state further.
    void adopt(Sides<std::optional<OpenTree>> trees,
               const std::function<void(State&)>& then = showSetAsSet);
    static void showSetAsSet(State& state);
    void leaveProject();
    void applyTable(const WaitingTable& table, TableUse use, const TableOutcome& outcome,
                    bool guessedEncoding);
    void noteComparedFiles();

    Document& document_;
    Results& results_;
    Player& player_;
    Viewport& viewport_;
    QString projectPath_;
    QString projectStamp_;
    QStringList compared_;
    std::deque<WaitingTable> waitingTables_;
    std::optional<LastTraits> lastTraits_;
    std::optional<std::size_t> steppingTo_; ///< While that tree is being read.
    JobQueue reading_{JobQueue::InOrder};
    JobQueue writing_{JobQueue::MustFinish};
};

} // namespace regraft::app
