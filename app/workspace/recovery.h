#pragma once

#include "app/workspace/files.h"

#include <QLockFile>

namespace regraft::app {

/// Keeps a copy of unsaved work on disk, which outlives the program only if it crashes.
class Recovery : public QObject {
    Q_OBJECT
public:
    Recovery(const Document& document, Files& files, const QString& folder);
    ~Recovery() override;

    /// The newest copy whose program is no longer running; empty if there is none. No other window
    /// finds it while this one runs.
    QString claimOrphan();
    void restore(const QString& orphan);
    static void discard(const QString& orphan);

    /// Happens by itself a few seconds after a change.
    void keepNow();
    bool isBusy() const { return jobs_->isBusy(); }

private:
    void warnOnce();

    const Document& document_;
    Files& files_;
    QString folder_;
    QString path_;
    QString restored_; ///< Stays on disk until this program has its own copy.
    QLockFile lock_;
    std::unique_ptr<QLockFile> claim_;
    bool hasWarned_ = false;
    QTimer delay_;
    std::unique_ptr<JobQueue> jobs_ = std::make_unique<JobQueue>();
};

} // namespace regraft::app
