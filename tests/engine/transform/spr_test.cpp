#include "engine/base/error.h"
#include "engine/compare/anchoring.h"
#include "engine/explain/arrows.h"
#include "engine/io/tree_file.h"
#include "engine/io/write.h"
#include "engine/transform/spr/block_bound.h"
#include "engine/transform/spr/cutter.h"
#include "engine/transform/spr/planner.h"
#include "engine/transform/step_tree.h"
#include "engine/tree/collapse.h"
#include "engine/tree/restrict.h"
#include "tests/engine/transform/spr_oracles.h"
#include "tests/support/random_steps.h"
#include "tests/support/relabel.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace spr_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

constexpr PlanOptions fewest{Operation::Spr};
constexpr PlanOptions quick{Operation::Spr, false, Method::Contract};

/// More trials than usual, for a change to the search.
int trials(int usual) {
    return usual * std::max(qEnvironmentVariableIntValue("REGRAFT_TRIALS"), 1);
}

Tree withSomeCollapsed(const Tree& tree, Random& random) {
    const NodeId inTen = below(random, 3) * 2;
    std::vector<bool> collapse(tree.size());
    for (NodeId node = 1; node < tree.size(); ++node)
        collapse[node] = !tree.isLeaf(node) && below(random, 10) < inTen;
    return withEdgesCollapsed(tree, collapse);
}

/// Related or not, with polytomies in neither tree, one or both.
Sides<Tree> someTrees(NodeId leaves, Random& random) {
    const TreeRecipe recipe{leaves, static_cast<Shape>(below(random, 3))};
    const Tree left = randomTree(recipe, random);
    const Tree right = below(random, 2) == 0
                           ? randomTree(recipe, random)
                           : afterInterchanges(left, 1 + below(random, leaves), random);
    return {withSomeCollapsed(left, random), withSomeCollapsed(right, random)};
}

QByteArray shown(const Sides<Tree>& trees) {
    return QByteArray::fromStdString(toNewick(trees.left) + toNewick(trees.right));
}

Plan checkedPlan(const MatchedPair& pair, const PlanOptions& options = fewest) {
    Plan plan = makePlan(pair, options);
    verifyPlan(pair, plan);
    return plan;
}

MatchedPair pairOf(std::string_view left, std::string_view right, bool rooted) {
    return matchTrees({parseTree(left), parseTree(right)}, {.rooted = rooted});
}

std::string sentences(std::string_view left, std::string_view right, bool rooted) {
    const MatchedPair pair = pairOf(left, right, rooted);
    const Story story = tellStory(pair, checkedPlan(pair));
    std::string text;
    for (std::size_t move = 0; move < story.moves.size(); ++move)
        text += describe(pair, story, move).text() + '.';
    return text;
}

std::vector<TaxonMask> componentsOf(const spr::AgreementForest& forest) {
    std::vector<TaxonMask> components(forest.moves + 1);
    for (TaxonId taxon = 0; taxon < forest.componentOf.size(); ++taxon)
        components.at(forest.componentOf[taxon]) |= TaxonMask{1} << taxon;
    return components;
}

AnchoredTree withAnchorAsOutgroup(const AnchoredTree& anchoredTree) {
    std::vector<NodeId> parent = spr::parentsOf(anchoredTree.tree);
    parent[0] = parent[anchorLeaf] = anchoredTree.tree.size();
    parent.push_back(noNode);
    return spr::treeOf(parent, anchoredTree.leafOf).tree;
}

/// Branches as the search does, but with no bound to cut a branch short.
NodeId fewestCutsByRemedies(spr::Cutter cutter) {
    if (!cutter.findConflict())
        return cutter.cuts();
    NodeId fewestCuts = noNode;
    for (const spr::Remedy remedy :
         cutter.clearingIsSafe() ? std::vector{spr::Remedy::ClearBoth} : cutter.remedies()) {
        spr::Cutter branch = cutter;
        branch.apply(remedy);
        fewestCuts = std::min(fewestCuts, fewestCutsByRemedies(std::move(branch)));
        cutter.ruleOut(remedy);
    }
    return fewestCuts;
}

} // namespace

