#include "engine/compare/symbol_balance.h"

#include "engine/tree/ancestors.h"

#include <array>
#include <numeric>
#include <utility>

namespace regraft {
namespace {

/// A stable radix sort, which skips the bytes in which all keys agree.
template <typename Key>
void sortBy(Key key, std::vector<SignedSymbol>& items, const Progress& progress) {
    std::uint64_t varying = 0;
    for (const SignedSymbol& item : items)
        varying |= key(item) ^ key(items.front());
    std::vector<SignedSymbol> sorted(items.size());
    for (unsigned shift = 0; shift < 64; shift += 8) {
        const auto byteOf = [shift](std::uint64_t value) { return (value >> shift) & 0xFFU; };
        if (byteOf(varying) == 0)
            continue;
        progress.throwIfCancelled();
        std::array<std::size_t, 257> start{};
        for (const SignedSymbol& item : items)
            ++start[byteOf(key(item)) + 1];
        std::partial_sum(start.begin(), start.end(), start.begin());
        for (const SignedSymbol& item : items)
            sorted[start[byteOf(key(item))]++] = item;
        items.swap(sorted);
    }
}

/// Walks the subtree that the occurrences of one symbol induce. Along each of its edges the sum
/// below is constant, so an edge with a sum other than zero marks a whole path of the tree.
class PathMarker {
public:
    explicit PathMarker(const Tree& tree) : tree_(tree), ancestors_(tree), marks_(tree.size()) {}

    /// The nodes of one symbol come in preorder, each once.
    void add(NodeId node, std::int32_t sum) {
        closeBelow(ancestors_.commonAncestor(open_.back().node, node));
        if (open_.back().node != node)
            open_.push_back({node, 0});
        open_.back().sum += sum;
    }

    /// Returns whether the symbol adds up to zero.
    bool finishSymbol() {
        closeBelow(0);
        return open_.back().sum == 0;
    }

    std::vector<bool> unmarked() && {
        std::vector<bool> result(tree_.size(), true);
        for (NodeId node = tree_.size(); node-- > 1;) {
            result[node] = marks_[node] == 0;
            marks_[tree_.parent(node)] += marks_[node];
        }
        return result;
    }

private:
    struct Open {
        NodeId node;
        std::int32_t sum;
    };

    void closeBelow(NodeId ancestor) {
        while (open_.back().node > ancestor) {
            const Open closed = open_.back();
            open_.pop_back();
            if (open_.back().node < ancestor)
                open_.push_back({ancestor, 0});
            open_.back().sum += closed.sum;
            if (closed.sum != 0) {
                ++marks_[closed.node];
                --marks_[open_.back().node];
            }
        }
    }

    const Tree& tree_;
    AncestorIndex ancestors_;
    std::vector<Open> open_{{0, 0}};  ///< From the root down to the last node.
    std::vector<std::int32_t> marks_; ///< The paths that start at a node, less those that end.
};

} // namespace

std::optional<std::vector<bool>> balancedSubtrees(const Tree& tree,
                                                  std::vector<SignedSymbol> occurrences,
                                                  const Progress& progress) {
    if (occurrences.empty())
        return std::vector<bool>(tree.size(), true);
    sortBy([](const SignedSymbol& item) { return item.node; }, occurrences, progress);
    sortBy([](const SignedSymbol& item) { return item.symbol; }, occurrences, progress);
    PathMarker marker(tree);
    std::int32_t sum = 0;
    for (std::size_t i = 0; i < occurrences.size(); ++i) {
        progress.throwIfCancelled();
        const auto [symbol, node, sign] = occurrences[i];
        sum += sign;
        const bool lastOfSymbol =
            i + 1 == occurrences.size() || occurrences[i + 1].symbol != symbol;
        if (sum != 0 && (lastOfSymbol || occurrences[i + 1].node != node))
            marker.add(node, std::exchange(sum, 0));
        if (lastOfSymbol && !marker.finishSymbol())
            return std::nullopt;
    }
    return std::move(marker).unmarked();
}

} // namespace regraft
