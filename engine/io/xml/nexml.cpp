#include "engine/io/limits.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/ascii.h"
#include "engine/io/xml/document.h"
#include "engine/tree/clade_names.h"

#include <iterator>
#include <unordered_map>

namespace regraft::io {
namespace {

using OtuLabels = std::unordered_map<std::string_view, std::string_view>;

std::string_view attribute(pugi::xml_node element, const char* name) {
    return element.attribute(name).value();
}

/// Turns the nodes and edges of one <tree>, which come in any order, into a Tree.
class GraphParser {
public:
    GraphParser(const XmlDocument& document, const OtuLabels& otus, const Progress& progress)
        : document_(document), otus_(otus), progress_(progress) {}

    WrittenTree parse(pugi::xml_node tree) && {
        for (const pugi::xml_node node : childElements(tree, "node"))
            addVertex(node);
        const std::vector<pugi::xml_node> edges = childElements(tree, "edge");
        for (const pugi::xml_node edge : edges)
            addEdge(edge);
        const auto root = std::ranges::find(vertices_, pugi::xml_node(), &Vertex::edge);
        if (root == vertices_.end() || edges.size() + 1 != vertices_.size())
            document_.fail(tree, Message::tr("this tree must have exactly one root"));
        root->edge = findElement(tree.first_child(), "rootedge");
        buildFrom(static_cast<NodeId>(root - vertices_.begin()));
        if (builder_.size() != vertices_.size())
            document_.fail(tree, notATree());
        return {{.tree = std::move(builder_).finish(),
                 .rooted = truthOf(root->element.attribute("root"))},
                labels_.clues};
    }

private:
    struct Vertex {
        pugi::xml_node element;
        pugi::xml_node edge; ///< The one that leads here.
        NodeId lastChild = noNode;
        NodeId previousSibling = noNode;
    };

    static Message notATree() {
        return Message::tr("these edges form a network or a cycle, not a tree");
    }

    void addVertex(pugi::xml_node element) {
        progress_.throwIfCancelled();
        if (vertices_.size() == limits::nodesInTree)
            document_.fail(element, tooManyNodes());
        const std::string_view id = attribute(element, "id");
        if (!byId_.emplace(id, static_cast<NodeId>(vertices_.size())).second)
            document_.fail(element, badId(id));
        vertices_.push_back({element});
    }

    static Message badId(std::string_view id) {
        return Message::tr("the id \"%1\" must be defined exactly once").arg(snippet(tidyText(id)));
    }

    NodeId endOf(pugi::xml_node edge, const char* end) const {
        const auto found = byId_.find(attribute(edge, end));
        if (found == byId_.end())
            document_.fail(edge, badId(attribute(edge, end)));
        return found->second;
    }

    void addEdge(pugi::xml_node edge) {
        progress_.throwIfCancelled();
        Vertex& parent = vertices_[endOf(edge, "source")];
        const NodeId child = endOf(edge, "target");
        if (vertices_[child].edge)
            document_.fail(edge, notATree());
        vertices_[child].edge = edge;
        vertices_[child].previousSibling = parent.lastChild;
        parent.lastChild = child;
    }

    void buildFrom(NodeId root) {
        builder_.reserve(vertices_.size());
        std::vector<std::pair<NodeId, NodeId>> waiting{{root, noNode}};
        while (!waiting.empty()) {
            progress_.throwIfCancelled();
            const auto [index, parent] = waiting.back();
            waiting.pop_back();
            const NodeId node = builder_.add(parent);
            readLabels(vertices_[index], node);
            for (NodeId child = vertices_[index].lastChild; child != noNode;
                 child = vertices_[child].previousSibling)
                waiting.emplace_back(child, node);
        }
    }

    void readLabels(const Vertex& vertex, NodeId node) {
        builder_.setLength(node, document_.length(vertex.edge, attribute(vertex.edge, "length")));
        readMetadata(vertex.element);
        readMetadata(vertex.edge);
        const std::string name = document_.name(vertex.element, labelOf(vertex.element));
        if (vertex.lastChild == noNode)
            labels_.labelLeaf(builder_, node, name, isSaferQuoted(name));
        else
            labels_.labelInner(builder_, node, name, isSaferQuoted(name));
    }

    /// The taxon's label, else the node's own unless that is only its serial id, else the taxon's
    /// id.
    std::string_view labelOf(pugi::xml_node element) const {
        const std::string_view otu = attribute(element, "otu");
        const std::string_view own = attribute(element, "label");
        const auto found = otus_.find(otu);
        if (!otu.empty() && found != otus_.end() && !found->second.empty())
            return found->second;
        const bool isSerial = own == attribute(element, "id") && readableCladeName(own).empty();
        return own.empty() || (isSerial && !otu.empty()) ? otu : own;
    }

    void readMetadata(pugi::xml_node element) {
        AnnotationList& list = labels_.annotations;
        for (const pugi::xml_node meta : childElements(element, "meta")) {
            std::string key = tidyText(localName(attribute(meta, "property")));
            std::string value = tidyText(meta.attribute("content").as_string(textOf(meta).c_str()));
            if (!key.empty() && !value.empty())
                list.add(list.keep(std::move(key)), list.keep(std::move(value)));
        }
    }

    const XmlDocument& document_;
    const OtuLabels& otus_;
    const Progress& progress_;
    std::vector<Vertex> vertices_;
    std::unordered_map<std::string_view, NodeId> byId_;
    TreeBuilder builder_;
    NodeLabels labels_;
};

class NeXmlReader : public TreeReader {
public:
    NeXmlReader(std::unique_ptr<const XmlDocument> document, Source& source)
        : document_(std::move(document)) {
        const pugi::xml_node root = document_->root();
        for (const pugi::xml_node block : childElements(root, "otus"))
            for (const pugi::xml_node otu : childElements(block, "otu"))
                otus_[attribute(block, "id")].emplace(attribute(otu, "id"),
                                                      attribute(otu, "label"));
        std::size_t networks = 0;
        for (const pugi::xml_node block : childElements(root, "trees")) {
            std::ranges::copy(childElements(block, "tree"), std::back_inserter(trees_));
            networks += childElements(block, "network").size();
        }
        if (trees_.empty())
            document_->fail(root, Message::tr("this XML file holds no tree"));
        if (networks > 0)
            source.warnings.push_back(Message::tr("networks that were skipped: %1").arg(networks));
    }

    Format format() const override { return Format::NeXml; }
    std::size_t treeCount() const override { return trees_.size(); }
    std::string treeName(std::size_t index) const override {
        const pugi::xml_node tree = trees_[index];
        return tidyText(tree.attribute("label").as_string(tree.attribute("id").value()));
    }
    WrittenTree read(std::size_t index, const Progress& progress) const override {
        const pugi::xml_node tree = trees_[index];
        const auto linked =
            otus_.size() == 1 ? otus_.begin() : otus_.find(attribute(tree.parent(), "otus"));
        const OtuLabels none;
        return GraphParser(*document_, linked == otus_.end() ? none : linked->second, progress)
            .parse(tree);
    }

private:
    std::unique_ptr<const XmlDocument> document_;
    std::unordered_map<std::string_view, OtuLabels> otus_; ///< By the id of their block.
    std::vector<pugi::xml_node> trees_;
};

} // namespace

std::unique_ptr<TreeReader> openNeXml(std::unique_ptr<const XmlDocument> document, Source& source) {
    return std::make_unique<NeXmlReader>(std::move(document), source);
}

} // namespace regraft::io
