#include "app/workspace/dissenters.h"

#include "app/figure/drawn_counts.h"
#include "app/figure/words.h"
#include "engine/base/key_index.h"
#include "engine/layout/clade_key.h"

namespace regraft::app {
namespace {

std::shared_ptr<const FigureData> pictureOf(const Explanation& explanation,
                                            const RivalGroups& groups) {
    const auto grouped =
        std::make_shared<const GroupedPair>(rivalPair(explanation, groups, translateEngine));
    const Comparison comparison = compareTrees(*grouped->pair);
    // The first group lies between its two partners, so that one order suits both trees.
    const Ranks ranks{1, 2, 0, 3};
    const Sides<AnchoredTree>& trees = grouped->pair->trees;
    const auto arrangement = std::make_shared<const Arrangement>(
        Arrangement{{trees.left.writtenRoot, trees.right.writtenRoot},
                    {ranks, ranks},
                    0,
                    taxonKeys(*grouped->pair)});
    FigureData data = FigureData::of(
        std::make_shared<const Tanglegram>(layOut(grouped->pair, comparison, arrangement, {})));
    data.grouped = grouped;
    data.columns.front().toNext = TreeColumn::SharedNames;
    return std::make_shared<const FigureData>(std::move(data));
}

Dissenters::Rivals findRivals(const SetAnalysis& set, NodeId edge, const Progress& progress) {
    constexpr std::size_t mostShown = 6;
    Dissenters::Rivals found;
    std::set<std::size_t> shownTrees;
    for (Rival& rival : rivalsOf(*set.concordance, edge, set.basis.set->trees(progress),
                                 set.basis.options, progress)) {
        if (found.commonest.size() == mostShown)
            break;
        shownTrees.insert(rival.trees.begin(), rival.trees.end());
        const RivalGroups groups = groupsOf(*set.explanation.index, edge, rival);
        found.commonest.push_back({describe(set.explanation, groups),
                                   pictureOf(set.explanation, groups), std::move(rival.trees)});
    }
    found.otherTrees =
        set.concordance->edges[edge].against() -
        std::min<std::size_t>(shownTrees.size(), set.concordance->edges[edge].against());
    return found;
}

/// The disagreement of the pair in which an edge of the reference takes part.
std::optional<std::size_t> disagreementOn(const Explanation& explanation, const Tree& reference,
                                          NodeId edge) {
    const Tree& left = explanation.index->tree(Side::Left);
    KeyIndex common(left.leafCount());
    const std::vector<CladeKey> keys = splitKeys(
        left, [&](NodeId leaf) { return common.key(common.add(keyOfName(left.name(leaf)))); });
    const CladeKey wanted = splitKeys(reference, [&](NodeId leaf) {
        const CladeKey key = keyOfName(reference.name(leaf));
        return common.contains(key) ? key : 0;
    })[edge];
    return explanation.disagreements->rankOf(
        static_cast<NodeId>(std::find(keys.begin() + 1, keys.end(), wanted) - keys.begin()));
}

} // namespace

Dissenters::Dissenters(const Results& results, Player& player, Selection& selection,
                       Navigator& navigator, Files& files)
    : results_(results), player_(player), selection_(selection), navigator_(navigator),
      files_(files) {
    connect(&results, &Results::analysisChanged, this, &Dissenters::adoptAnalysis);
    connect(&selection, &Selection::changed, this, &Dissenters::adoptSelection);
    connect(&player, &Player::frameChanged, this, &Dissenters::selectEdge);
    connect(&results, &Results::planChanged, this, &Dissenters::playWhenReady);
    for (const JobQueue* jobs : {&rivalJobs_, &strayJobs_, &locating_}) {
        connect(jobs, &JobQueue::failed, &results, &Results::failed);
        connect(jobs, &JobQueue::busyChanged, this, &Dissenters::busyChanged);
    }
}

void Dissenters::adoptAnalysis() {
    const Analysis& analysis = results_.analysis();
    if (analysis.set != set_) {
        cancel();
        edge_.reset();
        rivals_.reset();
        strays_.reset();
        set_ = analysis.set;
        emit setChanged();
    }
    if (!edge_ || awaitedTree_ != analysis.state.trees.right.index || !analysis.comparison ||
        files_.isReading())
        return;
    awaitedTree_.reset();
    locating_.start(
        [explanation = analysis.explanation, set = set_, edge = *edge_](const Progress&) {
            return disagreementOn(*explanation, set->concordance->tree().tree, edge);
        },
        [this, matching = analysis.matching](std::optional<std::size_t> rank) {
            if (!rank || matching != results_.analysis().matching)
                return;
            awaitedDisagreement_ = rank;
            navigator_.showDisagreement(*rank);
        });
}

void Dissenters::playWhenReady() {
    if (awaitedDisagreement_ &&
        results_.analysis().state.trail.disagreement() == awaitedDisagreement_ &&
        results_.shownPlan().plan) {
        awaitedDisagreement_.reset();
        player_.play();
    }
}

void Dissenters::adoptSelection() {
    const std::optional<DrawnNode> drawn = selection_.selected();
    const std::shared_ptr<const FigureData>& picture = player_.figureData();
    if (drawn && drawn->column == 0 && set_ && player_.frame()->move == 0 && picture->counts &&
        picture->counts->concordance == set_->concordance &&
        picture->counts->at(drawn->node) != nullptr)
        setEdge(picture->counts->edgeOf[drawn->node]);
}

void Dissenters::setEdge(std::optional<NodeId> edge) {
    if (edge == edge_ && (rivals_ || rivalJobs_.isBusy()))
        return;
    edge_ = edge;
    rivals_.reset();
    rivalJobs_.cancel();
    if (edge && set_->concordance->edges[*edge].against() == 0) {
        rivals_ = Rivals();
    } else if (edge) {
        rivalJobs_.start(
            [set = set_, edge](const Progress& progress) {
                return findRivals(*set, *edge, progress);
            },
            [this](Rivals found) {
                rivals_ = std::move(found);
                emit edgeChanged();
            });
    }
    emit edgeChanged();
}

void Dissenters::choose(std::optional<NodeId> edge) {
    setEdge(edge);
    wantsSelection_ = edge.has_value();
    selection_.select(std::nullopt);
    navigator_.showConcordance();
    selectEdge();
}

void Dissenters::selectEdge() {
    const std::shared_ptr<const FigureData>& picture = player_.figureData();
    if (!wantsSelection_ || !edge_ || !picture || picture->comparesTrees() || !picture->counts)
        return;
    wantsSelection_ = false;
    const std::vector<NodeId>& edgeOf = picture->counts->edgeOf;
    if (const auto node = std::ranges::find(edgeOf, *edge_); node != edgeOf.end())
        selection_.select(DrawnNode{0, static_cast<NodeId>(node - edgeOf.begin())}, true);
    else
        navigator_.showEdge(Side::Left, *edge_);
}

void Dissenters::findStrays() {
    if (!set_ || strays_ || strayJobs_.isBusy())
        return;
    strayJobs_.start(
        [set = set_](const Progress& progress) {
            return findStrayTaxa(*set->concordance, set->basis.set->trees(progress),
                                 set->basis.options, progress);
        },
        [this](StrayTaxa found) {
            strays_ = std::move(found);
            emit straysChanged();
        });
}

void Dissenters::showStray(std::size_t place) {
    const TaxonId taxon = strays_->ranked[place].taxon;
    const MatchedPair* pair = results_.analysis().pair();
    // A pair has other taxa than the left tree alone, and numbers them otherwise.
    if (pair == set_->explanation.index->pair.get() && !pair->isRootTaxon(taxon))
        navigator_.showEdge(Side::Left, pair->trees.left.leafOf[taxon]);
}

void Dissenters::showTree(std::size_t index) {
    awaitedTree_ = index;
    awaitedDisagreement_.reset();
    files_.chooseTree(Side::Right, index, Side::Right);
}

void Dissenters::cancel() {
    rivalJobs_.cancel();
    strayJobs_.cancel();
    locating_.cancel();
}

} // namespace regraft::app
