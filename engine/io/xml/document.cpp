#include "engine/io/xml/document.h"

#include "engine/io/diagnosis.h"
#include "engine/io/limits.h"
#include "engine/io/text/decoding.h"
#include "engine/io/text/numbers.h"

#include <future>
#include <thread>

namespace regraft::io {
namespace {

bool isWebPage(std::string_view text) {
    const std::string head = lowered(text.substr(0, 1024));
    return contains(head, "<!doctype html") || contains(head, "<html");
}

bool hasDecimalComma(std::string text) {
    std::ranges::replace(text, ',', '.');
    return parseNumber(text).has_value();
}

/// Before parsing, which takes some 80 bytes for each.
void requireFewEnoughElements(const Source& source, const Progress& progress) {
    constexpr std::size_t shortestElement = std::string_view("<a>").size();
    const std::string& text = source.text;
    if (text.size() / shortestElement <= limits::xmlElements)
        return;
    std::size_t elements = 0;
    for (std::size_t at = text.find('<'); at != notFound; at = text.find('<', at + 1)) {
        progress.throwIfCancelled();
        if (text[at + 1] != '/' && ++elements > limits::xmlElements)
            source.fail(Message::tr("the file has more than the limit of %1 XML elements")
                            .arg(limits::xmlElements));
    }
}

} // namespace

void XmlDocument::parse(const Progress& progress) {
    constexpr std::size_t quickBytes = std::size_t{4} << 20;
    progress.throwIfCancelled();
    parsed_->buffer = source_.text;
    std::packaged_task<void()> task([parsed = parsed_] {
        parsed->result = parsed->document.load_buffer_inplace(
            parsed->buffer.data(), parsed->buffer.size(),
            pugi::parse_default | pugi::parse_embed_pcdata, pugi::encoding_utf8);
    });
    if (source_.text.size() < quickBytes)
        return task();
    // pugixml cannot be stopped, so after cancelling it ends on its own, with its own data.
    const std::future<void> done = task.get_future();
    std::thread(std::move(task)).detach();
    while (done.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
        progress.throwIfCancelled();
}

XmlDocument::XmlDocument(Source& source, const Progress& progress) : source_(source) {
    const std::string& text = source.text;
    requireFewEnoughElements(source, progress);
    parse(progress);
    const pugi::xml_parse_result& result = parsed_->result;
    if (result.status == pugi::status_out_of_memory)
        throw std::bad_alloc();
    if (isWebPage(text) && !isElement(root(), "phyloxml") && !isElement(root(), "nexml"))
        source.fail(seemsAWebPage());
    if (!result) {
        const auto offset = static_cast<std::size_t>(result.offset);
        source.fail(offset,
                    text.find('>', offset + 1) == notFound
                        ? Message::tr("the XML ends too early; the file seems to be cut short")
                        : Message::tr("the XML is not well formed: %1").arg(result.description()));
    }
    if (contains(std::string_view(text).substr(0, static_cast<std::size_t>(root().offset_debug())),
                 "<!ENTITY"))
        source.warnings.push_back(Message::tr("the file's own XML entities are left as written"));
}

std::string XmlDocument::name(pugi::xml_node element, std::string_view text) const {
    std::string tidy = tidyText(text);
    if (tidy.size() > limits::nameBytes)
        fail(element, nameTooLong());
    return tidy;
}

double XmlDocument::length(pugi::xml_node element, std::string_view text) const {
    text = trimmed(text);
    const auto number = parseNumber(text);
    if (!number && !meansMissing(text))
        fail(element,
             hasDecimalComma(std::string(text)) ? decimalCommas() : notALength(tidyText(text)));
    return number.value_or(missingLength);
}

void XmlDocument::fail(pugi::xml_node element, Message cause) const {
    // The offset is that of the element's name, after its bracket.
    if (element.offset_debug() > 0)
        source_.fail(static_cast<std::size_t>(element.offset_debug() - 1), std::move(cause));
    source_.fail(std::move(cause));
}

std::string_view localName(std::string_view name) {
    return name.substr(name.rfind(':') + 1);
}

bool isElement(pugi::xml_node node, std::string_view name) {
    return sameWord(localName(node.name()), name);
}

pugi::xml_node findElement(pugi::xml_node node, std::string_view name) {
    while (node && !isElement(node, name))
        node = node.next_sibling();
    return node;
}

std::vector<pugi::xml_node> childElements(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node child : parent.children())
        if (isElement(child, name))
            found.push_back(child);
    return found;
}

std::string textOf(pugi::xml_node element) {
    std::string text = element.value();
    for (const pugi::xml_node piece : element.children())
        if (piece.type() == pugi::node_pcdata || piece.type() == pugi::node_cdata)
            text += piece.value();
    return std::string(trimmed(text));
}

std::optional<bool> truthOf(pugi::xml_attribute attribute) {
    return attribute ? std::optional(attribute.as_bool()) : std::nullopt;
}

std::string tidyText(std::string_view text) {
    // A character reference can stand for anything, half a surrogate pair included.
    return withLinesJoined(trimmed(asUtf8(text)));
}

bool looksLikeXml(std::string_view text) {
    const std::string_view head = text.substr(afterBlanks(text, 0), 4096);
    if (head.size() > 1 && head[0] == '<' && (isLetter(head[1]) || isOneOf(head[1], "?!")))
        return true;
    // Below a title.
    const std::size_t start = std::min(head.find("<?xml"), head.find("<phyloxml"));
    return start != notFound && isLineEnd(head[start - 1]) &&
           !containsAny(head.substr(0, start), ";[");
}

std::unique_ptr<TreeReader> openXml(Source& source, const Progress& progress) {
    auto document = std::make_unique<const XmlDocument>(source, progress);
    const pugi::xml_node root = document->root();
    if (isElement(root, "phyloxml") || isElement(root, "phylogeny"))
        return openPhyloXml(std::move(document));
    if (isElement(root, "nexml"))
        return openNeXml(std::move(document), source);
    if (isElement(root, "beast"))
        source.fail(Message::tr("this seems to be the input of a BEAST run; open the .trees or "
                                ".tree file that the run wrote"));
    source.fail(Message::tr("this XML file is neither PhyloXML nor NeXML, but <%1>")
                    .arg(snippet(root.name())));
}

} // namespace regraft::io
