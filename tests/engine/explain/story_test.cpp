#include "engine/base/error.h"
#include "engine/explain/story.h"
#include "engine/io/tree_file.h"
#include "tests/support/random_steps.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <algorithm>
#include <set>

namespace story_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

using Taxa = std::set<TaxonId>;

Taxa taxaBeyond(const Replay& tree, NodeId node, NodeId from) {
    Taxa taxa;
    if (tree.taxon(node) != noTaxon)
        taxa.insert(tree.taxon(node));
    for (const NodeId next : neighboursOf(tree, node))
        if (next != from)
            taxa.merge(taxaBeyond(tree, next, node));
    return taxa;
}

std::set<Taxa> splitsOf(const Replay& tree) {
    std::set<Taxa> splits;
    for (NodeId node = 0; node < tree.idLimit(); ++node)
        if (tree.degree(node) > 0 && node != anchorLeaf)
            splits.insert(taxaBeyond(tree, node, tree.parent(node)));
    return splits;
}

/// Whether the group has the size of `taxa`, and as many different examples from it as fit.
bool describes(const TaxonGroup& group, const Taxa& taxa) {
    const std::size_t wanted = std::min<std::size_t>(taxa.size(), 3);
    const Taxa examples(group.examples.begin(), group.examples.begin() + wanted);
    return group.size == taxa.size() && examples.size() == wanted &&
           std::ranges::includes(taxa, examples);
}

struct Walk {
    MatchedPair pair;
    Plan plan;
};

/// Random transfers of every kind. The right tree plays no part.
Walk randomWalk(Random& random, bool rooted) {
    const Tree tree =
        randomTree({6 + below(random, 20), Shape::Uniform, below(random, 2) * 0.4}, random);
    Walk walk{matchTrees({tree, tree}, {.rooted = rooted})};
    Replay replay(walk.pair.trees.left);
    while (walk.plan.size() < 15) {
        const std::size_t innerEdges = splitsOf(replay).size() - walk.pair.taxonCount();
        const NodeId cost = 1 + (innerEdges > 0 ? below(random, 2) : 0);
        const bool ontoNode = cost == 1 && innerEdges > 0 && below(random, 2) == 0;
        replay.apply(
            walk.plan.transfers.emplace_back(randomTransfer(replay, cost, ontoNode, random)));
    }
    return walk;
}

std::string sentences(std::string_view left, std::string_view right, bool rooted = false,
                      const PlanOptions& options = {}) {
    const MatchedPair pair = matchTrees({parseTree(left), parseTree(right)}, {.rooted = rooted});
    const Story story = tellStory(pair, makePlan(pair, options));
    std::string text;
    for (std::size_t move = 0; move < story.moves.size(); ++move)
        text += describe(pair, story, move).text() + '.';
    return text;
}

} // namespace

class StoryTest : public QObject {
    Q_OBJECT
private slots:
    void replayMovesUndoesAndCopiesWhatItShould() {
        Random random(1);
        for (int trial = 0; trial < 60; ++trial) {
            const auto [pair, plan] = randomWalk(random, false);
            Replay replay(pair.trees.left);
            std::vector<std::pair<std::set<Taxa>, Replay::Undo>> history;
            for (const Transfer& step : plan.transfers) {
                auto& [before, undo] = history.emplace_back(splitsOf(replay), Replay::Undo());
                const Taxa carried = taxaBeyond(replay, step.subtree, step.path[0]);
                QCOMPARE(replay.apply(step, &undo), step.cost);
                const NodeId fork = step.toward == noNode ? step.path.back() : step.newNode;
                QVERIFY(replay.adjacent(step.subtree, fork));
                QVERIFY(taxaBeyond(replay, step.subtree, fork) == carried);
                QVERIFY(splitsOf(Replay(replay.snapshot().tree)) == splitsOf(replay));
                QVERIFY_THROWS_EXCEPTION(Error, replay.apply(Transfer{fork, {fork}}));
            }
            for (; !history.empty(); history.pop_back()) {
                replay.undo(history.back().second);
                QVERIFY(splitsOf(replay) == history.back().first);
            }
        }
    }

