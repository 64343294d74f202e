#include "app/workspace/files.h"

#include "app/figure/words.h"
#include "engine/sets/majority_consensus.h"

#include <QDir>
#include <QFileInfo>
#include <QObject>

namespace regraft::app {
Files::Files(Document& document, Results& results, Player& player, Viewport& viewport)
    : document_(document), results_(results), player_(player), viewport_(viewport) {
    connect(&results, &Results::analysisChanged, this, &Files::noteComparedFiles);
    connect(&reading_, &JobQueue::busyChanged, this, &Files::startNextTable);
    for (const JobQueue* jobs : {&reading_, &writing_}) {
        connect(jobs, &JobQueue::failed, this, &Files::failed);
        connect(jobs, &JobQueue::busyChanged, this, &Files::busyChanged);
    }
}

void Files::leaveProject() {
    // Saving must not put other trees in the place of a project's.
    projectPath_.clear();
    document_.markSaved(std::nullopt);
}

void Files::showSetAsSet(State& state) {
    constexpr std::size_t fewestTrees = 10; // Fewer are more likely a choice of trees.
    for (const Side side : bothSides)
        if (const OpenTree& open = state.trees[side];
            open.source.anyTree &&
            (open.treesInFile >= fewestTrees || !open.source.morePaths.isEmpty()) &&
            state.trees[opposite(side)].treesInFile == 1 && !state.links.table &&
            !state.links.allCopies)
            return state.showConcordance();
}

void Files::adopt(Sides<std::optional<OpenTree>> trees, const std::function<void(State&)>& then) {
    leaveProject();
    document_.change(
        tr("Open"),
        [&](State& state) {
            if (trees.left && trees.right && state.hasBothTrees())
                state.forgetPreparation();
            for (const Side side : bothSides)
                if (trees[side])
                    state.open(side, std::move(*trees[side]));
            distinguishTitles(state.trees);
            state.followLinksInFile();
            then(state);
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

bool Files::opensLinkedPair(const OpenTree& tree) {
    if (!tree.links || !tree.source.anyTree || tree.treesInFile != 2)
        return false;
    reading_.start(
        [tree](const Progress& progress) { return tree.sibling(1 - tree.index, progress); },
        [this, tree](const OpenTree& other) {
            adopt({tree, other});
        });
    return true;
}

void Files::openTree(Side side, const TreeSource& source) {
    reading_.start([source](const Progress& progress) { return source.read(progress); },
                   [this, side](const OpenTree& tree) {
                       Sides<std::optional<OpenTree>> trees;
                       trees[side] = tree;
                       if (!opensLinkedPair(tree))
                           adopt(std::move(trees));
                   });
}

void Files::openWhereFree(const TreeSource& source) {
    reading_.start([source](const Progress& progress) { return source.read(progress); },
                   [this](const OpenTree& tree) {
                       if (opensLinkedPair(tree))
                           return;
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
    source.anyTree = false;
    openTree(side, source);
}

void Files::chooseTree(Side from, std::size_t index, Side side) {
    reading_.start(
        [open = document_.state().trees[from], index, side](const Progress& progress) {
            Sides<std::optional<OpenTree>> trees;
            trees[side] = open.sibling(index, progress);
            return trees;
        },
        [this](Sides<std::optional<OpenTree>> trees) {
            adopt(std::move(trees), [](State& state) { state.trail.showPair(); });
        });
}

void Files::stepThroughSet(Side side, int step) {
    const State& state = document_.state();
    const OpenTree& open = state.trees[side];
    // From the counts of all trees, the first step goes to the tree that is open.
    const bool leavesCounts = state.inputs().studiesSet() && side == Side::Right && !isReading();
    const std::size_t index = (isReading() ? steppingTo_.value_or(open.index) : open.index) +
                              static_cast<std::size_t>(leavesCounts ? 0 : step);
    if (index >= open.treesInFile)
        return;
    steppingTo_ = index;
    reading_.start(
        [open, index, step, side,
         order = results_.hasPicture() ? results_.analysis().tanglegram->arrangement
                                       : nullptr](const Progress& progress) {
            return std::pair(open.nearestSibling(index, step, progress),
                             order ? std::make_shared<const std::vector<CladeKey>>(
                                         order->keysInOrder(opposite(side)))
                                   : nullptr);
        },
        [this,
         side](const std::pair<OpenTree, std::shared_ptr<const std::vector<CladeKey>>>& read) {
            if (!isReading())
                steppingTo_.reset();
            leaveProject();
            const auto change = [&](State& changed) {
                changed.step(side, read.first);
                if (side == Side::Right)
                    changed.trail.showPair();
                // Untangling would shuffle the other tree under the user's eyes.
                OrderChoices& order = changed.order;
                order.kept[side].reset();
                if (!order.kept[opposite(side)] && !results_.analysis().grouped) {
                    order.kept[opposite(side)] = read.second;
                    order.rotated[opposite(side)].clear();
                }
            };
            document_.change(tr("Open"), change, Document::Kind::Opening);
        });
}

void Files::useConsensus(Side from, double thresholdPercent, Side side) {
    // The renaming applies to the result, as to any tree.
    const State& state = document_.state();
    SetOptions options = state.inputs().setOptions(from);
    const bool hasSpecies = options.links.linking() != Linking::None;
    if (!hasSpecies)
        options.renaming = State().renaming;
    reading_.start(
        [open = state.trees[from], options, thresholdPercent, side](const Progress& progress) {
            std::pair<Sides<std::optional<OpenTree>>, Message> made;
            try {
                made.first[side] = open.consensus(options, thresholdPercent, progress);
            } catch (const NoConsensus& refusal) {
                made.second = refusal.cause();
            }
            return made;
        },
        [this, from, side,
         hasSpecies](const std::pair<Sides<std::optional<OpenTree>>, Message>& made) {
            const auto& [trees, refusal] = made;
            if (!trees[side])
                return emit offered({asSentence(translated(refusal)),
                                     tr("Show the most central tree"),
                                     [this, from, side] { useCentralTree(from, side); }});
            adopt(trees, [side, hasSpecies](State& changed) {
                // The leaves of this tree are the species themselves.
                if (hasSpecies && side == Side::Right && changed.links.table) {
                    changed.link({});
                    changed.stopCounting();
                }
                changed.supports[side] = {};
                changed.strongSupport[side] = {};
                if (side == Side::Right)
                    changed.trail.showPair();
            });
        });
}

void Files::useCentralTree(Side from, Side side) {
    const State& state = document_.state();
    reading_.start(
        [open = state.trees[from],
         options = state.inputs().setOptions(from)](const Progress& progress) {
            return mostCentralTree(open.set->trees(progress), options, progress).index;
        },
        [this, from, side](std::size_t index) { chooseTree(from, index, side); });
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
                       if (state.hasSamePlanAs(project.state))
                           results_.offerPlan(project.plan);
                       player_.jumpWhenPlanned(project.step);
                       viewport_.restore(project.view);
                       viewport_.setDepths(project.depths);
                       if (!recovered && !projectPath_.isEmpty())
                           emit used({projectPath_});
                       emit projectOpened();
                   });
}

void Files::closeProject() {
    waitingTables_.clear();
    lastTraits_.reset();
    reading_.cancel();
    projectPath_.clear();
    document_.reset({}, true);
    viewport_.fit();
}

Project Files::snapshot() const {
    const State& state = document_.state();
    const bool planHolds = results_.analysis().state.hasSamePlanAs(state);
    const std::shared_ptr<const SetAnalysis>& set = results_.analysis().set;
    const bool countsHold =
        state.countsConcordance() && set && set->basis == state.inputs().countStage();
    return {state,
            planHolds ? results_.plan().plan : nullptr,
            planHolds ? player_.step() : 0,
            viewport_.band(),
            viewport_.depths(),
            countsHold ? set->concordance : nullptr};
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
    waitingTables_.clear();
    reading_.cancel();
    writing_.cancel();
}

} // namespace regraft::app
