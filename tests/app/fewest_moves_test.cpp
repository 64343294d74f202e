#include "app/figure/export.h"
#include "app/window/dialogs/export_dialog.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

namespace fewest_moves_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

const char* const atHome = "(O,(X,(A,(B,(C,(D,E,F))))));";
const char* const farAway = "(O,(A,(B,(C,((D,X),(E,F))))));";

} // namespace

class FewestMovesTest : public QObject {
    Q_OBJECT

private slots:
    void thePlanPlaysAndSavesWithoutItsFreeSteps() {
        Driver user;
        user.open(atHome, farAway);
        user.trigger("spr");
        user.settle();
        QVERIFY2(user.text("cost").contains("fewest moves: 1"), qPrintable(user.text("cost")));
        QCOMPARE(user.player().stepCount(), 1);
        QVERIFY(user.cell("steps", 0, 0).contains("X moves beside D"));
        QVERIFY(user.note().contains("no proof of an event") && user.note().contains("Polytomies"));
        user.trigger("play");
        user.settle();
        QCOMPARE(user.rows(Side::Left), user.rows(Side::Right));

        const std::vector<Transfer> steps = user.player().plan().plan->transfers;
        user.workspace().files.saveProject(user.path("p.regraft"));
        user.settle();
        user.restart();
        user.drop({user.path("p.regraft")}, {100, 300});
        user.settle();
        QVERIFY(user.player().plan().plan->transfers == steps &&
                user.text("notice-text").isEmpty());
        QCOMPARE(user.player().step(), 1);

        user.open("(A,B,(C,D,E));", "(A,B,(C,(D,E)));");
        QVERIFY(user.player().stepCount() == 0 && user.text("cost").contains("fewest moves: 0"));
    }

    void anArrowLeadsFromTheCladeToItsNewPlace() {
        Driver user;
        user.open(atHome, farAway);
        user.trigger("spr");
        user.trigger("arrows");
        user.settle();
        QCOMPARE(user.texts("arrows"), QStringList{"1"});
        const Sketch sketch = user.canvas().sketch();
        const auto marksOf = [&](const char* name) {
            return std::ranges::find(sketch.layers, name, &Layer::name)->marks;
        };
        const Mark shaft = marksOf("arrows")[1];
        const auto distanceTo = [&](QPointF point, const char* name) {
            return QLineF(point, user.canvas().positionOf(user.drawn(Side::Left, {name}))).length();
        };
        QVERIFY(distanceTo(shaft.points.front(), "X") < 2);
        QVERIFY(distanceTo(marksOf("arrows")[2].points.front(), "D") < 2);
        QCOMPARE(std::ranges::count_if(
                     marksOf("connectors"),
                     [&](const Mark& mark) { return mark.stroke.colour == shaft.stroke.colour; }),
                 1);

        user.trigger("export-figure");
        QCOMPARE(user.find<QComboBox>("content").currentText(), "All moves in one picture");
        const QByteArray svg = exportFigure(user.workspace().currentPage(), FigureFormat::Svg);
        QVERIFY(svg.contains("id=\"arrows\"") && svg.contains("no proof"));
        user.dialog<ExportDialog>().reject();
        user.trigger("forward");
        user.settle();
        QVERIFY(user.texts("arrows").isEmpty());
    }

    void measuresComeOnRequestAndStrayTaxaCanBeDropped() {
        Driver user;
        user.open("(O,(X,(A,(B,(C,D)))));", "(O,(A,(B,(C,(D,X)))));");
        QVERIFY(user.workspace().measures.row(Measure::Quartet) == nullptr);
        user.click("more-measures");
        user.settle();
        QCOMPARE(user.text("measure-0"), "10");
        QCOMPARE(user.text("measure-2"), "5 taxa");
        user.click("keep-agreeing");
        user.settle();
        QCOMPARE(user.analysis().comparison->rf, 0);
        QCOMPARE(user.cell("unmatched", 0, 0), "X");
        user.trigger("undo");
        user.settle();
        QCOMPARE(user.analysis().comparison->rf, 6);
    }
};

REGRAFT_TEST(FewestMovesTest);

} // namespace fewest_moves_test

#include "fewest_moves_test.moc"
