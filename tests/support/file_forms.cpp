#include "tests/support/file_forms.h"

#include "engine/base/text.h"

#include <bit>

namespace regraft::testing {
namespace {

void appendUnit(std::string& bytes, std::size_t value, std::size_t width, bool bigEndian = false) {
    for (std::size_t i = 0; i < width; ++i)
        bytes += static_cast<char>(value >> (8 * (bigEndian ? width - 1 - i : i)));
}

std::uint32_t checksum(std::string_view bytes) {
    std::uint32_t crc = ~0U;
    for (const char byte : bytes) {
        crc ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1U) ^ ((crc & 1U) * 0xEDB88320U);
    }
    return ~crc;
}

std::string labelsOf(const Tree& tree, NodeId node) {
    std::string text;
    for (const double support : tree.supports(node))
        text += (text.empty() ? "<" : "/") + (std::isnan(support) ? "" : formatNumber(support));
    text.append(text.empty() ? "" : ">").append(tree.name(node));
    if (!tree.outerName(node).empty())
        text.append("^").append(tree.outerName(node));
    for (const Annotation& annotation : tree.annotations(node))
        text.append("{").append(annotation.key).append("=").append(annotation.value).append("}");
    return tree.hasLength(node) ? text + ':' + formatNumber(tree.length(node)) : text;
}

} // namespace

std::string gzipped(std::string_view bytes) {
    constexpr std::size_t blockSize = 0xFFFF;
    std::string packed("\x1F\x8B\x08\0\0\0\0\0\0\x03", 10);
    for (std::size_t at = 0; at <= bytes.size(); at += blockSize) {
        const std::string_view block = bytes.substr(at, blockSize);
        appendUnit(packed, block.size() < blockSize ? 1 : 0, 1);
        appendUnit(packed, block.size(), 2);
        appendUnit(packed, ~block.size(), 2);
        packed += block;
    }
    appendUnit(packed, checksum(bytes), 4);
    appendUnit(packed, bytes.size(), 4);
    return packed;
}

std::string zipped(const std::vector<std::pair<std::string, std::string>>& files) {
    std::string archive;
    std::string directory;
    for (const auto& [name, bytes] : files) {
        std::string header("\x14\0\0\0\0\0\0\0\x21\0", 10); // Its version, method and date.
        for (const std::size_t field :
             {std::size_t{checksum(bytes)}, bytes.size(), bytes.size(), name.size()})
            appendUnit(header, field, 4);
        directory.append("PK\1\2\x14\0", 6).append(header).append(10, '\0');
        appendUnit(directory, archive.size(), 4);
        directory += name;
        archive.append("PK\3\4").append(header).append(name).append(bytes);
    }
    std::string end("PK\5\6\0\0\0\0", 8);
    appendUnit(end, files.size() * 0x10001, 4);
    appendUnit(end, directory.size(), 4);
    appendUnit(end, archive.size(), 6);
    return archive + directory + end;
}

std::string widened(std::string_view utf8, std::size_t width, bool bigEndian) {
    std::string bytes;
    for (std::size_t at = 0; at < utf8.size();) {
        const auto lead = static_cast<unsigned char>(utf8[at++]);
        const int size = std::countl_one(lead);
        std::size_t character = lead & (0x7FU >> size);
        for (int i = 1; i < size; ++i)
            character = character << 6U | (static_cast<unsigned char>(utf8[at++]) & 0x3FU);
        if (width == 2 && character > 0xFFFF) {
            appendUnit(bytes, 0xD800 + ((character - 0x10000) >> 10U), width, bigEndian);
            character = 0xDC00 + (character & 0x3FFU);
        }
        appendUnit(bytes, character, width, bigEndian);
    }
    return bytes;
}

std::string spelledOut(const Tree& tree) {
    std::string text;
    std::vector<NodeId> open;
    for (NodeId node = 0; node <= tree.size(); ++node) {
        for (; !open.empty() && tree.subtreeEnd(open.back()) == node; open.pop_back())
            text += ')' + labelsOf(tree, open.back());
        if (node == tree.size())
            break;
        if (!open.empty() && open.back() + 1 != node)
            text += ',';
        text += tree.isLeaf(node) ? labelsOf(tree, node) : "(";
        if (!tree.isLeaf(node))
            open.push_back(node);
    }
    return text;
}

} // namespace regraft::testing
