#include "engine/tree/names.h"

#include "engine/base/parallel.h"
#include "engine/tree/name_index.h"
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

struct HashedLeaf {
    std::uint32_t hash;
    NodeId node;
};

std::vector<HashedLeaf> hashedLeaves(const Tree& tree) {
    std::vector<HashedLeaf> leaves;
    leaves.reserve(tree.leafCount());
    for (const NodeId node : leavesOf(tree))
        leaves.push_back({hashOfName(tree.name(node)), node});
    return leaves;
}

/// For the leaves of one tree, finds the first with a given name. It is open-addressed: a
/// node-based map would take most of the time of a large comparison.
class NameTable {
public:
    NameTable(const Tree& tree, std::span<const HashedLeaf> leaves)
        : tree_(tree), leaves_(leaves), slots_(std::bit_ceil(leaves.size() * 3 / 2 + 1)) {}

    /// The position of the first leaf that was added with the name of leaf `at`, which is `at`
    /// itself if there was none.
    NodeId add(NodeId at) {
        prefetch(leaves_, at);
        Slot& slot = slots_[slotFor(tree_, leaves_[at])];
        if (slot.leaf == noNode)
            slot = {leaves_[at].hash, at};
        return slot.leaf;
    }

    /// The same for leaf `at` of another tree, without adding it; noNode if there is none.
    NodeId find(const Tree& other, std::span<const HashedLeaf> leaves, std::size_t at) const {
        prefetch(leaves, at);
        return slots_[slotFor(other, leaves[at])].leaf;
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        NodeId leaf = noNode;
    };

    void prefetch([[maybe_unused]] std::span<const HashedLeaf> leaves,
                  [[maybe_unused]] std::size_t at) const {
#if defined(__GNUC__)
        constexpr std::size_t lookAhead = 24;
        __builtin_prefetch(&slots_[leaves[std::min(at + lookAhead, leaves.size() - 1)].hash &
                                   (slots_.size() - 1)]);
#endif
    }

    std::size_t slotFor(const Tree& tree, HashedLeaf leaf) const {
        for (std::size_t at = leaf.hash;; ++at) {
            const Slot slot = slots_[at &= slots_.size() - 1];
            if (slot.leaf == noNode)
                return at;
            if (slot.hash != leaf.hash)
                continue;
            const std::string_view held = tree_.name(leaves_[slot.leaf].node);
            const std::string_view name = tree.name(leaf.node);
            if (held == name || matchingKey(held) == matchingKey(name))
                return at;
        }
    }

    const Tree& tree_;
    std::span<const HashedLeaf> leaves_;
    std::vector<Slot> slots_;
};

/// Gives the leaves numbers from `count` on, one for each name, and raises `count`.
std::vector<NodeId> numberAnew(const Tree& tree, std::span<const HashedLeaf> leaves,
                               NameTable& table, NodeId& count, const Progress& progress) {
    std::vector<NodeId> numbers(leaves.size(), noNode);
    for (NodeId at = 0; at < leaves.size(); ++at) {
        progress.throwIfCancelled();
        if (tree.name(leaves[at].node).empty())
            continue;
        const NodeId first = table.add(at);
        numbers[at] = first == at ? count++ : numbers[first];
    }
    return numbers;
}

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

    NameNumbers numbers;
    NameTable leftNames(trees.left, leaves.left);
    numbers.ofLeaves.left = numberAnew(trees.left, leaves.left, leftNames, numbers.count, progress);

    // Looking up changes nothing, so each thread takes half of the right tree's leaves.
    std::vector<NodeId>& right = numbers.ofLeaves.right;
    right.resize(leaves.right.size());
    forBothSides(right.size(), [&](Side half) {
        const std::size_t end = half == Side::Left ? right.size() / 2 : right.size();
        for (std::size_t at = half == Side::Left ? 0 : right.size() / 2; at < end; ++at) {
            const NodeId found = leftNames.find(trees.right, leaves.right, at);
            right[at] = found == noNode ? noNode : numbers.ofLeaves.left[found];
        }
    });

    std::vector<HashedLeaf> rest;
    for (std::size_t at = 0; at < right.size(); ++at)
        if (right[at] == noNode)
            rest.push_back(leaves.right[at]);
    NameTable restNames(trees.right, rest);
    const std::vector<NodeId> restNumbers =
        numberAnew(trees.right, rest, restNames, numbers.count, progress);
    auto next = restNumbers.begin();
    for (NodeId& number : right)
        if (number == noNode)
            number = *next++;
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
