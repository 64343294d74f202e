#include "engine/base/error.h"
#include "engine/compare/comparison.h"
#include "engine/compare/partition_labeling.h"
#include "engine/io/tree_file.h"
#include "tests/support/quadratic_labeling.h"
#include "tests/support/random_trees.h"
#include "tests/support/relabel.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <set>

namespace labeling_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

/// One side of an edge, by the definition.
struct Part {
    std::multiset<std::string_view> names;
    std::multiset<NodeId> degrees;
    std::multiset<double> lengths;

    bool operator==(const Part&) const = default;
    bool operator<(const Part& other) const {
        return std::tie(names, degrees, lengths) <
               std::tie(other.names, other.degrees, other.lengths);
    }
};
using Partition = std::pair<std::multiset<Part>, double>;

Partition partitionAt(const Tree& tree, NodeId edge, Match match) {
    const bool inner = !tree.isLeaf(edge);
    std::array<Part, 2> parts;
    for (NodeId node = 0; node < tree.size(); ++node) {
        Part& part = parts[tree.contains(edge, node) ? 1 : 0];
        if (tree.isLeaf(node))
            part.names.insert(tree.name(node));
        else if (inner && match != Match::Topology)
            part.degrees.insert(tree.childCount(node) + (node > 0 ? 1 : 0));
        if (inner && match == Match::Lengths && !tree.isLeaf(node) && node > 0 && node != edge)
            part.lengths.insert(tree.length(node));
    }
    return {{parts.begin(), parts.end()}, inner && match == Match::Lengths ? tree.length(edge) : 0};
}

/// How many edges of the left tree have no equal in the right, when matched by count.
NodeId leftOnly(const MatchedPair& pair, Match match) {
    std::map<Partition, int> surplus;
    for (const Side side : bothSides)
        for (NodeId edge = 1; edge < pair.trees[side].tree.size(); ++edge)
            surplus[partitionAt(pair.trees[side].tree, edge, match)] += side == Side::Left ? 1 : -1;
    NodeId count = 0;
    for (const auto& [partition, more] : surplus)
        count += std::max(more, 0);
    return count;
}

/// The status that an edge must have, given its partner.
EdgeStatus statusOf(const MatchedPair& pair, Sides<NodeId> edges, Match match) {
    const auto agree = [&](Match level) {
        return level > match || partitionAt(pair.trees.left.tree, edges.left, level) ==
                                    partitionAt(pair.trees.right.tree, edges.right, level);
    };
    return !agree(Match::Topology)  ? EdgeStatus::Conflicting
           : !agree(Match::Degrees) ? EdgeStatus::OtherDegrees
           : !agree(Match::Lengths) ? EdgeStatus::OtherLengths
                                    : EdgeStatus::Shared;
}

MatchedPair randomPair(Random& random) {
    const NodeId leaves = 4 + below(random, 16);
    const NodeId names = below(random, 3) == 0 ? leaves : 1 + below(random, leaves);
    const auto someTree = [&] {
        const Tree tree = randomTree(
            {leaves, static_cast<Shape>(below(random, 3)), below(random, 2) * 0.4}, random);
        return withNamesRepeated(withLengths(tree, [&](NodeId) { return below(random, 3); }),
                                 names);
    };
    const Tree left = someTree();
    const Tree right =
        below(random, 4) == 0 ? someTree() : afterInterchanges(left, below(random, 6), random);
    return matchTrees({left, right}, {.rooted = below(random, 4) == 0});
}

Comparison compare(std::string_view left, std::string_view right, const CompareOptions& options) {
    return compareTrees(matchTrees({parseTree(left), parseTree(right)}), options);
}

} // namespace

