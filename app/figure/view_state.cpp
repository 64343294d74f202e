#include "app/figure/view_state.h"

#include "engine/compare/anchoring.h"

#include <algorithm>

namespace regraft::app {
namespace {

double eased(double progress, double from, double to) {
    const double part = std::clamp((progress - from) / (to - from), 0.0, 1.0);
    return part * part * (3 - 2 * part);
}

} // namespace

Phase Phase::at(double progress) {
    return {eased(progress, 0.05, departure), eased(progress, departure, arrival),
            eased(progress, 0, 0.1) * (1 - eased(progress, 0.92, 1))};
}

Focus Focus::on(std::shared_ptr<const Frame> frame, ColumnId column, NodeId node) {
    Focus focus{std::move(frame), column, node};
    if (focus.frame->scenes.size() > 1)
        focus.otherColumn = column == 0 ? 1 : column - 1;
    const Drawing& drawing = *focus.frame->scenes[column].drawing;
    focus.members.resize(drawing.rowNodeOf.size());
    for (TaxonId taxon = 0; taxon < focus.members.size(); ++taxon)
        focus.members[taxon] = drawing.holds(node, taxon);
    focus.responsible.resize(focus.members.size());
    if (!focus.otherColumn || drawing.taxonCounts[node] == 0)
        return focus;
    const Drawing& other = *focus.frame->scenes[*focus.otherColumn].drawing;
    focus.inOther = findConflicts(focus.members, *other.source,
                                  outgroupAt(*drawing.source, drawing.outline.root));
    focus.counterpart = other.nodeShowing(focus.inOther.closest);
    for (const TaxonId taxon : focus.inOther.responsible)
        focus.responsible[taxon] = true;
    return focus;
}

} // namespace regraft::app
