#include "tests/support/test_program.h"

#include <regraft.h>

#include <QTemporaryDir>
#include <QTest>

#include <fstream>

namespace study_test {

using namespace regraft;

namespace {

const ReadTree species{parseTree("(Out,((Ape,Bat)90,(Cat,Dog)60)95,(Eel,Fox)99);")};
const ReadTree gene{parseTree("(Out,((Ape,Cat)80,(Bat,Dog)85)95,(Eel,Fox)99);")};

} // namespace

class StudyTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    std::filesystem::path write(const char* name, const char* text) const {
        std::filesystem::path path = folder_.filePath(name).toStdU16String();
        std::ofstream(path) << text;
        return path;
    }

private slots:
    void itsNumbersAreThoseOfThePlainFunctions() {
        Study study(species, gene);
        const MatchedPair pair = matchTrees({species.tree, gene.tree});
        QCOMPARE(study.comparison()->rf, compareTrees(pair).rf);
        QCOMPARE(study.plan()->cost, makePlan(pair).cost);
        QCOMPARE(study.moves().size(), tellStory(pair, makePlan(pair)).moves.size());
        const Study::Finding first = study.findings(5).front();
        QVERIFY(first.groups[0].size() == 1 && first.isSupported == (first.supports.left == 90));
        QVERIFY(first.text == study.disagreements(5).front().text);
        QCOMPARE(study.disagreements(5).size(), 1U);
        QVERIFY(study.disagreements(5).front().edges == (Sides<NodeId>{2, 2}));
    }

    void aResultStaysUntilAChangeBearsOnIt() {
        Study study(species, gene);
        const auto comparison = study.comparison();
        const auto plan = study.plan();
        study.pair();
        study.setOptions({.burnInPercent = 10});
        QVERIFY(study.comparison() == comparison && study.plan() == plan);
        Study collapsed = study;
        collapsed.setOptions({.weakEdges = {{.minSupportPercent = 70}, {}}});
        QCOMPARE(collapsed.comparison()->rf, 3U);
        QVERIFY(study.comparison() == comparison);
    }

    void tablesGiveGroupsAndLinks() {
        Study study(species, gene);
        study.addTraits(
            write("diet.csv", "name,diet\nApe,fruit\nBat,fruit\nCat,meat\nEel,fish\nFox,fish\n"));
        const std::vector<Study::Group> groups = study.groups("diet");
        QCOMPARE(groups.size(), 2U);
        QVERIFY(groups.front().value == "fruit" && groups.front().taxa == 2);
        QVERIFY(groups.front().isMonophyletic == (Sides<bool>{true, false}));
        QVERIFY_THROWS_EXCEPTION(Error, study.groups("mass"));

        Study hosts({parseTree("((A,B),(C,D));")}, {parseTree("((a1,c1),(b1,d1));")});
        QVERIFY_THROWS_EXCEPTION(Error, hosts.comparison());
        hosts.linkBy(write("links.csv", "A,a1\nB,b1\nC,c1\nD,d1\n"));
        QCOMPARE(hosts.comparison()->rf, 2U);
    }

    void anOutgroupMakesTheRootCount() {
        Study study(species, gene);
        QVERIFY_THROWS_EXCEPTION(Error, study.rootOn({"Yeti"}));
        QVERIFY(!study.pair()->rooted);
        study.rootOn({"out"});
        QVERIFY(study.pair()->rooted);
        QCOMPARE(study.comparison()->rf, 4U);
    }

    void oneTreeIsCountedAgainstASet() {
        Study study({parseTree("((A,B),(C,D));")});
        QVERIFY_THROWS_EXCEPTION(Error, study.concordance());
        study.openSet({write("genes.tre", "((A,B),(C,D));\n((A,B),(C,D));\n((A,C),(B,D));\n")});
        const std::vector<Study::EdgeConcordance> edges = study.concordance();
        QCOMPARE(edges.size(), 1U);
        QVERIFY(edges[0].concordant == 2 && edges[0].alternatives[0] == 1 &&
                edges[0].decisive == 3);
        QVERIFY(study.warnings().empty());
        QVERIFY_THROWS_EXCEPTION(Error, study.comparison());
    }
};

REGRAFT_TEST(StudyTest);

} // namespace study_test

#include "study_test.moc"
