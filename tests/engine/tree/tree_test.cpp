#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/compare/anchoring.h"
#include "engine/explain/differences.h"
#include "engine/explain/edge_conflicts.h"
#include "engine/io/tree_file.h"
#include "engine/io/write.h"
#include "engine/tree/ancestors.h"
#include "engine/tree/collapse.h"
#include "engine/tree/names.h"
#include "engine/tree/restrict.h"
#include "engine/tree/tree_builder.h"
#include "tests/support/brute_splits.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace tree_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

/// Gives every split its own support, and every clade its own name.
Tree labelled(const Tree& tree) {
    const NameSet names = namesBelow(tree, 0);
    std::map<NameSet, double> supports;
    TreeBuilder builder(tree);
    for (NodeId node = 0; node < tree.size(); ++node) {
        builder.takeLabels(builder.add(tree.parent(node)), node);
        builder.setLength(node, tree.length(node));
        if (node == 0 || tree.isLeaf(node))
            continue;
        builder.setName(node, "clade" + std::to_string(node));
        builder.setSupports(node,
                            {&supports.emplace(splitOf(tree, node, names), node).first->second, 1});
    }
    return std::move(builder).finish();
}

std::map<NameSet, std::set<double>> innerSupports(const Tree& tree, const NameSet& names) {
    std::map<NameSet, std::set<double>> supports;
    for (NodeId node = 1; node < tree.size(); ++node)
        if (const NameSet split = splitOf(tree, node, names);
            split.size() > 1 && split.size() + 1 < names.size())
            supports[split].insert(tree.supports(node).begin(), tree.supports(node).end());
    return supports;
}

std::map<std::string, NameSet> namedClades(const Tree& tree) {
    std::map<std::string, NameSet> clades;
    for (NodeId node = 1; node < tree.size(); ++node) {
        NameSet outside = namesBelow(tree, 0);
        for (const std::string& name :
             clades[std::string(tree.name(node))] = namesBelow(tree, node))
            outside.erase(name);
        clades[std::string(tree.outerName(node))] = outside;
    }
    clades.erase("");
    return clades;
}

bool sameLengths(const Tree& a, const Tree& b, const NameSet& names) {
    return std::ranges::equal(splitLengths(a, names), splitLengths(b, names),
                              [](const auto& x, const auto& y) {
                                  return x.first == y.first && std::abs(x.second - y.second) < 1e-9;
                              });
}

QByteArray written(const Tree& tree) {
    return QByteArray::fromStdString(toNewick(tree)).trimmed();
}

} // namespace

class TreeTest : public QObject {
    Q_OBJECT
private slots:
    void rerootingKeepsLabelsOnTheirSplits() {
        Random random(1);
        for (int trial = 0; trial < 150; ++trial) {
            const Tree start =
                labelled(randomTree({3 + below(random, 14), Shape::Uniform, 0.25, true}, random));
            const NameSet names = namesBelow(start, 0);
            Tree tree = start;
            for (int again = 0; again < 3; ++again) {
                const NodeId edge = 1 + below(random, tree.size() - 1);
                const NameSet outgroup = namesBelow(tree, edge);
                tree = rerooted(tree, {edge, 0.25});
                QVERIFY(namesBelow(tree, 1) == outgroup);
                QCOMPARE(tree.childCount(0), 2);
                QVERIFY(sameLengths(tree, start, names));
                QVERIFY(innerSupports(tree, names) == innerSupports(start, names));
                QVERIFY(namedClades(tree) == namedClades(start));
            }
        }
    }

    void restrictingAddsLengthsAndKeepsTheStrongestSupport() {
        Random random(2);
        for (int trial = 0; trial < 150; ++trial) {
            const Tree whole =
                labelled(randomTree({6 + below(random, 20), Shape::Uniform, 0.2, true}, random));
            std::vector<bool> keep(whole.size());
            NameSet names;
            for (NodeId node = 0; node < whole.size(); ++node)
                if (whole.isLeaf(node) && (keep[node] = names.size() < 3 || below(random, 2) == 0))
                    names.emplace(whole.name(node));
            const Tree part = restrictTo(whole, keep);
            QVERIFY(namesBelow(part, 0) == names);
            QVERIFY(sameLengths(part, whole, names));
            const auto offered = innerSupports(whole, names);
            for (const auto& [split, supports] : innerSupports(part, names))
                QCOMPARE(*supports.rbegin(), *offered.at(split).rbegin());
        }
    }

    void aMissingPartMakesALengthMissing() {
        QCOMPARE(written(withoutUnaryNodes(parseTree("((A:1),(B:1):2,C:1):5;"))), "(A,B:3,C:1);");
    }

    void theMidpointIsEquallyFarFromBothEnds() {
        Random random(3);
        for (int trial = 0; trial < 100; ++trial) {
            const Tree start =
                randomTree({2 + below(random, 20), Shape::Uniform, 0.3, true}, random);
            const Tree tree = rerooted(start, midpoint(start));
            std::vector<double> depth(tree.size());
            std::array<double, 2> farthest{};
            for (NodeId node = 1; node < tree.size(); ++node) {
                depth[node] = depth[tree.parent(node)] + tree.length(node);
                double& side = farthest[tree.contains(1, node) ? 0 : 1];
                side = std::max(side, depth[node]);
            }
            QVERIFY(std::abs(farthest[0] - farthest[1]) < 1e-9);
        }
    }

