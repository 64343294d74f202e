#include "engine/io/tree_file.h"
#include "engine/layout/untangle.h"
#include "engine/layout/untangle/flips.h"
#include "engine/layout/untangle/shared_clades.h"
#include "engine/layout/untangle/signed_cut.h"
#include "engine/tree/tree_builder.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <numeric>

namespace untangle_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

constexpr Sides<bool> both{true, true};

struct DrawnPair {
    Sides<Outline> outlines;
    TaxonId taxonCount;

    explicit DrawnPair(const Sides<Tree>& trees, bool rooted = true) {
        const MatchedPair pair = matchTrees(trees, {.rooted = rooted});
        taxonCount = pair.taxonCount();
        for (const Side side : bothSides)
            outlines[side] =
                ladderised(outlineOf(pair.trees[side], pair.trees[side].writtenRoot, rooted), true);
    }

    Sides<Outline> untangle(Sides<bool> free = both) const {
        return untangled(outlines, free, taxonCount);
    }
    Ranks ranks(const Outline& outline) const { return ranksOf(outline, taxonCount); }
    std::uint64_t crossings(const Sides<Outline>& drawn) const {
        return countCrossings(drawn.left, ranks(drawn.right));
    }
};

std::uint64_t crossingsByPairs(const Ranks& left, const Ranks& right) {
    std::uint64_t crossings = 0;
    for (std::size_t a = 0; a < left.size(); ++a)
        for (std::size_t b = 0; b < left.size(); ++b)
            crossings += left[a] < left[b] && right[a] > right[b];
    return crossings;
}

std::vector<NodeId> childrenOf(const Outline& outline, NodeId node) {
    std::vector<NodeId> children;
    for (NodeId child = node + 1; child < outline.end(node); child = outline.end(child))
        children.push_back(child);
    return children;
}

/// The ranks under every rotation of every node.
std::vector<Ranks> allOrders(const Outline& outline, TaxonId taxonCount) {
    std::vector<std::vector<NodeId>> lists;
    for (NodeId node = 0; node < outline.size(); ++node)
        lists.push_back(childrenOf(outline, node));
    std::vector<Ranks> orders;
    std::vector<double> key(outline.size());
    do {
        for (const std::vector<NodeId>& children : lists)
            for (NodeId place = 0; place < children.size(); ++place)
                key[children[place]] = place;
        orders.push_back(ranksOf(sortedBy(outline, key), taxonCount));
    } while (std::ranges::any_of(
        lists, [](auto& list) { return std::next_permutation(list.begin(), list.end()); }));
    return orders;
}

std::uint64_t fewestCrossings(const DrawnPair& pair, Sides<bool> free) {
    Sides<std::vector<Ranks>> orders;
    for (const Side side : bothSides)
        orders[side] = free[side] ? allOrders(pair.outlines[side], pair.taxonCount)
                                  : std::vector(1, pair.ranks(pair.outlines[side]));
    std::uint64_t fewest = std::numeric_limits<std::uint64_t>::max();
    for (const Ranks& left : orders.left)
        for (const Ranks& right : orders.right)
            fewest = std::min(fewest, crossingsByPairs(left, right));
    return fewest;
}

/// Whether `drawn` is a well-formed outline of the same tree.
bool isRotationOf(const Outline& drawn, const Outline& input) {
    const auto fields = [](const Outline& outline) {
        std::vector<std::array<NodeId, 5>> all;
        for (const Outline::Node& node : outline.nodes)
            all.push_back({node.parent, node.size, node.vertex, node.edge, node.taxon});
        return all;
    };
    for (NodeId node = 0; node < drawn.size(); ++node)
        for (const NodeId child : childrenOf(drawn, node))
            if (drawn.nodes[child].parent != node)
                return false;
    return fields(ladderised(drawn, true)) == fields(input);
}

Tree withChildrenShuffled(const Tree& tree, Random& random) {
    TreeBuilder builder(tree);
    for (std::vector<std::pair<NodeId, NodeId>> pending{{0, noNode}}; !pending.empty();) {
        const auto [node, parent] = pending.back();
        pending.pop_back();
        const NodeId copy = builder.add(parent);
        builder.takeLabels(copy, node);
        const std::size_t first = pending.size();
        for (const NodeId child : tree.children(node)) {
            pending.emplace_back(child, copy);
            std::swap(pending.back(), pending[first + below(random, pending.size() - first)]);
        }
    }
    return std::move(builder).finish();
}

/// Two unrelated trees that have t0, t1, … in that order, so that no crossing is needed.
Sides<Tree> planarPair(NodeId leaves, double collapsed, Random& random) {
    Sides<Tree> trees;
    for (const Side side : bothSides) {
        const Tree shape = randomTree({leaves, Shape::Shallow, collapsed}, random);
        TreeBuilder builder;
        for (NodeId node = 0, next = 0; node < shape.size(); ++node) {
            builder.add(shape.parent(node));
            if (shape.isLeaf(node))
                builder.setName(node, "t" + std::to_string(next++));
        }
        trees[side] = std::move(builder).finish();
    }
    return trees;
}

