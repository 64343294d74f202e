#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace regraft {

/// Numbers well-mixed keys in order of arrival. A flat table, for inner loops.
class KeyIndex {
public:
    using Number = std::uint32_t;
    static constexpr Number none = std::numeric_limits<Number>::max();

    explicit KeyIndex(std::size_t expected) {
        keys_.reserve(expected);
        rebuild(expected);
    }

    Number size() const { return static_cast<Number>(keys_.size()); }
    std::uint64_t key(Number number) const { return keys_[number]; }
    /// `none` if it was never added.
    Number find(std::uint64_t key) const { return slots_[slotOf(key)]; }
    bool contains(std::uint64_t key) const { return find(key) != none; }
    /// The number of the key, which is the former size() if it is new.
    Number add(std::uint64_t key) {
        if (2 * keys_.size() >= slots_.size())
            rebuild(2 * keys_.size());
        Number& number = slots_[slotOf(key)];
        if (number == none) {
            number = size();
            keys_.push_back(key);
        }
        return number;
    }

    /// Forgets the latest keys.
    void shrink(Number count) {
        for (; size() > count; keys_.pop_back())
            slots_[slotOf(keys_.back())] = none;
    }

private:
    std::size_t slotOf(std::uint64_t key) const {
        const std::size_t last = slots_.size() - 1;
        std::size_t slot = key & last;
        while (slots_[slot] != none && keys_[slots_[slot]] != key)
            slot = (slot + 1) & last;
        return slot;
    }
    void rebuild(std::size_t expected) {
        std::size_t count = 16;
        while (count < 2 * expected)
            count *= 2;
        slots_.assign(count, none);
        for (Number number = 0; number < size(); ++number)
            slots_[slotOf(keys_[number])] = number;
    }

    std::vector<Number> slots_;
    std::vector<std::uint64_t> keys_;
};

} // namespace regraft