class SprTest : public QObject {
    Q_OBJECT
private slots:
    void distancesAreThoseOfTheSpaceOfTrees() {
        Random random(1);
        for (const bool rooted : {true, false}) {
            const TreeSpace space(7, rooted);
            for (int trial = 0; trial < trials(300); ++trial) {
                const Sides<Tree> trees = someTrees(rooted ? 6 : 7, random);
                const MatchedPair pair = matchTrees(trees, {.rooted = rooted});
                const NodeId distance = space.distance(pair);
                const Plan plan = checkedPlan(pair);
                QVERIFY2(plan.lowerBound <= distance && distance <= plan.cost, shown(trees));
                QVERIFY2(!rooted || plan.optimal(), shown(trees));
                QCOMPARE(plan.cost == 0, distance == 0);
            }
        }
    }

    void rootedForestsAreTheSmallest() {
        Random random(2);
        int heavier = 0;
        const int count = trials(400);
        for (int trial = 0; trial < count; ++trial) {
            const Sides<Tree> trees = someTrees(4 + below(random, 9), random);
            const MatchedPair pair = matchTrees(trees, {.rooted = true});
            AllForests all(pair, true);
            const auto [cuts, moved] = all.best();
            const spr::AgreementForest forest = spr::agreementForest(pair);
            QVERIFY2(all.agrees(componentsOf(forest)), shown(trees));
            QVERIFY2(forest.moves == cuts && forest.lowerBound == cuts, shown(trees));
            QCOMPARE(checkedPlan(pair).cost, cuts);
            const Sides<AnchoredTree> withOutgroup{withAnchorAsOutgroup(pair.trees.left),
                                                   withAnchorAsOutgroup(pair.trees.right)};
            Budget budget(0, Progress::unwatched());
            QVERIFY2(fewestCutsByRemedies({withOutgroup, false, budget}) == cuts, shown(trees));
            heavier += pair.taxonCount() - std::ranges::count(forest.componentOf, 0) > moved;
            for (const PlanOptions& options :
                 {quick, {.operation = Operation::Spr, .effort = 2e-4}}) {
                const Plan plan = checkedPlan(pair, options);
                QVERIFY2(plan.lowerBound <= cuts && cuts <= plan.cost, shown(trees));
            }
        }
        QVERIFY(heavier <= count / 50);
    }

    void unrootedBoundsHoldForEveryForest() {
        Random random(3);
        NodeId bounds = 0;
        NodeId distances = 0;
        for (int trial = 0; trial < trials(300); ++trial) {
            const Sides<Tree> trees = someTrees(5 + below(random, 8), random);
            const MatchedPair pair = matchTrees(trees);
            const NodeId cuts = AllForests(pair, false).best().first;
            const Plan plan = checkedPlan(pair);
            QVERIFY2(plan.lowerBound <= cuts && cuts <= plan.cost, shown(trees));
            QVERIFY2(checkedPlan(pair, quick).lowerBound <= cuts, shown(trees));
            bounds += static_cast<NodeId>(plan.lowerBound);
            distances += cuts;
        }
        QVERIFY(bounds >= 0.95 * distances);
    }

    void theRelaxationBoundsAtAnyPrices() {
        Random random(4);
        for (int trial = 0; trial < trials(200); ++trial) {
            const bool rooted = trial % 2 == 0;
            const MatchedPair pair = matchTrees(someTrees(5 + below(random, 6), random));
            const Sides<AnchoredTree> trees{spr::withRootTaxon(pair.trees.left, {1}).tree,
                                            spr::withRootTaxon(pair.trees.right, {2}).tree};
            const MatchedPair larger{trees};
            const NodeId joins = pair.taxonCount() - AllForests(larger, rooted).best().first;
            spr::Relaxation relaxation(trees,
                                       rooted ? spr::Agreement::Rooted : spr::Agreement::Unrooted);
            for (int draw = 0; draw < 20; ++draw) {
                spr::Prices prices;
                for (const Side side : bothSides)
                    for (NodeId node = 0; node < trees[side].tree.size(); ++node)
                        prices[side].push_back(relaxation.hasPrice(side, node)
                                                   ? below(random, 3) * spr::oneJoin / 2
                                                   : 0);
                QVERIFY(relaxation.solve(prices) >= std::int64_t{joins} * spr::oneJoin);
            }
        }
    }

