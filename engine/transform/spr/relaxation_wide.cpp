// The part of Relaxation for a wide left polytomy, whose children may be joined in any way.

#include "engine/transform/spr/relaxation.h"

namespace regraft::spr {

/// Joins the children's components along the right tree, and returns the gain. The component at
/// the cell `leaving`, if there is one, goes on up the left tree.
std::int64_t Relaxation::meet(NodeId node, const Prices& prices, NodeId leaving) {
    const std::span<const Cell> cells = table(node);
    std::fill_n(meetings_.begin(), cells.size(), Meeting{});
    for (const NodeId child : trees_.left.tree.children(node)) {
        for (const Cell& cell : table(child)) {
            const Value gain = std::max(cell.gain - prices.left[child], 0);
            Meeting& meeting = meetings_[cell.inParent];
            if (staysOpen_[cell.node] != 0)
                meeting.fromBelow += gain;
            else
                meeting.single = std::max(meeting.single, Offer{gain} << 32 | child);
        }
    }
    const bool unrooted = agreement_ == Agreement::Unrooted;
    if (unrooted && leaving != noNode)
        meetings_[leaving].fromBelow += oneJoin;
    std::int64_t closed = 0;
    for (NodeId i = static_cast<NodeId>(cells.size()); i-- > 0;) {
        const std::int64_t gain = meetings_[i].gain();
        closed += std::max<std::int64_t>(gain - oneJoin, 0);
        if (i == 0 || (i == leaving && !unrooted))
            continue;
        const auto open = static_cast<Value>(std::min<std::int64_t>(gain, oneJoin));
        const NodeId up = cells[i].up;
        meetings_[i].toParent = std::max(open - pathPrice(cells[i].node, cells[up].node), 0);
        meetings_[up].fromBelow += meetings_[i].toParent;
    }
    return closed;
}

void Relaxation::solveWide(NodeId node, const Prices& prices) {
    clades_[node].joins = meet(node, prices, noNode);
    for (const NodeId child : trees_.left.tree.children(node))
        clades_[node].joins += clades_[child].joins;
    const std::span<Cell> cells = table(node);
    for (NodeId i = 0; i < cells.size(); ++i) {
        Meeting& meeting = meetings_[i];
        meeting.needed = oneJoin;
        if (i > 0) {
            const Meeting& above = meetings_[cells[i].up];
            const std::int64_t lacking = std::max<std::int64_t>(above.needed, above.single >> 32) -
                                         (above.fromBelow - meeting.toParent);
            meeting.needed = static_cast<Value>(
                std::min<std::int64_t>(pathPrice(cells[i].node, cells[cells[i].up].node) +
                                           std::max<std::int64_t>(lacking, 0),
                                       oneJoin));
        }
        // What leaves from here is lost to the joins above, unless it may still take part in them.
        cells[i].gain = static_cast<Value>(std::min<std::int64_t>(meeting.gain(), meeting.needed));
        if (agreement_ == Agreement::Unrooted)
            cells[i].gain += oneJoin - meeting.needed;
    }
}

/// A child that is used more than once is traced only from its best cell. That can mislead the
/// search for prices, but not the bound.
void Relaxation::traceWide(NodeId node, const Prices& prices) {
    meet(node, prices, clades_[node].leaving);
    const std::span<const Cell> cells = table(node);
    const auto takesSingle = [](const Meeting& at) { return at.single >> 32 > at.fromBelow; };
    for (NodeId i = 0; i < cells.size(); ++i) {
        Meeting& meeting = meetings_[i];
        const NodeId up = cells[i].up;
        if (meeting.toParent > 0 && meetings_[up].top != noNode && !takesSingle(meetings_[up])) {
            meeting.top = meetings_[up].top;
            usePath(cells[i].node, cells[up].node, cells[up].node);
        } else if (i == clades_[node].leaving || meeting.gain() > oneJoin) {
            meeting.top = i;
            meeting.name = i == clades_[node].leaving ? clades_[node].component : noNode;
        }
    }
    for (const NodeId child : trees_.left.tree.children(node)) {
        const std::span<const Cell> own = table(child);
        for (NodeId i = 0; i < own.size(); ++i) {
            const Meeting& meeting = meetings_[own[i].inParent];
            if (own[i].gain <= prices.left[child] || meeting.top == noNode ||
                (staysOpen_[own[i].node] == 0 &&
                 (!takesSingle(meeting) || static_cast<NodeId>(meeting.single) != child)))
                continue;
            ++uses_.left[child];
            if (clades_[child].leaving == noNode || own[i].gain > own[clades_[child].leaving].gain)
                clades_[child].leaving = i;
        }
        if (clades_[child].leaving == noNode)
            continue;
        NodeId& name = meetings_[meetings_[own[clades_[child].leaving].inParent].top].name;
        if (name == noNode)
            name = child;
        clades_[child].component = name;
    }
}

} // namespace regraft::spr
