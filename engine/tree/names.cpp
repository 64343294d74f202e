#include "engine/tree/names.h"

#include "engine/base/parallel.h"
#include "engine/tree/tree_builder.h"

#include <utf8proc.h>

#include <algorithm>
#include <bit>
#include <cstdlib>

namespace regraft {
namespace {

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

std::uint32_t hashOfKey(std::string_view name) {
    std::string normalised;
    if (!isAscii(name))
        name = normalised = matchingKey(name);
    std::uint64_t hash = 0;
    for (const char c : name)
        hash = (hash ^ static_cast<unsigned char>(c == '_' ? ' ' : c)) * 0x100000001B3ULL + 1;
    return static_cast<std::uint32_t>(((hash ^ (hash >> 29)) * 0x9E3779B97F4A7C15ULL) >> 32);
}

struct HashedLeaf {
    std::uint32_t hash;
    NodeId node;
};

std::vector<HashedLeaf> hashedLeaves(const Tree& tree) {
    std::vector<HashedLeaf> leaves;
    leaves.reserve(tree.leafCount());
    for (NodeId node = 0; node < tree.size(); ++node)
        if (tree.isLeaf(node))
            leaves.push_back({hashOfKey(tree.name(node)), node});
    return leaves;
}

/// An open-addressed table: a node-based map would take most of the time of a large comparison.
class NameTable {
public:
    explicit NameTable(std::size_t mostNames) : slots_(std::bit_ceil(mostNames + 1)) {
        names_.reserve(mostNames);
    }

    NodeId count() const { return static_cast<NodeId>(names_.size()); }

    void prefetch([[maybe_unused]] std::uint32_t hash) const {
#if defined(__GNUC__)
        __builtin_prefetch(&slots_[hash & (slots_.size() - 1)]);
#endif
    }

    NodeId numberOf(std::string_view name, std::uint32_t hash) {
        for (std::size_t at = hash;; ++at) {
            Slot& slot = slots_[at & (slots_.size() - 1)];
            if (slot.number == noNode) {
                slot = {hash, count()};
                names_.push_back(name);
                return slot.number;
            }
            if (slot.hash == hash && (names_[slot.number] == name ||
                                      matchingKey(names_[slot.number]) == matchingKey(name)))
                return slot.number;
        }
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        NodeId number = noNode;
    };
    std::vector<Slot> slots_;
    std::vector<std::string_view> names_;
};

} // namespace

std::string matchingKey(std::string_view name) {
    std::string key(name);
    if (!isAscii(name)) {
        utf8proc_uint8_t* composed = nullptr;
        const utf8proc_ssize_t size =
            utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
                         static_cast<utf8proc_ssize_t>(name.size()), &composed,
                         static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
        const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(composed, std::free);
        if (size >= 0)
            key.assign(reinterpret_cast<const char*>(composed), static_cast<std::size_t>(size));
    }
    std::ranges::replace(key, '_', ' ');
    return key;
}

NameNumbers numberNames(const Sides<Tree>& trees, const Progress& progress) {
    Sides<std::vector<HashedLeaf>> leaves;
    forBothSides(trees.left.size(), [&](Side side) { leaves[side] = hashedLeaves(trees[side]); });

    constexpr std::size_t lookAhead = 16;
    NameTable table((leaves.left.size() + leaves.right.size()) * 33 / 32);
    NameNumbers numbers;
    for (const Side side : bothSides) {
        numbers.ofLeaves[side].reserve(leaves[side].size());
        for (std::size_t i = 0; i < leaves[side].size(); ++i) {
            progress.throwIfCancelled();
            if (i + lookAhead < leaves[side].size())
                table.prefetch(leaves[side][i + lookAhead].hash);
            const auto [hash, node] = leaves[side][i];
            const std::string_view name = trees[side].name(node);
            numbers.ofLeaves[side].push_back(name.empty() ? noNode : table.numberOf(name, hash));
        }
    }
    numbers.count = table.count();
    return numbers;
}

Tree withLeavesRenamed(const Tree& tree, const Renaming& renaming) {
    if (renaming.empty())
        return tree;
    TreeBuilder builder(tree);
    builder.reserve(tree.size());
    for (NodeId node = 0; node < tree.size(); ++node) {
        builder.add(tree.parent(node));
        builder.setLength(node, tree.length(node));
        builder.takeLabels(node, node);
        if (!tree.isLeaf(node))
            continue;
        if (const auto found = renaming.find(matchingKey(tree.name(node))); found != renaming.end())
            builder.setName(node, found->second);
    }
    return std::move(builder).finish();
}

} // namespace regraft
