#include <QTest>

#include "engine/io/support_sources.h"
#include "engine/io/write.h"
#include "engine/tree/collapse.h"
#include "engine/tree/restrict.h"
#include "engine/tree/rooting.h"
#include "engine/tree/tree_builder.h"
#include "tests/engine/io/outcomes.h"
#include "tests/engine/io/samples.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

namespace guessing_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

std::string cherries(const std::string& first, const std::string& second,
                     const std::string& third) {
    return "((A,B)" + first + ",(C,D)" + second + ",(E,F)" + third + ");";
}

QString sourcesOf(const std::string& file) {
    std::string ids;
    for (const SupportSource& source : supportSources(parseTree(file)))
        ids += source.id + (source.automatic ? "* " : " ");
    return QString::fromStdString(ids);
}

/// Each tree of the file, or "-" for one that cannot be read.
QString slotsOf(const std::string& bytes) {
    const TreeFile file = TreeFile::fromBytes(bytes, "f");
    QString all;
    for (std::size_t index = 0; index < file.treeCount(); ++index) {
        QString tree = "-";
        refusalOf([&] { tree = spelled(file.read(index).tree); });
        all += QString::fromStdString(file.treeName(index)) + tree + ' ';
    }
    return all;
}

template <typename Support>
std::string labelled(const Tree& shape, Support supportOf) {
    TreeBuilder builder(shape);
    builder.addSubtree(0, noNode);
    for (NodeId node = 1; node < shape.size(); ++node)
        if (!shape.isLeaf(node))
            builder.setSupports(node, std::vector<double>{static_cast<double>(supportOf(node))});
    return toNewick(std::move(builder).finish());
}

} // namespace

class GuessingTest : public QObject {
    Q_OBJECT

private slots:
    void assumesTheLikeliestScale() {
        const std::vector<std::pair<std::string, double>> scales{
            {cherries("0.5", "1.00000001", "0.9"), 1}, {cherries("55", "99", "80"), 100},
            {cherries("500", "480", "499"), 500},      {cherries("480", "300", "470"), 500},
            {cherries("102", "99", "101"), 102},       {cherries("450", "450", "450"), 450},
            {cherries("600", "650", "998"), 1000},     {cherries("2000", "1500", "900"), 2000}};
        for (const auto& [file, full] : scales) {
            const SupportScale scale = explainSupportScale(parseTree(file), 0);
            QCOMPARE(scale.full, full);
            QCOMPARE(scale.warning.has_value(), full > 100);
        }
        const Tree counts = parseTree(cherries("500", "480", "499"));
        QCOMPARE(explainSupportScale(counts, 0).alternative, 1000.0);
        QVERIFY(explainSupportScale(counts, 0).warning->text().find("500 replicates") !=
                std::string::npos);
        QVERIFY(!explainSupportScale(counts, 0, 1000).warning);
        QVERIFY(explainSupportScale(counts, 0, 100).warning);
        QCOMPARE(explainSupportScale(parseTree(cherries("20", "20", "14")), 0).alternative, 20.0);
        QCOMPARE(powerOfTenScale(counts, 0), 1000.0);
        QCOMPARE(supportScale(parseTree(cherries("95/0.5", "80/1", "70/1")), 1), 1.0);
    }

    void theScaleOutlastsPruningAndCollapsing() {
        const Tree tree = parseTree("((A,B)500,((C,D)90,G)1,(E,F)80);");
        std::vector<bool> keep(tree.size(), true);
        keep[2] = false;
        const Tree pruned = restrictTo(tree, keep);
        QCOMPARE(powerOfTenScale(pruned, 0), 100.0);
        QCOMPARE(supportScale(pruned, 0), 500.0);
        QCOMPARE(supportScale(rerooted(pruned, {1}), 0), 500.0);
        const Tree collapsed = withoutWeakEdges(pruned, {17}, false);
        QCOMPARE(spelled(collapsed), "(B,(C,D)<90>,G,E,F)");
        QCOMPARE(supportScale(collapsed, 0), 500.0);
        QCOMPARE(spelled(withoutWeakEdges(pruned, {.minSupportPercent = 70, .supportScale = 100},
                                          false)),
                 "(B,(C,D)<90>,G,(E,F)<80>)");
        QCOMPARE(supportScale(restrictTo(withSupports(tree, {.scale = 600}), keep), 0), 600.0);
    }