Sides<Tree> randomPair(NodeId leaves, double collapsed, Random& random) {
    const auto draw = [&] {
        return randomTree({leaves, static_cast<Shape>(below(random, 3)), collapsed}, random);
    };
    const Tree tree = draw();
    return {tree, below(random, 2) == 0 ? draw() : afterInterchanges(tree, leaves, random)};
}

std::int64_t valueOf(const untangling::SignedGraph& graph, const untangling::Signs& signs) {
    std::int64_t value = 0;
    for (const auto& [a, b, weight] : graph.edges)
        value += weight * signs[a] * signs[b];
    return value;
}

} // namespace

class UntangleTest : public QObject {
    Q_OBJECT
private slots:
    void crossingsAreCountedAsPairByPair() {
        Random random(1);
        for (const NodeId leaves : {4, 15, 16, 17, 255, 256, 257, 4097}) {
            const DrawnPair pair(randomPair(leaves, 0.2, random), false);
            QCOMPARE(
                pair.crossings(pair.outlines),
                crossingsByPairs(pair.ranks(pair.outlines.left), pair.ranks(pair.outlines.right)));
        }
    }

    void smallTreesGetTheFewestOfAllRotations() {
        Random random(2);
        for (int trial = 0; trial < 400; ++trial) {
            const bool isBinary = trial % 2 == 0;
            const DrawnPair pair(
                randomPair(4 + below(random, isBinary ? 6 : 3), isBinary ? 0 : 0.3, random),
                trial % 3 != 0);
            for (const Sides<bool> free : {both, {true, false}, {false, true}, {false, false}}) {
                const Sides<Outline> drawn = pair.untangle(free);
                QCOMPARE(pair.crossings(drawn), fewestCrossings(pair, free));
                for (const Side side : bothSides) {
                    QVERIFY(isRotationOf(drawn[side], pair.outlines[side]));
                    QVERIFY(free[side] ||
                            pair.ranks(drawn[side]) == pair.ranks(pair.outlines[side]));
                }
            }
        }
    }

    void aPolytomyGetsItsBestOrderAgainstAFixedTree() {
        Random random(3);
        for (int trial = 0; trial < 30; ++trial) {
            Sides<Tree> trees{randomTree({14}, random),
                              parseTree("((t0,t1),(t2,t3),(t4,(t5,t6)),(t7,t8),t9,(t10,t11),"
                                        "(t12,t13));")};
            const DrawnPair pair(trees);
            const Sides<Outline> drawn = pair.untangle({false, true});
            std::vector<NodeId> children = childrenOf(drawn.right, 1);
            std::vector<double> key(drawn.right.size());
            while (std::next_permutation(children.begin(), children.end())) {
                for (NodeId place = 0; place < children.size(); ++place)
                    key[children[place]] = place;
                QVERIFY(pair.crossings({drawn.left, sortedBy(drawn.right, key)}) >=
                        pair.crossings(drawn));
            }
        }
    }

    void theGraphPredictsTheCrossingsOfAnyFlips() {
        Random random(4);
        std::minstd_rand resolving(1);
        Budget budget(1e9, Progress::unwatched());
        for (int trial = 0; trial < 100; ++trial) {
            const DrawnPair pair(randomPair(10 + below(random, 80), trial % 2 * 0.4, random));
            untangling::SharedClades shared(pair.outlines, pair.taxonCount);
            for (const NodeId clade : shared.differingClades()) {
                untangling::Region region;
                shared.extract(clade, region);
                const untangling::Flips flips(region, resolving);
                const untangling::SignedGraph graph = flips.graph(budget).value();
                untangling::Signs signs(graph.size, 1);
                const auto invariant = [&] {
                    return valueOf(graph, signs) +
                           2 * static_cast<std::int64_t>(untangling::crossingsOf(region));
                };
                const std::int64_t before = invariant();
                for (std::int8_t& sign : signs)
                    sign = below(random, 2) == 0 ? 1 : -1;
                flips.apply(signs, region);
                QCOMPARE(invariant(), before);
            }
        }
    }

    void theCutIsTheBestOfAllSignsIfProvenAndNearlyAlwaysOtherwise() {
        int misses = 0;
        Random random(5);
        std::minstd_rand searching(1);
        for (int trial = 0; trial < 200; ++trial) {
            untangling::SignedGraph graph{2 + below(random, 12), {}};
            const NodeId sparsity = 1 + below(random, 4);
            for (NodeId a = 0; a < graph.size; ++a)
                for (NodeId b = 0; b < a; ++b)
                    if (below(random, sparsity) == 0) {
                        const std::int64_t size = std::int64_t{1} << below(random, 4);
                        graph.edges.push_back({a, b, below(random, 2) == 0 ? size : -size});
                    }
            std::int64_t best = 0;
            untangling::Signs signs(graph.size);
            for (NodeId flipped = 0; flipped < 1U << (graph.size - 1); ++flipped) {
                for (NodeId vertex = 0; vertex < graph.size; ++vertex)
                    signs[vertex] = (flipped >> vertex & 1U) != 0 ? -1 : 1;
                best = std::max(best, valueOf(graph, signs));
            }
            Budget budget(1e6, Progress::unwatched());
            const untangling::Cut cut = untangling::bestCut(graph, 8, searching, budget);
            const bool isBest = valueOf(graph, cut.signs) == best;
            QVERIFY(isBest || !cut.isOptimal);
            misses += isBest ? 0 : 1;
        }
        QVERIFY(misses <= 2);
    }

