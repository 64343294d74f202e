#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace regraft {

using NodeId = std::uint32_t;
inline constexpr NodeId noNode = std::numeric_limits<NodeId>::max();
inline constexpr double missingLength = std::numeric_limits<double>::quiet_NaN();

struct Annotation {
    std::string_view key;
    std::string_view value;
    bool operator==(const Annotation&) const = default;
};

/// An immutable rooted tree of any degree, cheap to copy and safe to share between threads.
///
/// Nodes are numbered in preorder: the root is 0, a parent comes before its children, and the
/// subtree of `node` is the range [node, subtreeEnd(node)). A loop upward is a traversal from the
/// root, a loop downward one from the leaves. A node also stands for the edge above it, which
/// owns the length, the supports, the clade names and the annotations.
class Tree {
public:
    class Children;

    Tree();

    NodeId size() const { return static_cast<NodeId>(data_->parent.size()); }
    bool empty() const { return data_->parent.empty(); }
    NodeId leafCount() const { return data_->leafCount; }

    /// noNode for the root.
    NodeId parent(NodeId node) const { return data_->parent[node]; }
    NodeId subtreeEnd(NodeId node) const { return data_->subtreeEnd[node]; }
    bool isLeaf(NodeId node) const { return subtreeEnd(node) == node + 1; }
    bool contains(NodeId top, NodeId node) const { return top <= node && node < subtreeEnd(top); }
    Children children(NodeId node) const;
    /// Takes time in proportion to the answer.
    NodeId childCount(NodeId node) const;

    /// NaN where the length is missing.
    double length(NodeId node) const {
        return data_->length.empty() ? missingLength : data_->length[node];
    }
    bool hasLength(NodeId node) const { return !std::isnan(length(node)); }
    /// Of a leaf, or of the clade below an inner node; UTF-8, empty if there is none.
    std::string_view name(NodeId node) const { return text(handle(data_->name, node)); }
    /// Whether the name stood in quotes in its file. To other programs, that makes it another name.
    bool isNameQuoted(NodeId node) const {
        return ((*data_->texts)[handle(data_->name, node)] & 1) != 0;
    }
    /// The name of everything outside the subtree: a clade name whose edge rerooting turned over.
    std::string_view outerName(NodeId node) const { return text(handle(data_->outerName, node)); }
    std::span<const double> supports(NodeId node) const;
    /// The value that means full support, for each column of supports. See supportScale.
    std::span<const double> supportScales() const { return data_->supportScales; }
    std::vector<Annotation> annotations(NodeId node) const;
    /// The value of the first annotation with this key; empty if there is none.
    std::string_view annotation(NodeId node, std::string_view key) const;

    /// Tells named leaves apart, even copies of one name, and stays with a leaf in every tree
    /// derived from this one by restricting, rooting or collapsing.
    std::uint32_t leafIdentity(NodeId leaf) const { return handle(data_->name, leaf); }

    /// True for copies of one value; equal trees that were built apart are not the same.
    bool isSameAs(const Tree& other) const { return data_ == other.data_; }

private:
    friend class TreeBuilder;

    /// An offset into a pool; 0 is "nothing". A column that no node uses is empty.
    using Handle = std::uint32_t;
    struct Data {
        std::vector<NodeId> parent;
        std::vector<NodeId> subtreeEnd;
        std::vector<double> length;
        std::vector<Handle> name;
        std::vector<Handle> outerName;
        std::vector<Handle> supports;
        std::vector<Handle> annotations;
        /// Each entry follows a number in base 128: twice its size, plus one if it was quoted.
        std::shared_ptr<const std::string> texts;
        std::shared_ptr<const std::vector<double>> numbers; ///< Each list follows its size.
        std::vector<double> supportScales;
        NodeId leafCount = 0;
    };

    explicit Tree(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
    static Handle handle(const std::vector<Handle>& column, NodeId node) {
        return column.empty() ? 0 : column[node];
    }
    std::string_view text(Handle at) const;

    std::shared_ptr<const Data> data_;
};

/// The children of a node, for a range-based loop.
class Tree::Children {
public:
    struct Iterator {
        const NodeId* subtreeEnd;
        NodeId node;
        NodeId operator*() const { return node; }
        Iterator& operator++() {
            node = subtreeEnd[node];
            return *this;
        }
        bool operator==(const Iterator&) const = default;
    };

    Children(const NodeId* subtreeEnd, NodeId parent) : subtreeEnd_(subtreeEnd), parent_(parent) {}
    Iterator begin() const { return {subtreeEnd_, parent_ + 1}; }
    Iterator end() const { return {subtreeEnd_, subtreeEnd_[parent_]}; }

private:
    const NodeId* subtreeEnd_;
    NodeId parent_;
};

inline Tree::Children Tree::children(NodeId node) const {
    return {data_->subtreeEnd.data(), node};
}

inline std::string_view Tree::text(Handle at) const {
    const char* entry = data_->texts->data() + at;
    std::size_t size = 0;
    for (int shift = 0;; shift += 7) {
        const auto digit = static_cast<unsigned char>(*entry++);
        size |= static_cast<std::size_t>(digit & 0x7FU) << shift;
        if (digit < 0x80U)
            return {entry, size / 2};
    }
}

/// The leaves, in order.
std::vector<NodeId> leavesOf(const Tree& tree);

/// The number of leaves in the subtree of each node.
std::vector<NodeId> leafCounts(const Tree& tree);

/// For each node, and for size(), the number of leaves that come before it. The leaves below a node
/// are so numbered from its entry up to that of its subtreeEnd.
std::vector<NodeId> leavesBefore(const Tree& tree);

/// Whether every edge has a length. The root has no edge.
bool hasAllLengths(const Tree& tree);

} // namespace regraft
