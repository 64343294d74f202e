#include "app/cli/loading.h"

#include "app/cli/output.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/compare/name_suggestions.h"
#include "engine/io/table/rename_table.h"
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
std::string hintFor(const Request& request, const PreparedPair& prepared) {
    if (request.linksLeaves() || prepared.renamed.left.empty() || prepared.renamed.right.empty())
        return {};
    if (prepared.copiesDiffer)
        return "\nThe flag --one-copy does that, and --all-copies keeps them all.";
    const std::vector<NameSuggestion> likely = suggestMatches(prepared.unmatched);
    std::string onLinks = "\nLeaves with different names can be linked by --links or --species-by.";
    if (likely.empty())
        return onLinks;
    return "\nIf '" + likely.front().left + "' is '" + likely.front().right +
           "', a table of such pairs for --rename will match them." + onLinks;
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
    RenameTable table = renamingIn(readTable(request.renameFile, {request.reading.encoding}));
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

TreeSet openSet(const Request& request, std::size_t first) {
    return TreeSet::open(
        {request.files.begin() + static_cast<std::ptrdiff_t>(first), request.files.end()},
        request.reading);
}

Preparation preparationFor(const Request& request, const Sides<Tree>& trees,
                           const Renaming& renaming, std::vector<Message>& warnings) {
    Preparation preparation{renaming, request.supports, request.weak, request.match, request.links};
    if (!request.has("traits") && !request.has("links"))
        return preparation;
    const KnownNames names(trees, renaming);
    if (request.has("traits")) {
        ReadTraits read =
            traitsIn(readTableAbout(names, request.traitsFile, request.reading.encoding), names);
        preparation.traits = std::make_shared<const TraitTable>(std::move(read.table));
        if (const Coverage coverage = coverageOf(preparation.traits, trees, renaming);
            !coverage.isComplete)
            read.warnings.push_back(coverage.inWords);
        addWarnings(warnings, request.traitsFile, read.warnings);
    }
    if (request.has("links")) {
        LinkTable read =
            linksIn(readTableAbout(names, request.linksFile, request.reading.encoding), names);
        preparation.links.table = std::make_shared<const Links>(std::move(read.links));
        addWarnings(warnings, request.linksFile, read.warnings);
    }
    return preparation;
}

TaxonTraits traitsOf(const Request& request, const std::shared_ptr<MatchedPair>& pair,
                     const Preparation& preparation) {
    TaxonTraits traits(pair, preparation.traits, preparation.renaming);
    const std::string& choice = request.traits.labelBy;
    if (!applyLabels(*pair, traits, choice) && choice != automaticLabels &&
        choice != ownNamesAsLabels)
        traits.ofLeaves().require(choice);
    return traits;
}

LoadedPair loadPair(const Request& request) {
    std::vector<Message> warnings;
    const Renaming renaming = loadRenaming(request, warnings);
    Sides<ReadTree> read = readTrees(request);
    const Preparation preparation =
        preparationFor(request, {read.left.tree, read.right.tree}, renaming, warnings);
    const PreparedPair prepared =
        preparePair({std::exchange(read.left.tree, {}), std::exchange(read.right.tree, {})},
                    preparation, false);
    for (const Side side : bothSides) {
        addWarnings(warnings, fileOf(request, side), read[side].warnings);
        addWarnings(warnings, fileOf(request, side), prepared.warnings[side]);
    }
    if (prepared.failure) {
        printWarnings(warnings);
        throw Error(
            Message::verbatim(prepared.failure->cause().text() + hintFor(request, prepared)));
    }
    std::vector<Message>& ofPair = prepared.pair->warnings;
    ofPair.insert(ofPair.begin(), warnings.begin(), warnings.end());
    return {prepared.pair,
            traitsOf(request, prepared.pair, preparation),
            {read.left.rooted, read.right.rooted}};
}

void printNameSummary(const MatchedPair& pair) {
    const bool isLinked = pair.linking != Linking::None;
    printField(isLinked ? "Links" : "Common leaves", std::to_string(pair.commonLeaves()));
    for (const Side side : bothSides)
        if (const std::vector<std::string>& names = pair.unmatched[side]; !names.empty())
            printField((isLinked ? "Unlinked in " : "Only in ") + std::string(sideName(side)),
                       std::to_string(names.size()) + " (" + someNames(names) + ")");
}

} // namespace regraft::cli
