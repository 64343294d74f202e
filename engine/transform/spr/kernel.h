#pragma once

#include "engine/transform/spr/shapes.h"

namespace regraft::spr {

/// The leaves of a part that decide the size of its smallest forest.
struct Kernel {
    /// Taxon 0 is the part's. The sides are exchanged if that suits the Relaxation better.
    Sides<AnchoredTree> trees;
    /// By taxon of the part, the taxon here whose component it can join; noTaxon if left out.
    std::vector<TaxonId> standIn;

    /// A guide for the part. What was left out is alone in it.
    Partition expanded(const Partition& partition) const;
    /// Equal for equal kernels.
    std::vector<NodeId> key() const;
};

/// Drops the taxa in `leftOut`, all but one of the leaves that are siblings in both trees, and
/// the middle of long chains of leaves that both trees have.
Kernel kernelOf(const Sides<AnchoredTree>& trees, const std::vector<bool>& leftOut);

} // namespace regraft::spr
