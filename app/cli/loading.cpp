#include "app/cli/loading.h"

#include "app/cli/output.h"
#include "app/options/hints.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/io/text/bytes.h"
#include "engine/study/tables.h"
#include "engine/traits/guesses/name_suggestions.h"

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
    // A file of Jane or TreeMap holds both trees.
    if (shared && shared->format() == Format::Nexus && shared->treeCount() == 2 &&
        !request.treeIndex.left && !request.treeIndex.right) {
        const std::string name = io::displayName(request.files.front());
        if (Sides<StudyTree> both{studyTree(shared->read(0), name),
                                  studyTree(shared->read(1), name)};
            linksInFile(both))
            return both;
    }
    Sides<StudyTree> trees;
    forBothSides(likelyNodes(request), [&](Side side) {
        trees[side] = chosenTree(request, side, shared ? *shared : openFile(request, side),
                                 side == Side::Left ? "--left-tree" : "--right-tree");
    });
    return trees;
}

std::string hintFor(const Request& request, const Matching& prepared) {
    if (prepared.betterMatch)
        return app::hintOn(*prepared.betterMatch);
    if (request.linksLeaves() || prepared.renamed.left.empty() || prepared.renamed.right.empty())
        return {};
    if (prepared.copiesDiffer)
        return "\nThe flag --one-copy does that, and --all-copies keeps them all.";
    const std::vector<NameSuggestion> likely = suggestMatches(prepared.unmatched);
    std::string onLinks = "\nLeaves with different names can be matched by --match-by, or linked "
                          "by --links or --species-by.";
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

StudyInputs inputsFor(const Request& request, Sides<StudyTree> trees,
                      std::vector<Message>& warnings, std::string* namesColumn) {
    StudyInputs inputs{request, std::move(trees)};
    inputs.concordance = inputs.trees.right.set != nullptr;
    if (!request.linksLeaves() && !request.match.oneCopy)
        inputs.links.table = linksInFile(inputs.trees);
    for (const auto& [file, use] : request.tables()) {
        const TableOutcome outcome =
            useTableFile(file, use, request.reading.encoding, inputs, request.table);
        if (outcome.doubt)
            throw Error(Message::verbatim(outcome.doubt->text() + app::hintOn(use)),
                        {io::displayName(file)});
        outcome.applyTo(inputs);
        addWarnings(warnings, file, outcome.warnings);
        if (!outcome.likelyRows.empty() && request.table.likeness != NameLikeness::Likely)
            warnings.back() =
                Message::verbatim(warnings.back().text() + "; --table-names likely matches them");
        if (outcome.traits && namesColumn != nullptr)
            *namesColumn = outcome.headings[outcome.nameColumn];
    }
    return inputs;
}

StudyInputs inputsForSet(const Request& request, StudyTree left, std::size_t first,
                         std::vector<Message>& warnings) {
    const TreeSet set = TreeSet::open(
        {request.files.begin() + static_cast<std::ptrdiff_t>(first), request.files.end()},
        request.reading);
    return inputsFor(
        request,
        {std::move(left), {.set = std::make_shared<const SetSource>(SetSource::Paths(), set)}},
        warnings);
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
    std::string namesColumn;
    Pipeline study(inputsFor(request, readTrees(request), warnings, &namesColumn));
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
    if (const std::optional<MatchingTrait>& better = study.matching()->betterMatch)
        warnings.push_back(Message::verbatim("few names match. " + app::hintOn(*better).substr(1)));
    return {std::move(study), std::move(warnings), std::move(namesColumn)};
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