    void blocksBoundWhatTheSearchFinds() {
        Random random(13);
        NodeId bounds = 0;
        double costs = 0;
        for (int trial = 0; trial < trials(30); ++trial) {
            const Tree tree = randomTree({150, static_cast<Shape>(below(random, 3))}, random);
            const bool rooted = trial % 2 == 0;
            const MatchedPair pair =
                matchTrees({withSomeCollapsed(tree, random),
                            withSomeCollapsed(afterInterchanges(tree, 20, random), random)},
                           {.rooted = rooted});
            Budget budget(500e3, Progress::unwatched());
            const NodeId bound = spr::blockBound(
                pair.trees, rooted ? spr::Agreement::Rooted : spr::Agreement::Unrooted,
                spr::Allowance(budget));
            const double cost =
                checkedPlan(pair, {.operation = Operation::Spr, .effort = 0.05}).cost;
            QVERIFY(bound <= cost);
            bounds += bound;
            costs += cost;
        }
        QVERIFY(bounds > costs / 2);
    }

    void largerPairsAgreeInBothDirections() {
        Random random(5);
        for (int trial = 0; trial < trials(40); ++trial) {
            const Sides<Tree> trees = someTrees(15 + below(random, 15), random);
            const MatchedPair pair = matchTrees(trees, {.rooted = true});
            const Plan there = checkedPlan(pair);
            const Plan back = checkedPlan(matchTrees({trees.right, trees.left}, {.rooted = true}));
            QVERIFY2(there.lowerBound <= back.cost && back.lowerBound <= there.cost, shown(trees));
            QVERIFY(there.cost <= checkedPlan(pair, quick).cost);
            QVERIFY(AllForests(pair, true).agrees(componentsOf(spr::agreementForest(pair))));
        }
    }

    void unrootedIsNoWorseThanAnyNaturalRooting() {
        Random random(6);
        for (int trial = 0; trial < trials(150); ++trial) {
            const Sides<Tree> trees = someTrees(5 + below(random, 14), random);
            const MatchedPair pair = matchTrees(trees);
            const double cost = checkedPlan(pair).cost;
            const auto rootedCost = [&](RootPlace left, RootPlace right) {
                return checkedPlan(matchTrees({unanchored(pair.trees.left, false, left),
                                               unanchored(pair.trees.right, false, right)},
                                              {.rooted = true}))
                    .cost;
            };
            const RootPlace drawn = pair.trees.left.writtenRoot;
            QVERIFY2(cost <= checkedPlan(matchTrees(trees, {.rooted = true})).cost, shown(trees));
            QVERIFY(cost <= rootedCost({anchorLeaf}, {anchorLeaf}));
            QVERIFY(cost <=
                    rootedCost(drawn, closestPlace(pair.trees.left, drawn, pair.trees.right)));
        }
    }

    void findsAFewLongTransfersInDeepTrees() {
        Random random(7);
        for (const Shape shape : {Shape::Uniform, Shape::Ladder}) {
            const Tree tree = randomTree({3000, shape}, random);
            MatchedPair pair = matchTrees({tree, tree}, {.rooted = true});
            Replay replay(pair.trees.left);
            for (int planted = 0; planted < 5;) {
                const Transfer step = randomTransfer(replay, 20, false, random);
                if (replay.parent(step.subtree) == step.path[0]) {
                    replay.apply(step);
                    ++planted;
                }
            }
            pair.trees.right = replay.snapshot().tree;
            const Plan plan = checkedPlan(pair);
            QCOMPARE(plan.cost, 5);
            QVERIFY(plan.optimal());
        }
    }

    void longPathsGiveWayToMoreMoves() {
        Random random(8);
        int lengthened = 0;
        for (int trial = 0; trial < trials(200); ++trial) {
            const MatchedPair pair =
                matchTrees(someTrees(6 + below(random, 60), random), {.rooted = trial % 2 == 0});
            const spr::AgreementForest forest = spr::agreementForest(pair, quick);
            const Plan plan = spr::planThrough(pair, forest, below(random, 200));
            verifyPlan(pair, plan);
            QCOMPARE(plan.warnings.size(), plan.cost > forest.moves ? 1 : 0);
            lengthened += plan.cost > forest.moves;
        }
        QVERIFY(lengthened > 20);
    }

