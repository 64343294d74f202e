#pragma once

#include "engine/io/guesses/guesses.h"
#include "engine/io/newick/annotations.h"
#include "engine/tree/tree_builder.h"

namespace regraft::io {

/// Appends the values of `95` or `81.5/97`, if `list` is just that. A gap is NaN.
bool appendSupports(std::string_view list, std::vector<double>& supports);

/// Parts the label of an inner node into supports, which it appends, and a clade name, which it
/// returns. Knows `95`, `81.5/97`, `*/97`, `Node3/81.5/97` and `96.0:f__X`. A gap or sign is NaN.
std::string_view splitInnerLabel(std::string_view label, std::vector<double>& supports);

/// The place of `key` among those that the common programs give to supports, or notFound.
std::size_t usualSupportRank(std::string_view key);

/// Gathers what a file says about one node, in whatever order, and decides which of it is the
/// name, the supports and the annotations. One object serves node after node.
class NodeLabels {
public:
    AnnotationList annotations;
    /// Values that can only be supports, such as RAxML's `[95]` or PhyloXML's confidence.
    std::vector<double> statedSupports;
    /// About all the nodes so far.
    Clues clues;
    /// As release 1.0 read labels: each node for itself, and no sign for a support.
    bool literal = false;

    /// The text between the brackets of a comment.
    void addComment(std::string_view comment);
    bool empty() const { return statedSupports.empty() && annotations.entries().empty(); }
    void clear();

    /// Both clear this object. A leaf's edge has no support: it is in every tree.
    void labelLeaf(TreeBuilder& builder, NodeId node, std::string_view name, bool quoted);
    void labelInner(TreeBuilder& builder, NodeId node, std::string_view label, bool quoted);

private:
    void addAnnotatedSupport();
    void finish(TreeBuilder& builder, NodeId node);

    std::vector<double> supports_;
};

/// For a name from a format without quotes: whether to treat it as quoted, since Newick allows it
/// bare but readers that follow NEXUS do not.
bool isSaferQuoted(std::string_view name);

} // namespace regraft::io
