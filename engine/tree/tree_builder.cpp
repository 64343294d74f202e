#include "engine/tree/tree_builder.h"

#include "engine/base/error.h"
#include "engine/tree/support_scale.h"

#include <algorithm>

namespace regraft {
namespace {

std::uint32_t handleAt(std::size_t offset) {
    if (offset > std::numeric_limits<std::uint32_t>::max())
        throw Error(Message::tr("the labels of one tree take more than 4 GiB"));
    return static_cast<std::uint32_t>(offset);
}

template <typename Pool>
Pool& owned(std::shared_ptr<Pool>& own, std::shared_ptr<const Pool>& shared) {
    if (!own)
        shared = own = std::make_shared<Pool>(*shared);
    return *own;
}

} // namespace

TreeBuilder::TreeBuilder() : TreeBuilder(Tree()) {}

TreeBuilder::TreeBuilder(Tree source) : source_(std::move(source)) {
    data_.texts = source_.data_->texts;
    data_.numbers = source_.data_->numbers;
    data_.supportScales = source_.data_->supportScales;
    if (!data_.texts) {
        data_.texts = ownTexts_ = std::make_shared<std::string>(1, '\0');
        data_.numbers = ownNumbers_ = std::make_shared<std::vector<double>>(1);
    }
}

void TreeBuilder::reserve(std::size_t nodes) {
    data_.parent.reserve(nodes);
}

NodeId TreeBuilder::addSubtree(NodeId top, NodeId parent) {
    const Tree::Data& source = *source_.data_;
    const NodeId end = source.subtreeEnd[top];
    const NodeId first = add(parent);
    for (NodeId node = top + 1; node < end; ++node)
        add(source.parent[node] - top + first);
    const auto append = [&](auto& column, const auto& from, auto nothing) {
        if (from.empty())
            return;
        column.reserve(data_.parent.capacity());
        column.resize(first, nothing);
        column.insert(column.end(), from.begin() + top, from.begin() + end);
    };
    append(data_.length, source.length, missingLength);
    for (const auto column : {&Tree::Data::name, &Tree::Data::outerName, &Tree::Data::supports,
                              &Tree::Data::annotations})
        append(data_.*column, source.*column, Handle{0});
    return first;
}

void TreeBuilder::put(std::vector<Handle>& column, NodeId node, Handle handle) {
    if (handle != 0 || node < column.size())
        cell<Handle>(column, node, 0) = handle;
}

void TreeBuilder::fill(std::vector<Handle>& column, NodeId node, Handle handle) {
    if (handle != 0 && peek(column, node) == 0)
        cell<Handle>(column, node, 0) = handle;
}

Tree::Handle TreeBuilder::store(std::string_view text, bool quoted) {
    if (text.empty())
        return 0;
    std::string& pool = owned(ownTexts_, data_.texts);
    const Handle handle = handleAt(pool.size());
    std::size_t size = 2 * text.size() + (quoted ? 1 : 0);
    for (; size >= 0x80; size >>= 7)
        pool += static_cast<char>(0x80U | (size & 0x7FU));
    pool += static_cast<char>(size);
    pool += text;
    return handle;
}

void TreeBuilder::setName(NodeId node, std::string_view name, bool quoted) {
    put(data_.name, node, store(name, quoted));
}

void TreeBuilder::setOuterName(NodeId node, std::string_view name) {
    put(data_.outerName, node, store(name));
}

void TreeBuilder::setSupports(NodeId node, std::span<const double> supports) {
    Handle handle = 0;
    if (!supports.empty()) {
        std::vector<double>& pool = owned(ownNumbers_, data_.numbers);
        handle = handleAt(pool.size());
        pool.push_back(static_cast<double>(supports.size()));
        pool.insert(pool.end(), supports.begin(), supports.end());
    }
    put(data_.supports, node, handle);
    if (!scalesStated_)
        data_.supportScales.clear();
}

void TreeBuilder::setSupportScales(std::vector<double> scales) {
    data_.supportScales = std::move(scales);
    scalesStated_ = true;
}

void TreeBuilder::setAnnotations(NodeId node, std::span<const Annotation> annotations) {
    std::string fields;
    for (const Annotation& annotation : annotations)
        for (const std::string_view field : {annotation.key, annotation.value})
            fields.append(field.substr(0, field.find('\0'))).push_back('\0');
    put(data_.annotations, node, store(fields));
}

void TreeBuilder::takeLabels(NodeId node, NodeId from, bool turned) {
    const Tree::Data& source = *source_.data_;
    fill(data_.name, node, Tree::handle(turned ? source.outerName : source.name, from));
    takeOuterName(node, from, turned);
    fill(data_.annotations, node, Tree::handle(source.annotations, from));

    // A split that two edges stand for is at least as well supported as either.
    if (const Handle offered = Tree::handle(source.supports, from); offered != 0) {
        const Handle held = peek(data_.supports, node);
        if (held == 0 || (*data_.numbers)[offered + 1] > (*data_.numbers)[held + 1])
            put(data_.supports, node, offered);
    }
}

void TreeBuilder::takeOuterName(NodeId node, NodeId from, bool turned) {
    const Tree::Data& source = *source_.data_;
    fill(data_.outerName, node, Tree::handle(turned ? source.name : source.outerName, from));
}

Tree TreeBuilder::finish() && {
    const NodeId count = size();
    const std::vector<NodeId>& parent = data_.parent;
    std::vector<NodeId>& end = data_.subtreeEnd;
    end.assign(count, 1); // First the sizes of the subtrees.
    bool inPreorder = count == 0 || parent[0] == noNode;
    for (NodeId node = count; inPreorder && node-- > 1;)
        if ((inPreorder = parent[node] < node))
            end[parent[node]] += end[node];
    // If every subtree's range lies within its parent's, each range holds just its own subtree.
    NodeId leaves = 0;
    for (NodeId node = 0; inPreorder && node < count; ++node) {
        leaves += end[node] == 1 ? 1 : 0;
        end[node] += node;
        inPreorder = node == 0 || end[node] <= end[parent[node]];
    }
    if (!inPreorder)
        throw std::invalid_argument("tree nodes were not added in preorder");
    data_.leafCount = leaves;
    if (!data_.length.empty())
        data_.length.resize(count, missingLength);
    for (auto* column : {&data_.name, &data_.outerName, &data_.supports, &data_.annotations})
        if (!column->empty())
            column->resize(count);
    const auto data = std::make_shared<Tree::Data>(std::move(data_));
    Tree tree(data);
    if (data->supportScales.empty() && !data->supports.empty())
        data->supportScales = likelySupportScales(tree);
    return tree;
}

} // namespace regraft