    void theBoundHoldsForEveryPairingOfCopies() {
        Random random(9);
        for (int trial = 0; trial < trials(200); ++trial) {
            // Distinct names are one of the pairings of the names made alike.
            const NodeId leaves = 5 + below(random, 8);
            const Sides<Tree> trees = someTrees(leaves, random);
            const NodeId names = 1 + below(random, leaves);
            const MatchOptions options{.rooted = trial % 2 == 0};
            const Plan plan = checkedPlan(matchTrees(
                {withNamesRepeated(trees.left, names), withNamesRepeated(trees.right, names)},
                options));
            QVERIFY(plan.lowerBound <= plan.cost);
            QVERIFY(plan.lowerBound <= checkedPlan(matchTrees(trees, options)).cost);
        }
        QVERIFY(checkedPlan(
                    pairOf("(((a,b),c),((d,e),f),(x,x));", "(((a,c),b),((d,f),e),(x,x));", true))
                    .optimal());
    }

    void resolutionIsFreeAndNoMove() {
        for (const bool rooted : {true, false}) {
            const MatchedPair pair =
                pairOf("((a,b,c),d,e,f,(g,h,i,j));", "(a,b,c,(d,e,f),(g,h,i,j));", rooted);
            const Plan plan = checkedPlan(pair);
            QCOMPARE(plan.cost, 0);
            QVERIFY(plan.size() <= 4); // The polytomy that both have is left alone.
            const Story story = tellStory(pair, plan);
            QVERIFY(story.moves.empty() && story.movers.empty());
            QCOMPARE(treeAtStep(pair, plan, 2).size(), 14);
        }
        const MatchedPair pair =
            pairOf("((((x,a)90,b)40,c)70,(d,e)99,f,g);", "(((a,b),c),d,e,(f,x),g);", true);
        const Story story = tellStory(pair, checkedPlan(pair));
        QCOMPARE(story.moves.size(), 1);
        QCOMPARE(story.moves[0].brokenEdges, 3);
        QCOMPARE(story.moves[0].strongestSupport, 90);
    }

    void theSmallerCladeMoves() {
        for (const bool rooted : {true, false}) {
            QCOMPARE(sentences("((o,p),(((a,b),x),(c,(d,e))));", "((o,p),((a,b),(x,(c,(d,e)))));",
                               rooted),
                     "x moves beside c + d + e.");
            QCOMPARE(sentences("((x,a),((b,c),((d,e),(f,g))));", "(a,((b,c),((d,e),(f,(g,x)))));",
                               rooted),
                     "x moves beside g.");
        }
        QCOMPARE(sentences("((((a,b),c),d),o);", "((((c,d),a),b),o);", true).find('+'),
                 std::string::npos);
    }

    void arrowsAndStoryShowTheComponents() {
        Random random(10);
        for (int trial = 0; trial < trials(300); ++trial) {
            const Sides<Tree> trees = someTrees(5 + below(random, 12), random);
            const MatchedPair pair = matchTrees(trees, {.rooted = trial % 2 == 0});
            const spr::AgreementForest forest = spr::agreementForest(pair);
            const Plan plan = checkedPlan(pair);
            const Story story = tellStory(pair, plan);
            const Arrows arrows = arrowsOf(pair, plan, story);
            QCOMPARE(story.moves.size(), plan.cost);
            QCOMPARE(arrows.ofMove.size(), story.moves.size());
            if (plan.cost < forest.moves || std::ranges::any_of(story.moves, &Move::rehung))
                continue;
            std::set<std::pair<TaxonId, std::uint32_t>> together;
            std::vector<bool> startsAtItsTaxa(arrows.ofMove.size());
            for (TaxonId taxon = 0; taxon < pair.taxonCount(); ++taxon) {
                const std::uint32_t move = arrows.moveOfTaxon[taxon];
                QVERIFY2((move == noMove) == (forest.componentOf[taxon] == 0), shown(trees));
                if (move == noMove)
                    continue;
                together.emplace(forest.componentOf[taxon], move);
                const Arrow& arrow = arrows.ofMove[move];
                if (pair.trees.left.tree.contains(arrow.from, pair.trees.left.leafOf[taxon]) !=
                    arrow.fromOuterSide)
                    startsAtItsTaxa[move] = true;
            }
            QVERIFY2(together.size() == forest.moves, shown(trees));
            QVERIFY2(std::ranges::count(startsAtItsTaxa, false) == 0, shown(trees));
        }
    }

