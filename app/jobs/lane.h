#pragma once

#include "app/jobs/failure.h"
#include "engine/base/progress.h"

#include <QObject>
#include <QThread>

#include <deque>
#include <memory>

namespace regraft::app {

/// Runs jobs one after another on its own thread, and hands their results to the thread that owns
/// it. A job works on values that it has captured; the result of a cancelled job is dropped.
class Lane : public QObject {
    Q_OBJECT
public:
    enum Policy {
        LatestOnly, ///< A new job cancels those before it.
        InOrder,
        MustFinish, ///< In order, and destruction waits for them: for writing files.
    };

    explicit Lane(Policy policy = LatestOnly);
    ~Lane() override;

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
    bool isBusy() const { return !jobs_.empty(); }
    double fraction() const { return jobs_.empty() ? 0 : jobs_.front()->fraction(); }

signals:
    void busyChanged();
    void failed(const regraft::app::Failure& failure);

private:
    using Delivery = std::function<void()>;

    void enqueue(std::function<Delivery(const Progress&)> job);
    void deliver(const std::shared_ptr<Progress>& job, const Delivery& delivery);

    Policy policy_;
    QThread thread_;
    QObject worker_;
    std::deque<std::shared_ptr<Progress>> jobs_; ///< Those whose results are still wanted.
};

} // namespace regraft::app
