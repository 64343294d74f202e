#include "engine/tree/name_index.h"

#include "engine/tree/names.h"

#include <bit>
#include <utility>

namespace regraft {
namespace {

/// `allBits` gathers those of every byte, which tells whether the text is ASCII.
std::uint32_t hashOfBytes(std::string_view name, unsigned& allBits) {
    std::uint64_t hash = 0;
    for (const char c : name) {
        allBits |= static_cast<unsigned char>(c);
        hash = (hash ^ static_cast<unsigned char>(c == '_' ? ' ' : c)) * 0x100000001B3ULL + 1;
    }
    return static_cast<std::uint32_t>(((hash ^ (hash >> 29)) * 0x9E3779B97F4A7C15ULL) >> 32);
}

} // namespace

std::uint32_t hashOfName(std::string_view name) {
    unsigned allBits = 0;
    const std::uint32_t hash = hashOfBytes(name, allBits);
    return allBits < 0x80 ? hash : hashOfBytes(matchingKey(name), allBits);
}

std::size_t NameIndex::slotOf(std::string_view name, std::uint32_t hash) const {
    for (std::size_t at = hash;; ++at) {
        const Slot slot = slots_[at &= slots_.size() - 1];
        if (slot.number == none ||
            (slot.hash == hash && ((*this)[slot.number] == name ||
                                   matchingKey((*this)[slot.number]) == matchingKey(name))))
            return at;
    }
}

NameIndex::Number NameIndex::add(std::string_view name) {
    if (2 * starts_.size() > slots_.size())
        rebuild(2 * starts_.size());
    const std::uint32_t hash = hashOfName(name);
    Slot& slot = slots_[slotOf(name, hash)];
    if (slot.number == none) {
        slot = {hash, size()};
        starts_.push_back(texts_.append(name).size());
    }
    return slot.number;
}

void NameIndex::rebuild(std::size_t expected) {
    for (const Slot slot :
         std::exchange(slots_, std::vector<Slot>(std::bit_ceil(2 * expected + 8)))) {
        if (slot.number == none)
            continue;
        std::size_t at = slot.hash & (slots_.size() - 1);
        while (slots_[at].number != none)
            at = (at + 1) & (slots_.size() - 1);
        slots_[at] = slot;
    }
}

NameIndex leafNames(const Tree& tree) {
    NameIndex names(tree.leafCount());
    for (const NodeId leaf : leavesOf(tree))
        if (!tree.name(leaf).empty())
            names.add(tree.name(leaf));
    return names;
}

} // namespace regraft
