#pragma once

#include "engine/base/parallel.h"
#include "engine/explain/names/members.h"

namespace regraft::naming {

/// Finds the least and the greatest key among the taxa of some stretches, in logarithmic time.
/// `KeyOf` gives the key of a taxon, and is told which tree's leaves are being read.
template <typename KeyOf>
class Extremes {
public:
    using Key = std::invoke_result_t<KeyOf, Side, TaxonId>;
    struct Ends {
        Key least;
        Key greatest;

        void add(const Key& key) {
            if (key < least)
                least = key;
            else if (greatest < key)
                greatest = key;
        }
        void add(const Ends& other) {
            add(other.least);
            add(other.greatest);
        }
    };

    Extremes(const IndexedPair& index, KeyOf keyOf) : index_(&index), keyOf_(std::move(keyOf)) {
        const TaxonId blocks = index.pair->taxonCount() / blockSize;
        forBothSides(index.pair->taxonCount(), [&](Side side) {
            std::vector<Ends>& heap = heaps_[side];
            heap.resize(2 * std::size_t{blocks});
            for (TaxonId block = 0; block < blocks; ++block) {
                const Stretch stretch{side, block * blockSize, (block + 1) * blockSize};
                scan(stretch, heap[blocks + block] = firstOf(stretch));
            }
            for (std::size_t node = blocks; node-- > 1;)
                (heap[node] = heap[2 * node]).add(heap[2 * node + 1]);
        });
    }

    /// There must be a stretch, and none may be empty.
    Ends of(std::span<const Stretch> stretches) const {
        Ends ends = firstOf(stretches.front());
        for (const Stretch stretch : stretches) {
            const TaxonId firstBlock = (stretch.first + blockSize - 1) / blockSize;
            const TaxonId endBlock = stretch.end / blockSize;
            if (firstBlock >= endBlock) {
                scan(stretch, ends);
                continue;
            }
            scan({stretch.side, stretch.first, firstBlock * blockSize}, ends);
            scan({stretch.side, endBlock * blockSize, stretch.end}, ends);
            const std::vector<Ends>& heap = heaps_[stretch.side];
            std::size_t low = heap.size() / 2 + firstBlock;
            for (std::size_t high = heap.size() / 2 + endBlock; low < high; low /= 2, high /= 2) {
                if (low % 2 == 1)
                    ends.add(heap[low++]);
                if (high % 2 == 1)
                    ends.add(heap[--high]);
            }
        }
        return ends;
    }

private:
    static constexpr TaxonId blockSize = 32;

    Ends firstOf(Stretch stretch) const {
        const Key key = keyOf_(stretch.side, index_->inOrder[stretch.side][stretch.first]);
        return {key, key};
    }
    void scan(Stretch stretch, Ends& ends) const {
        // Fetching all keys before any is compared lets the waits for memory overlap.
        std::array<Key, 2 * blockSize> keys;
        std::size_t count = 0;
        for (const TaxonId taxon : taxaIn(*index_, stretch))
            keys[count++] = keyOf_(stretch.side, taxon);
        for (std::size_t at = 0; at < count; ++at)
            ends.add(keys[at]);
    }

    const IndexedPair* index_;
    KeyOf keyOf_;
    /// A binary heap whose second half has the ends of each block of leaves.
    Sides<std::vector<Ends>> heaps_;
};

} // namespace regraft::naming