    void tellsSupportsFromOtherNumbers() {
        const std::vector<Sample> samples{
            {cherries("7", "8", "9"), "((A,B)7,(C,D)8,(E,F)9)"},
            {cherries("2", "5", "8"), "((A,B)2,(C,D)5,(E,F)8)"},
            {cherries("9604", "40674", "8782"), "((A,B)9604,(C,D)40674,(E,F)8782)"},
            {cherries("98", "99", "100"), "((A,B)<98>,(C,D)<99>,(E,F)<100>)"},
            {cherries("1", "1", "0"), "((A,B)<1>,(C,D)<1>,(E,F)<0>)"},
            {cherries("1/95", "2/80", "3/95"),
             "((A,B)<95>{node_number=1},(C,D)<80>{node_number=2},(E,F)<95>{node_number=3})"},
            {"((A:1[0],B:1[1])95:1[2],C:1[3],D:1[4]);", "((A:1,B:1)<95>{edge_number=2}:1,C:1,D:1)"},
            {"((A,B)21[&posterior=0.9],C,D);", "((A,B)<0.9>21{posterior=0.9},C,D)"},
            {"((A,B)95[&pp=0.8],(C,D)87[&pp=1]);", "((A,B)<95>{pp=0.8},(C,D)<87>{pp=1})"},
            {"((A,B)90[&posterior=0.9],C,D);", "((A,B)<90>{posterior=0.9},C,D)"},
            {"((A,B):0.03[&&NHX:B=0.03],C,D);", "((A,B){B=0.03}:0.03,C,D)"},
            {cherries("[&bs=80]", "[&bs=70,prob=1]", ""),
             "((A,B){bs=80},(C,D)<1>{bs=70}{prob=1},(E,F))"},
            {cherries("95", "[&prob=0.5]", "95"), "((A,B)<95>,(C,D){prob=0.5},(E,F)<95>)"},
            {"((A,B)[&\"Consensus support(%)\"=35.0],C);",
             "((A,B)<35>{Consensus support(%)=35.0},C)"},
            {"((A,B)[&posterior_stddev=0.1,height=3],C);",
             "((A,B){posterior_stddev=0.1}{height=3},C)"},
            {cherries("*/0.99", "95/*", "<50/0.7"), "((A,B)</0.99>,(C,D)<95/>,(E,F)</0.7>)"},
            {"((A:1,B:1):0.5:95,C:1:100);", "((A:1,B:1)<95>:0.5,C:1)"}};
        for (const Sample& sample : samples)
            QCOMPARE(outcome(sample.file), QString::fromStdString(sample.expected));
        QVERIFY(readFirst(cherries("7", "8", "9")).guesses.nodeNumbers);
        QVERIFY(warningsOf(cherries("7", "8", "9")).contains("numbered"));
        QVERIFY(warningsOf("((A,B):0.03[&&NHX:B=0.03],C,D);").contains("repeats"));
    }

    void findsNumberingsButSparesBootstraps() {
        Random random(1);
        for (int trial = 0; trial < 500; ++trial) {
            const Tree shape = randomTree({.leaves = 6 + below(random, 60)}, random);
            NodeId next = shape.leafCount() + 2;
            QVERIFY(readFirst(labelled(shape, [&](NodeId) { return next++; })).guesses.nodeNumbers);
            QVERIFY(
                readFirst(labelled(shape, [](NodeId node) { return node; })).guesses.nodeNumbers);
            const std::string supported =
                labelled(shape, [&](NodeId) { return 30 + below(random, 71); });
            QVERIFY2(!readFirst(supported).guesses.nodeNumbers, supported.c_str());
        }
    }

