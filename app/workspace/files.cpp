#include "app/workspace/files.h"

#include "app/figure/words.h"
#include "engine/base/parallel.h"
#include "engine/io/atomic_file.h"
#include "engine/io/rename_table.h"

#include <QDir>
#include <QFileInfo>
#include <QObject>

namespace regraft::app {
namespace {

QString absolute(const QString& path) {
    return QFileInfo(path).isFile() ? QFileInfo(path).absoluteFilePath() : QString();
}

OpenTree otherTreeOf(const OpenTree& open, std::size_t index, const Progress& progress) {
    return OpenTree::read(open.file ? *open.file : TreeFile::open(nativePath(open.path), progress),
                          open.fileName, open.path, index, progress);
}

/// Two files of one name are told apart by their folders.
void distinguishTitles(Sides<OpenTree>& trees) {
    if (trees.left.title != trees.right.title || trees.left.path == trees.right.path)
        return;
    for (const Side side : bothSides)
        if (!trees[side].path.isEmpty())
            trees[side].title.prepend(QFileInfo(trees[side].path).dir().dirName() + u'/');
}

} // namespace

std::filesystem::path nativePath(const QString& path) {
    return path.toStdU16String();
}

OpenTree TreeSource::read(const Progress& progress) const {
    if (path.isEmpty())
        return OpenTree::read(
            TreeFile::fromBytes(text.toStdString(), textName.toStdString(), progress), textName, {},
            index, progress);
    const QString name = path == u"-" ? QObject::tr("Standard input") : QFileInfo(path).fileName();
    return OpenTree::read(TreeFile::open(nativePath(path), progress), name, absolute(path), index,
                          progress);
}

Sides<OpenTree> readBoth(const Sides<TreeSource>& sources, const Progress& progress) {
    Sides<OpenTree> trees;
    if (!sources.left.path.isEmpty() && sources.left.path == sources.right.path) {
        trees.left = sources.left.read(progress);
        trees.right = sources.left.index == sources.right.index
                          ? trees.left
                          : otherTreeOf(trees.left, sources.right.index, progress);
        return trees;
    }
    forBothSides(static_cast<std::size_t>(QFileInfo(sources.left.path).size()),
                 [&](Side side) { trees[side] = sources[side].read(progress); });
    distinguishTitles(trees);
    return trees;
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFileAtomically(nativePath(path), {bytes.data(), static_cast<std::size_t>(bytes.size())});
}

Files::Files(Document& document, Results& results, Player& player, Viewport& viewport)
    : document_(document), results_(results), player_(player), viewport_(viewport) {
    connect(&results, &Results::analysisChanged, this, &Files::noteComparedFiles);
    for (const JobQueue* jobs : {&reading_, &writing_}) {
        connect(jobs, &JobQueue::failed, this, &Files::failed);
        connect(jobs, &JobQueue::busyChanged, this, &Files::busyChanged);
    }
}

void Files::adopt(Sides<std::optional<OpenTree>> trees) {
    // Saving must not put other trees in the place of a project's.
    projectPath_.clear();
    document_.markSaved(std::nullopt);
    document_.change(
        tr("Open"),
        [&](State& state) {
            if (trees.left && trees.right && state.hasBothTrees())
                state.forgetPreparation();
            for (const Side side : bothSides)
                if (trees[side])
                    state.open(side, std::move(*trees[side]));
            distinguishTitles(state.trees);
        },
        Document::Kind::Opening);
    viewport_.fit();
}

void Files::noteComparedFiles() {
    const Analysis& analysis = results_.analysis();
    const QStringList paths{analysis.state.trees.left.path, analysis.state.trees.right.path};
    if (analysis.pair() && projectPath_.isEmpty() && !paths.contains(QString()) &&
        paths[0] != paths[1] && std::exchange(compared_, paths) != paths)
        emit used(paths);
}

void Files::openTree(Side side, const TreeSource& source) {
    reading_.start(
        [side, source](const Progress& progress) {
            Sides<std::optional<OpenTree>> trees;
            trees[side] = source.read(progress);
            return trees;
        },
        [this](Sides<std::optional<OpenTree>> trees) { adopt(std::move(trees)); });
}

void Files::openWhereFree(const TreeSource& source) {
    reading_.start([source](const Progress& progress) { return source.read(progress); },
                   [this](const OpenTree& tree) {
                       const Sides<OpenTree> open = document_.state().trees;
                       if (!open.left.tree.empty())
                           return adopt({std::nullopt, tree});
                       adopt({tree, std::nullopt});
                       if (open.right.tree.empty() && tree.treesInFile > 1)
                           chooseTree(Side::Left, tree.index == 0 ? 1 : 0, Side::Right);
                   });
}

void Files::openPair(const Sides<TreeSource>& sources) {
    reading_.start([sources](const Progress& progress) { return readBoth(sources, progress); },
                   [this](const Sides<OpenTree>& trees) {
                       adopt({trees.left, trees.right});
                   });
}

void Files::chooseTree(Side from, std::size_t index, Side side) {
    reading_.start(
        [open = document_.state().trees[from], index, side](const Progress& progress) {
            Sides<std::optional<OpenTree>> trees;
            trees[side] = otherTreeOf(open, index, progress);
            return trees;
        },
        [this](Sides<std::optional<OpenTree>> trees) { adopt(std::move(trees)); });
}

void Files::loadRenaming(const QString& path) {
    reading_.start([path](const Progress&) { return readRenameTable(nativePath(path)); },
                   [this](const RenameTable& table) {
                       document_.change(tr("Rename from table"),
                                        [&](State& state) { state.rename(table.renaming); });
                       for (const Message& warning : table.warnings)
                           emit noted(asSentence(translated(warning)));
                   });
}

void Files::openProject(const QString& path, const std::function<void(State&)>& adjust,
                        bool recovered) {
    reading_.start([path](const Progress&) { return readProject(path); },
                   [this, path, adjust, recovered](const Project& project) {
                       State state = project.state;
                       if (adjust)
                           adjust(state);
                       projectPath_ = recovered ? QString() : absolute(path);
                       // Clearing first drops the old picture, which the saved view does not fit.
                       document_.reset({}, true);
                       document_.reset(state, !recovered);
                       if (state.plansLike(project.state))
                           results_.offerPlan(project.plan);
                       player_.jumpWhenPlanned(project.step);
                       viewport_.restore(project.view);
                       viewport_.setDepths(project.depths);
                       if (!recovered)
                           emit used({projectPath_});
                       emit projectOpened();
                   });
}

void Files::closeProject() {
    reading_.cancel();
    projectPath_.clear();
    document_.reset({}, true);
    viewport_.fit();
}

Project Files::snapshot() const {
    const State& state = document_.state();
    const bool planHolds = results_.analysis().state.plansLike(state);
    return {state, planHolds ? results_.plan().plan : nullptr, planHolds ? player_.step() : 0,
            viewport_.band(), viewport_.depths()};
}

void Files::saveProject(const QString& path, const std::function<void()>& then) {
    writing_.start(
        [path, project = snapshot()](const Progress&) {
            writeFile(path, toJson(project));
            return project.state;
        },
        [this, path, then](State saved) {
            projectPath_ = absolute(path);
            document_.markSaved(std::move(saved));
            emit used({projectPath_});
            emit written(path);
            if (then)
                then();
        });
}

void Files::write(const QString& path, std::function<QByteArray(const Progress&)> make) {
    writing_.start(
        [path, make = std::move(make)](const Progress& progress) {
            const QByteArray bytes = make(progress);
            progress.throwIfCancelled();
            writeFile(path, bytes);
            return path;
        },
        [this](const QString& done) { emit written(done); });
}

void Files::cancel() {
    reading_.cancel();
    writing_.cancel();
}

} // namespace regraft::app
