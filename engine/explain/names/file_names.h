#pragma once

#include "engine/explain/names/candidate.h"
#include "engine/explain/names/extremes.h"
#include "engine/tree/name_index.h"

namespace regraft::naming {

/// Names a group after a clade that one of the files names: "Passeri", or "most of Passeri".
class FileNames {
public:
    explicit FileNames(const IndexedPair& index);

    std::optional<Candidate> nameOf(const Members& members) const;

private:
    /// The place of a leaf in one tree, counted round from that tree's own root. Each clade under
    /// that root then has a range of places.
    struct PlaceOf {
        const IndexedPair* index;
        Side side;
        TaxonId start;

        TaxonId turned(TaxonId place) const {
            return place >= start ? place - start : place + index->pair->taxonCount() - start;
        }
        TaxonId operator()(Side, TaxonId taxon) const {
            return turned(index->before[side][index->pair->trees[side].leafOf[taxon]]);
        }
    };
    struct NamedClade {
        std::string_view name;
        TaxonId first = 0;
        TaxonId end = 0;
        NodeId enclosing = noNode; ///< The next larger one in `clades`.
    };
    struct NamedTree {
        std::vector<NamedClade> clades; ///< Each after those that enclose it.
        std::optional<Extremes<PlaceOf>> places;
    };

    PlaceOf placesIn(Side side) const;
    void findClades(Side side);
    void nestClades(Side side);
    bool isRepeated(std::string_view name) const { return repeated_.find(name) != NameIndex::none; }
    std::string_view exactName(Clade clade) const;
    const NamedClade* smallestAround(const Members& members, Side side) const;

    const IndexedPair* index_;
    Sides<NamedTree> trees_;
    /// A label that one tree has on several nodes, such as "duplication", names no group.
    NameIndex repeated_;
};

} // namespace regraft::naming
