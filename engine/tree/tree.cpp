#include "engine/tree/tree.h"

namespace regraft {
namespace {

std::string_view takeField(std::string_view& fields) {
    const std::string_view field = fields.substr(0, fields.find('\0'));
    fields.remove_prefix(field.size() + 1);
    return field;
}

} // namespace

Tree::Tree() {
    static const auto nothing = std::make_shared<const Data>();
    data_ = nothing;
}

NodeId Tree::childCount(NodeId node) const {
    NodeId count = 0;
    for ([[maybe_unused]] const NodeId child : children(node))
        ++count;
    return count;
}

std::span<const double> Tree::supports(NodeId node) const {
    const double* list = data_->numbers->data() + handle(data_->supports, node);
    return {list + 1, static_cast<std::size_t>(*list)};
}

std::vector<Annotation> Tree::annotations(NodeId node) const {
    std::string_view rest = text(handle(data_->annotations, node));
    std::vector<Annotation> result;
    result.reserve(rest.empty() ? 0 : 8);
    while (!rest.empty())
        result.push_back({takeField(rest), takeField(rest)});
    return result;
}

std::string_view Tree::annotation(NodeId node, std::string_view key) const {
    for (std::string_view rest = text(handle(data_->annotations, node)); !rest.empty();)
        if (const Annotation entry{takeField(rest), takeField(rest)}; entry.key == key)
            return entry.value;
    return {};
}

std::vector<NodeId> leavesOf(const Tree& tree) {
    // Without a branch, which would be mispredicted at every other node. The last node is a leaf.
    std::vector<NodeId> leaves(tree.leafCount());
    std::size_t found = 0;
    for (NodeId node = 0; node < tree.size(); ++node) {
        leaves[found] = node;
        found += tree.isLeaf(node) ? 1 : 0;
    }
    return leaves;
}

std::vector<NodeId> leafCounts(const Tree& tree) {
    std::vector<NodeId> counts(tree.size());
    for (NodeId node = tree.size(); node-- > 0;) {
        counts[node] += tree.isLeaf(node) ? 1 : 0;
        if (node > 0)
            counts[tree.parent(node)] += counts[node];
    }
    return counts;
}

std::vector<NodeId> leavesBefore(const Tree& tree) {
    std::vector<NodeId> before(tree.size() + 1);
    for (NodeId node = 0; node < tree.size(); ++node)
        before[node + 1] = before[node] + (tree.isLeaf(node) ? 1 : 0);
    return before;
}

bool hasAllLengths(const Tree& tree) {
    for (NodeId node = 1; node < tree.size(); ++node)
        if (!tree.hasLength(node))
            return false;
    return true;
}

} // namespace regraft
