#include "engine/compare/symbol_balance.h"
#include "engine/io/tree_file.h"
#include "tests/engine/compare/altered_trees.h"
#include "tests/engine/compare/labeled_edges.h"
#include "tests/support/random_trees.h"
#include "tests/support/relabel.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <map>

namespace linear_time_test {

using namespace regraft;
using namespace regraft::testing;

class LinearTimeTest : public QObject {
    Q_OBJECT

private slots:
    void balancedSubtreesAreThoseThatAddUpToZero() {
        Random random(1);
        for (NodeId round = 0; round < 500; ++round) {
            const Tree tree =
                randomTree({3 + round % 90, static_cast<Shape>(round % 4), 0.3}, random);
            std::vector<std::uint64_t> symbols(1 + below(random, 6));
            for (std::uint64_t& symbol : symbols)
                symbol = std::uint64_t{1} << below(random, 64);
            std::vector<SignedSymbol> occurrences;
            for (NodeId pairs = below(random, 12); pairs > 0; --pairs) {
                const std::uint64_t symbol = symbols[below(random, symbols.size())];
                for (const std::int32_t sign : {1, -1})
                    occurrences.push_back({symbol, below(random, tree.size()), sign});
            }
            const auto balanced = balancedSubtrees(tree, occurrences, Progress::unwatched());
            for (NodeId node = 0; node < tree.size(); ++node) {
                std::map<std::uint64_t, int> sums;
                for (const SignedSymbol& one : occurrences)
                    sums[one.symbol] += tree.contains(node, one.node) ? one.sign : 0;
                QCOMPARE(balanced.value()[node],
                         std::ranges::all_of(sums, [](auto sum) { return sum.second == 0; }));
            }
            occurrences.push_back({symbols[0], below(random, tree.size()), 1});
            QVERIFY(!balancedSubtrees(tree, occurrences, Progress::unwatched()));
        }
    }

    void statusesEqualThoseOfPartitionLabeling() {
        Random random(2);
        std::map<EdgeStatus, int> seen;
        for (NodeId round = 0; round < 4000; ++round) {
            const NodeId leaves = 4 + round % (round % 50 == 0 ? 1999 : 61);
            const NodeId values = round % 2 == 0 ? 3 : 1000;
            const Tree left = withLengths(
                randomTree({leaves, static_cast<Shape>(round % 3), below(random, 3) * 0.25},
                           random),
                [&](NodeId) { return below(random, values) / 4.0 - 0.25; });
            const Tree near = afterInterchanges(left, below(random, leaves / 2), random);
            Sides<Tree> trees{left, withLengthsSwapped(near, below(random, 4), random)};
            // A few polytomies in different places often leave the degrees equal as a whole.
            for (const Side side : bothSides)
                trees[side] =
                    withPolytomies(trees[side], round % 4 == 0 ? 200 / leaves : 0, random);
            const MatchedPair pair = matchTrees(trees, {.rooted = round % 5 != 0});
            for (const Match match : {Match::Degrees, Match::Lengths}) {
                const Comparison comparison = compareTrees(pair, {match});
                const Sides<EdgeMatches>& edges = comparison.edges;
                QVERIFY(edges.left.status == statusByLabeling(pair, match));
                for (NodeId node = 1; node < edges.left.partner.size(); ++node) {
                    if (const NodeId partner = edges.left.partner[node]; partner != noNode)
                        QCOMPARE(edges.right.status[partner], edges.left.status[node]);
                    seen[edges.left.status[node]] += comparison.warnings.empty() ? 1 : 0;
                }
            }
        }
        QVERIFY(seen[EdgeStatus::OtherDegrees] > 200 && seen[EdgeStatus::OtherLengths] > 500);
    }

    void bothZerosAreOneLength() {
        const MatchedPair pair =
            matchTrees({parseTree("(A,B,((C,D):0,E):1);"), parseTree("(A,B,((C,D):-0.0,E):1);")});
        QCOMPARE(compareTrees(pair, {Match::Lengths}).sharedEdges, 2U);
    }
};

REGRAFT_TEST(LinearTimeTest);

} // namespace linear_time_test

#include "linear_time_test.moc"
