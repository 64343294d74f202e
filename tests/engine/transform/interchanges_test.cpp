#include "engine/base/error.h"
#include "engine/io/tree_file.h"
#include "engine/transform/replay.h"
#include "tests/support/brute_splits.h"
#include "tests/support/relabel.h"
#include "tests/support/scrambled_trees.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <algorithm>
#include <queue>

namespace interchanges_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

constexpr double slack = 1e-9;

PlanOptions optionsFor(bool weighted, Method method = Method::Best, double effort = 1) {
    return {Operation::Nni, weighted, method, effort};
}

MatchedPair pairOf(std::string_view left, std::string_view right) {
    return matchTrees({parseTree(left), parseTree(right)});
}

/// Near or unrelated; binary or not; rooted or not; with distinct lengths, or few and also 0.
MatchedPair somePair(NodeId leaves, Random& random) {
    const TreeRecipe recipe{leaves, static_cast<Shape>(below(random, 3)), below(random, 3) * 0.25,
                            true};
    Tree tree = randomTree(recipe, random);
    if (const NodeId kinds = below(random, 3) * 2; kinds > 0)
        tree = withLengths(tree, [&](NodeId) { return below(random, kinds); });
    Tree other = afterInterchanges(tree, 1 + below(random, 2 * std::size_t{leaves}), random);
    if (below(random, 2) == 0)
        other = scrambled(other, random);
    const MatchedPair unrooted = matchTrees({tree, other});
    // Where the root of a tree vanishes, two lengths merge that the other tree may keep apart.
    const bool rooted = below(random, 3) == 0 || planObstacle(unrooted, optionsFor(true));
    return rooted ? matchTrees({tree, other}, {.rooted = true}) : unrooted;
}

Plan verifiedPlan(const MatchedPair& pair, const PlanOptions& options,
                  const Progress& progress = Progress::unwatched()) {
    Plan plan = makePlan(pair, options, progress);
    verifyPlan(pair, plan);
    double cost = 0;
    for (const Interchange& step : plan.interchanges)
        cost += step.cost;
    if (std::abs(cost - plan.cost) > slack * cost || plan.lowerBound > plan.cost)
        throw std::logic_error("the plan's figures are wrong");
    return plan;
}

/// For each edge the taxa below it, as bits, and its length.
using Form = std::set<std::pair<unsigned, double>>;

unsigned addEdges(const Replay& tree, NodeId node, Form& form) {
    unsigned taxa = tree.taxon(node) == noTaxon ? 0 : 1U << tree.taxon(node);
    for (NodeId child = tree.firstChild(node); child != noNode; child = tree.nextSibling(child))
        taxa |= addEdges(tree, child, form);
    if (tree.taxon(node) == noTaxon)
        form.emplace(taxa, tree.length(node, tree.parent(node)));
    return taxa;
}

Form formOf(const Replay& tree) {
    Form form;
    addEdges(tree, anchorLeaf, form);
    return form;
}

std::vector<Interchange> allInterchanges(const Replay& tree) {
    std::vector<Interchange> steps;
    for (NodeId v = 0; v < tree.idLimit(); ++v)
        for (NodeId b = tree.firstChild(v); b != noNode && v != anchorLeaf; b = tree.nextSibling(b))
            for (NodeId a = 0; a < tree.idLimit(); ++a)
                if (a != v && tree.adjacent(a, tree.parent(v)))
                    steps.push_back({tree.parent(v), v, a, b});
    return steps;
}

/// Dijkstra's search over whole trees, by the definition.
double exhaustiveDistance(const MatchedPair& pair, const Sides<std::vector<double>>& lengths) {
    const Form goal = formOf(Replay(pair.trees.right, lengths.right));
    std::multimap<double, Replay> open{{0, Replay(pair.trees.left, lengths.left)}};
    std::map<Form, double> best{{formOf(open.begin()->second), 0}};
    while (formOf(open.begin()->second) != goal) {
        const auto nearest = open.extract(open.begin());
        for (const Interchange& step : allInterchanges(nearest.mapped())) {
            Replay next = nearest.mapped();
            const double cost = nearest.key() + next.apply(step);
            const auto [known, isNew] = best.emplace(formOf(next), cost);
            if (isNew || cost < known->second)
                open.emplace(known->second = cost, std::move(next));
        }
    }
    return open.begin()->first;
}

