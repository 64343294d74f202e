#include "engine/transform/replay.h"

#include "engine/compare/anchoring.h"
#include "engine/transform/step_fit.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace regraft {
namespace {} // namespace

double roundingSlack(const std::vector<double>& lengths) {
    return lengths.empty() ? 0 : 1e-9 * std::accumulate(lengths.begin() + 1, lengths.end(), 0.0);
}

Replay::Replay(const AnchoredTree& start, const std::vector<double>& lengths)
    : nodes_(start.tree.size()), taxonOf_(start.taxonOf), weighted_(!lengths.empty()),
      slack_(roundingSlack(lengths)) {
    for (NodeId node = start.tree.size(); --node > anchorLeaf;)
        link(node, start.tree.parent(node), weighted_ ? lengths[node] : 1);
    link(0, anchorLeaf, weighted_ ? lengths[anchorLeaf] : 1);
}

Replay::Node& Replay::edit(NodeId node) {
    if (recording_ != nullptr)
        recording_->before_.emplace_back(node, nodes_[node]);
    return nodes_[node];
}

void Replay::link(NodeId child, NodeId parent, double length) {
    Node& above = edit(parent);
    Node& below = edit(child);
    if (above.firstChild != noNode)
        edit(above.firstChild).previousSibling = child;
    below.parent = parent;
    below.previousSibling = noNode;
    below.nextSibling = above.firstChild;
    below.length = weighted_ ? length : 1;
    above.firstChild = child;
    ++below.degree;
    ++above.degree;
}

double Replay::unlink(NodeId child) {
    Node& below = edit(child);
    Node& above = edit(below.parent);
    if (below.previousSibling != noNode)
        edit(below.previousSibling).nextSibling = below.nextSibling;
    else
        above.firstChild = below.nextSibling;
    if (below.nextSibling != noNode)
        edit(below.nextSibling).previousSibling = below.previousSibling;
    below.parent = noNode;
    --below.degree;
    --above.degree;
    return below.length;
}

void Replay::splitEdge(NodeId from, NodeId toward, NodeId newNode, double offset) {
    if (newNode >= idLimit())
        nodes_.resize(static_cast<std::size_t>(newNode) + 1);
    const bool downward = parent(toward) == from;
    const NodeId lower = downward ? toward : from;
    const double rest = std::max(unlink(lower) - offset, 0.0);
    link(newNode, downward ? from : toward, downward ? offset : rest);
    link(lower, newNode, downward ? rest : offset);
}

void Replay::moveStem(NodeId subtree, NodeId from, NodeId to) {
    if (parent(subtree) == from)
        return link(subtree, to, unlink(subtree));
    // The subtree holds the anchor, so the edges from `to` up to `from` turn over.
    double length = unlink(from);
    for (NodeId node = to, above = subtree; node != noNode;) {
        const NodeId next = parent(node);
        const double nextLength = next == noNode ? 0 : unlink(node);
        link(node, above, length);
        above = std::exchange(node, next);
        length = nextLength;
    }
}

void Replay::removeIfUnary(NodeId node) {
    if (degree(node) != 2)
        return;
    const NodeId child = firstChild(node);
    const NodeId above = parent(node);
    const double lower = unlink(child);
    link(child, above, lower + unlink(node));
}

void Replay::requireFit(const Transfer& step) const {
    requireThatStepFits(!step.path.empty() && adjacent(step.subtree, step.path[0]));
    // In a tree, a walk that never turns straight back repeats no node.
    NodeId before = step.subtree;
    for (std::size_t i = 0; i < step.path.size(); ++i) {
        const NodeId next = i + 1 < step.path.size() ? step.path[i + 1] : step.toward;
        const bool ends = i + 1 == step.path.size() && next == noNode;
        requireThatStepFits(degree(step.path[i]) >= 3);
        requireThatStepFits(ends || (next != before && adjacent(step.path[i], next)));
        before = step.path[i];
    }
    if (step.toward == noNode)
        return;
    requireThatStepFits(step.newNode != noNode && degree(step.newNode) == 0 && step.offset >= 0);
    requireThatStepFits(!weighted_ ||
                        step.offset <= length(step.path.back(), step.toward) + slack_);
}

double Replay::apply(const Transfer& step, Undo* undo) {
    requireFit(step);
    if ((recording_ = undo) != nullptr)
        undo->before_.clear();
    double cost = 0;
    for (std::size_t i = 1; i < step.path.size(); ++i)
        cost += length(step.path[i - 1], step.path[i]);
    NodeId landing = step.path.back();
    if (step.toward != noNode) {
        splitEdge(landing, step.toward, step.newNode, step.offset);
        cost += weighted_ ? step.offset : 1;
        landing = step.newNode;
    }
    moveStem(step.subtree, step.path[0], landing);
    removeIfUnary(step.path[0]);
    recording_ = nullptr;
    return cost;
}

double Replay::apply(const Interchange& step, Undo* undo) {
    requireThatStepFits(adjacent(step.u, step.v) && adjacent(step.u, step.a) &&
                        adjacent(step.v, step.b) && step.a != step.v && step.b != step.u);
    if ((recording_ = undo) != nullptr)
        undo->before_.clear();
    moveStem(step.a, step.u, step.v);
    moveStem(step.b, step.v, step.u);
    recording_ = nullptr;
    return length(step.u, step.v);
}

double Replay::apply(const Plan& plan, std::size_t step, Undo* undo) {
    if (plan.operation == Operation::Nni)
        return apply(plan.interchanges[step], undo);
    const double distance = apply(plan.transfers[step], undo);
    return plan.operation == Operation::Spr ? plan.transfers[step].cost : distance;
}

void Replay::undo(const Undo& undo) {
    for (auto change = undo.before_.rbegin(); change != undo.before_.rend(); ++change)
        nodes_[change->first] = change->second;
}

Replay::Snapshot Replay::snapshot() const {
    Snapshot result;
    TreeBuilder builder;
    builder.reserve(taxonOf_.size());
    result.idOf.reserve(taxonOf_.size());
    std::vector<TaxonId> taxa;
    const auto add = [&](NodeId id, NodeId above, NodeId lengthFrom) {
        const NodeId node = builder.add(above);
        result.idOf.push_back(id);
        if (weighted_ && above != noNode)
            builder.setLength(node, nodes_[lengthFrom].length);
        if (taxon(id) != noTaxon)
            taxa.push_back(taxon(id));
        return node;
    };
    const NodeId top = firstChild(anchorLeaf);
    NodeId above = add(top, noNode, top);
    add(anchorLeaf, above, top);
    for (NodeId id = firstChild(top); id != top;) {
        const NodeId node = add(id, above, id);
        if (firstChild(id) != noNode) {
            above = node;
            id = firstChild(id);
            continue;
        }
        for (; id != top && nextSibling(id) == noNode; id = parent(id))
            above = builder.parent(above);
        if (id != top)
            id = nextSibling(id);
    }
    result.tree.tree = std::move(builder).finish();
    assignTaxa(result.tree, taxa);
    return result;
}

} // namespace regraft
