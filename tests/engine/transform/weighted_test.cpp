#include "engine/base/error.h"
#include "engine/transform/replay.h"
#include "tests/support/brute_splits.h"
#include "tests/support/random_trees.h"
#include "tests/support/relabel.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace weighted_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

constexpr PlanOptions best{.weighted = true};
constexpr PlanOptions byPaper{.weighted = true, .method = Method::Contract};
constexpr double slack = 1e-8;

Tree someTree(NodeId leaves, Random& random) {
    return randomTree({leaves, static_cast<Shape>(below(random, 3)), below(random, 3) * 0.3, true},
                      random);
}

/// With many equal lengths, and many of zero.
Tree coarse(const Tree& tree, Random& random) {
    return withLengths(tree,
                       [&](NodeId node) { return node + 1 == tree.size() ? 1 : below(random, 3); });
}

/// The lower bound, from sets of names.
double unmatchedLength(const MatchedPair& pair, const Plan& plan) {
    Sides<std::map<NameSet, std::pair<double, double>>> stretches;
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        for (NodeId node = 1; node < tree.size(); ++node) {
            double start = 0;
            for (NodeId inside = node + 1; inside < tree.subtreeEnd(node); ++inside)
                start += plan.lengths[side][inside];
            stretches[side][namesBelow(tree, node)] = {start, start + plan.lengths[side][node]};
        }
    }
    double unmatched = 0;
    for (const auto& [names, own] : stretches.left) {
        const std::pair<double, double> other = stretches.right[names];
        unmatched +=
            own.second - own.first -
            std::max(0.0, std::min(own.second, other.second) - std::max(own.first, other.first));
    }
    return unmatched;
}

bool keepsTheLengths(const MatchedPair& pair, const Plan& plan) {
    for (const Side side : bothSides)
        for (NodeId node = 1; node < pair.trees[side].tree.size(); ++node)
            if (std::abs(pair.trees[side].tree.length(node) * plan.scale[side] -
                         plan.lengths[side][node]) > slack)
                return false;
    return true;
}

/// A transfer from a random node along a random walk, to a random point of an edge.
Transfer randomTransfer(const Tree& tree, Random& random) {
    const auto neighbour = [&](NodeId node, NodeId except) {
        std::vector<NodeId> around;
        for (NodeId other = 0; other < tree.size(); ++other)
            if (other != except && (tree.parent(other) == node || tree.parent(node) == other))
                around.push_back(other);
        return around[below(random, around.size())];
    };
    Transfer step{.newNode = tree.size()};
    do {
        step.subtree = below(random, tree.size());
        step.path = {neighbour(step.subtree, noNode)};
    } while (tree.isLeaf(step.path[0]));
    step.toward = neighbour(step.path[0], step.subtree);
    while (!tree.isLeaf(step.toward) && below(random, 8) > 0) {
        const NodeId before = step.path.back();
        step.path.push_back(step.toward);
        step.toward = neighbour(step.toward, before);
    }
    step.offset =
        tree.length(std::max(step.toward, step.path.back())) / (1.1 + below(random, 1000) / 77.0);
    return step;
}

std::vector<double> lengthsOf(const Tree& tree) {
    std::vector<double> lengths(tree.size());
    for (NodeId node = 1; node < tree.size(); ++node)
        lengths[node] = tree.length(node);
    return lengths;
}

std::ptrdiff_t realSteps(const Plan& plan) {
    return std::ranges::count_if(plan.transfers,
                                 [](const Transfer& step) { return step.cost > 0; });
}

/// Returns the cost.
double moveOneSubtree(AnchoredTree& tree, Random& random) {
    Replay replay(tree, lengthsOf(tree.tree));
    const double cost = replay.apply(randomTransfer(tree.tree, random));
    tree = replay.snapshot().tree;
    return cost;
}

} // namespace

class WeightedTest : public QObject {
    Q_OBJECT
private slots:
    void plansReplayWithinTwiceTheBound() {
        Random random(1);
        for (int trial = 0; trial < 600; ++trial) {
            const NodeId leaves = 3 + below(random, trial % 10 == 0 ? 50 : 12);
            Sides<Tree> trees{someTree(leaves, random), someTree(leaves, random)};
            if (trial % 2 == 0)
                trees = {coarse(trees.left, random), coarse(trees.right, random)};
            if (trial % 3 == 0)
                trees.right = afterInterchanges(trees.left, below(random, 5), random);
            const MatchedPair pair = matchTrees(trees, {.rooted = trial % 5 == 0});
            const Sides<Plan> plans{makePlan(pair, byPaper),
                                    makePlan(pair, {.weighted = true, .effort = 0.1})};
            for (const Side side : bothSides) {
                const Plan& plan = plans[side];
                verifyPlan(pair, plan);
                QVERIFY(keepsTheLengths(pair, plan));
                QVERIFY(std::abs(plan.lowerBound - unmatchedLength(pair, plan)) < slack);
                QVERIFY(plan.cost <= 2 * plan.lowerBound + slack);
                QVERIFY(plan.size() <= std::size_t{16} * leaves);
                double sum = 0;
                for (const Transfer& step : plan.transfers)
                    sum += step.cost;
                QVERIFY(std::abs(sum - plan.cost) < slack);
            }
            QVERIFY(plans.right.cost <= plans.left.cost + slack);
        }
    }

