#include "app/cli/edge_list.h"

#include "app/cli/output.h"

#include <algorithm>

namespace regraft::cli {

NodeId firstLeafByName(const Tree& tree) {
    NodeId first = noNode;
    for (NodeId node = 0; node < tree.size(); ++node)
        if (tree.isLeaf(node) && (first == noNode || tree.name(node) < tree.name(first)))
            first = node;
    return first;
}

EdgeList::EdgeList(Tree tree, bool rooted)
    : tree_(std::move(tree)), rooted_(rooted), leaves_(leavesOf(tree_)),
      leavesBefore_(leavesBefore(tree_)), firstNamed_(rooted ? 1 : firstLeafByName(tree_)) {}

std::vector<std::string_view> EdgeList::namesOnSide(NodeId edge, bool below,
                                                    std::size_t most) const {
    std::vector<std::string_view> names;
    const auto take = [&](std::size_t from, std::size_t to) {
        for (; from < to && names.size() < most; ++from)
            names.push_back(tree_.name(leaves_[from]));
    };
    const NodeId start = leavesBefore_[edge];
    const NodeId end = leavesBefore_[tree_.subtreeEnd(edge)];
    if (below) {
        take(start, end);
    } else {
        take(0, start);
        take(end, leaves_.size());
    }
    return names;
}

void EdgeList::writeFields(JsonWriter& json, NodeId edge) const {
    const bool below = !tree_.contains(edge, firstNamed_);
    std::vector<std::string_view> names = namesOnSide(edge, below, leaves_.size());
    std::ranges::sort(names);
    const std::string_view ofThisSide = below ? tree_.name(edge) : tree_.outerName(edge);
    const std::string_view ofOtherSide = below ? tree_.outerName(edge) : tree_.name(edge);
    json.field("leaves", names);
    json.field("length", tree_.length(edge));
    json.field("support", tree_.supports(edge));
    json.field("name", unlessEmpty(ofThisSide.empty() ? ofOtherSide : ofThisSide));
    if (ofThisSide.empty() && !ofOtherSide.empty())
        json.field("names_other_side", true);
}

std::string EdgeList::describe(NodeId edge) const {
    constexpr std::size_t mostNames = 6;
    const std::size_t inside = leavesBefore_[tree_.subtreeEnd(edge)] - leavesBefore_[edge];
    const bool below = rooted_ || 2 * inside <= leaves_.size();
    const std::size_t size = below ? inside : leaves_.size() - inside;

    std::string line;
    for (const std::string_view name : namesOnSide(edge, below, mostNames))
        line.append(line.empty() ? "" : ", ").append(name);
    if (size > mostNames)
        line += " and " + std::to_string(size - mostNames) + " more";
    if (const auto name = below ? tree_.name(edge) : tree_.outerName(edge); !name.empty())
        line.append("; clade ").append(name);
    if (tree_.hasLength(edge))
        line += "; length " + readable(tree_.length(edge));
    const char* before = "; support ";
    for (const double support : tree_.supports(edge)) {
        line += before + (std::isnan(support) ? "-" : readable(support));
        before = "/";
    }
    return line;
}

} // namespace regraft::cli
