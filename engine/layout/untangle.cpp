#include "engine/layout/untangle.h"

#include <algorithm>
#include <numeric>
#include <random>

namespace regraft {
namespace {

/// The work of one exact pass: the summed sizes of all subtrees.
std::uint64_t mergeWork(const Outline& outline) {
    std::uint64_t work = 0;
    for (const Outline::Node& node : outline.nodes)
        work += node.size;
    return work;
}

/// For nodes with two children, replaces `key` by the order with fewer crossings. That choice is
/// independent of all others while the other tree stands still.
void orderPairsExactly(const Outline& outline, const Ranks& otherRanks, std::vector<double>& key) {
    std::vector<NodeId> ranks;
    std::vector<NodeId> leavesBefore(outline.size() + 1);
    for (NodeId node = 0; node < outline.size(); ++node) {
        if (outline.nodes[node].taxon != noTaxon)
            ranks.push_back(otherRanks[outline.nodes[node].taxon]);
        leavesBefore[node + 1] = static_cast<NodeId>(ranks.size());
    }
    std::vector<NodeId> merged;
    for (NodeId node = outline.size(); node-- > 0;) {
        if (outline.isLeaf(node))
            continue;
        const NodeId second = outline.end(node + 1);
        const auto begin = ranks.begin() + leavesBefore[node];
        const auto end = ranks.begin() + leavesBefore[outline.end(node)];
        if (second == outline.end(node) || outline.end(second) != outline.end(node)) {
            std::sort(begin, end);
            continue;
        }
        const auto middle = ranks.begin() + leavesBefore[second];
        std::int64_t crossings = 0;
        merged.clear();
        for (auto upper = begin, lower = middle; upper != middle || lower != end;) {
            const bool takeLower = upper == middle || (lower != end && *lower < *upper);
            crossings += takeLower ? middle - upper : 0;
            merged.push_back(takeLower ? *lower++ : *upper++);
        }
        std::ranges::copy(merged, begin);
        key[node + 1] = 2 * crossings > (middle - begin) * (end - middle) ? 1 : 0;
        key[second] = 0.5;
    }
}

/// Turns the subtree of `top` upside down.
Outline mirrored(const Outline& outline, NodeId top) {
    std::vector<double> key(outline.size());
    for (NodeId node = top + 1; node < outline.end(top); ++node)
        key[node] = -static_cast<double>(node);
    return sortedBy(outline, key);
}

class Untangler {
public:
    struct State {
        Sides<Outline> outlines;
        std::uint64_t crossings = 0;
    };

    Untangler(const Sides<Outline>& outlines, Sides<bool> free, TaxonId taxonCount,
              const Progress& progress)
        : free_(free), taxonCount_(taxonCount), progress_(progress),
          passWork_(mergeWork(outlines.left) + mergeWork(outlines.right)) {}

    /// Lets each tree in turn follow the other until that stops helping.
    State settle(Sides<Outline> outlines, Side first) {
        if (free_[first])
            follow(outlines, first);
        State best{std::move(outlines)};
        best.crossings = crossings(best.outlines);
        const int rounds = isExact() ? 8 : 1;
        for (int round = 0; round < rounds && best.crossings > 0 && free_.left && free_.right;
             ++round) {
            Sides<Outline> next = best.outlines;
            follow(next, opposite(first));
            follow(next, first);
            const std::uint64_t count = crossings(next);
            if (count >= best.crossings)
                break;
            best = {std::move(next), count};
        }
        return best;
    }

    /// Following stalls where a clade has to turn over in both trees at once, so try such turns.
    State shake(State best) {
        constexpr std::uint64_t budget = 12'000'000;
        const std::uint64_t tries = std::min<std::uint64_t>(budget / (10 * passWork_), 300);
        std::mt19937 random(1);
        for (std::uint64_t i = 0; i < tries && best.crossings > 0; ++i) {
            const Side side = bothSides[i % 2];
            Sides<Outline> outlines = best.outlines;
            auto top = static_cast<NodeId>(random() % outlines[side].size());
            for (auto up = random() % 4 + 1; up > 0 && top > 0; --up)
                top = outlines[side].nodes[top].parent;
            outlines[side] = mirrored(outlines[side], top);
            if (State next = settle(std::move(outlines), opposite(side));
                next.crossings < best.crossings)
                best = std::move(next);
        }
        return best;
    }

private:
    bool isExact() const { return passWork_ <= 8'000'000; }

    std::uint64_t crossings(const Sides<Outline>& outlines) const {
        progress_.throwIfCancelled();
        return countCrossings(outlines.left, ranksOf(outlines.right, taxonCount_));
    }

    void follow(Sides<Outline>& outlines, Side side) const {
        progress_.throwIfCancelled();
        const Ranks otherRanks = ranksOf(outlines[opposite(side)], taxonCount_);
        progress_.throwIfCancelled();
        std::vector<double> key = meanRanks(outlines[side], otherRanks);
        if (isExact())
            orderPairsExactly(outlines[side], otherRanks, key);
        progress_.throwIfCancelled();
        outlines[side] = sortedBy(outlines[side], key);
    }

    Sides<bool> free_;
    TaxonId taxonCount_;
    const Progress& progress_;
    std::uint64_t passWork_;
};

} // namespace

std::uint64_t countCrossings(const Outline& outline, const Ranks& otherRanks) {
    std::vector<NodeId> fenwick(otherRanks.size() + 1);
    std::uint64_t crossings = 0;
    for (NodeId node = outline.size(); node-- > 0;) {
        if (outline.nodes[node].taxon == noTaxon)
            continue;
        const std::size_t rank = otherRanks[outline.nodes[node].taxon];
        for (std::size_t at = rank; at > 0; at &= at - 1)
            crossings += fenwick[at];
        for (std::size_t at = rank + 1; at < fenwick.size(); at += at & (~at + 1))
            ++fenwick[at];
    }
    return crossings;
}

Sides<Outline> untangled(Sides<Outline> outlines, Sides<bool> free, TaxonId taxonCount,
                         const Progress& progress) {
    Untangler untangler(outlines, free, taxonCount, progress);
    Untangler::State best =
        untangler.settle(std::move(outlines), free.right ? Side::Right : Side::Left);
    if (free.left && free.right)
        best = untangler.shake(std::move(best));
    return std::move(best.outlines);
}

} // namespace regraft
