#include "app/workspace/files.h"

#include "app/figure/words.h"
#include "engine/io/rename_table.h"

#include <QDir>
#include <QFileInfo>
#include <QObject>

namespace regraft::app {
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
                   [this](const ReadPair& read) {
                       if (!read.failure)
                           return adopt({read.trees.left, read.trees.right});
                       // A good file is kept, unless it would break up a pair that is open.
                       for (const Side side : bothSides) {
                           if (read.trees[side].tree.empty() || document_.state().hasBothTrees())
                               continue;
                           Sides<std::optional<OpenTree>> good;
                           good[side] = read.trees[side];
                           adopt(std::move(good));
                       }
                       try {
                           std::rethrow_exception(read.failure);
                       } catch (const Error&) {
                           emit failed(Failure::fromCurrentException());
                       }
                   });
}

void Files::reread(Side side, const ReadOptions& options) {
    TreeSource source = document_.state().trees[side].source;
    source.options = options;
    openTree(side, source);
}

void Files::chooseTree(Side from, std::size_t index, Side side) {
    reading_.start(
        [open = document_.state().trees[from], index, side](const Progress& progress) {
            Sides<std::optional<OpenTree>> trees;
            trees[side] = open.sibling(index, progress);
            return trees;
        },
        [this](Sides<std::optional<OpenTree>> trees) { adopt(std::move(trees)); });
}

void Files::loadRenaming(const QString& path, const std::string& encoding) {
    const auto apply = [this, path](const RenameTable& table) {
        document_.change(tr("Rename from table"),
                         [&](State& state) { state.rename(table.renaming); });
        for (const Message& warning : table.warnings)
            if (!table.doubt || warning.text() != table.doubt->text())
                emit noted(asSentence(translated(warning)));
        if (table.encoding.guessed)
            emit tableEncodingGuessed(path);
    };
    reading_.start(
        [path, encoding](const Progress&) { return readRenameTable(nativePath(path), encoding); },
        [this, path, apply](const RenameTable& table) {
            if (!table.doubt)
                return apply(table);
            emit offered(
                {tr("%1 was not applied: %2").arg(shownFileName(path), translated(*table.doubt)),
                 tr("Rename anyway"), [apply, table] { apply(table); }});
        });
}

bool Files::projectChangedOnDisk() const {
    return !fileStamp(projectPath_).isEmpty() && fileStamp(projectPath_) != projectStamp_;
}

void Files::openProject(const QString& path, const std::function<void(State&)>& adjust,
                        bool recovered) {
    reading_.start([path](const Progress&) { return readProject(path); },
                   [this, path, adjust, recovered](const Project& project) {
                       State state = project.state;
                       if (adjust)
                           adjust(state);
                       projectPath_ = recovered ? project.originalPath : absolutePathOfFile(path);
                       projectStamp_ = recovered ? project.originalStamp : fileStamp(path);
                       // Clearing first drops the old picture, which the saved view does not fit.
                       document_.reset({}, true);
                       document_.reset(state, !recovered);
                       if (state.plansLike(project.state))
                           results_.offerPlan(project.plan);
                       player_.jumpWhenPlanned(project.step);
                       viewport_.restore(project.view);
                       viewport_.setDepths(project.depths);
                       if (!recovered && !projectPath_.isEmpty())
                           emit used({projectPath_});
                       emit projectOpened();
                   });
}

void Files::noteAfterReading(const QString& text) {
    reading_.start([text](const Progress&) { return text; },
                   [this](const QString& note) { emit noted(note); });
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
            projectPath_ = absolutePathOfFile(path);
            projectStamp_ = fileStamp(path);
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