    void oneMovedSubtreeIsOneStep() {
        Random random(2);
        for (int trial = 0; trial < 500; ++trial) {
            const Tree tree = someTree(4 + below(random, 30), random);
            MatchedPair pair = matchTrees({tree, tree}, {.rooted = trial % 2 == 0});
            const double cost = moveOneSubtree(pair.trees.right, random);
            const Plan plan = makePlan(pair, best);
            verifyPlan(pair, plan);
            QCOMPARE(realSteps(plan), cost > 0 ? 1 : 0);
            // Landing on the root's leaf makes an edge of length zero, which takes free steps.
            QVERIFY(plan.size() == 1 || pair.rooted);
            QVERIFY(std::abs(plan.cost - cost) < slack);
            QVERIFY(plan.optimal());
            QVERIFY(plan.warnings.empty());
        }
    }

    void severalMovedSubtreesCostLittleMore() {
        Random random(7);
        double planted = 0;
        double found = 0;
        std::ptrdiff_t steps = 0;
        for (int trial = 0; trial < 20; ++trial) {
            const Tree tree = randomTree({500, Shape::Uniform, 0, true}, random);
            MatchedPair pair = matchTrees({tree, tree});
            for (int move = 0; move < 10; ++move)
                planted += moveOneSubtree(pair.trees.right, random);
            const Plan plan = makePlan(pair, best);
            verifyPlan(pair, plan);
            found += plan.cost;
            steps += realSteps(plan);
        }
        QVERIFY(found <= 1.01 * planted);
        QVERIFY(steps <= 300);
    }

    void anOffsetBeyondItsEdgeDoesNotFit() {
        Random random(8);
        const Tree tree = someTree(6, random);
        const AnchoredTree start = matchTrees({tree, tree}).trees.left;
        Transfer step = randomTransfer(start.tree, random);
        step.offset = 3;
        QVERIFY_THROWS_EXCEPTION(Error, Replay(start, lengthsOf(start.tree)).apply(step));
    }

    void treesWithoutConflictGetAnOptimalPlan() {
        Random random(3);
        for (int trial = 0; trial < 100; ++trial) {
            const Tree tree = someTree(3 + below(random, 60), random);
            const MatchedPair pair = matchTrees({tree, coarse(tree, random)});
            const Plan plan = makePlan(pair, {.weighted = true, .effort = 0});
            verifyPlan(pair, plan);
            QVERIFY(plan.optimal());
        }
    }

    void aScaledCopyNeedsNoStepAndSaysSo() {
        Random random(4);
        const Tree tree = someTree(2000, random);
        const Tree scaled = withLengths(tree, [&](NodeId node) { return tree.length(node) * 3.7; });
        const Plan plan = makePlan(matchTrees({tree, scaled}), best);
        QCOMPARE(plan.size(), 0);
        QCOMPARE(plan.scale.left, 4.7 / 2);
        QCOMPARE(plan.scale.right, 4.7 / 2 / 3.7);
        QCOMPARE(plan.warnings.size(), 1);
    }

    void oddLengths() {
        Random random(5);
        const Tree tree = randomTree({6, Shape::Star}, random);
        const auto all = [&](double length, double last) {
            return withLengths(tree, [&](NodeId node) { return node == 6 ? last : length; });
        };
        const Plan negative = makePlan(matchTrees({all(1, -2), all(1, 0)}), best);
        QCOMPARE(negative.cost, 0);
        QCOMPARE(negative.warnings.size(), 1);
        QCOMPARE(makePlan(matchTrees({all(0, 0), all(0, 0)}), best).cost, 0);
        for (const Tree& unusable : {all(1, missingLength), all(0, 0), all(1e308, 1e308)})
            QVERIFY_THROWS_EXCEPTION(Error, makePlan(matchTrees({all(1, 1), unusable}), best));
    }

    void largeTreesReplay() {
        Random random(6);
        for (const Shape shape : {Shape::Shallow, Shape::Ladder, Shape::Star}) {
            const MatchedPair pair = matchTrees({randomTree({10000, shape, 0, true}, random),
                                                 randomTree({10000, shape, 0, true}, random)});
            verifyPlan(pair, makePlan(pair, byPaper));
            verifyPlan(pair, makePlan(pair, {.weighted = true, .effort = 0}));
        }
    }
};

REGRAFT_TEST(WeightedTest);

} // namespace weighted_test

#include "weighted_test.moc"
