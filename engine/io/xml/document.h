#pragma once

#include "engine/io/tree_reader.h"

#include <pugixml.hpp>

namespace regraft::io {

/// A parsed XML file. pugixml does not recurse, expands no entity that a file defines, and loads
/// nothing from outside it.
class XmlDocument {
public:
    XmlDocument(Source& source, const Progress& progress);

    pugi::xml_node root() const { return parsed_->document.document_element(); }

    /// `text` from `element` as valid UTF-8 on one line, trimmed. Refuses one past the name limit.
    std::string name(pugi::xml_node element, std::string_view text) const;
    /// NaN if `text` is empty.
    double length(pugi::xml_node element, std::string_view text) const;

    [[noreturn]] void fail(pugi::xml_node element, Message cause) const;

private:
    struct Parsed {
        std::string buffer; ///< The document points into it.
        pugi::xml_document document;
        pugi::xml_parse_result result;
    };
    void parse(const Progress& progress);

    const Source& source_;
    std::shared_ptr<Parsed> parsed_ = std::make_shared<Parsed>();
};

/// Without a namespace prefix.
std::string_view localName(std::string_view name);
/// Whatever its prefix and letter case.
bool isElement(pugi::xml_node node, std::string_view name);
/// The first element with this name among `node` and its later siblings.
pugi::xml_node findElement(pugi::xml_node node, std::string_view name);
std::vector<pugi::xml_node> childElements(pugi::xml_node parent, std::string_view name);
/// The text directly in `element`, even if comments or CDATA part it; trimmed.
std::string textOf(pugi::xml_node element);
/// What an attribute such as rooted="true" says, if it is there.
std::optional<bool> truthOf(pugi::xml_attribute attribute);
/// As valid UTF-8 on one line, trimmed.
std::string tidyText(std::string_view text);

std::unique_ptr<TreeReader> openPhyloXml(std::unique_ptr<const XmlDocument> document);
std::unique_ptr<TreeReader> openNeXml(std::unique_ptr<const XmlDocument> document, Source& source);

} // namespace regraft::io
