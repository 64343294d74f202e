#include "engine/transform/nni/construction.h"

#include <algorithm>
#include <array>

namespace regraft::nni {
namespace {

/// Three ladders that meet at the hub, each a stack of items on a fixed end. One interchange across
/// an item's own edge takes it from the top of one stack to the top of another.
class StackSorter {
public:
    StackSorter(PlacedLadder placed, const Ladder& ladder, const SwapSink& sink)
        : stacks_{std::move(placed.items), {}, {}}, bottomEnds_{ladder.ends.back(), ladder.ends[0],
                                                                ladder.ends[1]},
          ends_(std::move(placed.ends)), sink_(sink) {}

    const std::vector<Item>& sorted() const { return stacks_[home]; }

    /// The items for the places [first, last) are on top of `stack`, and hold the nodes and ends
    /// for these places. Puts them in order on the home stack, where the lower places are done.
    void sort(NodeId first, NodeId last, int stack) {
        for (; first < last; ++first) {
            if (!isReady(stack == home ? stacks_[home][first] : stacks_[stack].back(), first))
                break;
            if (stack != home)
                moveTop(stack, home);
        }
        if (first == last)
            return;
        const NodeId middle = first + (last - first) / 2;
        stack = exchangeMisplaced(Part::Node, stack, last - first, middle);
        stack = exchangeMisplaced(Part::Ends, stack, last - first, middle);
        const auto [low, high] = others(stack);
        for (NodeId count = first; count < last; ++count)
            moveTop(stack, stacks_[stack].back().place < middle ? low : high);
        sort(first, middle, low);
        sort(middle, last, high);
    }

private:
    static constexpr int home = 0;
    enum class Part { Node, Ends };

    /// An item's node or end is misplaced if it belongs in the other half than the item's edge.
    struct MisplacedFinder {
        Part part;
        NodeId middle;
        NodeId index; ///< No end before this one is misplaced.

        bool find(const Item& item, const std::vector<PlacedEnd>& ends) {
            const bool low = item.place < middle;
            if (part == Part::Node)
                return (item.nodePlace < middle) != low;
            while (index < item.lastEnd && (ends[index].place < middle) == low)
                ++index;
            return index < item.lastEnd;
        }
    };

    static std::pair<int, int> others(int stack) {
        return {stack == 0 ? 1 : 0, stack == 2 ? 1 : 2};
    }

    /// The edge that leads onward once `skipped` items from the top are passed.
    NodeId edgeInto(int stack, std::size_t skipped = 0) const {
        const std::vector<Item>& items = stacks_[stack];
        return items.size() > skipped ? items[items.size() - 1 - skipped].edge : bottomEnds_[stack];
    }

    void moveTop(int from, int to) {
        sink_({edgeInto(from), edgeInto(from, 1), edgeInto(to)});
        stacks_[to].push_back(stacks_[from].back());
        stacks_[from].pop_back();
    }

    bool isReady(const Item& item, NodeId place) const {
        return item.place == place && item.nodePlace == place &&
               std::all_of(ends_.begin() + item.firstEnd, ends_.begin() + item.lastEnd,
                           [&](const PlacedEnd& end) { return end.place == place; });
    }

    /// Exchanges misplaced parts between the top two items of a stack, until one of them has none.
    void exchangeOnTop(int stack, MisplacedFinder& inUpper, MisplacedFinder& inLower) {
        Item& upper = stacks_[stack].end()[-1];
        Item& lower = stacks_[stack].end()[-2];
        if (inUpper.part == Part::Node) {
            sink_({lower.edge, upper.edge, edgeInto(stack, 2)});
            std::swap(upper.nodePlace, lower.nodePlace);
            std::swap(upper.firstEnd, lower.firstEnd);
            std::swap(upper.lastEnd, lower.lastEnd);
            return;
        }
        while (inUpper.find(upper, ends_) && inLower.find(lower, ends_)) {
            sink_({lower.edge, ends_[inUpper.index].end, ends_[inLower.index].end});
            std::swap(ends_[inUpper.index], ends_[inLower.index]);
        }
    }

    /// Rids the top `count` items of misplaced parts, and returns the stack that they end up on.
    /// Both halves have equally many, so such items wait on a spare stack for one of the other.
    int exchangeMisplaced(Part part, int stack, NodeId count, NodeId middle) {
        if (std::none_of(stacks_[stack].end() - count, stacks_[stack].end(), [&](const Item& item) {
                return MisplacedFinder{part, middle, item.firstEnd}.find(item, ends_);
            }))
            return stack;
        const auto [spare, output] = others(stack);
        for (; count > 0; --count) {
            MisplacedFinder misplaced{part, middle, stacks_[stack].back().firstEnd};
            while (processTop(stack, spare, output, misplaced)) {
            }
        }
        return output;
    }

    /// True if the top item of `stack` had to go back there, since it still has misplaced parts.
    bool processTop(int stack, int spare, int output, MisplacedFinder& misplaced) {
        const auto isLow = [&](int on) { return stacks_[on].back().place < misplaced.middle; };
        if (!misplaced.find(stacks_[stack].back(), ends_)) {
            moveTop(stack, output);
            return false;
        }
        const bool meetsPartner = !waiting_.empty() && isLow(stack) != isLow(spare);
        moveTop(stack, spare);
        if (!meetsPartner) {
            waiting_.push_back(misplaced);
            return false;
        }
        exchangeOnTop(spare, misplaced, waiting_.back());
        const bool someLeft = misplaced.find(stacks_[spare].back(), ends_);
        moveTop(spare, someLeft ? stack : output);
        if (!waiting_.back().find(stacks_[spare].back(), ends_)) {
            waiting_.pop_back();
            moveTop(spare, output);
        }
        return someLeft;
    }

    std::array<std::vector<Item>, 3> stacks_;
    std::array<NodeId, 3> bottomEnds_; ///< The end at the bottom of each stack.
    std::vector<PlacedEnd> ends_;
    std::vector<MisplacedFinder> waiting_; ///< For the items on the spare stack, all of one half.
    const SwapSink& sink_;
};

} // namespace

std::vector<NodeId> sortLadder(PlacedLadder placed, const Ladder& ladder, const Ladder& target,
                               const SwapSink& sink) {
    StackSorter sorter(std::move(placed), ladder, sink);
    sorter.sort(0, ladder.lastNode(), 0);
    std::vector<NodeId> leftEdge(ladder.ends.size() + ladder.edges.size());
    for (NodeId end = 0; end < ladder.ends.size(); ++end)
        leftEdge[end] = end;
    for (const Item& item : sorter.sorted())
        leftEdge[target.edges[target.lastNode() - 1 - item.place]] = item.edge;
    return leftEdge;
}

} // namespace regraft::nni
