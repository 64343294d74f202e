#pragma once

#include "engine/io/newick/annotations.h"
#include "engine/tree/tree_builder.h"

namespace regraft::io {

/// Parts the label of an inner node into supports, which it appends, and a clade name, which it
/// returns. Knows `95`, `81.5/97`, `Node3/81.5/97` and `96.0:f__X`. A gap in a list is NaN.
std::string_view splitInnerLabel(std::string_view label, std::vector<double>& supports);

/// Gathers what a file says about one node, in whatever order, and decides which of it is the
/// name, the supports and the annotations. One object serves node after node.
class NodeLabels {
public:
    AnnotationList annotations;
    /// Values that can only be supports, such as RAxML's `[95]` or PhyloXML's confidence.
    std::vector<double> statedSupports;

    /// The text between the brackets of a comment.
    void addComment(std::string_view comment);
    bool empty() const { return statedSupports.empty() && annotations.entries().empty(); }
    void clear();

    /// Both clear this object. A leaf's edge has no support: it is in every tree.
    void labelLeaf(TreeBuilder& builder, NodeId node, std::string_view name);
    void labelInner(TreeBuilder& builder, NodeId node, std::string_view label);

private:
    void addAnnotatedSupport();
    void finish(TreeBuilder& builder, NodeId node);

    std::vector<double> supports_;
};

} // namespace regraft::io