class LabelingTest : public QObject {
    Q_OBJECT
private slots:
    void labelsAgreeWithTheQuadraticMethod() {
        Random random(1);
        for (int trial = 0; trial < 200; ++trial) {
            const TreeRecipe recipe{2 + below(random, 400), static_cast<Shape>(below(random, 4)),
                                    below(random, 2) * 0.4};
            const Tree left = randomTree(recipe, random);
            const Sides<Tree> trees{left, afterInterchanges(left, below(random, 30), random)};
            // Spread over the whole range; some are much more frequent than the rest.
            std::map<std::string_view, Symbol> symbolOf{{"", trial % 2 == 0 ? noSymbol : 7}};
            const NodeId kinds = 1 + below(random, recipe.leaves);
            Sides<std::vector<Symbol>> symbols;
            for (const Side side : bothSides) {
                for (NodeId node = 0; node < trees[side].size(); ++node) {
                    const Symbol fresh = noSymbol - below(random, kinds) * (noSymbol / 500);
                    symbols[side].push_back(
                        symbolOf.try_emplace(trees[side].name(node), fresh).first->second);
                }
            }
            const auto labels = partitionLabels(trees, symbols);
            const auto expected = quadraticLabels(trees, symbols);
            std::map<PartitionLabel, PartitionLabel> forth{{0, 0}};
            std::map<PartitionLabel, PartitionLabel> back{{0, 0}};
            for (const Side side : bothSides) {
                for (NodeId node = 0; node < trees[side].size(); ++node) {
                    const PartitionLabel own = labels[side][node];
                    const PartitionLabel other = expected[side][node];
                    QCOMPARE(forth.try_emplace(own, other).first->second, other);
                    QCOMPARE(back.try_emplace(other, own).first->second, own);
                }
            }
            QCOMPARE(forth.rbegin()->first + 1, forth.size());
        }
    }

    void matchingAgreesWithTheDefinition() {
        Random random(2);
        for (int trial = 0; trial < 500; ++trial) {
            const MatchedPair pair = randomPair(random);
            for (const Match match : {Match::Topology, Match::Degrees, Match::Lengths}) {
                const Comparison result = compareTrees(pair, {match});
                const NodeId sizeGap = pair.trees.right.tree.size() - pair.trees.left.tree.size();
                QCOMPARE(result.nonSharedEdges.left, leftOnly(pair, match));
                QCOMPARE(result.nonSharedEdges.right, result.nonSharedEdges.left + sizeGap);
                QCOMPARE(result.rf, 2 * leftOnly(pair, Match::Topology) + sizeGap);
                for (NodeId edge = 1; edge < pair.trees.left.tree.size(); ++edge) {
                    const NodeId partner = result.edges.left.partner[edge];
                    if (partner == noNode)
                        continue;
                    QCOMPARE(result.edges.right.partner[partner], edge);
                    QCOMPARE(result.edges.left.status[edge],
                             statusOf(pair, {edge, partner}, match));
                    QCOMPARE(result.edges.right.status[partner], result.edges.left.status[edge]);
                }
            }
        }
    }

    void anEdgesOwnLengthCounts() {
        const Comparison result =
            compare("(D,E,((A,B):2,C):1);", "(D,E,((A,B):1,C):2);", {Match::Lengths});
        QCOMPARE(result.sharedEdges, 0);
        QVERIFY(result.warnings.empty());
    }

    void roundingLetsLengthsMatch() {
        const auto left = "(D,E,((A,B):1.005,C):-0.001);";
        const auto right = "(D,E,((A,B):1.012,C):0.002);";
        QCOMPARE(compare(left, right, {Match::Lengths, 2}).sharedEdges, 2);
        QCOMPARE(compare(left, right, {Match::Lengths, -400}).rf, 0);
        const Comparison exact = compare(left, right, {Match::Lengths});
        QCOMPARE(exact.sharedEdges, 0);
        QCOMPARE(exact.warnings.size(), 1);
        QCOMPARE(
            compare("((A,B):0.1,(C,D):0.2);", "(A,B,(C,D):0.3);", {Match::Lengths}).sharedEdges, 1);
    }

    void otherDegreesAndMissingLengthsAreTold() {
        const auto left = "(A,B,(C,D,E));";
        QCOMPARE(compare(left, "(A,B,(C,(D,E)));", {Match::Degrees}).warnings.size(), 1);
        QVERIFY_THROWS_EXCEPTION(Error, compare(left, left, {Match::Lengths}));
    }

    void repeatedSplitsPairTheirLengthsInOrder() {
        // The edges above A and B: 5 with 4, and 2 alone. The leaves B: 1 with 3, and 1 with 1.
        const Comparison result = compare("((A:1,B:1):2,(A:1,B:1):5,(C:1,C:1):1);",
                                          "((A:1,B:1):4,A:1,B:3,(C:1,C:1):1);", {});
        QCOMPARE(*result.weightedRf, 1 + 2 + 2);
        QCOMPARE(*result.branchScore, 3);
    }
};

REGRAFT_TEST(LabelingTest);

} // namespace labeling_test

#include "labeling_test.moc"
