#include "app/document/open_tree.h"

#include "app/document/paths.h"
#include "engine/base/error.h"
#include "engine/base/parallel.h"

#include <QDir>

namespace regraft::app {
namespace {

/// Fills in the tree at `open.index` of `file`, and what is known about it.
OpenTree withTreeOf(const TreeFile& file, OpenTree open, const Progress& progress) {
    open.treesInFile = file.treeCount();
    if (open.index >= open.treesInFile)
        throw Error(Message::tr("there is no tree %1: the file has %2")
                        .arg(open.index + 1)
                        .arg(open.treesInFile),
                    {open.fileName.toStdString()});
    ReadTree read = file.read(open.index, progress);
    open.tree = read.tree;
    open.warnings = std::move(read.warnings);
    open.rooted = read.rooted;
    open.guesses = std::move(read.guesses);
    open.supportSources = supportSources(open.tree);
    open.source.index = open.index;
    open.title = open.fileName;
    if (open.treesInFile > 1) {
        open.title = QObject::tr("%1, tree %2").arg(open.fileName, QString::number(open.index + 1));
        open.file = file;
    }
    return open;
}

} // namespace

OpenTree TreeSource::read(const Progress& progress) const {
    if (path.isEmpty())
        return withTreeOf(
            TreeFile::fromBytes(text.toStdString(), textName.toStdString(), options, progress),
            {.fileName = textName, .index = index, .source = *this}, progress);
    std::error_code unknown;
    const bool staysThere = std::filesystem::is_regular_file(nativePath(path), unknown);
    return withTreeOf(
        TreeFile::open(nativePath(path), options, progress),
        {.fileName = path == u"-" ? QObject::tr("Standard input") : shownFileName(path),
         .path = absolutePathOfFile(path),
         .index = index,
         .source = staysThere ? *this : TreeSource()},
        progress);
}

OpenTree OpenTree::sibling(std::size_t otherIndex, const Progress& progress) const {
    return withTreeOf(file ? *file : TreeFile::open(nativePath(path), source.options, progress),
                      {.fileName = fileName, .path = path, .index = otherIndex, .source = source},
                      progress);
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
        if (!sources.left.path.isEmpty() && sources.left.path == sources.right.path) {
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
