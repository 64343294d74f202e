#include "engine/io/tree_file.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/bytes.h"
#include "engine/io/tree_reader.h"

namespace regraft {
namespace {

std::unique_ptr<io::TreeReader> readerFor(io::Source& source, const Progress& progress) {
    if (io::looksLikeXml(source.text))
        return io::openXml(source, progress);
    if (io::looksLikeJson(source.text))
        return io::openJson(source, progress);
    if (const std::size_t start = io::nexusStart(source.text); start != io::notFound)
        return io::openNexus(source, start, progress);
    if (io::looksLikeTnt(source.text))
        return io::openTnt(source, progress);
    return io::openNewick(source, progress);
}

NodeId negativeLengths(const Tree& tree) {
    NodeId count = 0;
    for (NodeId node = 1; node < tree.size(); ++node)
        count += tree.length(node) < 0 ? 1 : 0;
    return count;
}

} // namespace

struct TreeFile::Contents {
    ReadOptions options;
    io::Source source;
    std::unique_ptr<io::TreeReader> reader;
};

std::string_view formatName(Format format) {
    switch (format) {
    case Format::Newick:
        return "newick";
    case Format::Nexus:
        return "nexus";
    case Format::PhyloXml:
        return "phyloxml";
    case Format::NeXml:
        return "nexml";
    case Format::Tnt:
        return "tnt";
    case Format::Nextstrain:
        return "nextstrain";
    case Format::Jplace:
        return "jplace";
    }
    return {};
}

TreeFile TreeFile::open(const std::filesystem::path& path, const Progress& progress) {
    return open(path, {}, progress);
}

TreeFile TreeFile::fromBytes(std::string bytes, std::string name, const Progress& progress) {
    return fromBytes(std::move(bytes), std::move(name), {}, progress);
}

TreeFile TreeFile::open(const std::filesystem::path& path, const ReadOptions& options,
                        const Progress& progress) {
    return fromBytes(io::readBytes(path, progress), io::displayName(path), options, progress);
}

TreeFile TreeFile::fromBytes(std::string bytes, std::string name, const ReadOptions& options,
                             const Progress& progress) {
    const Place place{name};
    auto contents = std::make_shared<Contents>();
    contents->options = options;
    try {
        contents->source =
            io::Source::fromBytes(std::move(bytes), std::move(name), progress, options.encoding);
        contents->reader = readerFor(contents->source, progress);
    } catch (const std::bad_alloc&) {
        contents.reset();
        throw Error(io::tooLargeForMemory(), place);
    }
    TreeFile file;
    file.contents_ = std::move(contents);
    return file;
}

Format TreeFile::format() const {
    return contents_->reader->format();
}

std::size_t TreeFile::treeCount() const {
    return contents_->reader->treeCount();
}

std::string TreeFile::treeName(std::size_t index) const {
    return index < treeCount() ? contents_->reader->treeName(index) : std::string();
}

const std::vector<Message>& TreeFile::warnings() const {
    return contents_->source.warnings;
}

ReadTree TreeFile::read(std::size_t index, const Progress& progress) const {
    const io::Source& source = contents_->source;
    if (index >= treeCount())
        source.fail(Message::tr("there is no tree %1; the last in the file is tree %2")
                        .arg(index + 1)
                        .arg(treeCount()));
    io::WrittenTree written = contents_->reader->read(index, progress);
    ReadTree result;
    try {
        result = io::interpreted(std::move(written), contents_->options, progress);
    } catch (const Error& error) {
        source.fail(error.cause());
    }
    result.guesses.encoding = source.encoding;
    result.warnings.insert(result.warnings.begin(), source.warnings.begin(), source.warnings.end());
    if (const NodeId negative = negativeLengths(result.tree))
        result.warnings.push_back(Message::tr("edges with a negative length: %1").arg(negative));
    return result;
}

Tree parseTree(std::string_view text) {
    return TreeFile::fromBytes(std::string(text), {}).read(0).tree;
}

} // namespace regraft
