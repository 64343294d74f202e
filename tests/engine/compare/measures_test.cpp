#include "engine/compare/anchoring.h"
#include "engine/compare/comparison.h"
#include "engine/compare/measures.h"
#include "engine/io/tree_file.h"
#include "engine/tree/restrict.h"
#include "engine/tree/tree_builder.h"
#include "tests/engine/compare/altered_trees.h"
#include "tests/engine/compare/plain_measures.h"
#include "tests/support/random_trees.h"
#include "tests/support/relabel.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <set>

namespace measures_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

/// Near or unrelated, binary or not, rooted or not.
MatchedPair randomPair(NodeId leaves, Random& random) {
    const auto anyTree = [&] {
        return randomTree({leaves, static_cast<Shape>(below(random, 3))}, random);
    };
    Sides<Tree> trees{anyTree()};
    trees.right =
        below(random, 3) == 0
            ? anyTree()
            : afterInterchanges(trees.left, below(random, 2 * std::size_t{leaves}), random);
    constexpr std::array<NodeId, 5> percents{0, 0, 20, 50, 80};
    for (const Side side : bothSides)
        trees[side] =
            withPolytomies(trees[side], percents.at(below(random, percents.size())), random);
    return matchTrees(trees, {.rooted = below(random, 2) == 0});
}

MatchedPair pairOf(std::string_view left, std::string_view right, bool rooted = false) {
    return matchTrees({parseTree(left), parseTree(right)}, {.rooted = rooted});
}

MatchedPair unrelated(const TreeRecipe& recipe, bool rooted = false) {
    Random random(7);
    return matchTrees({randomTree(recipe, random), randomTree(recipe, random)}, {.rooted = rooted});
}

/// Whether the trees are equal on the kept taxa, and on the root if there is one.
bool agreeOn(const MatchedPair& pair, const std::vector<TaxonId>& taxa) {
    Sides<Tree> trees;
    for (const Side side : bothSides) {
        const AnchoredTree& whole = pair.trees[side];
        const Tree tree = unanchored(whole, pair.rooted, whole.writtenRoot);
        std::set<std::string_view> names;
        for (const TaxonId taxon : taxa)
            names.insert(pair.name(taxon));
        std::vector<bool> keep(tree.size());
        for (const NodeId leaf : leavesOf(tree))
            keep[leaf] = names.contains(tree.name(leaf));
        trees[side] = restrictTo(tree, keep);
    }
    return taxa.size() < (pair.rooted ? 3U : 4U) ||
           compareTrees(matchTrees(trees, {.rooted = pair.rooted})).rf == 0;
}

MatchedPair exchanged(MatchedPair pair) {
    std::swap(pair.trees.left, pair.trees.right);
    return pair;
}

} // namespace

class MeasuresTest : public QObject {
    Q_OBJECT

private slots:
    void quartetsEqualThoseCountedOneByOne() {
        Random random(1);
        for (NodeId round = 0; round < 1500; ++round) {
            const MatchedPair pair = randomPair(4 + round % (round % 10 == 0 ? 47 : 19), random);
            const PlainQuartets plain = plainQuartets(pair);
            const QuartetDistance distance = quartetDistance(pair).value.value();
            QCOMPARE(distance.different.digits, std::to_string(plain.different));
            QCOMPARE(distance.conflicts.digits, std::to_string(plain.conflicts));
            QCOMPARE(distance.all.digits, std::to_string(plain.all));
            QCOMPARE(distance.normalized, static_cast<double>(plain.different) / plain.all);
            QCOMPARE(distance.conflictsNormalized,
                     static_cast<double>(plain.conflicts) / plain.all);
        }
    }

    void quartetsStayExactPast64Bits() {
        // Four stars of k taxa, paired off in two ways: k^4 conflicts and nothing else.
        constexpr NodeId k = 70'001;
        Sides<Tree> trees;
        for (const Side side : bothSides) {
            TreeBuilder builder;
            builder.add(noNode);
            for (const auto& group :
                 side == Side::Left ? std::array{"ab", "cd"} : std::array{"ac", "bd"}) {
                const NodeId top = builder.add(0);
                for (const char letter : std::string_view(group)) {
                    const NodeId star = builder.add(top);
                    for (NodeId i = 0; i < k; ++i)
                        builder.setName(builder.add(star), letter + std::to_string(i));
                }
            }
            trees[side] = std::move(builder).finish();
        }
        const QuartetDistance distance = quartetDistance(matchTrees(trees)).value.value();
        QCOMPARE(distance.different.digits, "24011372029400280001");
        QCOMPARE(distance.conflicts.digits, "24011372029400280001");
        QCOMPARE(distance.all.digits, "256115813447667250001");
        QCOMPARE(distance.different.approximate, std::pow(k, 4));
    }

    void informationEqualsTheFullAssignment() {
        Random random(2);
        for (NodeId round = 0; round < 1500; ++round) {
            const MatchedPair pair = randomPair(4 + round % (round % 20 == 0 ? 233 : 37), random);
            const InformationDistance plain = plainInformation(pair);
            const InformationDistance distance = informationDistance(pair).value.value();
            QVERIFY(std::abs(distance.bits - plain.bits) < 1e-10);
            QVERIFY(std::abs(distance.normalized - plain.normalized) < 1e-10);
        }
    }