    void arrowsPointFromTheCladeToItsNewNeighbour() {
        for (const bool rooted : {true, false}) {
            for (const PlanOptions& options : {fewest, {}}) {
                const MatchedPair pair =
                    pairOf("(((x,y),(a,b)),((c,d),((e,f),((g,h),i))),(j,(k,l)));",
                           "((a,b),((c,d),((e,f),(((x,y),(g,h)),i))),(j,(k,l)));", rooted);
                const Plan plan = makePlan(pair, options);
                const Arrows arrows = arrowsOf(pair, plan, tellStory(pair, plan));
                QCOMPARE(arrows.ofMove.size(), 1);
                const Arrow& arrow = arrows.ofMove[0];
                std::string from, to, carried;
                for (TaxonId taxon = 0; taxon < pair.taxonCount(); ++taxon) {
                    const auto isBelow = [&](NodeId node) {
                        return pair.trees.left.tree.contains(node, pair.trees.left.leafOf[taxon]);
                    };
                    from += isBelow(arrow.from) != arrow.fromOuterSide ? pair.name(taxon) : "";
                    to += isBelow(arrow.to) ? pair.name(taxon) : "";
                    carried += arrows.moveOfTaxon[taxon] == 0 ? pair.name(taxon) : "";
                }
                QCOMPARE(from + ' ' + to + ' ' + carried, "xy gh xy");
                QVERIFY(!arrow.toNode);
            }
        }
    }

    void everyPlanOfTransfersHasArrows() {
        Random random(11);
        for (int trial = 0; trial < trials(60); ++trial) {
            const TreeRecipe recipe{6 + below(random, 20), Shape::Uniform, below(random, 2) * 0.4,
                                    true};
            const MatchedPair pair =
                matchTrees({randomTree(recipe, random), randomTree(recipe, random)},
                           {.rooted = trial % 3 == 0});
            const Plan plan = makePlan(pair, {.weighted = trial % 2 == 0, .effort = 0.01});
            const Story story = tellStory(pair, plan);
            const Arrows arrows = arrowsOf(pair, plan, story);
            QCOMPARE(arrows.ofMove.size(), story.moves.size());
            const NodeId nodes = pair.trees.left.tree.size();
            for (const Arrow& arrow : arrows.ofMove)
                QVERIFY(arrow.from > 0 && arrow.from < nodes && arrow.to < nodes &&
                        (arrow.to > 0 || arrow.toNode));
        }
    }

    void verificationRefusesBrokenRules() {
        const MatchedPair pair =
            pairOf("((((x,a),b),c),(d,e),f,g);", "(((a,b),c),d,e,(f,x),g);", true);
        const Plan plan = checkedPlan(pair);
        QCOMPARE(plan.size(), 2);
        for (const auto [first, second, total] :
             {std::array<double, 3>{0, 0, 0}, {0, 1, 1}, {2, 0, 2}, {1, 0, 2}}) {
            Plan wrong = plan;
            wrong.transfers[0].cost = first;
            wrong.transfers[1].cost = second;
            wrong.cost = total;
            QVERIFY_THROWS_EXCEPTION(Error, verifyPlan(pair, wrong));
        }
        const MatchedPair turned = pairOf("(a,(b,(c,(d,e))));", "(e,(d,(c,(b,a))));", true);
        Plan movesRoot = makePlan(turned);
        QCOMPARE(movesRoot.size(), 1);
        movesRoot.operation = Operation::Spr;
        movesRoot.cost = movesRoot.transfers[0].cost = 1;
        QVERIFY_THROWS_EXCEPTION(Error, verifyPlan(turned, movesRoot));
        QVERIFY(planObstacle(pair, {Operation::Spr, true}));
    }

    void stopsWhenAsked() {
        Random random(12);
        const MatchedPair pair = matchTrees({randomTree({300}, random), randomTree({300}, random)});
        const PlanOptions endless{.operation = Operation::Spr, .effort = 1e9};
        Progress progress;
        progress.finishEarly();
        verifyPlan(pair, makePlan(pair, endless, progress));
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, makePlan(pair, endless, progress));
    }
};

REGRAFT_TEST(SprTest);

} // namespace spr_test

#include "spr_test.moc"
