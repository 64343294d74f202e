#include "app/figure/words.h"
#include "app/launch/launch.h"
#include "engine/explain/findings/finding_words.h"
#include "engine/layout/finding_picture.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QProcess>

namespace finding_list_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

const QString dataFolder = REGRAFT_SOURCE_DIR "/tests/app/figures/data/";

void openWithFamilies(Driver& user) {
    user.drop({dataFolder + "large-left.tre", dataFolder + "large-right.tre",
               dataFolder + "large-traits.csv"},
              {100, 300});
    user.settle();
}

/// The number of rows below the lowest node that holds both names, as the tree is drawn now.
NodeId rowsAround(Driver& user, Side side, const QString& one, const QString& other) {
    return user.player()
        .frame()
        ->scenes[side]
        .drawing->taxonCounts[user.drawn(side, {one, other}).node];
}

} // namespace

class FindingListTest : public QObject {
    Q_OBJECT
private slots:
    void aFindingIsASentenceWithItsSupportsAndASmallPicture() {
        Driver user;
        user.open("(Out,((Horse,Pig)98,(Cat,Dog)100)100);", "(Out,((Horse,(Cat,Dog)1)0.99,Pig)1);");
        const QAbstractItemModelTester tester(user.find<QTableView>("findings").model());
        QCOMPARE(user.text("headline"),
                 "5 taxa · 50% of branches shared · 1 finding supported in both trees");
        QCOMPARE(user.cell("findings", 0, 0), "Horse is closer to Pig on the left (bootstrap 98), "
                                              "and to Cat + Dog on the right (posterior 0.99)");
        QCOMPARE(user.text("strong"), "Strong: bootstrap 70, posterior 0.95 (assumed)");
        QCOMPARE(user.text("cost"), "STT cost 2, optimal");

        user.clickRow("findings", 0);
        user.settle();
        QCOMPARE(user.texts("finding-supports").join(u' '), "bootstrap 98 posterior 0.99");
        QCOMPARE(user.marks("finding").size(), 6U);
        QCOMPARE(user.player().stepCount(), 1);
        user.press(Qt::Key_End);
        user.settle();
        QCOMPARE(user.texts("finding-supports").join(u' '), "posterior 0.99");

        user.click("region-button");
        user.settle();
        QCOMPARE(user.find<QAbstractButton>("trail-2").text(), "Its region");
        user.trigger("go-back");
        user.settle();
        QVERIFY(user.analysis().offers.region.has_value());
        user.click("trail-0");
        user.settle();
        QCOMPARE(user.rows(Side::Left).size(), 5);
        QVERIFY(!user.window().isWindowModified());
    }

    void eachPictureShowsWhatItsSentenceSays() {
        Driver user;
        openWithFamilies(user);
        const std::size_t count = user.workspace().findings.summary()->count;
        QVERIFY(count > 10);
        for (std::size_t rank = 0; rank < count; ++rank) {
            user.trigger("next-finding");
            user.settle();
            const Finding& finding = *user.analysis().finding;
            QCOMPARE(user.cell("findings", static_cast<int>(rank), 0),
                     translated(describe(finding)));
            QVERIFY(user.player().figureData()->rows() <= mostRowsOfFinding);
            const auto label = [&](Finding::Role role) { return translated(finding.labels[role]); };
            const auto holdsReadingOf = [&](Side drawn, Side told) {
                return rowsAround(user, drawn, label(Finding::Subject),
                                  label(Finding::partnerOn(told))) <
                       rowsAround(user, drawn, label(Finding::Subject),
                                  label(Finding::partnerOn(opposite(told))));
            };
            QVERIFY(holdsReadingOf(Side::Left, Side::Left) &&
                    holdsReadingOf(Side::Right, Side::Right));
            QCOMPARE(user.texts("finding-supports").join(u' '),
                     translated(*finding.supportsInWords.left) + u' ' +
                         translated(*finding.supportsInWords.right));
            user.trigger("last");
            user.settle();
            QVERIFY(holdsReadingOf(Side::Left, Side::Right));
        }
    }

    void aRowGrowsToHoldLongNames() {
        Driver user;
        user.open("(O,((A,B),C));", "(O,((A,C),B));");
        auto& table = user.find<QTableView>("findings");
        const int plain = table.rowHeight(0);
        const QByteArray name(150, 'B');
        user.open("(O,((A," + name + "),C));", "(O,((A,C)," + name + "));");
        QVERIFY(table.rowHeight(0) >= plain + 2 * table.fontMetrics().height());
        QCOMPARE(user.text("headline"), "4 taxa · 0% of branches shared · 1 finding");
        QCOMPARE(user.text("strong"), "");
    }

    void aLongNameInThePictureTakesTwoLines() {
        Driver user;
        const QByteArray first = "Candidatus Gottesmanbacteria bacterium";
        const QByteArray second = "RIFCSPHIGHO2 01 FULL 42 12 from a well";
        const QByteArray name = '\'' + first + ' ' + second + '\'';
        user.open("(O,((A," + name + "),C));", "(O,((A,C)," + name + "));");
        user.clickRow("findings", 0);
        user.settle();
        const QStringList texts = user.texts("left-tree");
        QVERIFY2(texts.contains(first) && texts.contains(second), qPrintable(texts.join(u'|')));
    }