    void transfersAgreeWithSetsOfTaxa() {
        Random random(2);
        for (int trial = 0; trial < 100; ++trial) {
            const bool rooted = trial % 2 == 0;
            const auto [pair, plan] = randomWalk(random, rooted);
            const Story story = tellStory(pair, plan);
            QCOMPARE(story.moves.size(), plan.size());
            Replay replay(pair.trees.left);
            const std::set<Taxa> original = splitsOf(replay);
            for (const Move& move : story.moves) {
                const Transfer& step = plan.transfers[move.step];
                const std::set<Taxa> before = splitsOf(replay);
                replay.apply(step);
                const std::set<Taxa> after = splitsOf(replay);
                QCOMPARE(move.changesShape, before != after);
                QCOMPARE(move.brokenEdges, std::ranges::count_if(before, [&](const Taxa& split) {
                             return original.contains(split) && !after.contains(split);
                         }));

                const NodeId fork = move.landsOnNode ? step.path.back() : step.newNode;
                const Taxa rest = taxaBeyond(replay, fork, step.subtree);
                const Taxa moved = move.rehung ? rest : taxaBeyond(replay, step.subtree, fork);
                QVERIFY(describes(move.moved, moved));
                QVERIFY(pair.rooted ? !moved.contains(anchorTaxon)
                                    : 2 * moved.size() <= pair.taxonCount());
                QVERIFY(move.landsOnNode || (pair.rooted && !move.rehung) ||
                        2 * std::size_t{move.landing.size} <= rest.size());
                QVERIFY(std::ranges::any_of(neighboursOf(replay, fork), [&](NodeId away) {
                    Taxa landing = rest;
                    for (const TaxonId taxon : taxaBeyond(replay, away, fork))
                        landing.erase(taxon);
                    return describes(move.landing, landing) &&
                           !(rooted && landing.contains(anchorTaxon));
                }));
            }
        }
    }

    void everyKindOfPlanIsToldInFull() {
        Random random(3);
        for (int trial = 0; trial < 60; ++trial) {
            const bool weighted = trial % 2 == 0;
            const Tree tree =
                randomTree({20, Shape::Uniform, below(random, 2) * 0.3, true}, random);
            const MatchedPair pair =
                matchTrees({tree, afterInterchanges(tree, 8, random)}, {.rooted = trial % 3 == 0});
            const Plan plan = makePlan(
                pair, {weighted ? Operation::Stt : Operation::Nni, weighted, Method::Contract});
            const Story story = tellStory(pair, plan);
            QCOMPARE(story.moves.back().endStep, plan.size());
            QCOMPARE(story.moves.back().costSoFar, plan.cost);
            Replay replay(pair.trees.left, plan.lengths.left);
            std::size_t applied = 0;
            for (const Move& move : story.moves) {
                const std::set<Taxa> before = splitsOf(replay);
                QVERIFY(move.cost > 0 && applied <= move.step && move.step < move.endStep);
                while (applied < move.endStep)
                    replay.apply(plan, applied++);
                QCOMPARE(move.changesShape, before != splitsOf(replay));
                for (const TaxonGroup& group : {move.moved, move.landing})
                    QVERIFY(!pair.rooted || std::ranges::count(group.examples, anchorTaxon) == 0);
            }
        }
    }

    void speaksInNames() {
        QCOMPARE(sentences("((Tree_shrew,(a,b)),((c,d)Primates_ott9,(e,f)),(g,h));",
                           "((a,b),((Tree_shrew,(c,d)),(e,f)),(g,h));"),
                 "Tree_shrew moves beside Primates (2).");
        for (const std::string label : {"Node12", "mrcaott1ott2", "N_7", "'12-3'"})
            QCOMPARE(sentences("((x,(a,b)),((c,d)" + label + ",(e,f)),(g,h));",
                               "((a,b),((x,(c,d)),(e,f)),(g,h));"),
                     "x moves beside c + d.");
        QCOMPARE(sentences("(((a,b)Owls,c),((d,e),x),(f,g));", "(((a,b,x),c),(d,e),(f,g));"),
                 "x joins Owls (2) in a polytomy.");
        QCOMPARE(sentences("(a,(b,(c,(d,e))));", "(e,(d,(c,(b,a))));", true),
                 "The root moves to the branch of e.");
        QCOMPARE(sentences("((f,g),(a,(b,(c,(d,e))))Bats);", "((f,g),(e,(d,(c,(b,a)))));", true),
                 "Bats (5) is rerooted on the branch of e.");
        QCOMPARE(sentences("(((a,d),x),(b,c));", "(x,((a,d),(b,c)));", true),
                 "x moves to the root, beside all other taxa.");
        QCOMPARE(sentences("((a,(b,d)),c);", "((a,c),(b,d));", true, {Operation::Nni}),
                 "c changes places with b + d.");
    }

    void tablesHoldSupportsAndAreSafe() {
        const MatchedPair pair = matchTrees({parseTree("(((('=x',a)90/11,b)40/20,c)70/35,d,e);"),
                                             parseTree("((a,b),(c,'=x'),(d,e));")});
        const Plan plan = makePlan(pair);
        QCOMPARE(tellStory(pair, plan, 5).moves[0].strongestSupport, 20.0);
        const Story story = tellStory(pair, plan);
        const std::string moves = movesAsTsv(pair, story);
        QCOMPARE(moves.substr(moves.find('\n') + 1),
                 "1\t'=x moves beside c\t'=x\t1\tc\t1\t3\t3\t2\t40\t90\n");
        const std::string movers = moversAsTsv(pair, story);
        QCOMPARE(movers.substr(movers.find('\n') + 1), "'=x\t1\t3\t1\t1\t90\n");
    }
};

REGRAFT_TEST(StoryTest);

} // namespace story_test

#include "story_test.moc"
