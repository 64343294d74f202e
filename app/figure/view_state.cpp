#include "app/figure/view_state.h"

#include <algorithm>

namespace regraft::app {
namespace {

double eased(double progress, double from, double to) {
    const double part = std::clamp((progress - from) / (to - from), 0.0, 1.0);
    return part * part * (3 - 2 * part);
}

/// The taxa of the smallest clade at the drawn root.
std::vector<bool> outgroupOf(const Drawing& drawing) {
    NodeId smallest = 1;
    for (NodeId node = 1; node < drawing.outline.size(); ++node) {
        const NodeId above = drawing[node].parent;
        const bool atRoot =
            above == 0 || (drawing[above].parent == 0 && drawing.coordinates[above].x == 0);
        if (atRoot && drawing.taxonCounts[node] < drawing.taxonCounts[smallest])
            smallest = node;
    }
    std::vector<bool> outgroup(drawing.rowNodeOf.size());
    for (TaxonId taxon = 0; taxon < outgroup.size(); ++taxon)
        outgroup[taxon] = drawing.holds(smallest, taxon);
    return outgroup;
}

} // namespace

Phase Phase::at(double progress) {
    return {eased(progress, 0.05, departure), eased(progress, departure, arrival),
            eased(progress, 0, 0.1) * (1 - eased(progress, 0.92, 1))};
}

Focus Focus::on(std::shared_ptr<const Frame> frame, Side side, NodeId node) {
    Focus focus{std::move(frame), side, node};
    const Drawing& drawing = *focus.frame->scenes[side].drawing;
    focus.members.resize(drawing.rowNodeOf.size());
    for (TaxonId taxon = 0; taxon < focus.members.size(); ++taxon)
        focus.members[taxon] = drawing.holds(node, taxon);
    focus.responsible.resize(focus.members.size());
    if (drawing.taxonCounts[node] == 0)
        return focus;
    const Drawing& other = *focus.frame->scenes[opposite(side)].drawing;
    focus.inOther = findConflicts(focus.members, *other.source, outgroupOf(drawing));
    focus.counterpart = other.nodeShowing(focus.inOther.closest);
    for (const TaxonId taxon : focus.inOther.responsible)
        focus.responsible[taxon] = true;
    return focus;
}

} // namespace regraft::app
