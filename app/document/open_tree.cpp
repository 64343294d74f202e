#include "app/document/open_tree.h"

#include "app/document/paths.h"
#include "app/figure/words.h"
#include "engine/base/error.h"
#include "engine/base/parallel.h"
#include "engine/sets/majority_consensus.h"

#include <QDir>

namespace regraft::app {
namespace {

/// Fills in the tree at `open.index` of `set`, and what is known about it.
OpenTree withTreeOf(const TreeSet& set, OpenTree open, const Progress& progress) {
    open.treesInFile = set.size();
    if (open.index >= open.treesInFile)
        throw Error(Message::tr("there is no tree %1: the file has %2")
                        .arg(open.index + 1)
                        .arg(open.treesInFile),
                    {open.fileName.toStdString()});
    ReadTree read = set.read(open.index, progress);
    open.tree = read.tree;
    open.warnings = std::move(read.warnings);
    open.rooted = read.rooted;
    open.links = read.links;
    open.hasWeight = read.weight.value_or(1) != 1;
    open.guesses = std::move(read.guesses);
    open.supportSources = supportSources(open.tree);
    open.source.index = open.index;
    open.title =
        open.treesInFile > 1
            ? QObject::tr("%1, tree %2").arg(open.fileName, QString::number(open.index + 1))
            : open.fileName;
    return open;
}

} // namespace

OpenTree TreeSource::read(const Progress& progress) const {
    const QStringList paths = path.isEmpty() ? QStringList() : QStringList(path) + morePaths;
    const TreeSet set =
        path.isEmpty() ? TreeSet(TreeFile::fromBytes(text.toStdString(), textName.toStdString(),
                                                     options, progress),
                                 textName.toStdString())
                       : TreeSet::open(nativePaths(paths), options, progress);
    std::error_code unknown;
    const bool isFolder = std::filesystem::is_directory(nativePath(path), unknown);
    const bool staysThere =
        path.isEmpty() || isFolder || std::filesystem::is_regular_file(nativePath(path), unknown);
    OpenTree open{.fileName = path.isEmpty()     ? textName
                              : paths.size() > 1 ? QObject::tr("%1 files").arg(paths.size())
                              : path == u"-"     ? QObject::tr("Standard input")
                              : isFolder ? shownFileName(QFileInfo(path).canonicalFilePath())
                                         : shownFileName(path),
                  .path = path.isEmpty() ? path : absolutePathOfFile(path),
                  .index = index,
                  .treesInFile = set.size(),
                  .source = staysThere ? *this : TreeSource()};
    if (set.size() == 1)
        return withTreeOf(set, open, progress);
    QStringList kept;
    for (const QString& each : staysThere ? paths : QStringList())
        kept << QFileInfo(each).absoluteFilePath();
    open.set = std::make_shared<const SetSource>(nativePaths(kept), set);
    return anyTree && set.size() > 2 ? open.nearestSibling(index, 1, progress)
                                     : withTreeOf(set, open, progress);
}

StudyTree OpenTree::forStudy() const {
    return {.tree = tree,
            .title = title.toStdString(),
            .warnings = warnings,
            .rooted = rooted,
            .rerooted = rerooted,
            .isMajorTree = guesses.majorTree,
            .dropped = dropped,
            .set = set,
            .setTitle = fileName.toStdString(),
            .links = links};
}

OpenTree OpenTree::sibling(std::size_t otherIndex, const Progress& progress) const {
    if (!set)
        throw Error(Message::tr("there is no tree %1: the file has %2")
                        .arg(otherIndex + 1)
                        .arg(treesInFile),
                    {fileName.toStdString()});
    return withTreeOf(
        set->trees(progress),
        {.fileName = fileName, .path = path, .index = otherIndex, .set = set, .source = source},
        progress);
}

OpenTree OpenTree::nearestSibling(std::size_t otherIndex, int step,
                                  const Progress& progress) const {
    set->trees(progress);
    std::optional<Error> fault;
    for (std::size_t at = otherIndex; at < treesInFile; at += static_cast<std::size_t>(step)) {
        try {
            OpenTree found = sibling(at, progress);
            if (fault)
                found.warnings.push_back(Message::tr("tree %1 was passed over: %2")
                                             .arg(otherIndex + 1)
                                             .arg(fault->cause()));
            return found;
        } catch (const Error& error) {
            fault = fault.value_or(error);
        }
    }
    return sibling(otherIndex, progress);
}

OpenTree OpenTree::consensus(const SetOptions& options, double thresholdPercent,
                             const Progress& progress) const {
    Consensus made = majorityConsensus(set->trees(progress), options, thresholdPercent, progress);
    return {.tree = made.tree,
            .title = made.report.trees == 1
                         ? QObject::tr("The one tree left of %1").arg(fileName)
                         : QObject::tr("%1% consensus of %2 trees of %3")
                               .arg(shownNumber(thresholdPercent),
                                    shownNumber(static_cast<double>(made.report.trees)), fileName),
            .fileName = fileName,
            .index = index,
            .treesInFile = treesInFile,
            .set = set,
            .warnings = std::move(made.report.warnings),
            .rooted = options.match.rooted,
            .supportSources = regraft::supportSources(made.tree)};
}

void distinguishTitles(Sides<OpenTree>& trees) {
    if (trees.left.title != trees.right.title || trees.left.path == trees.right.path)
        return;
    for (const Side side : bothSides)
        if (!trees[side].path.isEmpty())
            trees[side].title.prepend(QFileInfo(trees[side].path).dir().dirName() + u'/');
}

ReadPair readBoth(const Sides<TreeSource>& sources, const Progress& progress) {
    ReadPair read;
    Sides<OpenTree>& trees = read.trees;
    try {
        if (!sources.left.path.isEmpty() && sources.left.path == sources.right.path &&
            sources.right.morePaths.isEmpty()) {
            trees.left = sources.left.read(progress);
            trees.right = sources.left.index == sources.right.index
                              ? trees.left
                              : trees.left.sibling(sources.right.index, progress);
            return read;
        }
        // On two threads whatever their size, so that a fault on the left leaves the right read.
        forBothSides(SIZE_MAX, [&](Side side) { trees[side] = sources[side].read(progress); });
        distinguishTitles(trees);
    } catch (const Error&) {
        read.failure = std::current_exception();
    }
    return read;
}

} // namespace regraft::app
