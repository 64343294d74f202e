#pragma once

#include "engine/io/guesses/guesses.h"
#include "engine/tree/tree_builder.h"

namespace regraft::io {

/// Builds one tree from the nodes of a Nextstrain file, whose fields come in any order.
class NextstrainTree {
public:
    /// A child of the node that is open, or the root.
    void openNode();
    /// `path` joins the keys that lead from the open node to the value with dots.
    void addField(std::string_view path, std::string value, bool inList);
    void closeNode();

    bool isOpen() const { return !open_.empty(); }
    /// Whether the root had anything that a Nextstrain node has.
    bool isRecognised() const { return recognised_; }
    WrittenTree finish() &&;

private:
    struct Field {
        std::string key;
        std::string value;
        bool isList;
        bool isOwn; ///< It stands in the node itself, and not among its attributes.
    };
    struct OpenNode {
        NodeId node;
        std::size_t firstField;
    };

    TreeBuilder builder_;
    std::vector<OpenNode> open_;
    std::vector<Field> fields_; ///< Of the open nodes.
    std::vector<double> divergence_;
    std::vector<double> date_;
    bool recognised_ = false;
};

} // namespace regraft::io
