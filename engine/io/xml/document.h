#pragma once

#include "engine/io/tree_reader.h"

#include <pugixml.hpp>

namespace regraft::io {

/// A parsed XML file. pugixml does not recurse, expands no entity that a file defines, and loads
/// nothing from outside it.
class XmlDocument {
public:
    explicit XmlDocument(Source& source);

    pugi::xml_node root() const { return document_.document_element(); }

    /// `text` from `element` as valid UTF-8 on one line, trimmed. Refuses one past the name limit.
    std::string name(pugi::xml_node element, std::string_view text) const;
    /// NaN if `text` is empty.
    double length(pugi::xml_node element, std::string_view text) const;

    [[noreturn]] void fail(pugi::xml_node element, Message cause) const;

private:
    const Source& source_;
    pugi::xml_document document_;
};

/// Without a namespace prefix.
std::string_view localName(std::string_view name);
/// Whatever its prefix and letter case.
bool isElement(pugi::xml_node node, std::string_view name);
/// The first element with this name among `node` and its later siblings.
pugi::xml_node findElement(pugi::xml_node node, std::string_view name);
std::vector<pugi::xml_node> childElements(pugi::xml_node parent, std::string_view name);
/// As valid UTF-8 on one line, trimmed.
std::string tidyText(std::string_view text);

std::unique_ptr<TreeReader> openPhyloXml(std::unique_ptr<const XmlDocument> document);
std::unique_ptr<TreeReader> openNeXml(std::unique_ptr<const XmlDocument> document, Source& source);

} // namespace regraft::io
