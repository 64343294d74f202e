#pragma once

#include "engine/layout/drawing.h"
#include "engine/layout/grouped_pair.h"

namespace regraft::app {

/// Sorts the taxa of a picture into a few classes, such as those of one colour, and tells what each
/// row is made of.
class TaxonClasses {
public:
    using Class = std::uint8_t;
    static constexpr Class none = 255;

    struct Share {
        Class of = none;
        TaxonId taxa = 0;
    };

    /// `ofTaxa` are by taxon of the whole pair; the right may be empty if it is like the left.
    /// `grouped` may be null.
    TaxonClasses(Sides<std::vector<Class>> ofTaxa, const GroupedPair* grouped);

    /// In the order of the classes. With `sampling`, a large fold is judged by some of its taxa.
    std::vector<Share> sharesOf(Side side, const Drawing& drawing, NodeId row, bool sampling) const;
    /// The class of at least that share of the row's taxa, or else none.
    Class mainClassOf(Side side, const Drawing& drawing, NodeId row, double least,
                      bool sampling) const;

    /// False if the picture is reduced to groups, and none of them has a taxon of this class.
    bool mayShow(Class wanted) const;

private:
    Sides<std::vector<Class>> ofTaxa_;
    Sides<std::vector<std::vector<Share>>> ofGroups_;
};

/// Calls `visit` with the taxa in a row; with about `most` of them if it has more.
template <typename Visit>
void forEachTaxonInRow(const Drawing& drawing, NodeId row, NodeId most, Visit visit) {
    const Outline::Node& here = drawing[row];
    if (drawing.taxonCounts[row] == 1)
        return visit(here.taxon);
    const AnchoredTree& source = *drawing.source;
    const NodeId stride =
        drawing.taxonCounts[row] <= most ? 1 : drawing.taxonCounts[row] / most * 2;
    const auto visitRange = [&](NodeId from, NodeId to) {
        for (NodeId node = from; node < to; node += stride) {
            while (node < to && source.taxonOf[node] == noTaxon)
                ++node;
            if (node < to)
                visit(source.taxonOf[node]);
        }
    };
    const NodeId end = source.tree.subtreeEnd(here.edge);
    if (!here.turned())
        return visitRange(here.edge, end);
    visitRange(0, here.edge);
    visitRange(end, source.tree.size());
}

} // namespace regraft::app
