#include "app/cli/loading.h"

#include "app/cli/output.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/compare/name_suggestions.h"
#include "engine/io/rename_table.h"
#include "engine/io/text/bytes.h"

#include <utility>

namespace regraft::cli {
namespace {

/// A guess at the number of nodes from a file's size, to tell whether a second thread pays.
std::size_t likelyNodes(const Request& request) {
    constexpr std::size_t bytesPerNode = 16;
    std::error_code unknown; // Then the size is the largest there is.
    return std::min(std::filesystem::file_size(request.files.front(), unknown),
                    std::filesystem::file_size(request.files.back(), unknown)) /
           bytesPerNode;
}

/// Each file is dropped as soon as its tree is parsed, to keep the peak of memory low.
Sides<ReadTree> readTrees(const Request& request) {
    std::optional<TreeFile> shared;
    if (request.files.front() == request.files.back())
        shared = openFile(request, Side::Left);
    Sides<ReadTree> trees;
    forBothSides(likelyNodes(request), [&](Side side) {
        const TreeFile file = shared ? *shared : openFile(request, side);
        trees[side] = file.read(request.treeIndex[side].value_or(0));
        if (file.treeCount() > 1 && !request.treeIndex[side])
            trees[side].warnings.push_back(
                Message::verbatim("the first of " + std::to_string(file.treeCount()) +
                                  " trees is used; choose another with " +
                                  (side == Side::Left ? "--left-tree" : "--right-tree")));
    });
    return trees;
}

/// Names the flag that would help, which the engine's own message cannot know.
std::string hintFor(const PreparedPair& prepared) {
    if (prepared.renamed.left.empty() || prepared.renamed.right.empty())
        return {};
    if (prepared.copiesDiffer)
        return "\nThe flag --one-copy does that.";
    const std::vector<NameSuggestion> likely = suggestMatches(prepared.unmatched);
    if (likely.empty())
        return {};
    return "\nIf '" + likely.front().left + "' is '" + likely.front().right +
           "', a table of such pairs for --rename will match them.";
}

} // namespace

void addWarnings(std::vector<Message>& warnings, const std::string& file,
                 const std::vector<Message>& more) {
    for (const Message& warning : more)
        warnings.push_back(Message::verbatim(io::displayName(file) + ": " + warning.text()));
}

Renaming loadRenaming(const Request& request, std::vector<Message>& warnings) {
    if (request.renameFile.empty())
        return {};
    RenameTable table = readRenameTable(request.renameFile, request.reading.encoding);
    if (table.doubt)
        throw Error(
            Message::verbatim(table.doubt->text() +
                              "\nIf it is a renaming, head its two columns \"old\" and \"new\"."),
            {io::displayName(request.renameFile)});
    addWarnings(warnings, request.renameFile, table.warnings);
    return std::move(table.renaming);
}

TreeFile openFile(const Request& request, Side side) {
    return TreeFile::open(fileOf(request, side), request.reading, Progress::unwatched());
}

Sides<TreeFile> openFiles(const Request& request) {
    const TreeFile left = openFile(request, Side::Left);
    return {left,
            request.files.front() == request.files.back() ? left : openFile(request, Side::Right)};
}

LoadedPair loadPair(const Request& request) {
    std::vector<Message> warnings;
    const Renaming renaming = loadRenaming(request, warnings);
    Sides<ReadTree> read = readTrees(request);
    const PreparedPair prepared =
        preparePair({std::exchange(read.left.tree, {}), std::exchange(read.right.tree, {})},
                    {renaming, request.supports, request.weak, request.match}, false);
    for (const Side side : bothSides) {
        addWarnings(warnings, fileOf(request, side), read[side].warnings);
        addWarnings(warnings, fileOf(request, side), prepared.warnings[side]);
    }
    if (prepared.failure) {
        printWarnings(warnings);
        throw Error(Message::verbatim(prepared.failure->cause().text() + hintFor(prepared)));
    }
    MatchedPair pair = std::move(*prepared.pair);
    pair.warnings.insert(pair.warnings.begin(), warnings.begin(), warnings.end());
    return {std::move(pair), {read.left.rooted, read.right.rooted}};
}

void printNameSummary(const MatchedPair& pair) {
    printField("Common leaves", std::to_string(pair.commonLeaves()));
    for (const Side side : bothSides)
        if (const std::vector<std::string>& names = pair.unmatched[side]; !names.empty())
            printField(side == Side::Left ? "Only in left" : "Only in right",
                       std::to_string(names.size()) + " (" + someNames(names) + ")");
}

} // namespace regraft::cli