    void theUserCanChooseAnotherSource() {
        const std::string file =
            cherries("7[&prob=0.9,label2=x,none=3]", "8[&prob=1]", "9[&rate=2]");
        QCOMPARE(sourcesOf(file), "label prob* key:none rate ");
        QCOMPARE(sourcesOf(cherries("80/95", "70/99", "70/")), "1* 2 ");
        const auto chosen = [](const std::string& text, const SupportChoice& choice) {
            return QString::fromStdString(
                toNewick(withSupports(parseTree(text), choice), {.annotations = false}));
        };
        QCOMPARE(chosen(cherries("7", "8", "9"), {"label"}), "((A,B)7,(C,D)8,(E,F)9);");
        QCOMPARE(spelled(withSupports(parseTree(cherries("7", "8", "9")), {"label"})),
                 "((A,B)<7>,(C,D)<8>,(E,F)<9>)");
        QCOMPARE(chosen(cherries("80/95", "70/99", "70/"), {"2"}), "((A,B)95,(C,D)99,(E,F));");
        QCOMPARE(chosen(cherries("80", "70", "70"), {"none"}), "((A,B),(C,D),(E,F));");
        QCOMPARE(chosen(cherries("80[&none=3]", "70", "70"), {"key:none"}),
                 "((A,B)3,(C,D),(E,F));");
        const Tree tree = parseTree(file);
        QVERIFY(withSupports(tree, {}).isSameAs(tree));
        QCOMPARE(supportScale(withSupports(tree, {"rate"}), 0), 100.0);
        QCOMPARE(supportScale(withSupports(tree, {"rate", 4}), 0), 4.0);
        QVERIFY(refusalOf([&] { withSupports(tree, {"bs"}); }).contains("label, prob"));
        QVERIFY(refusalOf([&] { withSupports(tree, {.scale = 0}); }).contains("positive"));
    }

    void readsMarksAsAnnotations() {
        const std::vector<Sample> samples{
            {"(A{Test}:1,B,(C,D)40{Test});", "(A{mark={Test}}:1,B,(C,D)<40>{mark={Test}})"},
            {"(A{Test},B{Reference},C);", "(A{mark={Test}},B{mark={Reference}},C)"},
            {"('A a'{x},B,C);", "(A a{mark={x}},B,C)"},
            {"((A #1,B),(C,D $1),E);", "((A{mark=#1},B),(C,D{mark=$1}),E)"},
            {"((A,B)#1,C#1,D);", "((A,B){mark=#1},C{mark=#1},D)"},
            {"(A #0.002: 1,B #0.003: 1) #0.01;", "(A{mark=#0.002}:1,B{mark=#0.003}:1){mark=#0.01}"},
            {nexus("begin trees;translate 1 A,2 B;tree t=(1{x},2{y});"),
             "(A{mark={x}},B{mark={y}})"}};
        for (const Sample& sample : samples) {
            QCOMPARE(spelled(parseTree(sample.file)), QString::fromStdString(sample.expected));
            QCOMPARE(readFirst(sample.file).guesses.marks, Marks::Annotations);
            QVERIFY(warningsOf(sample.file).contains("read as annotations"));
        }
        QCOMPARE(outcome("(A #1,B,C);", {.marks = Marks::Names}), "(A #1,B,C)");
        QCOMPARE(outcome("(A:{0,0.25:1,0.5},B:{1,2});"),
                 "(A{map={0,0.25:1,0.5}}:0.75,B{map={1,2}}:2)");
    }

