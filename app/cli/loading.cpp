#include "app/cli/loading.h"

#include "app/cli/output.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/compare/name_suggestions.h"
#include "engine/io/text/bytes.h"
#include "engine/study/tables.h"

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
Sides<StudyTree> readTrees(const Request& request) {
    std::optional<TreeFile> shared;
    if (request.files.front() == request.files.back())
        shared = openFile(request, Side::Left);
    Sides<StudyTree> trees;
    forBothSides(likelyNodes(request), [&](Side side) {
        trees[side] = chosenTree(request, side, shared ? *shared : openFile(request, side),
                                 side == Side::Left ? "--left-tree" : "--right-tree");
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

StudyInputs inputsFor(const Request& request, Sides<StudyTree> trees,
                      std::vector<Message>& warnings) {
    StudyInputs inputs{request, std::move(trees)};
    for (const auto& [file, use] : request.tables()) {
        const TableOutcome outcome = useTableFile(file, use, request.reading.encoding, inputs);
        if (outcome.doubt)
            throw Error(Message::verbatim(
                            outcome.doubt->text() +
                            "\nIf it is a renaming, head its two columns \"old\" and \"new\"."),
                        {io::displayName(file)});
        outcome.applyTo(inputs);
        addWarnings(warnings, file, outcome.warnings);
    }
    return inputs;
}

StudyTree chosenTree(const Request& request, Side side, const TreeFile& file,
                     const std::string& flag) {
    StudyTree chosen = studyTree(file.read(request.treeIndex[side].value_or(0)),
                                 io::displayName(fileOf(request, side)));
    if (file.treeCount() > 1 && !request.treeIndex[side])
        chosen.warnings.push_back(Message::verbatim("the first of " +
                                                    std::to_string(file.treeCount()) +
                                                    " trees is used; choose another with " + flag));
    return chosen;
}

void requireTraits(Pipeline& study) {
    if (const std::vector<Error> missing = study.missingTraits(); !missing.empty())
        throw Error(missing.front());
}

LoadedPair loadPair(const Request& request, bool withRoots) {
    std::vector<Message> warnings;
    Pipeline study(inputsFor(request, readTrees(request), warnings));
    if (withRoots)
        study.rootBases();
    study.matchAndFreeTrees();
    for (const Warning& warning : study.warningsOnMatching())
        warnings.push_back(warning.withSource());
    if (const Matching& matching = *study.matching(); matching.failure) {
        printWarnings(warnings);
        throw Error(
            Message::verbatim(matching.failure->cause().text() + hintFor(request, matching)));
    }
    requireTraits(study);
    return {std::move(study), std::move(warnings)};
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