/// The inner edges of the left tree whose names, degrees or lengths below differ from the right's.
double nonSharedCost(const MatchedPair& pair, const Plan& plan) {
    using Content = std::tuple<double, std::set<TaxonId>, std::multiset<std::pair<bool, double>>>;
    Sides<std::set<Content>> edges;
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        const auto cost = [&](NodeId edge) { return plan.weighted ? plan.lengths[side][edge] : 1; };
        for (NodeId edge = 1; edge < tree.size(); ++edge) {
            Content content{cost(edge), {}, {}};
            for (NodeId node = edge; node < tree.subtreeEnd(edge); ++node) {
                std::get<1>(content).insert(pair.trees[side].taxonOf[node]);
                std::get<2>(content).insert({{false, tree.childCount(node)}, {true, cost(node)}});
            }
            edges[side].insert(content);
        }
    }
    double total = 0;
    for (const Content& content : edges.left)
        total += edges.right.contains(content) ? 0 : std::get<0>(content);
    return total;
}

/// How often the manual says that the construction may use one edge.
double promisedUses(const MatchedPair& pair, bool weighted) {
    const Tree& tree = pair.trees.left.tree;
    NodeId degree = tree.childCount(0);
    for (NodeId node = 1; node < tree.size(); ++node)
        degree = std::max(degree, tree.childCount(node) + 1);
    const double levels = std::ceil(std::log2(std::max(tree.size() - tree.leafCount() - 1, 1U)));
    return degree == 3 && !weighted ? levels + 6 : (2 * degree + 1) * levels + degree + 3;
}

bool mentions(const std::optional<Message>& message, std::string_view words) {
    return message && message->text().find(words) != std::string::npos;
}

} // namespace

class InterchangesTest : public QObject {
    Q_OBJECT

private slots:
    void smallPairsGetTheExactDistance() {
        Random random(1);
        for (int trial = 0; trial < 160; ++trial) {
            const bool weighted = trial % 2 == 1;
            const MatchedPair pair = somePair(4 + below(random, weighted ? 2 : 3), random);
            const Plan plan = verifiedPlan(pair, optionsFor(weighted));
            QVERIFY(std::abs(plan.cost - exhaustiveDistance(pair, plan.lengths)) < slack);
            QVERIFY(plan.optimal());
        }
    }

    void anEdgesOwnLengthIsToldFromThoseBelowIt() {
        const MatchedPair pair = pairOf("(R:1,A:1,((B:1,(C:1,(D:1,E:1):10):10):1,F:1):10);",
                                        "(R:1,((B:1,F:1):10,(A:1,C:1):1):10,(D:1,E:1):10);");
        const Plan plan = verifiedPlan(pair, optionsFor(true));
        QCOMPARE(plan.cost, exhaustiveDistance(pair, plan.lengths));
    }

    /// Pairs of over 20 leaves get their bound from the edges and the regions alone.
    void noKnownSequenceBeatsTheBound() {
        Random random(2);
        for (int trial = 0; trial < 300; ++trial) {
            const Tree tree = withLengths(randomTree({24, Shape::Uniform, trial % 3 * 0.1}, random),
                                          [&](NodeId) { return below(random, 3) * 5 + 1; });
            MatchedPair pair = matchTrees({tree, tree});
            const bool weighted = trial % 2 == 1;
            const std::vector<double> lengths = makePlan(pair, optionsFor(weighted)).lengths.left;
            Replay replay(pair.trees.left, lengths);
            double cost = 0;
            for (int step = 0; step < 12; ++step) {
                const std::vector<Interchange> steps = allInterchanges(replay);
                cost += replay.apply(steps[below(random, steps.size() / 2)]);
            }
            pair.trees.right = replay.snapshot().tree;
            QVERIFY(verifiedPlan(pair, optionsFor(weighted, Method::Best, 0.02)).lowerBound <=
                    cost);
        }
    }

