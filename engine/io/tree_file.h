#pragma once

#include "engine/base/message.h"
#include "engine/base/progress.h"
#include "engine/io/read_options.h"
#include "engine/tree/tree.h"

#include <filesystem>
#include <tuple>

namespace regraft {

enum class Format { Newick, Nexus, PhyloXml, NeXml, Tnt, Nextstrain, Jplace };

/// "newick", "nexus", "phyloxml", "nexml", "tnt", "nextstrain" or "jplace".
std::string_view formatName(Format format);

struct ReadTree {
    Tree tree; ///< As written: with its root, its unary nodes and its root length.
    std::vector<Message> warnings;
    /// Whether the file calls the tree rooted or unrooted, as with [&R] and [&U]; absent if
    /// neither.
    std::optional<bool> rooted = std::nullopt;
    Guesses guesses = {};
    /// How much it counts in a set, as stated by [&W 0.25] or [&W 1/4].
    std::optional<double> weight = std::nullopt;
    /// For the host or the parasite tree of a file that has both: each of its leaves with a leaf of
    /// the other tree. The two trees list the links in one order. Null for any other tree.
    std::shared_ptr<const std::vector<std::pair<std::string, std::string>>> links = nullptr;

    /// With the traits below, keeps `auto [tree, warnings] = file.read(0)` working.
    template <std::size_t index>
    auto& get() {
        return std::get<index>(std::tie(tree, warnings));
    }
    template <std::size_t index>
    auto& get() const {
        return std::get<index>(std::tie(tree, warnings));
    }
};

/// The trees in one file. Opening finds where they are; each is parsed when asked for. Immutable,
/// cheap to copy and safe to share between threads. Bad input throws Error.
class TreeFile {
public:
    /// "-" is standard input.
    static TreeFile open(const std::filesystem::path& path,
                         const Progress& progress = Progress::unwatched());
    /// `bytes` may be in any encoding that a file may; `name` stands for the file in errors.
    static TreeFile fromBytes(std::string bytes, std::string name,
                              const Progress& progress = Progress::unwatched());
    static TreeFile open(const std::filesystem::path& path, const ReadOptions& options,
                         const Progress& progress);
    static TreeFile fromBytes(std::string bytes, std::string name, const ReadOptions& options,
                              const Progress& progress);

    Format format() const;
    /// At least 1. In a list of trees, a line such as "NA" counts too, and reading it throws.
    std::size_t treeCount() const;
    /// The name that the file gives a tree, or nothing. Indexes count from 0.
    std::string treeName(std::size_t index) const;
    /// About the file as a whole.
    const std::vector<Message>& warnings() const;
    /// Its warnings include those about the file as a whole.
    ReadTree read(std::size_t index, const Progress& progress = Progress::unwatched()) const;

private:
    struct Contents;
    std::shared_ptr<const Contents> contents_;
};

/// The first tree in `text`.
Tree parseTree(std::string_view text);

} // namespace regraft

template <>
struct std::tuple_size<regraft::ReadTree> : std::integral_constant<std::size_t, 2> {};

template <std::size_t index>
struct std::tuple_element<index, regraft::ReadTree>
    : std::tuple_element<index, std::pair<regraft::Tree, std::vector<regraft::Message>>> {};
