#pragma once

#include <atomic>
#include <exception>

namespace regraft {

class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// Links a long call to whoever waits for it. Every member may be used from any thread.
class Progress {
public:
    /// For callers that neither watch nor cancel.
    static const Progress& unwatched() {
        static const Progress nobody;
        return nobody;
    }

    /// The call throws Cancelled soon after.
    void cancel() { cancelled_ = true; }
    /// A search stops soon after and returns the best result that it has.
    void finishEarly() { finishEarly_ = true; }
    double fraction() const { return fraction_.load(std::memory_order_relaxed); }

    void throwIfCancelled() const {
        if (cancelled_.load(std::memory_order_relaxed))
            throw Cancelled();
    }
    /// Called by the work, with 0 to 1. Throws Cancelled.
    void report(double fraction) const {
        fraction_.store(fraction, std::memory_order_relaxed);
        throwIfCancelled();
    }
    bool shouldFinishEarly() const { return finishEarly_.load(std::memory_order_relaxed); }

private:
    std::atomic<bool> cancelled_ = false;
    std::atomic<bool> finishEarly_ = false;
    mutable std::atomic<double> fraction_ = 0;
};

} // namespace regraft
