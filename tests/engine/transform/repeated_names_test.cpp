#include "engine/compare/splits.h"
#include "engine/io/tree_file.h"
#include "engine/transform/replay.h"
#include "tests/support/random_trees.h"
#include "tests/support/relabel.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace repeated_names_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

constexpr std::array<PlanOptions, 4> everyKind{{{.effort = 0.1},
                                                {.weighted = true, .effort = 0.1},
                                                {.operation = Operation::Nni, .effort = 0.1},
                                                {Operation::Nni, true, Method::Best, 0.1}}};

Tree someTree(NodeId leaves, Random& random) {
    const Tree tree =
        randomTree({leaves, static_cast<Shape>(below(random, 3)), below(random, 2) * 0.3}, random);
    return withLengths(tree, [&](NodeId) { return 1 + below(random, 2); });
}

Tree rootedElsewhere(const Tree& tree, Random& random) {
    return rerooted(tree, {1 + below(random, tree.size() - 1)});
}

using Triple = std::array<int, 3>;

/// The two trees of the paper's reduction from exact cover. The first `cover` triples are one.
/// With `distinct`, the copies of each name are numbered as the cover pairs them.
Sides<Tree> hardnessTrees(const std::vector<Triple>& triples, std::size_t cover, bool distinct) {
    const std::size_t armLength = triples.size() * triples.size();
    const auto name = [&](char kind, std::size_t number, std::size_t copy) {
        return kind + std::to_string(number) + (distinct ? '.' + std::to_string(copy) : "");
    };
    const auto shortArm = [&](std::size_t copy, std::string end) {
        for (std::size_t i = armLength; i-- > 0;)
            end = end.empty() ? name('x', i, copy) : '(' + name('x', i, copy) + ',' + end + ')';
        return end;
    };
    Sides<std::string> arms;
    for (std::size_t set = 0; set < triples.size(); ++set) {
        const auto element = [&](std::size_t i) { return name('s', triples[set][i], set); };
        const auto longArm = [&](const std::string& end) {
            return shortArm(3 * set, shortArm(3 * set + 1, shortArm(3 * set + 2, end)));
        };
        const std::string elements = element(0) + ',' + element(1) + ',' + element(2);
        arms.left += ',' + longArm('(' + elements + ')');
        if (set >= cover)
            arms.right += ',' + longArm("") + ',' + elements;
        else
            for (std::size_t i = 0; i < 3; ++i)
                arms.right += ',' + shortArm(3 * set + i, element(i));
    }
    return {parseTree('(' + arms.left.substr(1) + ");"),
            parseTree('(' + arms.right.substr(1) + ");")};
}

} // namespace

class RepeatedNamesTest : public QObject {
    Q_OBJECT
private slots:
    void equalTreesCostNothing() {
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const NodeId leaves = 4 + below(random, 40);
            const Tree tree = withNamesRepeated(someTree(leaves, random), 1 + below(random, 8));
            const MatchedPair pair =
                matchTrees({tree, rootedElsewhere(rootedElsewhere(tree, random), random)});
            QCOMPARE(compareTrees(pair).weightedRf, 0);
            for (const PlanOptions& options : everyKind)
                QCOMPARE(makePlan(pair, options).size(), 0);
        }
    }

    void copiesKeepTheirNames() {
        Random random(2);
        for (int trial = 0; trial < 200; ++trial) {
            const NodeId leaves = 4 + below(random, 40);
            const NodeId names = 1 + below(random, leaves);
            const MatchedPair pair =
                matchTrees({withNamesRepeated(someTree(leaves, random), names),
                            withNamesRepeated(someTree(leaves, random), names)},
                           {.rooted = trial % 2 == 0});
            const AnchoredTree& right = pair.trees.right;
            QCOMPARE(right.leafOf[anchorTaxon], anchorLeaf);
            for (TaxonId taxon = 0; taxon < pair.taxonCount(); ++taxon) {
                QCOMPARE(right.taxonOf[right.leafOf[taxon]], taxon);
                QCOMPARE(right.tree.name(right.leafOf[taxon]), pair.name(taxon));
            }
        }
    }

    void copiesArePairedAboutAsWellAsTheirHistory() {
        Random random(4);
        const auto lostSplits = [](const MatchedPair& pair) {
            return std::ranges::count(partnerEdges(pair.trees.left, pair.trees.right).left, noNode);
        };
        for (const NodeId names : {100, 20, 4}) {
            Sides<std::ptrdiff_t> lost;
            for (int trial = 0; trial < 20; ++trial) {
                const Tree left = randomTree({200, Shape::Shallow}, random);
                const Tree right = afterInterchanges(left, 20, random);
                lost.left += lostSplits(matchTrees({left, right}));
                lost.right += lostSplits(
                    matchTrees({withNamesRepeated(left, names), withNamesRepeated(right, names)}));
            }
            QVERIFY(lost.right <= lost.left * 11 / 10);
        }
    }

    /// The trees with distinct names are one of the pairings of those with repeated names.
    void theBoundHoldsForOtherPairings() {
        Random random(3);
        for (int trial = 0; trial < 200; ++trial) {
            const NodeId leaves = 4 + below(random, 8);
            const NodeId names = 1 + below(random, leaves - 1);
            const Tree shape = someTree(leaves, random);
            const Tree left = withLengths(
                shape, [&](NodeId node) { return shape.isLeaf(node) ? 1 : shape.length(node); });
            const Tree right = afterInterchanges(left, 1 + below(random, 4), random);
            const MatchOptions rooted{.rooted = true};
            const MatchedPair distinct = matchTrees({left, right}, rooted);
            const MatchedPair repeated = matchTrees(
                {withNamesRepeated(left, names), withNamesRepeated(right, names)}, rooted);
            for (const PlanOptions& options : everyKind) {
                const Plan plan = makePlan(repeated, options);
                verifyPlan(repeated, plan);
                QVERIFY(plan.lowerBound <= plan.cost);
                QVERIFY(plan.lowerBound <= makePlan(distinct, options).lowerBound + 1e-9);
            }
        }
    }

    void theBoundsOfOneInterchange() {
        const MatchedPair pair =
            matchTrees({parseTree("((A:1,A:1):3,B:1,B:1);"), parseTree("((A:1,B:1):3,A:1,B:1);")});
        const std::array<double, 4> bounds{2, 3, 1, 3};
        for (std::size_t kind = 0; kind < bounds.size(); ++kind)
            QCOMPARE(makePlan(pair, everyKind[kind]).lowerBound, bounds[kind]);
    }

    void theHardnessConstruction() {
        const std::vector<Triple> triples{{0, 1, 2}, {3, 4, 5}, {1, 2, 3}};
        constexpr double claimed = 3 * 27 + 6 * 3;
        for (const bool distinct : {true, false}) {
            const MatchedPair pair = matchTrees(hardnessTrees(triples, 2, distinct));
            const Plan plan = makePlan(pair, {.effort = distinct ? 1 : 0.1});
            verifyPlan(pair, plan);
            QVERIFY(plan.lowerBound <= claimed);
            // Finding the best pairing of repeated names would be finding the cover.
            QVERIFY(plan.cost <= claimed || !distinct);
        }
    }
};

REGRAFT_TEST(RepeatedNamesTest);

} // namespace repeated_names_test

#include "repeated_names_test.moc"
