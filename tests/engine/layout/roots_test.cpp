#include "engine/io/tree_file.h"
#include "engine/layout/drawn_roots.h"
#include "engine/layout/outline.h"
#include "tests/support/brute_splits.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace roots_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

RootBasis basisOf(const char* text) {
    const ReadTree read = TreeFile::fromBytes(text, "f").read(0);
    return rootBasisOf(read.tree, read.rooted);
}

std::set<NameSet> cladesOf(const Tree& tree) {
    std::set<NameSet> clades;
    for (NodeId node = 0; node < tree.size(); ++node)
        clades.insert(namesBelow(tree, node));
    return clades;
}

std::set<NameSet> drawnClades(const MatchedPair& pair, Side side, RootPlace root) {
    const Outline outline = outlineOf(pair.trees[side], root, pair.rooted);
    std::vector<NameSet> below(outline.size());
    for (NodeId node = outline.size(); node-- > 1;) {
        if (outline.nodes[node].taxon != noTaxon)
            below[node].emplace(pair.name(outline.nodes[node].taxon));
        below[outline.nodes[node].parent].merge(NameSet(below[node]));
    }
    return {below.begin(), below.end()};
}

QString notesOn(const char* left, const char* right, Sides<bool> own = {}, bool rooted = false) {
    const MatchedPair pair = matchTrees({parseTree(left), parseTree(right)}, {.rooted = rooted});
    QString text;
    for (const Message& note :
         notesOnRoots(pair, compareTrees(pair), own, {basisOf(left), basisOf(right)}))
        text += QString::fromStdString(note.text());
    return text;
}

} // namespace

class RootsTest : public QObject {
    Q_OBJECT
private slots:
    void aRootMeansSomethingForAReason() {
        QCOMPARE(basisOf("((a:1,b:1):2,(c:2.5,d:2.501):0.5);"), RootBasis::Dated);
        QCOMPARE(basisOf("[&U] (((a:1,b:1):2,c:3,d:3):7);"), RootBasis::Dated);
        QCOMPARE(basisOf("((a:1,b:3)[&height=3]:2,(c:2,d:1):1)[&height=5];"), RootBasis::Dated);
        QCOMPARE(basisOf("[&R] (a:1,b:3,(c:2,d:1):1);"), RootBasis::Marked);
        QCOMPARE(basisOf("((a:1,b:3):2,(c:2,d:1):1);"), RootBasis::Implied);
        QCOMPARE(basisOf("(a,(b,(c,d)));"), RootBasis::Implied);
        QCOMPARE(basisOf("(a,b,(c,d))Aves;"), RootBasis::Implied);
        QCOMPARE(basisOf("(a:1,b:3,(c:2,d:1):1)N1;"), RootBasis::Arbitrary);
        QCOMPARE(basisOf("(a[&date=2020]:1,b[&date=2021]:3,(c:2,d:1):1);"), RootBasis::Arbitrary);
        QCOMPARE(basisOf("(a:0,b:0,(c:0,d:0):0);"), RootBasis::Arbitrary);
        QCOMPARE(basisOf("[&U] ((a:1,b:3):2,(c:2,d:1):1);"), RootBasis::Arbitrary);
        QCOMPARE(basisOf("(a,(b,(c,(d,e)1:0.7)0.9:0.2):0.0);"), RootBasis::Arbitrary); // ASTRAL
    }

    void theTreeWithTheBetterRootLeadsOnEitherSide() {
        constexpr std::array bases{RootBasis::Arbitrary, RootBasis::Implied, RootBasis::Marked,
                                   RootBasis::Dated};
        // The side whose root each tree is drawn from, by the left basis and then the right.
        constexpr std::array leads{"LL RR RR RR", "LL LL RR RR", "LL LL LR LR", "LL LL LR LR"};
        Random random(1);
        for (NodeId round = 0; round < 160; ++round) {
            const Tree left = randomTree({5 + round % 9}, random);
            const Sides<Tree> trees{left, rerooted(left, {1 + below(random, left.size() - 1)})};
            const MatchedPair pair = matchTrees(trees);
            const Sides<RootBasis> basis{bases[round % 4], bases[round / 4 % 4]};
            const Comparison comparison = compareTrees(pair);
            const Sides<RootPlace> roots = drawnRoots(pair, comparison, {}, basis);
            const Sides<RootPlace> byFlags =
                drawnRoots(pair, comparison, keptRoots(pair, {}, basis));
            for (const Side side : bothSides) {
                const char lead =
                    leads[round % 4][round / 4 % 4 * 3 + (side == Side::Left ? 0 : 1)];
                const std::set<NameSet> wanted = cladesOf(lead == 'L' ? trees.left : trees.right);
                QVERIFY(drawnClades(pair, side, roots[side]) == wanted);
                QVERIFY(drawnClades(pair, side, byFlags[side]) == wanted);
            }
        }
    }

    void theUsersRootLeadsButMovesNoDatedOne() {
        QCOMPARE(keptRoots({}, {true, false}, {RootBasis::Arbitrary, RootBasis::Implied}),
                 (Sides<bool>{true, false}));
        QCOMPARE(keptRoots({}, {true, false}, {RootBasis::Arbitrary, RootBasis::Dated}),
                 (Sides<bool>{true, true}));
    }

    void theNotesSayWhatIsDrawn() {
        const char* unrooted = "(a,b,(c,(d,e)));";
        const char* dated = "(((a:1,b:1):1,c:2):1,(d:1,e:1):2);";
        QVERIFY(notesOn(unrooted, dated).startsWith("The left tree is drawn from the right"));
        QVERIFY(notesOn(dated, unrooted).startsWith("The right tree is drawn from the left"));
        QVERIFY(
            notesOn(dated, "[&R] (a,(b,(c,(d,e))));").startsWith("The trees have different roots"));
        QCOMPARE(notesOn(dated, "[&R] ((a,(b,c)),(d,e));"), "");
        QCOMPARE(notesOn(unrooted, unrooted),
                 "Neither tree is rooted, and \"closer to\" depends on the root.");
        QCOMPARE(notesOn(unrooted, unrooted, {true, false}), "");
        QCOMPARE(notesOn(unrooted, "(a,(b,c),(d,e));", {}, true), "");
    }
};

REGRAFT_TEST(RootsTest);

} // namespace roots_test

#include "roots_test.moc"
