#include "app/launch/launch.h"
#include "app/window/dialogs/tree_picker.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QProgressBar>
#include <QPushButton>

namespace opening_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

class OpeningTest : public QObject {
    Q_OBJECT
private slots:
    void byDialog() {
        Driver user;
        QVERIFY(user.find<QWidget>("welcome").isVisible());
        user.click("welcome-left");
        user.answerFileDialog(user.write("a.txt", leftTree));
        QVERIFY(user.find<QWidget>("welcome").isVisible());
        user.press(Qt::Key_O, Qt::ControlModifier | Qt::ShiftModifier);
        user.answerFileDialog(user.write("b.txt", rightTree));
        QVERIFY(user.canvas().isVisible());
        QCOMPARE(user.text("right-title"), "b.txt");
        QVERIFY(user.text("headline").startsWith("10 taxa · 29% of branches shared"));
        QCOMPARE(user.text("summary"), "RF 10");
        QCOMPARE(user.text("cost"), "STT cost 7, optimal");
        QCOMPARE(user.rows(Side::Left).size(), 10);
        QCOMPARE(recentFiles(), (QList<QStringList>{{user.path("a.txt"), user.path("b.txt")}}));
    }

    void byDroppingAndPasting() {
        Driver user;
        user.drop({user.write("dropped.tre", rightTree)}, {1000, 300});
        user.settle();
        QCOMPARE(user.state().trees.right.title, "dropped.tre");
        QApplication::clipboard()->setText(leftTree);
        user.press(Qt::Key_V, Qt::ControlModifier);
        user.settle();
        QCOMPARE(user.text("left-title"), "Pasted tree");
        QCOMPARE(user.analysis().comparison->rf, 10);
    }

    void byCommandLine() {
        Driver user;
        const QString both =
            user.write("both.tre", QByteArray("(Avo,Bek,Cul);\n") + leftTree + rightTree);
        openArguments(parseArguments({both.toStdString(), "--left-tree", "2", "--right-tree", "3",
                                      "--rooted", "--step", "1"}),
                      user.workspace());
        user.settle();
        QCOMPARE(user.text("right-title"), "both.tre, tree 3");
        QVERIFY(user.analysis().pair()->rooted);
        QCOMPARE(user.player().step(), 1);
        QVERIFY(!user.window().isWindowModified());
    }

    void everyExampleOpensCleanly() {
        Driver user;
        for (const Example& example : examples()) {
            user.workspace().files.openPair(example.sources);
            user.settle();
            QVERIFY(user.player().stepCount() > 0);
            QVERIFY(user.text("left-title").contains("illustration"));
            QCOMPARE(user.text("notice-text"), "");
        }
    }

    void aBadFileShowsItsLineAndLosesNothing() {
        Driver user;
        user.open();
        const State before = user.state();
        user.drop({user.write("bad.tre", "(Avo:1,Bek:1,\n(<b>Cul:1,Dax:x1));")}, {100, 300});
        user.settle();
        QVERIFY2(user.text("notice-text").startsWith("bad.tre, line 2, column 15"),
                 qPrintable(user.text("notice-text")));
        QCOMPARE(user.text("notice-excerpt"), "(<b>Cul:1,Dax:x1));\n              ^");
        QVERIFY(user.state() == before);
        user.click("notice-dismiss");
        QCOMPARE(user.text("notice-text"), "");
    }

    void theDifferencesComeFirstAndThePlanCanBeCancelled() {
        Driver user;
        user.workspace().document.change(
            "", [](State& state) { state.plan.effort = 1e6; }, Document::Kind::Opening);
        const Sides<QByteArray> trees = randomPair(300, 3000, 1);
        user.drop({user.write("l", trees.left), user.write("r", trees.right)}, {100, 300});
        QVERIFY(waitFor([&] { return user.workspace().results.hasPicture(); }));
        QVERIFY(user.text("cost").contains("planning…"));
        QVERIFY(user.find<QProgressBar>("progress").isVisible());
        user.click("cancel");
        user.settle();
        QVERIFY(user.text("cost").contains("no plan"));
        QVERIFY(!user.find<QAction>("play").isEnabled());

        user.click("resume");
        QVERIFY(waitFor([&] { return user.workspace().results.isPlanning(); }));
        user.click("stop");
        user.settle();
        QVERIFY(user.analysis().grouped && user.player().stepCount() > 0);
        user.trigger("every-taxon");
        user.settle();
        QVERIFY(user.player().stepCount() > 0);
        QVERIFY(user.player().plan().plan->cost <= user.analysis().comparison->rf);
    }

    void titlesAlwaysNameThePictureOnScreen() {
        Driver user;
        user.open();
        user.trigger("swap");
        user.click("cancel");
        user.settle();
        QCOMPARE(user.text("left-title"), "left.tre");
        user.click("resume");
        user.settle();
        QCOMPARE(user.text("left-title"), "right.tre");
    }

    void openingOrClosingDuringAJobIsSafe() {
        Driver user;
        const Sides<QByteArray> trees = randomPair(5000, 20000, 2);
        const QStringList large{user.write("l", trees.left), user.write("r", trees.right)};
        user.drop(large, {100, 300});
        QVERIFY(waitFor([&] { return user.workspace().results.isBusy(); }));
        user.open();
        QCOMPARE(user.player().plan().plan->cost, 7);
        user.drop(large, {100, 300});
        QVERIFY(waitFor([&] { return user.workspace().results.isBusy(); }));
        QVERIFY(user.window().close());
    }

