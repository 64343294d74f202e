#include "app/cli/loading.h"

#include "app/cli/output.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/compare/name_suggestions.h"
#include "engine/io/rename_table.h"
#include "engine/io/text/bytes.h"

namespace regraft::cli {
namespace {

/// A guess at the number of nodes from a file's size, to tell whether a second thread pays.
std::size_t likelyNodes(const Request& request) {
    constexpr std::size_t bytesPerNode = 16;
    std::error_code unknown; // Then the size is the largest there is.
    return std::min(std::filesystem::file_size(request.files.left, unknown),
                    std::filesystem::file_size(request.files.right, unknown)) /
           bytesPerNode;
}

/// Each file is dropped as soon as its tree is parsed, to keep the peak of memory low.
Sides<ReadTree> readTrees(const Request& request) {
    std::optional<TreeFile> shared;
    if (request.files.left == request.files.right)
        shared = TreeFile::open(request.files.left);
    Sides<ReadTree> trees;
    forBothSides(likelyNodes(request), [&](Side side) {
        const TreeFile file = shared ? *shared : TreeFile::open(request.files[side]);
        trees[side] = file.read(request.treeIndex[side].value_or(0));
        if (file.treeCount() > 1 && !request.treeIndex[side])
            trees[side].warnings.push_back(
                Message::verbatim("the first of " + std::to_string(file.treeCount()) +
                                  " trees is used; choose another with " +
                                  (side == Side::Left ? "--left-tree" : "--right-tree")));
        if (request.weakEdges.minSupportPercent > 0 && supportCount(trees[side].tree) == 0)
            trees[side].warnings.push_back(
                Message::verbatim("the tree has no supports, so --min-support leaves it as it is"));
    });
    return trees;
}

/// Names the flag that would help, which the engine's own message cannot know.
std::string hintFor(const Sides<Tree>& trees, bool oneCopy) {
    if (trees.left.empty())
        return "\nSee the flags --one-copy and --rename.";
    if (!oneCopy && !unevenlyRepeatedNames(trees).empty())
        return "\nThe flag --one-copy does that.";
    const std::vector<NameSuggestion> likely = suggestMatches(unmatchedNames(trees));
    if (likely.empty())
        return {};
    return "\nIf '" + likely.front().left + "' is '" + likely.front().right +
           "', a table of such pairs for --rename will match them.";
}

bool renamesAnyLeaf(const Renaming& renaming, const Tree& tree) {
    for (NodeId node = 0; node < tree.size(); ++node)
        if (tree.isLeaf(node) && renaming.contains(matchingKey(tree.name(node))))
            return true;
    return false;
}

} // namespace

void addWarnings(std::vector<Message>& warnings, const std::string& file,
                 const std::vector<Message>& more) {
    for (const Message& warning : more)
        warnings.push_back(Message::verbatim(io::displayName(file) + ": " + warning.text()));
}

Preparation preparationFor(const Request& request, std::vector<Message>& warnings) {
    Preparation preparation{.weakEdges = request.weakEdges, .match = request.match};
    if (!request.renameFile.empty()) {
        RenameTable table = readRenameTable(request.renameFile);
        preparation.renaming = std::move(table.renaming);
        addWarnings(warnings, request.renameFile, table.warnings);
    }
    return preparation;
}

Sides<TreeFile> openFiles(const Request& request) {
    const TreeFile left = TreeFile::open(request.files.left);
    return {left,
            request.files.left == request.files.right ? left : TreeFile::open(request.files.right)};
}

MatchedPair loadPair(const Request& request) {
    std::vector<Message> warnings;
    const Preparation preparation = preparationFor(request, warnings);
    Sides<Tree> trees;
    {
        const Sides<ReadTree> read = readTrees(request);
        const Renaming& renaming = preparation.renaming;
        if (!renaming.empty() && !renamesAnyLeaf(renaming, read.left.tree) &&
            !renamesAnyLeaf(renaming, read.right.tree))
            addWarnings(warnings, request.renameFile,
                        {Message::verbatim("no leaf has any of the old names")});
        for (const Side side : bothSides) {
            addWarnings(warnings, request.files[side], read[side].warnings);
            trees[side] = preparation.applyTo(read[side].tree);
        }
    }
    // Matching frees the trees as it goes; a better hint is not worth holding on to huge ones.
    constexpr NodeId huge = 500'000;
    const Sides<Tree> forHint =
        std::max(trees.left.size(), trees.right.size()) < huge ? trees : Sides<Tree>();
    try {
        MatchedPair pair = matchTrees(std::move(trees), request.match);
        pair.warnings.insert(pair.warnings.begin(), warnings.begin(), warnings.end());
        return pair;
    } catch (const Error& error) {
        printWarnings(warnings);
        throw Error(
            Message::verbatim(error.cause().text() + hintFor(forHint, request.match.oneCopy)));
    }
}

void printNameSummary(const MatchedPair& pair) {
    printField("Common leaves", std::to_string(pair.commonLeaves()));
    for (const Side side : bothSides)
        if (const std::vector<std::string>& names = pair.unmatched[side]; !names.empty())
            printField(side == Side::Left ? "Only in left" : "Only in right",
                       std::to_string(names.size()) + " (" + someNames(names) + ")");
}

} // namespace regraft::cli
