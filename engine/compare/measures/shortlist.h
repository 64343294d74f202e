#pragma once

#include "engine/compare/measures/assignment.h"

#include <algorithm>
#include <array>

namespace regraft {

/// The offers of a row that were best at the prices of the time, and a bound on all the others.
/// Prices never fall, so the bound stays true, and while it does not matter the list is enough.
class Shortlist {
public:
    using Value = Assignment::Value;

    /// Returns whether that was enough.
    bool offerAgain(Assignment& assignment) const {
        if (!isFilled_)
            return false;
        for (const Entry& entry : std::span(entries_).first(size_))
            assignment.offer(entry.target, entry.value);
        return !assignment.matters(othersAtMost_);
    }

    void startAnew() {
        isFilled_ = true;
        size_ = 0;
        othersAtMost_ = 0;
    }

    /// Makes the offer and notes it. Returns false if no smaller value needs either.
    bool offer(Assignment& assignment, NodeId target, Value value) {
        if (value <= othersAtMost_ && !assignment.matters(value))
            return false;
        assignment.offer(target, value);
        if (value - assignment.price(target) > othersAtMost_)
            insert(assignment, {target, value});
        return true;
    }

private:
    struct Entry {
        NodeId target;
        Value value;
    };

    void insert(const Assignment& assignment, const Entry& entry) {
        const auto net = [&](const Entry& of) { return of.value - assignment.price(of.target); };
        if (size_ < entries_.size()) {
            entries_.at(size_++) = entry;
            return;
        }
        Entry& worst = *std::ranges::min_element(entries_, {}, net);
        othersAtMost_ = std::min(net(worst), net(entry));
        if (net(entry) > net(worst))
            worst = entry;
    }

    bool isFilled_ = false;
    std::uint8_t size_ = 0;
    Value othersAtMost_ = 0;
    std::array<Entry, 8> entries_{};
};

} // namespace regraft
