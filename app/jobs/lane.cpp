#include "app/jobs/lane.h"

namespace regraft::app {

Lane::Lane(Policy policy) : policy_(policy) {
    worker_.moveToThread(&thread_);
    thread_.start();
}

Lane::~Lane() {
    if (policy_ != MustFinish)
        for (const std::shared_ptr<Progress>& job : jobs_)
            job->cancel();
    QMetaObject::invokeMethod(&worker_, [this] { thread_.quit(); });
    thread_.wait();
}

void Lane::enqueue(std::function<Delivery(const Progress&)> job) {
    if (policy_ == LatestOnly) {
        for (const std::shared_ptr<Progress>& stale : jobs_)
            stale->cancel();
        jobs_.clear();
    }
    const auto progress = jobs_.emplace_back(std::make_shared<Progress>());
    QMetaObject::invokeMethod(&worker_, [this, progress, job = std::move(job)] {
        Delivery delivery;
        try {
            progress->throwIfCancelled();
            delivery = job(*progress);
        } catch (const Cancelled&) {
            return;
        } catch (...) {
            delivery = [this, failure = Failure::fromCurrentException()] { emit failed(failure); };
        }
        QMetaObject::invokeMethod(this, [this, progress, delivery = std::move(delivery)] {
            deliver(progress, delivery);
        });
    });
    emit busyChanged();
}

void Lane::deliver(const std::shared_ptr<Progress>& job, const Delivery& delivery) {
    if (jobs_.empty() || jobs_.front() != job)
        return;
    jobs_.pop_front();
    delivery();
    emit busyChanged();
}

void Lane::cancel() {
    if (jobs_.empty())
        return;
    for (const std::shared_ptr<Progress>& job : jobs_)
        job->cancel();
    jobs_.clear();
    emit busyChanged();
}

void Lane::finishEarly() {
    for (const std::shared_ptr<Progress>& job : jobs_)
        job->finishEarly();
}

} // namespace regraft::app