    /// Without the shared edge of length 1 the cheapest sequence costs 53, and with it 46.
    void aSharedEdgeMayBeWorthBreaking() {
        for (const std::string_view rest :
             {"R:1", "(a:1,b:1,c:1,d:1,e:1,f:1,g:1,h:1,i:1,j:1,k:1,l:1,m:1,n:1):99"}) {
            const std::string top = "((" + std::string(rest) + ",Z:1):18,Y:1,";
            const MatchedPair pair = pairOf(top + "((A:1,B:1,(C:1,D:1):14):13,E:1,F:1,G:1):1);",
                                            top + "((E:1,F:1,G:1):13,B:1,(A:1,C:1):14,D:1):1);");
            const Plan plan = verifiedPlan(pair, optionsFor(true));
            QVERIFY(plan.lowerBound <= 46);
            QVERIFY(pair.taxonCount() > 20 || plan.cost == 46);
        }
    }

    void theConstructionKeepsItsPromise() {
        Random random(3);
        for (int trial = 0; trial < 400; ++trial) {
            const bool weighted = trial % 2 == 1;
            const MatchedPair pair = somePair(4 + below(random, trial < 360 ? 30 : 200), random);
            const Plan plan = verifiedPlan(pair, optionsFor(weighted, Method::Contract));
            const double basic = nonSharedCost(pair, plan);
            QVERIFY(plan.lowerBound >= basic - slack);
            QVERIFY(plan.cost <= promisedUses(pair, weighted) * basic + slack);
        }
    }

    /// The promise is for each edge, so one edge that outweighs all others tests it sharply.
    void theConstructionSparesAHeavyEdge() {
        Random random(4);
        for (int trial = 0; trial < 100; ++trial) {
            const Tree shape = randomTree({60, Shape::Uniform, below(random, 2) * 0.3}, random);
            const NodeId heavy = shape.parent(shape.size() / 4 + below(random, shape.size() / 2));
            const Tree tree =
                withLengths(shape, [&](NodeId node) { return node == heavy ? 1 : 0; });
            const MatchedPair pair = matchTrees({tree, scrambled(tree, random)}, {.rooted = true});
            const Plan plan = verifiedPlan(pair, optionsFor(true, Method::Contract));
            QVERIFY(plan.cost <= promisedUses(pair, true));
        }
    }

    void searchIsNeverDearerAndRepeats() {
        Random random(5);
        for (int trial = 0; trial < 120; ++trial) {
            const bool weighted = trial % 2 == 1;
            const MatchedPair pair = somePair(8 + below(random, trial < 100 ? 30 : 300), random);
            const PlanOptions options =
                optionsFor(weighted, Method::Best, below(random, 3) * 0.005);
            const Plan plan = verifiedPlan(pair, options);
            const Plan floor = makePlan(pair, optionsFor(weighted, Method::Contract));
            QVERIFY(plan.cost <= floor.cost + slack);
            QVERIFY(plan.lowerBound >= floor.lowerBound - slack);
            QVERIFY(trial % 10 > 1 || plan.interchanges == makePlan(pair, options).interchanges);
        }
    }

    void plantedInterchangesAreFoundOrBeaten() {
        Random random(6);
        for (int trial = 0; trial < 12; ++trial) {
            const Tree tree =
                randomTree({400, static_cast<Shape>(trial % 3), trial % 2 * 0.2}, random);
            const MatchedPair pair = matchTrees({tree, afterInterchanges(tree, 200, random)});
            QVERIFY(verifiedPlan(pair, optionsFor(false, Method::Best, 0.1)).cost <= 200);
        }
    }

    void aLeafCrossesALongLadderInOneStepAnEdge() {
        constexpr int rungs = 20000;
        const std::string opening(rungs + 1, '(');
        std::string left = opening + "x,a)";
        std::string right = opening + "a";
        for (int rung = 0; rung < rungs; ++rung) {
            left += ",t" + std::to_string(rung) + ')';
            right += ",t" + std::to_string(rung) + ')';
        }
        const Plan plan = verifiedPlan(pairOf(left + ';', right + ",x);"), optionsFor(false));
        QCOMPARE(plan.cost, rungs - 1.0);
        QVERIFY(plan.optimal());
    }

