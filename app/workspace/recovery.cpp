#include "app/workspace/recovery.h"

#include <QDir>
#include <QUuid>

namespace regraft::app {
namespace {

QString lockOf(const QString& path) {
    return path + QStringLiteral(".lock");
}

} // namespace

Recovery::Recovery(const Document& document, Files& files, const QString& folder)
    : document_(document), files_(files), folder_(folder),
      path_(QDir(folder).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".regraft")),
      lock_(lockOf(path_)) {
    delay_.setSingleShot(true);
    delay_.setInterval(std::chrono::seconds(5));
    connect(jobs_.get(), &JobQueue::failed, this, &Recovery::warnOnce);
    connect(&delay_, &QTimer::timeout, this, &Recovery::keepNow);
    connect(&document, &Document::savedChanged, this, [this] {
        if (!delay_.isActive())
            delay_.start();
    });
}

Recovery::~Recovery() {
    jobs_.reset();
    QFile::remove(path_);
}

QString Recovery::claimOrphan() {
    for (const QFileInfo& copy :
         QDir(folder_).entryInfoList({"*.regraft"}, QDir::Files, QDir::Time)) {
        claim_ = std::make_unique<QLockFile>(lockOf(copy.filePath()));
        claim_->setStaleLockTime(0); // Stale only once its process is gone, however old.
        if (claim_->tryLock())
            return copy.filePath();
    }
    return {};
}

void Recovery::warnOnce() {
    if (!std::exchange(hasWarned_, true))
        emit files_.noted(tr("Unsaved work would not survive a crash: %1 cannot be written to.")
                              .arg(QDir::toNativeSeparators(folder_)));
}

void Recovery::restore(const QString& orphan) {
    files_.openProject(
        orphan, [this, orphan](State&) { restored_ = orphan; }, true);
    connect(&files_, &Files::projectOpened, this, &Recovery::keepNow, Qt::SingleShotConnection);
}

void Recovery::discard(const QString& orphan) {
    QFile::remove(orphan);
}

void Recovery::keepNow() {
    std::optional<Project> project;
    if (document_.hasUnsavedWork() && document_.state().hasBothTrees())
        project = files_.snapshot();
    if (project) {
        project->originalPath = files_.projectPath();
        project->originalStamp = files_.projectStamp();
    }
    if (project && !lock_.isLocked() && !(QDir().mkpath(folder_) && lock_.tryLock()))
        return warnOnce();
    jobs_->start(
        [path = path_, project, restored = restored_](const Progress&) {
            if (project)
                writeFile(path, toJson(*project));
            else
                QFile::remove(path);
            return !restored.isEmpty() && QFile::remove(restored);
        },
        [this](bool removed) {
            if (removed)
                restored_.clear();
        });
}

} // namespace regraft::app
