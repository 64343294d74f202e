#include "tests/fuzz/checks.h"

#include "engine/io/exact_newick.h"
#include "engine/io/support_sources.h"
#include "engine/io/write.h"
#include "tests/support/file_forms.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace regraft::fuzzing {
namespace {

using testing::spelledOut;

void requireRoundTrip(const Tree& tree) {
    const std::string whole = spelledOut(tree);
    requireUtf8(whole);
    requireExactRoundTrip(tree);
    if (const auto sources = supportSources(tree); !sources.empty())
        require(withSupports(tree, {sources.back().id}).supportScales().size() == 1,
                "a source that is offered can be chosen");
    // A lone leaf need not look like a tree, and \' is ambiguous between two dialects.
    if (tree.size() == 1 || whole.find("\\'") != std::string::npos)
        return;
    for (const std::string& written : {toNewick(tree), toNexus(tree, "tree", false)}) {
        try {
            // Supports that stand in labels now may be judged anew, but never silently.
            const ReadTree back = TreeFile::fromBytes(written, "input").read(0);
            require(spelledOut(back.tree) == whole || back.guesses.nodeNumbers, written.c_str());
        } catch (const Error& error) {
            require(false, error.what());
        }
    }
}

/// What the first few trees are, or why they are refused.
std::string outcome(std::string bytes, Format format) {
    try {
        const TreeFile file = TreeFile::fromBytes(std::move(bytes), "input");
        require(file.treeCount() > 0, "a file that opens has a tree");
        std::string trees;
        for (std::size_t index = 0;
             file.format() == format && index < std::min<std::size_t>(file.treeCount(), 4);
             ++index) {
            requireUtf8(file.treeName(index));
            const ReadTree read = file.read(index);
            for (const Message& warning : read.warnings)
                requireUtf8(warning.text());
            const Tree& tree = read.tree;
            requireRoundTrip(tree);
            trees += spelledOut(tree);
        }
        return trees;
    } catch (const Error& error) {
        requireSound(error);
        return error.what();
    }
}

} // namespace

void require(bool condition, const char* expectation) {
    if (!condition) {
        std::fprintf(stderr, "failed: %s\n", expectation);
        std::abort();
    }
}

void requireUtf8(std::string_view text) {
    while (!text.empty()) {
        utf8proc_int32_t character = 0;
        const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                           static_cast<utf8proc_ssize_t>(text.size()), &character);
        require(size > 0, "all text is UTF-8");
        text.remove_prefix(static_cast<std::size_t>(size));
    }
}

void requireSound(const Error& error) {
    requireUtf8(error.what());
    requireUtf8(error.place().excerpt);
    require(error.place().file == "input", "an error names its file");
    require(error.place().excerptColumn <= error.place().excerpt.size() + 1,
            "the column lies in the excerpt");
}

void requireExactRoundTrip(const Tree& tree) {
    const std::string written = toExactNewick(tree);
    const Tree back = parseExactNewick(written);
    require(spelledOut(back) == spelledOut(tree) && toExactNewick(back) == written,
            written.c_str());
}

void checkTreeFile(const std::uint8_t* data, std::size_t size, Format format) {
    const std::string bytes(data, data + size);
    const std::string plain = outcome(bytes, format);
    if (size % 16 == 0 && !bytes.starts_with('\x1F'))
        require(outcome(testing::gzipped(bytes), format) == plain, "gzip changes nothing");
}

} // namespace regraft::fuzzing
