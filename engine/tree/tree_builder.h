#pragma once

#include "engine/tree/tree.h"

namespace regraft {

/// Makes a Tree from nodes added in preorder. Labels may be set at any time before finish().
class TreeBuilder {
public:
    TreeBuilder();
    /// A builder that can also take labels from nodes of `source`, without copying their text.
    explicit TreeBuilder(Tree source);

    void reserve(std::size_t nodes);
    NodeId size() const { return static_cast<NodeId>(data_.parent.size()); }
    NodeId parent(NodeId node) const { return data_.parent[node]; }

    /// `parent` is noNode for the first node, and afterwards the last node or an ancestor of it.
    NodeId add(NodeId parent) {
        data_.parent.push_back(parent);
        return size() - 1;
    }

    /// Adds a copy of the source's subtree at `top`, with its lengths and labels.
    NodeId addSubtree(NodeId top, NodeId parent);

    void setLength(NodeId node, double length) {
        if (node < data_.length.size() || !std::isnan(length))
            cell(data_.length, node, missingLength) = length;
    }
    void setName(NodeId node, std::string_view name, bool quoted = false);
    void setOuterName(NodeId node, std::string_view name);
    void setSupports(NodeId node, std::span<const double> supports);
    /// Without this call, the source's scales hold unless supports were set; then their values
    /// decide.
    void setSupportScales(std::vector<double> scales);
    void setAnnotations(NodeId node, std::span<const Annotation> annotations);

    /// Gives `node` the names, supports and annotations of the source's edge `from`, where it has
    /// none yet; of two supports the higher stays. `turned` if the edge now points the other way.
    void takeLabels(NodeId node, NodeId from, bool turned = false);
    /// For a leaf whose edge absorbs the inner edge `from`: only the other side's name holds.
    void takeOuterName(NodeId node, NodeId from, bool turned = false);

    /// Throws std::invalid_argument if the nodes were not added in preorder.
    Tree finish() &&;

private:
    using Handle = Tree::Handle;

    template <typename T>
    T& cell(std::vector<T>& column, NodeId node, T nothing) {
        if (node >= column.size()) {
            column.reserve(data_.parent.capacity());
            while (column.size() <= node)
                column.push_back(nothing);
        }
        return column[node];
    }
    Handle peek(const std::vector<Handle>& column, NodeId node) const {
        return node < column.size() ? column[node] : 0;
    }
    void put(std::vector<Handle>& column, NodeId node, Handle handle);
    void fill(std::vector<Handle>& column, NodeId node, Handle handle);
    Handle store(std::string_view text, bool quoted = false);

    Tree source_;
    Tree::Data data_;
    // Null while the source's pools serve.
    std::shared_ptr<std::string> ownTexts_;
    std::shared_ptr<std::vector<double>> ownNumbers_;
    bool scalesStated_ = false;
};

} // namespace regraft