    void leavesBracesAndHashesInNames() {
        for (const std::string tree :
             {"(Z._1_{alba},Z._2_{nigra},Z._3_{alba},Z._4_{alba})", "(A{alba},B{nigra},C{rubra})",
              "(5_6#78,5_7#12,Reference)", "(5_6#1,5_7#1,5_8#2)", "(clone#1,clone#2,A,B,C)"}) {
            QCOMPARE(outcome(tree + ';'), QString::fromStdString(tree));
            QCOMPARE(readFirst(tree).guesses.marks, Marks::Names);
        }
        QCOMPARE(outcome("(A{x},B{y});", {.marks = Marks::Annotations}),
                 "(A{mark={x}},B{mark={y}})");
        QCOMPARE(outcome("('A #1',B,C);"), "(A #1,B,C)");
        QVERIFY(!readFirst("('A #1',B,C);").guesses.marks);
    }

    void takesTheMajorTreeOfANetwork() {
        const std::vector<Sample> samples{
            {"(A,(D,#H7:::0.2),(E,(F)#H7:::0.8));", "(A,D,(E,F))"},
            {"(A,(D,#H7:::0.7),(E,(F,G)x#H7:::0.3));", "(A,(D,(F,G)x{gamma=0.7}),E)"},
            {"(A,(D,#H7:::0.2),(E,(F)#H7));", "(A,D,(E,F))"},
            {"((A:1,(B:0.5)#1:0.5):1,(C:1,#1:0.5):1);", "((A:1,B:1):1,C:2)"},
            {"((A,B#H1),(B#H1,C),D);", "((A,B),C,D)"},
            {"((#H1,#H2),((A)#H1,B),((C)#H2,D));", "((A,B),(C,D))"},
            {nexus("begin networks;network n=((A,(B)#H1),(#H1,C));end;"), "((A,B),C)"}};
        for (const Sample& sample : samples) {
            QCOMPARE(spelled(parseTree(sample.file)), QString::fromStdString(sample.expected));
            QVERIFY(readFirst(sample.file).guesses.majorTree);
        }
        QVERIFY(outcome("(A,(B,#H1:::0.9)#H1);").contains("its own ancestor"));
    }

    void aLineWithoutATreeKeepsItsNumber() {
        QCOMPARE(slotsOf("(A,B);\nNA\n(C,D);\n"), "(A,B) - (C,D) ");
        QCOMPARE(slotsOf("NULL\nNA\n(A,B);\n;\n(C,D);\nNA"), "- - (A,B) - (C,D) - ");
        QCOMPARE(slotsOf("g1\t(A,B);\ng2\tNA\ng3\t(C,D);"), "g1(A,B) - g3(C,D) ");
        QCOMPARE(slotsOf("(A,B);\nERROR: too few taxa\n(C,D);"), "(A,B) - (C,D) ");
        QCOMPARE(slotsOf("(A,B);\n\n# rerun\n(C,D);\n"), "(A,B) rerun(C,D) ");
        QCOMPARE(slotsOf("first\n(A,B);\nsecond\n(C,D);"), "first(A,B) second(C,D) ");
        QCOMPARE(outcome("(A,B);\nNA\n(C,D);"), "f:2:1: this line holds no tree");
    }

    void reportsTheStatedRooting() {
        const std::vector<std::pair<std::string, std::optional<bool>>> files{
            {"(A,B);", {}},
            {"[&R] [&W 1] (A,B);", true},
            {"[&u](A,B);", false},
            {nexus("begin trees;tree t = [&R] (A,B);"), true},
            {nexus("begin trees;utree t = (A,B);"), false},
            {phyloXml("<clade/>"), {}},
            {"<phylogeny rooted='true'><clade/></phylogeny>", true},
            {"<phylogeny rooted='false'><clade/></phylogeny>", false}};
        for (const auto& [file, rooted] : files)
            QVERIFY2(readFirst(file).rooted == rooted, file.c_str());
        QVERIFY(!TreeFile::fromBytes("[&R](A,B);\n(A,B);", "f").read(1).rooted);
    }
};

REGRAFT_TEST(GuessingTest);

} // namespace guessing_test

#include "guessing_test.moc"