    void aLongListComesInPagesAndFilters() {
        Driver user;
        const Sides<QByteArray> trees = randomPair(1000, 120, 1);
        user.open(trees.left, trees.right);
        FindingList& list = user.workspace().findings;
        QVERIFY(list.rows().size() < list.summary()->count);
        while (list.rows().size() < list.summary()->count) {
            user.find<QTableView>("findings").scrollToBottom();
            user.settle();
        }
        const FindingList::Row last = list.rows().back();
        const GroupNames& names = *user.analysis().explanation->names;
        const TaxonId member = names.membersOf(last.finding.groups[Finding::Subject]).back();
        QTest::keyClicks(&user.find<QLineEdit>("finding-filter"),
                         fromUtf8(names.index().pair->name(member)));
        user.settle();
        QVERIFY(list.rows().size() < list.summary()->count / 2);
        QCOMPARE(list.rows().back().rank, last.rank);
    }

    void aStrayCanBeSetAsideAndBroughtBack() {
        Driver user;
        user.open("(O,(A,(B,(C,(D,(E,(F,(G,Stray))))))));",
                  "(O,((A,Stray),(B,(C,(D,(E,(F,G)))))));");
        QCOMPARE(user.text("stray"), "Stray alone accounts for 12 differing branches");
        user.click("stray-button");
        user.settle();
        QCOMPARE(user.analysis().comparison->rf, 0U);
        QVERIFY(user.note().contains("Set aside: Stray.") && user.text("stray").isEmpty());
        user.trigger("undo");
        user.settle();
        QCOMPARE(user.analysis().comparison->rf, 12U);
    }

    void theUserSaysWhatIsStrong() {
        Driver user;
        user.open("(O,((A,B)90,C)100);", "(O,((A,C)80,B)100);");
        QVERIFY(user.text("headline").endsWith("1 finding supported in both trees"));
        user.click("strong-button");
        auto& kind = user.find<QComboBox>("left-support-kind");
        QTest::keyClick(&kind, Qt::Key_Down);
        user.settle();
        QVERIFY(user.text("headline").endsWith("none supported in both trees"));
        QVERIFY(user.cell("findings", 0, 0).contains("(UFBoot 90)"));
        QVERIFY(user.texts("legend").contains("Weak: below UFBoot 95 / bootstrap 70"));
        user.find<QDoubleSpinBox>("left-strong-support").setValue(85);
        user.settle();
        QVERIFY(user.text("headline").endsWith("1 finding supported in both trees"));

        user.workspace().navigator.showFinding({.showsRegion = true});
        user.settle();
        const State saved = projectFromJson(toJson(user.workspace().files.snapshot()), "p").state;
        QVERIFY(saved.strongSupport == user.state().strongSupport &&
                saved.trail == user.state().trail);
    }

    void aDatedTreeKeepsItsRootAndOthersAreOfferedOne() {
        const QByteArray unrooted = "(A:1,B:2,((C:1,D:3):1,(E:1,O:9):2):1);";
        Driver user;
        user.open(unrooted, "(O:4,(((A:1,C:1):1,(B:1,D:1):1):1,E:3):1);");
        QVERIFY(user.note().contains("The left tree is drawn from the right tree's root"));
        QCOMPARE(user.text("no-root"), "");

        user.open(unrooted, "(A:1,C:2,((B:1,D:3):1,(E:1,O:9):2):1);");
        QVERIFY(user.text("no-root").startsWith("Neither tree is rooted"));
        user.trigger("offered-midpoint");
        user.settle();
        QVERIFY(user.text("no-root").isEmpty() && user.rows(Side::Left).front() == "O");
    }

    void theGroupsOfOneRankHaveTheirOwnFindings() {
        Driver user;
        openWithFamilies(user);
        QVERIFY(user.find<QWidget>("among-groups").isVisible());
        user.trigger("group-by:family");
        user.settle();
        QVERIFY(
            user.text("group-findings-heading").startsWith("Findings among the groups by family"));
        QCOMPARE(user.cell("group-findings", 0, 0).count("idae"), 3);
        user.clickRow("group-findings", 0);
        user.settle();
        QCOMPARE(translated(user.analysis().words.heading), user.cell("group-findings", 0, 0));
    }

    void anotherProgramReadsTheReport() {
        Driver user;
        openWithFamilies(user);
        const FindingList& list = user.workspace().findings;
        user.trigger("export-report");
        user.answerFileDialog(user.path("report.pdf"));
        QProcess reader;
        reader.start("pdftotext", {user.path("report.pdf"), "-"});
        if (!reader.waitForFinished(-1))
            QSKIP("needs pdftotext");
        const QString text = QString::fromUtf8(reader.readAllStandardOutput()).simplified();
        for (const QString& part :
             QStringList{user.text("headline"), user.cell("findings", 0, 0), "Page 2 of ",
                         "Robinson-Foulds distance", "The first 6 findings as pictures",
                         translated(list.rows()[0].members[0]).section(": ", -1).left(30)})
            QVERIFY2(text.contains(part), qPrintable(part));
    }
};

REGRAFT_TEST(FindingListTest);

} // namespace finding_list_test

#include "finding_list_test.moc"
