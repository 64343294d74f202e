#pragma once

#include "engine/tree/tree.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace regraft {

/// Equal for names with one matchingKey.
std::uint32_t hashOfName(std::string_view name);

/// Numbers names in order of arrival, matched as those of leaves are. Each keeps its first
/// spelling.
class NameIndex {
public:
    using Number = std::uint32_t;
    static constexpr Number none = noNode;

    NameIndex() : NameIndex(0) {}
    explicit NameIndex(std::size_t expected) { rebuild(expected); }

    Number size() const { return static_cast<Number>(starts_.size() - 1); }
    std::string_view operator[](Number number) const {
        return {texts_.data() + starts_[number], starts_[number + 1] - starts_[number]};
    }
    /// `none` if it was never added.
    Number find(std::string_view name) const {
        return slots_[slotOf(name, hashOfName(name))].number;
    }
    /// The number of the name, which is the former size() if it is new.
    Number add(std::string_view name);

private:
    struct Slot {
        std::uint32_t hash = 0;
        Number number = none;
    };

    std::size_t slotOf(std::string_view name, std::uint32_t hash) const;
    void rebuild(std::size_t expected);

    std::string texts_;
    std::vector<std::size_t> starts_{0};
    std::vector<Slot> slots_;
};

/// The names of the leaves that have one.
NameIndex leafNames(const Tree& tree);

} // namespace regraft
