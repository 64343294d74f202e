#include "engine/io/limits.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/numbers.h"
#include "engine/io/xml/document.h"

namespace regraft::io {
namespace {

pugi::xml_node firstChild(pugi::xml_node parent, std::string_view name) {
    return findElement(parent.first_child(), name);
}

/// Many files name a clade only through its taxonomy or its sequence.
std::string bestName(pugi::xml_node clade) {
    const pugi::xml_node taxonomy = firstChild(clade, "taxonomy");
    const pugi::xml_node sequence = firstChild(clade, "sequence");
    for (const pugi::xml_node element :
         {firstChild(clade, "name"), firstChild(taxonomy, "scientific_name"),
          firstChild(taxonomy, "code"), firstChild(taxonomy, "common_name"),
          firstChild(sequence, "name"), firstChild(sequence, "symbol"),
          firstChild(sequence, "accession")})
        if (std::string text = textOf(element); !text.empty())
            return text;
    return firstChild(clade, "clade") ? "" : textOf(firstChild(taxonomy, "id"));
}

class PhylogenyParser {
public:
    explicit PhylogenyParser(const XmlDocument& document) : document_(document) {}

    WrittenTree parse(pugi::xml_node root, const Progress& progress) && {
        NodeId parent = noNode;
        for (pugi::xml_node clade = root;;) {
            progress.throwIfCancelled();
            if (builder_.size() == limits::nodesInTree)
                document_.fail(clade, tooManyNodes());
            const NodeId node = builder_.add(parent);
            const pugi::xml_node child = firstChild(clade, "clade");
            readLabels(clade, node, child.empty());
            if (child) {
                parent = node;
                clade = child;
                continue;
            }
            while (clade != root && !findElement(clade.next_sibling(), "clade")) {
                clade = clade.parent();
                parent = builder_.parent(parent);
            }
            if (clade == root)
                return {{std::move(builder_).finish()}, labels_.clues};
            clade = findElement(clade.next_sibling(), "clade");
        }
    }

private:
    void readLabels(pugi::xml_node clade, NodeId node, bool isLeaf) {
        const pugi::xml_node length = firstChild(clade, "branch_length");
        builder_.setLength(
            node, length ? document_.length(length, textOf(length))
                         : document_.length(clade, clade.attribute("branch_length").value()));
        for (const pugi::xml_node detail : clade.children())
            readDetail(detail);
        const std::string name = document_.name(clade, bestName(clade));
        if (isLeaf) {
            labels_.labelLeaf(builder_, node, name, isSaferQuoted(name));
        } else if (labels_.statedSupports.empty()) {
            // Converters from Newick leave supports in the name.
            labels_.labelInner(builder_, node, name, isSaferQuoted(name));
        } else {
            labels_.annotations.add(cladeNameKey, name);
            labels_.labelInner(builder_, node, {}, isSaferQuoted(name));
            labels_.clues.statedSupports = true;
        }
    }

    void readDetail(pugi::xml_node detail) {
        if (isElement(detail, "confidence")) {
            if (const auto support = parseNumber(textOf(detail)))
                addSupport(detail.attribute("type").value(), *support);
            else if (contains(textOf(detail), ","))
                document_.fail(detail, decimalCommas());
        } else if (isElement(detail, "property")) {
            annotate(detail.attribute("ref").value(), textOf(detail));
        } else if (isElement(detail, "taxonomy") || isElement(detail, "sequence") ||
                   isElement(detail, "events") || isElement(detail, "date") ||
                   isElement(detail, "distribution")) {
            for (const pugi::xml_node part : detail.children())
                if (part.type() == pugi::node_element && !isElement(part, "mol_seq"))
                    annotate(std::string(localName(detail.name())) + '.' +
                                 std::string(localName(part.name())),
                             textOf(part));
        }
    }

    /// Each type of confidence keeps one column throughout the tree, whatever a clade lacks.
    void addSupport(std::string_view type, double support) {
        constexpr std::size_t mostColumns = 32;
        std::vector<double>& supports = labels_.statedSupports;
        std::size_t column = 0;
        while (
            column < types_.size() &&
            (types_[column] != type || (column < supports.size() && !std::isnan(supports[column]))))
            ++column;
        if (column == mostColumns)
            return;
        if (column == types_.size())
            types_.push_back(type);
        supports.resize(std::max(supports.size(), column + 1), missingLength);
        supports[column] = support;
    }

    void annotate(std::string_view key, std::string_view value) {
        AnnotationList& list = labels_.annotations;
        const std::string_view tidyKey = list.keep(tidyText(key));
        if (!tidyKey.empty() && !value.empty())
            list.add(tidyKey, list.keep(tidyText(value)));
    }

    const XmlDocument& document_;
    TreeBuilder builder_;
    NodeLabels labels_;
    std::vector<std::string_view> types_;
};

class PhyloXmlReader : public TreeReader {
public:
    explicit PhyloXmlReader(std::unique_ptr<const XmlDocument> document)
        : document_(std::move(document)) {
        const pugi::xml_node root = document_->root();
        trees_ =
            isElement(root, "phylogeny") ? std::vector{root} : childElements(root, "phylogeny");
        if (std::ranges::none_of(trees_,
                                 [](auto tree) { return !firstChild(tree, "clade").empty(); }))
            document_->fail(root, Message::tr("this XML file holds no tree"));
    }

    Format format() const override { return Format::PhyloXml; }
    std::size_t treeCount() const override { return trees_.size(); }
    std::string treeName(std::size_t index) const override {
        return tidyText(textOf(firstChild(trees_[index], "name")));
    }
    WrittenTree read(std::size_t index, const Progress& progress) const override {
        const std::vector<pugi::xml_node> roots = childElements(trees_[index], "clade");
        if (roots.size() != 1)
            document_->fail(trees_[index], Message::tr("this tree must have exactly one root"));
        WrittenTree result = PhylogenyParser(*document_).parse(roots.front(), progress);
        result.rooted = truthOf(trees_[index].attribute("rooted"));
        return result;
    }

private:
    std::unique_ptr<const XmlDocument> document_;
    std::vector<pugi::xml_node> trees_;
};

} // namespace

std::unique_ptr<TreeReader> openPhyloXml(std::unique_ptr<const XmlDocument> document) {
    return std::make_unique<PhyloXmlReader>(std::move(document));
}

} // namespace regraft::io
