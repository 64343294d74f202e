#pragma once

#include "engine/sets/set_reading.h"

namespace regraft {

/// Robinson-Foulds distances between some trees of a set, each pair on its common taxa.
class DistanceMatrix {
public:
    /// Throws Error, and at once if the matrix would not fit in memory.
    DistanceMatrix(const TreeSet& set, std::vector<std::size_t> indexes, const SetOptions& options,
                   const Progress& progress = Progress::unwatched());

    /// In the set, for each row and column.
    const std::vector<std::size_t>& indexes() const { return indexes_; }
    const SetReport& report() const { return report_; }
    bool haveSameTaxa() const { return innerEdges_.empty(); }
    /// Nothing if either tree is faulty, or they have too few taxa in common to differ.
    std::optional<NodeId> rf(std::size_t row, std::size_t column) const;
    /// Over the inner edges of both trees on their common taxa. Only unless haveSameTaxa().
    std::optional<double> normalized(std::size_t row, std::size_t column) const;

    /// The index in the set of the tree with the least mean distance to the others, among the half
    /// with the most taxa. Throws Error if there is no distance.
    std::size_t mostCentral() const;

    /// With the trees' numbers as headings, a line at a time. Missing values are NA.
    void writeTsv(const std::function<void(std::string_view)>& sink,
                  const Progress& progress = Progress::unwatched()) const;

private:
    static std::size_t cellOf(std::size_t row, std::size_t column) {
        return std::max(row, column) * (std::max(row, column) + 1) / 2 + std::min(row, column);
    }
    void measureAlike(const std::vector<SplitList>& lists, const std::vector<std::size_t>& rows,
                      TaxonId taxa, const Progress& progress);
    void measurePair(const std::vector<SplitList>& lists, std::size_t row, std::size_t column,
                     const std::vector<TaxonId>& positionInRow, std::vector<TaxonId>& kept);

    std::vector<std::size_t> indexes_;
    SetReport report_;
    std::vector<TaxonId> sizes_; ///< By row.
    std::vector<NodeId> rf_;     ///< The lower triangle.
    std::vector<NodeId> innerEdges_;
};

} // namespace regraft
