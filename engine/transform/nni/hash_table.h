#pragma once

#include "engine/base/hash.h"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace regraft::nni {

using Hash = std::uint64_t;

/// A flat map from keys that are already random. The searches spend most of their time here.
template <typename Value>
class HashTable {
public:
    std::size_t size() const { return size_; }

    const Value* find(Hash key) const {
        const Entry& entry = entries_[slotOf(key)];
        return entry.key == 0 ? nullptr : &entry.value;
    }

    void set(Hash key, Value value) {
        if (2 * size_ >= entries_.size())
            for (const Entry& entry : std::exchange(entries_, std::vector<Entry>(4 * size_)))
                if (entry.key != 0)
                    entries_[slotOf(entry.key)] = entry;
        Entry& entry = entries_[slotOf(key)];
        size_ += entry.key == 0 ? 1 : 0;
        entry = {key | 1U, value};
    }

private:
    struct Entry {
        Hash key = 0; ///< Odd, or 0 in a free slot.
        Value value{};
    };

    std::size_t slotOf(Hash key) const {
        const std::size_t mask = entries_.size() - 1;
        auto slot = static_cast<std::size_t>(key >> 24U) & mask;
        while (entries_[slot].key != 0 && entries_[slot].key != (key | 1U))
            slot = (slot + 1) & mask;
        return slot;
    }

    std::vector<Entry> entries_ = std::vector<Entry>(32);
    std::size_t size_ = 0;
};

} // namespace regraft::nni
