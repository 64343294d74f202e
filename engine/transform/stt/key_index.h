#pragma once

#include "engine/tree/tree.h"

namespace regraft::stt {

/// Numbers well-mixed keys in order of arrival. A flat table: the search's inner loops live here.
class KeyIndex {
public:
    explicit KeyIndex(std::size_t expected) {
        keys_.reserve(expected);
        rebuild(expected);
    }

    NodeId size() const { return static_cast<NodeId>(keys_.size()); }
    std::uint64_t key(NodeId number) const { return keys_[number]; }
    /// noNode if it was never added.
    NodeId find(std::uint64_t key) const { return slots_[slotOf(key)]; }
    /// The number of the key, which is the former size() if it is new.
    NodeId add(std::uint64_t key) {
        if (2 * keys_.size() >= slots_.size())
            rebuild(2 * keys_.size());
        NodeId& number = slots_[slotOf(key)];
        if (number == noNode) {
            number = size();
            keys_.push_back(key);
        }
        return number;
    }

    /// Forgets the latest keys.
    void shrink(NodeId count) {
        for (; size() > count; keys_.pop_back())
            slots_[slotOf(keys_.back())] = noNode;
    }

private:
    std::size_t slotOf(std::uint64_t key) const {
        const std::size_t last = slots_.size() - 1;
        std::size_t slot = key & last;
        while (slots_[slot] != noNode && keys_[slots_[slot]] != key)
            slot = (slot + 1) & last;
        return slot;
    }
    void rebuild(std::size_t expected) {
        std::size_t count = 16;
        while (count < 2 * expected)
            count *= 2;
        slots_.assign(count, noNode);
        for (NodeId number = 0; number < size(); ++number)
            slots_[slotOf(keys_[number])] = number;
    }

    std::vector<NodeId> slots_;
    std::vector<std::uint64_t> keys_;
};

} // namespace regraft::stt