    void treesThatNeedNoCrossingGetNone() {
        Random random(6);
        for (const NodeId leaves : {20, 50, 200, 1000, 5000}) {
            const DrawnPair pair(planarPair(leaves, 0, random));
            QCOMPARE(pair.crossings(pair.untangle()), 0);
        }
    }

    void equalTreesKeepTheirLadderAndHaveNoCrossing() {
        Random random(7);
        for (const Shape shape : {Shape::Shallow, Shape::Uniform, Shape::Ladder, Shape::Star}) {
            const Tree tree = randomTree({20'000, shape, 0.2}, random);
            DrawnPair pair({tree, withChildrenShuffled(tree, random)});
            pair.outlines.right = ladderised(pair.outlines.right, false);
            const Sides<Outline> drawn = pair.untangle();
            QCOMPARE(pair.crossings(drawn), 0);
            QCOMPARE(pair.ranks(drawn.left), pair.ranks(pair.outlines.left));
        }
    }

    void theWayOfWritingMakesNoDifference() {
        Random random(8);
        for (int trial = 0; trial < 20; ++trial) {
            const Sides<Tree> trees = randomPair(10 + below(random, 100), trial % 2 * 0.3, random);
            const auto namesInOrder = [](const Sides<Tree>& written) {
                const MatchedPair matched = matchTrees(written, {.rooted = true});
                std::vector<std::string> names;
                const Sides<Outline> drawn = DrawnPair(written).untangle();
                for (const Side side : bothSides)
                    for (const Outline::Node& node : drawn[side].nodes)
                        if (node.taxon != noTaxon)
                            names.emplace_back(matched.name(node.taxon));
                return names;
            };
            QCOMPARE(namesInOrder(trees), namesInOrder(trees));
            QCOMPARE(namesInOrder({trees.left, withChildrenShuffled(trees.right, random)}),
                     namesInOrder(trees));
        }
    }

    void neighboursLeaveTheirInputOrderOnlyToSaveCrossings() {
        Random random(9);
        for (int trial = 0; trial < 60; ++trial) {
            const DrawnPair pair(randomPair(6 + below(random, 30), trial % 2 * 0.3, random));
            const Sides<Outline> drawn = pair.untangle();
            for (const Side side : bothSides) {
                const Outline& outline = drawn[side];
                std::vector<NodeId> inputPlace(outline.size() + 1);
                for (NodeId node = 1; node < outline.size(); ++node)
                    inputPlace[pair.outlines[side].nodes[node].vertex] = node;
                for (NodeId upper = 1; upper < outline.size(); ++upper) {
                    const NodeId lower = outline.end(upper);
                    if (lower == outline.end(outline.nodes[upper].parent) ||
                        inputPlace[outline.nodes[upper].vertex] <
                            inputPlace[outline.nodes[lower].vertex])
                        continue;
                    std::vector<double> key(outline.size());
                    std::iota(key.begin(), key.end(), 0);
                    std::swap(key[upper], key[lower]);
                    Sides<Outline> swapped = drawn;
                    swapped[side] = sortedBy(outline, key);
                    QVERIFY(pair.crossings(swapped) > pair.crossings(drawn));
                }
            }
        }
    }

    void largeTreesDoNoWorseThanFollowingMeanRanks() {
        Random random(10);
        for (const Shape shape : {Shape::Shallow, Shape::Uniform, Shape::Ladder}) {
            const Tree tree =
                randomTree({30'000, shape, shape == Shape::Uniform ? 0.3 : 0}, random);
            const DrawnPair pair({tree, afterInterchanges(tree, 120'000, random)});
            const Sides<Outline> drawn = pair.untangle();
            Sides<Outline> followed = pair.outlines;
            followed.right =
                sortedBy(followed.right, meanRanks(followed.right, pair.ranks(followed.left)));
            QVERIFY(pair.crossings(drawn) <= pair.crossings(followed));
            for (const Side side : bothSides)
                QVERIFY(isRotationOf(drawn[side], pair.outlines[side]));
        }
    }

    void itCanBeCancelled() {
        Random random(11);
        const DrawnPair pair(randomPair(100, 0, random));
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 untangled(pair.outlines, both, pair.taxonCount, progress));
    }
};

REGRAFT_TEST(UntangleTest);

} // namespace untangle_test

#include "untangle_test.moc"
