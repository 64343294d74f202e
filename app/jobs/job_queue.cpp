#include "app/jobs/job_queue.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace regraft::app {
namespace {

/// glibc gives each thread a heap of its own, and soon takes arrays of up to 32 MB from it. What
/// one queue has freed is then of no use to the others, which at a million leaves wastes 400 MB.
/// With a fixed threshold, large arrays go back to the system as soon as they are freed.
void keepLargeArraysOutOfHeaps() {
#ifdef __GLIBC__
    constexpr int mebibyte = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, mebibyte);
    mallopt(M_TRIM_THRESHOLD, 2 * mebibyte);
#endif
}

} // namespace

JobQueue::JobQueue(Policy policy) : policy_(policy), thread_(QThread::create([this] { work(); })) {
    keepLargeArraysOutOfHeaps();
    connect(this, &JobQueue::jobEnded, this, &JobQueue::deliver, Qt::QueuedConnection);
    thread_->start();
}

JobQueue::~JobQueue() {
    if (policy_ != MustFinish)
        dropAll();
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    wakeUp_.notify_one();
    thread_->wait();
    const std::scoped_lock lock(mutex_); // Shows ThreadSanitizer that the worker is done.
}

void JobQueue::enqueue(std::function<Delivery(const Progress&)> run) {
    if (policy_ == LatestOnly)
        dropAll();
    wanted_.push_back(std::make_shared<Progress>());
    {
        const std::scoped_lock lock(mutex_);
        waiting_.push_back({wanted_.back(), std::move(run)});
    }
    wakeUp_.notify_one();
    emit busyChanged();
}

void JobQueue::work() {
    for (;;) {
        std::unique_lock lock(mutex_);
        wakeUp_.wait(lock, [this] { return closing_ || !waiting_.empty(); });
        if (waiting_.empty())
            return;
        Job job = std::move(waiting_.front());
        waiting_.pop_front();
        lock.unlock();

        Delivery delivery;
        try {
            job.progress->throwIfCancelled();
            delivery = job.run(*job.progress);
            job.progress->throwIfCancelled();
        } catch (const Cancelled&) {
            continue;
        } catch (...) {
            delivery = [this, failure = Failure::fromCurrentException()] { emit failed(failure); };
        }
        lock.lock();
        ended_.emplace_back(job.progress, std::move(delivery));
        lock.unlock();
        emit jobEnded(QPrivateSignal());
    }
}

void JobQueue::deliver() {
    std::unique_lock lock(mutex_);
    const auto [progress, delivery] = std::move(ended_.front());
    ended_.pop_front();
    lock.unlock();
    if (wanted_.empty() || wanted_.front() != progress)
        return;
    wanted_.pop_front();
    delivery();
    emit busyChanged();
}

void JobQueue::dropAll() {
    for (const std::shared_ptr<Progress>& job : wanted_)
        job->cancel();
    wanted_.clear();
}

void JobQueue::cancel() {
    if (wanted_.empty())
        return;
    dropAll();
    emit busyChanged();
}

void JobQueue::finishEarly() {
    for (const std::shared_ptr<Progress>& job : wanted_)
        job->finishEarly();
}

} // namespace regraft::app
