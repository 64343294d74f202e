#pragma once

#include "engine/compare/measures/assignment.h"

#include <bit>

namespace regraft {

/// Entropies of splits of a fixed number of taxa. They are whole numbers of a very small unit, so
/// that equal values stay equal through any sums. A split is given by the size of one side.
class SplitInformation {
public:
    using Value = Assignment::Value;

    explicit SplitInformation(NodeId taxa) : taxa_(taxa), xLogX_(taxa + std::size_t{1}) {
        const double scale = std::ldexp(1.0, 53 - static_cast<int>(std::bit_width(taxa)));
        unitsPerBit_ = scale * taxa;
        for (NodeId x = 2; x <= taxa; ++x)
            xLogX_[x] = std::llround(scale * x * std::log2(x));
    }

    Value entropy(NodeId size) const { return xLogX_[taxa_] - xLogX_[size] - xLogX_[taxa_ - size]; }
    /// The mutual information of two splits whose given sides have `common` taxa in common.
    Value mutual(NodeId a, NodeId b, NodeId common) const {
        return entropy(a) - xLogX_[b] - xLogX_[taxa_ - b] + xLogX_[common] + xLogX_[a - common] +
               xLogX_[b - common] + xLogX_[taxa_ + common - a - b];
    }
    double bits(Value value) const { return static_cast<double>(value) / unitsPerBit_; }

private:
    NodeId taxa_;
    std::vector<Value> xLogX_;
    double unitsPerBit_ = 1;
};

} // namespace regraft