    void commonAncestorsAgreeWithClimbing() {
        Random random(4);
        const Tree tree = randomTree({700, Shape::Uniform, 0.3}, random);
        const AncestorIndex index(tree);
        for (int trial = 0; trial < 5000; ++trial) {
            const NodeId a = below(random, tree.size());
            const NodeId b = below(random, tree.size());
            NodeId expected = a;
            while (!tree.contains(expected, b))
                expected = tree.parent(expected);
            QCOMPARE(index.commonAncestor(a, b), expected);
        }
    }

    void theBuilderRefusesOtherOrders() {
        for (const std::vector<NodeId>& parents :
             {std::vector<NodeId>{noNode, 0, 0, 1}, {noNode, 0, 1, 0, 2}, {noNode, 2, 0}, {0}}) {
            TreeBuilder builder;
            for (const NodeId parent : parents)
                builder.add(parent);
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, std::move(builder).finish());
        }
    }

    void weakEdgesGoOnEachTreesOwnScale() {
        const auto collapsed = [](const char* tree, WeakEdges weak, bool rooted = false) {
            return written(withoutWeakEdges(parseTree(tree), weak, rooted));
        };
        QCOMPARE(collapsed("(A,(B,C)69,(D,E)70,(F,G));", {70}), "(A,B,C,(D,E)70,(F,G));");
        QCOMPARE(collapsed("(A,(B,C)0.69,(D,E)0.7);", {70}), "(A,B,C,(D,E)0.7);");
        QCOMPARE(collapsed("(A,(B,C)690,(D,E)1000);", {70}), "(A,B,C,(D,E)1000);");
        QCOMPARE(collapsed("(A,(B,C)99/0.5,(D,E)10/0.9);", {70, 1}), "(A,B,C,(D,E)10/0.9);");
        QCOMPARE(collapsed("(A:0,(B,C):1e-7,(D,E):0.1);", {0, 0, 1e-6}), "(A:0,B,C,(D,E):0.1);");
        // Unrooted, the two edges at the root are one split.
        QCOMPARE(collapsed("((A,B)40,(C,D));", {70}), "(A,B,C,D);");
        QCOMPARE(collapsed("((A,B)40,(C,D));", {70}, true), "(A,B,(C,D));");
    }

    void namesMatchThroughUnderscoresAndNormalisation() {
        const MatchedPair pair = matchTrees(
            {parseTree("(Cafe\xCC\x81,A_b,C,D,e);"), parseTree("(Caf\xC3\xA9,'A b',C,D,E);")});
        QCOMPARE(pair.commonLeaves(), 4);
        QVERIFY(pair.unmatched.left == std::vector<std::string>{"e"});
        QCOMPARE(written(withLeavesRenamed(parseTree("(A_1,B,C);"), {{"A 1", "B"}, {"B", "A"}})),
                 "(B,A,C);");
    }

    void anchoringCanBeUndone() {
        for (const char* text :
             {"((A:1,B:2):1,(C:1,(D:1,E:1):2):3);", "((A:1,B:1):1,C:1,(D:1,E:1):2);"}) {
            const Tree tree = parseTree(text);
            for (const bool rooted : {false, true}) {
                const AnchoredTree right =
                    matchTrees({parseTree("(D,A,B,C,E);"), tree}, {rooted}).trees.right;
                const Tree back = unanchored(right, rooted, right.writtenRoot);
                const Comparison result = compareTrees(matchTrees({tree, back}, {.rooted = true}));
                QCOMPARE(result.rf, 0);
                QCOMPARE(*result.weightedRf, 0.0);
            }
        }
    }

    void conflictsNameTheTaxaResponsible() {
        const MatchedPair pair = matchTrees(
            {parseTree("(O,P,((A,B,X)80,(C,(D,E))));"), parseTree("(O,P,((A,B),(C,(D,(E,X)))));")});
        std::vector<bool> members;
        for (TaxonId taxon = 0; taxon < pair.taxonCount(); ++taxon)
            members.push_back(NameSet{"A", "B", "X"}.contains(std::string(pair.name(taxon))));
        const EdgeConflicts found = findConflicts(members, pair.trees.right);
        QCOMPARE(found.conflictCount, 3);
        QCOMPARE(found.responsible.size(), 1);
        QVERIFY(pair.name(found.responsible[0]) == "X");
        QVERIFY(namesBelow(pair.trees.right.tree, found.closest) == (NameSet{"A", "B"}));

        const std::vector<Difference> differences = listDifferences(pair, compareTrees(pair));
        QCOMPARE(differences.size(), 7);
        QCOMPARE(differences[0].taxa, 3);
        QCOMPARE(differences[0].supportShare, 0.8);
    }

    void usersTextStaysText() {
        QVERIFY(Message::tr("%1 and %2").arg("100%2").arg(7).text() == "100%2 and 7");
        QVERIFY(tsvCell("=SUM(A1)") == "'=SUM(A1)");
        QVERIFY(tsvCell("a\tb\nc") == "a b c");
    }
};

REGRAFT_TEST(TreeTest);

} // namespace tree_test

#include "tree_test.moc"
