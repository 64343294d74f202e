#include "engine/compare/comparison.h"
#include "engine/tree/restrict.h"
#include "tests/support/brute_splits.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace splits_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

Sides<Tree> randomPair(Random& random) {
    TreeRecipe recipe{4 + below(random, 45), static_cast<Shape>(below(random, 3)),
                      below(random, 3) * 0.3, true};
    const Tree left = randomTree(recipe, random);
    if (below(random, 2) == 0)
        return {left, afterInterchanges(left, below(random, 6), random)};
    recipe.leaves = 4 + below(random, recipe.leaves);
    recipe.collapsed = below(random, 4) * 0.3;
    return {left, randomTree(recipe, random)};
}

} // namespace

class SplitsTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithSetsOfNames() {
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const Sides<Tree> trees = randomPair(random);
            const MatchedPair pair = matchTrees(trees);
            const Comparison result = compareTrees(pair);
            NameSet names = namesBelow(trees.left, 0);
            const NameSet rightNames = namesBelow(trees.right, 0);
            std::erase_if(names, [&](const auto& name) { return !rightNames.contains(name); });
            QCOMPARE(pair.commonLeaves(), names.size());
            Sides<std::map<NameSet, double>> splits{splitLengths(trees.left, names),
                                                    splitLengths(trees.right, names)};
            NodeId rf = 0;
            for (const Side side : bothSides) {
                const Tree& tree = pair.trees[side].tree;
                QCOMPARE(tree.size() - 1, splits[side].size());
                for (NodeId node = 1; node < tree.size(); ++node) {
                    const NameSet split = splitOf(tree, node, names);
                    const auto& others = splits[opposite(side)];
                    const bool fits = std::ranges::all_of(
                        others, [&](const auto& other) { return compatible(split, other.first); });
                    const EdgeStatus expected = others.contains(split) ? EdgeStatus::Shared
                                                : fits                 ? EdgeStatus::Resolving
                                                                       : EdgeStatus::Conflicting;
                    QCOMPARE(result.edges[side].status[node], expected);
                    if (expected == EdgeStatus::Shared)
                        QVERIFY(split == splitOf(pair.trees[opposite(side)].tree,
                                                 result.edges[side].partner[node], names));
                    else
                        ++rf;
                }
            }
            QCOMPARE(result.rf, rf);
            for (const auto& [split, length] : splits.right)
                splits.left[split] -= length;
            double absolute = 0;
            double squares = 0;
            for (const auto& [split, difference] : splits.left) {
                absolute += std::abs(difference);
                squares += difference * difference;
            }
            QVERIFY(std::abs(*result.weightedRf - absolute) < 1e-9);
            QVERIFY(std::abs(*result.branchScore - std::sqrt(squares)) < 1e-9);
        }
    }

    void rootedCountsClades() {
        Random random(2);
        for (int trial = 0; trial < 100; ++trial) {
            const TreeRecipe recipe{3 + below(random, 8), Shape::Uniform, 0.2};
            const Sides<Tree> trees{randomTree(recipe, random), randomTree(recipe, random)};
            std::map<NameSet, int> clades;
            for (const Side side : bothSides)
                for (NodeId node = 0; node < trees[side].size(); ++node)
                    ++clades[namesBelow(trees[side], node)];
            const auto once = std::ranges::count_if(clades, [](auto& c) { return c.second == 1; });
            const Comparison result = compareTrees(matchTrees(trees, {.rooted = true}));
            QCOMPARE(result.rf, once);
            QVERIFY(!result.weightedRf);
        }
    }

    void aDeepLadderNeedsNoStack() {
        Random random(3);
        const Tree ladder = randomTree({200000, Shape::Ladder}, random);
        const Comparison result =
            compareTrees(matchTrees({ladder, afterInterchanges(ladder, 1, random)}));
        QCOMPARE(result.rf, 2);
    }

    void cancellingThrows() {
        Random random(4);
        const Tree tree = randomTree({}, random);
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, matchTrees({tree, tree}, {}, progress));
        QVERIFY_THROWS_EXCEPTION(Cancelled, compareTrees(matchTrees({tree, tree}), {}, progress));
    }
};

REGRAFT_TEST(SplitsTest);

} // namespace splits_test

#include "splits_test.moc"