    void twoWideNodesExchangeOnlyWhatDiffers() {
        Sides<std::string> text{"((", "(("};
        for (int leaf = 0; leaf < 4000; ++leaf) {
            const std::string gap = leaf == 0 ? "t" : leaf == 2000 ? "),(t" : ",t";
            text.left += gap + std::to_string(leaf);
            text.right += gap + std::to_string((leaf + 1993) % 4000);
        }
        const MatchedPair pair = pairOf(text.left + "));", text.right + "));");
        for (const Method method : {Method::Best, Method::Contract})
            QCOMPARE(verifiedPlan(pair, optionsFor(false, method)).cost, 7.0);
    }

    void obstaclesNameTheirCause() {
        const auto obstacle = [](std::string_view right, bool weighted) {
            return planObstacle(pairOf("((A:1,B:1):2,C:1,(D:1,E:1):3);", right),
                                optionsFor(weighted));
        };
        QVERIFY(
            mentions(obstacle("(A,B,C,(D,E));", false), "degree 4 is 0 in the left tree and 1"));
        QVERIFY(!obstacle("((A,C),B,(D,E));", false));
        QVERIFY(mentions(obstacle("((A,C),B,(D,E));", true), "the right tree lacks"));
        QVERIFY(
            mentions(obstacle("((A:1,C:1.5):2,B:1,(D:1,E:1):3);", true), "C has the length 1 "));
        QVERIFY(mentions(obstacle("((A:1,C:1):3,B:1,(D:1,E:1):3);", true), "length 2 is 1 in the"));
        QVERIFY(mentions(obstacle("((A:1,C:1):3,B:1,(D:1,E:1):3);", true), "subtree transfers"));
        QVERIFY_THROWS_EXCEPTION(Error,
                                 makePlan(pairOf("(A,B,C,D);", "((A,B),C,D);"), optionsFor(false)));
    }

    void lengthsAreRoundedAndNeverNegative() {
        const MatchedPair pair =
            pairOf("((A:1,B:1.01):2.04,C:1,(D:1,E:1):-1);", "((A:1,C:1):1.98,B:1,(D:1,E:1):-2);");
        PlanOptions options = optionsFor(true);
        QVERIFY(planObstacle(pair, options));
        options.lengthDecimals = 1;
        const Plan plan = verifiedPlan(pair, options);
        QCOMPARE(plan.size(), 1U);
        QCOMPARE(plan.lowerBound, 2.0);
        QCOMPARE(plan.warnings.size(), 1U);

        const MatchedPair summed =
            pairOf("((A:1,B:1):0.1,(C:1,D:1):0.2);", "(A:1,C:1,(B:1,D:1):0.3);");
        QCOMPARE(verifiedPlan(summed, optionsFor(true)).cost, 0.3);
    }

    void repeatedNamesGetAValidPlan() {
        Random random(7);
        for (int trial = 0; trial < 30; ++trial) {
            const Tree tree = withNamesRepeated(randomTree({16, Shape::Uniform, 0.2}, random), 5);
            const MatchedPair pair = matchTrees({tree, afterInterchanges(tree, 4, random)});
            QVERIFY(verifiedPlan(pair, optionsFor(false, Method::Best, 0.01)).lowerBound <= 4);
        }
    }

    void stoppingKeepsAPlanAndCancellingThrows() {
        Random random(8);
        const Tree tree = randomTree({300}, random);
        const MatchedPair pair = matchTrees({tree, scrambled(tree, random)});
        Progress progress;
        progress.finishEarly();
        QVERIFY(verifiedPlan(pair, optionsFor(false, Method::Best, 1e6), progress).cost <=
                makePlan(pair, optionsFor(false, Method::Contract)).cost);
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, makePlan(pair, optionsFor(false), progress));
    }
};

REGRAFT_TEST(InterchangesTest);

} // namespace interchanges_test

#include "interchanges_test.moc"