    void thePickerListsDistancesAndServesBothSides() {
        Driver user;
        user.drop({user.write("many.trees", QByteArray(leftTree) + rightTree +
                                                "(Avo,Bek,(Cul,Dax:oops));" + leftTree)},
                  {100, 300});
        user.settle();
        user.trigger("pick-left");
        auto& table = user.find<QTableView>("trees");
        const QAbstractItemModelTester tester(table.model());
        QVERIFY(waitFor([&] { return user.cell("trees", 3, 3) == "0"; }));
        QCOMPARE(user.cell("trees", 1, 3), "10");
        QVERIFY(user.cell("trees", 2, 1).contains("oops"));
        table.sortByColumn(3, Qt::DescendingOrder);
        QCOMPARE(user.cell("trees", 0, 0), "2");
        user.clickRow("trees", 0);
        QTest::keyClick(&table, Qt::Key_Return);
        user.settle();
        QCOMPARE(user.text("right-title"), "many.trees, tree 2");
        QCOMPARE(user.analysis().comparison->rf, 10);
    }

    void namesMatchOnlyWhenAccepted() {
        Driver user;
        user.open("(Homo_sapiens,Pan_paniscus,(Mus_musculus,Bos_taurus),Lonely);",
                  "(HOMO_SAPIENS,Mus_musculus_AB123456,(Pan.paniscus,Bos_taurus));");
        QVERIFY(user.text("explanation").contains("too few names in common"));
        QVERIFY(user.text("explanation").contains("HOMO_SAPIENS"));
        QCOMPARE(user.find<QTableView>("suggestions").model()->rowCount(), 3);
        user.clickRow("suggestions", 0);
        user.click("accept-button");
        user.settle();
        QCOMPARE(user.find<QTableView>("suggestions").model()->rowCount(), 2);
        user.click("accept-all-button");
        user.settle();
        QCOMPARE(user.analysis().pair()->commonLeaves(), 4);
        QCOMPARE(user.cell("unmatched", 0, 0), "Lonely");

        QVERIFY(!user.rows(Side::Left).contains("Lonely"));
        user.trigger("show-unmatched");
        user.settle();
        QVERIFY(user.rows(Side::Left).contains("Lonely"));
        QCOMPARE(user.analysis().comparison->rf, 2);
    }

    void aRenamingTableAppliesToBothTrees() {
        Driver user;
        user.open("(a1,Bek,(Cul,Dax));", "(a2,Bek,(Cul,Dax));");
        user.trigger("load-renaming");
        user.answerFileDialog(
            user.write("names.csv", "old;new\r\na1;\"Avo; x\"\r\na2;\"Avo; x\"\r\n"));
        QVERIFY(user.rows(Side::Right).contains("Avo; x"));
        user.trigger("clear-renaming");
        user.settle();
        QCOMPARE(user.analysis().pair()->commonLeaves(), 3);
    }

    void choicesForOnePairDoNotChangeTheNext() {
        Driver user;
        user.open("(Human,Bek,(Cul,Dax));", "(Humann,Bek,(Cul,Dax));");
        QVERIFY(user.text("summary").contains("2 left out") &&
                user.text("notice-text").contains("Taxa panel"));
        user.trigger("panel-3");
        user.click("accept-all-button");
        const QByteArray both = "(Human,Humann,Bek,(Cul,Dax));";
        user.drop({user.write("both", both)}, {100, 300});
        user.settle();
        QVERIFY(user.text("notice-text").contains("one name to different leaves"));
        user.trigger("save-project");
        user.answerFileDialog(user.path("first.regraft"));

        user.open(both, both);
        QVERIFY(user.rows(Side::Left).contains("Humann"));
        QCOMPARE(user.workspace().files.projectPath(), "");
        QVERIFY(!user.window().isWindowModified());
    }

    void unevenCopiesAreNamedAndOneCanBeKept() {
        Driver user;
        user.open("((Avo,Avo),Bek,(Cul,Dax));", "((Avo,Cul),Bek,Dax);");
        QVERIFY(user.text("explanation").contains("Avo"));
        user.click("offer-one-copy");
        user.settle();
        QCOMPARE(user.analysis().comparison->rf, 2);
    }

    void treesAndTablesAreSaved() {
        Driver user;
        user.open();
        const auto saved = [&](const char* action, const QString& name) {
            user.trigger(action);
            user.answerFileDialog(user.path(name));
            return contentsOf(user.path(name));
        };
        const auto distance = [](const QByteArray& a, const char* b) {
            return compareTrees(matchTrees({parseTree(a.toStdString()), parseTree(b)})).rf;
        };
        QCOMPARE(saved("save-left", "a.nwk").trimmed(), leftTree);
        QVERIFY(saved("save-right", "b.nex").startsWith("#NEXUS"));
        QCOMPARE(distance(contentsOf(user.path("b.nex")), rightTree), 0);
        QCOMPARE(distance(saved("save-consensus", "c.nwk"),
                          "(Out,(Avo,Bek),Cul,Rogue,Dax,Eno,(Fip,Gar,Hul));"),
                 0);
        user.press(Qt::Key_Right);
        user.settle();
        const QByteArray between = saved("save-step", "d.nwk");
        QVERIFY(distance(between, leftTree) > 0 && distance(between, rightTree) > 0);
        QVERIFY(saved("export-steps", "steps.tsv").contains("\tRogue moves beside Dax\t"));
        QVERIFY(saved("export-movers", "movers.tsv").contains("\nRogue\t1\t5\t"));
        QCOMPARE(saved("export-differences", "edges.tsv").count('\n'),
                 1 + user.analysis().comparison->rf);
    }
};

REGRAFT_TEST(OpeningTest);

} // namespace opening_test

#include "opening_test.moc"
