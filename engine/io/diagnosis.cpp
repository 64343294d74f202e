#include "engine/io/diagnosis.h"

#include "engine/io/text/ascii.h"

#include <initializer_list>

namespace regraft::io {
namespace {

using Words = std::initializer_list<std::string_view>;

bool startsWithAny(std::string_view text, Words starts) {
    return std::ranges::any_of(starts, [&](auto start) { return text.starts_with(start); });
}

bool mentionsAny(std::string_view text, Words words) {
    return std::ranges::any_of(words, [&](auto word) { return contains(text, word); });
}

/// The first lines that are not blank, trimmed; empty where the text has fewer.
std::vector<std::string_view> openingLines(std::string_view text) {
    text = text.substr(0, std::size_t{1} << 16);
    std::vector<std::string_view> lines;
    for (std::size_t at = 0; lines.size() < 3; at = lineEnd(text, at)) {
        at = afterBlanks(text, at);
        lines.push_back(trimmed(text.substr(at, lineEnd(text, at) - at)));
    }
    return lines;
}

bool isSequence(std::string_view line) {
    return !line.empty() &&
           std::ranges::all_of(line, [](char c) { return isLetter(c) || isOneOf(c, "-?*.01 "); });
}

bool isTwoCounts(std::string_view line) {
    const std::size_t gap = line.find_first_of(" \t");
    return gap != notFound && isDigits(line.substr(0, gap)) &&
           isDigit(line[afterBlanks(line, gap)]);
}

Message seemsSequences(std::string_view format) {
    return Message::tr("this seems to be an alignment or other sequence data (%1), not a tree; "
                       "infer a tree from it first")
        .arg(format);
}

Message seemsALog() {
    return Message::tr("this seems to be a program's log or report, not a tree; look beside it for "
                       "a file such as .treefile, .bestTree, .tre, .trees or .t");
}

} // namespace

std::optional<Message> diagnoseBySignature(std::string_view bytes) {
    if (startsWithAny(bytes, {"7z\xBC\xAF", "Rar!\x1A"}))
        return Message::tr("this kind of archive cannot be read; unpack it first");
    if (startsWithAny(bytes, {"{\\rtf", "\xD0\xCF\x11\xE0"}))
        return seemsAnOfficeDocument();
    if (startsWithAny(bytes, {"%PDF-", "%!PS", "\x89PNG", "\xFF\xD8\xFF", "GIF87a", "GIF89a"}))
        return Message::tr("this seems to be a picture or a PDF document, not a tree file");
    return {};
}

std::optional<Message> diagnoseByOpening(std::string_view text) {
    const auto lines = openingLines(text);
    if (lines[0].starts_with('>') && isSequence(lines[1]))
        return seemsSequences("FASTA");
    if (lines[0].starts_with('@') && isSequence(lines[1]) && lines[2].starts_with('+'))
        return seemsSequences("FASTQ");
    if (lines[0].starts_with("LOCUS  "))
        return seemsSequences("GenBank");
    if (lines[0].starts_with("# STOCKHOLM"))
        return seemsSequences("Stockholm");
    if (lines[0].starts_with("##fileformat=VCF"))
        return seemsSequences("VCF");
    if (startsWithWord(lines[0], "#mega") && !contains(lines[1], "(("))
        return seemsSequences("MEGA");
    if (lines[0].starts_with("version https://git-lfs"))
        return Message::tr("this is a Git LFS pointer; download the file that it stands for");
    return {};
}

bool looksLikeLog(std::string_view text) {
    return mentionsAny(lowered(text.substr(0, 4096)),
                       {"iq-tree", "raxml", "mrbayes", "beast", "fasttree", "phyml", "paup",
                        "astral", "likelihood", "posterior", "\tlnl\t"});
}

Message diagnoseTreeless(std::string_view text) {
    const auto lines = openingLines(text);

    if (lines[0].starts_with('>'))
        return seemsSequences("FASTA");
    if (startsWithAny(lines[0], {"CLUSTAL", "MUSCLE"}))
        return seemsSequences("Clustal");
    if (isTwoCounts(lines[0]))
        return seemsSequences("PHYLIP");
    if (isDigits(lines[0]) && contains(lines[1], "0.0"))
        return Message::tr("this seems to be a distance matrix, not a tree");
    if (looksLikeLog(text))
        return seemsALog();
    for (const char separator : {'\t', ',', ';'})
        if (const auto cells = std::ranges::count(lines[0], separator);
            cells > 0 && cells == std::ranges::count(lines[1], separator))
            return Message::tr("this seems to be a table, not a tree");
    return Message::tr("no tree was found; Newick, NEXUS, PhyloXML, NeXML, TNT, Nextstrain and "
                       "jplace can be read");
}

Message seemsAnOfficeDocument() {
    return Message::tr("this seems to be an office document; save it as plain text");
}

Message seemsAWebPage() {
    return Message::tr("this seems to be a web page, not a tree; download the raw file instead");
}

} // namespace regraft::io
