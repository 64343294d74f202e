#pragma once

#include "app/jobs/failure.h"
#include "engine/base/progress.h"

#include <QObject>
#include <QThread>

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>

namespace regraft::app {

/// Runs jobs one after another on its own thread, and hands their results to the thread that owns
/// it. A job works on values that it has captured; the result of a cancelled job is dropped.
class JobQueue : public QObject {
    Q_OBJECT
public:
    enum Policy {
        LatestOnly, ///< A new job cancels those before it.
        InOrder,
        MustFinish, ///< In order, and destruction waits for them: for writing files.
    };

    explicit JobQueue(Policy policy = LatestOnly);
    ~JobQueue() override;

    /// Calls `work(progress)` in the background, and then `done` with its result. If `work`
    /// throws, `failed` is emitted instead.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        enqueue(
            [work = std::move(work), done = std::move(done)](const Progress& progress) -> Delivery {
                return [done, result = work(progress)]() mutable { done(std::move(result)); };
            });
    }

    void cancel();
    void finishEarly();
    bool isBusy() const { return !wanted_.empty(); }
    double fraction() const { return wanted_.empty() ? 0 : wanted_.front()->fraction(); }

signals:
    void busyChanged();
    void failed(const regraft::app::Failure& failure);
    void jobEnded(QPrivateSignal);

private:
    using Delivery = std::function<void()>;

    struct Job {
        std::shared_ptr<Progress> progress;
        std::function<Delivery(const Progress&)> run;
    };

    void enqueue(std::function<Delivery(const Progress&)> run);
    void work();
    void deliver();
    void dropAll();

    Policy policy_;
    std::deque<std::shared_ptr<Progress>> wanted_; ///< The jobs whose results are still awaited.

    // Jobs and results cross under this mutex and not in Qt's events, whose locks
    // ThreadSanitizer cannot see.
    std::mutex mutex_;
    std::condition_variable wakeUp_;
    std::deque<Job> waiting_;
    std::deque<std::pair<std::shared_ptr<Progress>, Delivery>> ended_;
    bool closing_ = false;

    std::unique_ptr<QThread> thread_;
};

} // namespace regraft::app