    void agreementIsAsLargeAsAnySubsetThatAgrees() {
        Random random(3);
        for (NodeId round = 0; round < 2500; ++round) {
            const MatchedPair pair = randomPair(4 + round % (round % 10 == 0 ? 21 : 11), random);
            const AgreementSubtree subtree = agreementSubtree(pair).value.value();
            QCOMPARE(subtree.taxa.size(), plainAgreement(pair));
            QCOMPARE(subtree.taxa.size() + subtree.dropped.size(), pair.commonLeaves());
            QVERIFY(agreeOn(pair, subtree.taxa));
        }
    }

    void unrootedAgreementIsTheBestOverAllRoots() {
        Random random(4);
        for (NodeId round = 0; round < 60; ++round) {
            const MatchedPair pair = randomPair(40 + round, random);
            const AgreementSubtree subtree = agreementSubtree(pair).value.value();
            QVERIFY(agreeOn(pair, subtree.taxa));
            QCOMPARE(agreementSubtree(exchanged(pair)).value->taxa.size(), subtree.taxa.size());
            if (pair.rooted)
                continue;
            std::size_t best = 0;
            for (TaxonId taxon = 0; taxon < pair.taxonCount(); ++taxon) {
                Sides<Tree> rooted;
                for (const Side side : bothSides) {
                    const AnchoredTree& own = pair.trees[side];
                    rooted[side] = unanchored(own, false, {own.leafOf[taxon]});
                }
                const MatchedPair atTaxon = matchTrees(rooted, {.rooted = true});
                best = std::max(best, agreementSubtree(atTaxon).value->taxa.size());
            }
            QCOMPARE(subtree.taxa.size(), best);
        }
    }

    void agreementOfLongLaddersIsTheirLongestCommonOrder() {
        // So large that most tables are dropped, and restored for tracing.
        const MatchedPair pair = unrelated({3000, Shape::Ladder}, true);
        const AgreementSubtree subtree = agreementSubtree(pair).value.value();
        QVERIFY(agreeOn(pair, subtree.taxa));
        QCOMPARE(subtree.taxa.size(), rootedLadderAgreement(pair));
    }

    void theRootCountsInRootedPairsOnly() {
        const char* left = "(((A,B),C),D);";
        const char* right = "(((D,C),B),A);";
        QCOMPARE(quartetDistance(pairOf(left, right)).value->different.digits, "0");
        QCOMPARE(informationDistance(pairOf(left, right)).value->bits, 0.0);
        QCOMPARE(agreementSubtree(pairOf(left, right)).value->normalized, 1.0);
        QCOMPARE(quartetDistance(pairOf(left, right, true)).value->different.digits, "4");
        QCOMPARE(agreementSubtree(pairOf(left, right, true)).value->normalized, 0.5);
    }

    void theSmallestPairsHaveMeasures() {
        for (const bool rooted : {false, true}) {
            const MatchedPair pair = pairOf("(A,B,C);", "(C,B,A);", rooted);
            QCOMPARE(quartetDistance(pair).value->all.digits, rooted ? "1" : "0");
            QCOMPARE(quartetDistance(pair).value->normalized, 0.0);
            QCOMPARE(informationDistance(pair).value->normalized, 0.0);
            QCOMPARE(agreementSubtree(pair).value->taxa.size(), 3U);
        }
    }

    void repeatedNamesAreMeasuredAsPaired() {
        Random random(5);
        const Tree tree = withNamesRepeated(randomTree({14}, random), 5);
        const MatchedPair pair = matchTrees({tree, afterInterchanges(tree, 4, random)});
        QVERIFY(measureCaveat(pair));
        QVERIFY(!measureCaveat(unrelated({14})));
        QCOMPARE(quartetDistance(pair).value->different.digits,
                 std::to_string(plainQuartets(pair).different));
        QCOMPARE(agreementSubtree(pair).value->taxa.size(), plainAgreement(pair));
    }

    void pastItsLimitEachSaysSo() {
        const MatchedPair pair = unrelated({100'000, Shape::Ladder});
        const auto isRefused = [](const auto& measured, Measure measure) {
            return !measured.value && measured.obstacle &&
                   measured.obstacle->text().starts_with(measureName(measure).text());
        };
        QVERIFY(isRefused(quartetDistance(pair), Measure::Quartet));
        QVERIFY(isRefused(informationDistance(pair), Measure::Information));
        QVERIFY(isRefused(agreementSubtree(pair), Measure::Agreement));
    }

    void eachReportsProgressAndCanBeCancelled() {
        const MatchedPair pair = unrelated({200});
        const auto check = [&](auto measure) {
            Progress progress;
            measure(pair, progress);
            QCOMPARE(progress.fraction(), 1.0);
            progress.cancel();
            QVERIFY_THROWS_EXCEPTION(Cancelled, measure(pair, progress));
        };
        check(quartetDistance);
        check(informationDistance);
        check(agreementSubtree);
    }
};

REGRAFT_TEST(MeasuresTest);

} // namespace measures_test

#include "measures_test.moc"
