// Files as other programs write them, and the corrections that the window offers.
#include "app/document/methods_text.h"
#include "app/figure/export.h"
#include "app/figure/svg.h"
#include "app/figure/words.h"
#include "app/window/dialogs/tree_picker.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QBuffer>
#include <QComboBox>
#include <QImageReader>
#include <QLabel>
#include <QSlider>
#include <QTabWidget>

namespace other_tools_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

void dropTable(Driver& user, const QByteArray& text) {
    user.drop({user.write("table.csv", text)}, {100, 300});
    user.settle();
}

void acceptOffer(Driver& user) {
    user.click("notice-action");
    user.settle();
}

void saveAndReopen(Driver& user) {
    user.workspace().files.saveProject(user.path("p.regraft"));
    user.settle();
    user.restart();
    user.drop({user.path("p.regraft")}, {100, 300});
    user.settle();
}

} // namespace

class OtherToolsTest : public QObject {
    Q_OBJECT

private slots:
    void segmentsAreMatchedInOneClick() {
        Driver user;
        user.open("((e1|a|x,e2|b|x),(e3|c|y,e4|d|y),e5|e|y);",
                  "((k1|a|x,k2|c|y),(k3|b|x,k4|d|y),k5|e|y);");
        QVERIFY(user.text("notice-text").contains("field 2 of the name"));
        acceptOffer(user);
        QCOMPARE(user.analysis().comparison->rf, 4U);
        user.trigger("colour-by:name:|3");
        saveAndReopen(user);
        QVERIFY(user.rows(Side::Right).contains("c") && user.texts("legend").contains("y"));
        QVERIFY(user.note().contains("matched and named by field 2"));
        user.trigger("link-by-name");
        user.settle();
        QVERIFY(user.analysis().matching->failure);
    }

    void aColumnMatchesTheTreesInOneClick() {
        Driver user;
        user.open("((a,b),(c,d),e);", "((k1,k3),(k2,k4),k5);");
        dropTable(user, "id,strain,year\nk1,a,1\nk2,b,1\nk3,c,2\nk4,d,2\nk5,e,2\n");
        user.click("as-traits", &user.dialog<QDialog>());
        user.settle();
        acceptOffer(user);
        QCOMPARE(user.state().matchBy, "strain");
    }

    void genesAreCountedAsSpeciesInOneClick() {
        Driver user;
        user.open("((Aa_bus,Cc_dus),(Ee_fus,Gg_hus),Ii_jus);",
                  QByteArray("[&W 3] ((Aa_bus_1,Cc_dus_1),(Ee_fus_1,Gg_hus_1),Ii_jus_1);\n"
                             "[&W 1] ((Aa_bus_2,Ii_jus_2),(Ee_fus_2,Gg_hus_2),Cc_dus_2);\n")
                      .repeated(5));
        QVERIFY(user.analysis().setFailure);
        acceptOffer(user);
        saveAndReopen(user);
        QVERIFY(user.cell("contested-edges", 0, 0).endsWith("for it: 75%, against it: 25%"));
        user.trigger("ignore-weights");
        user.settle();
        QVERIFY(user.cell("contested-edges", 0, 0).endsWith("for it: 5, against it: 5"));
    }

    void oneFileOfJaneGivesTreesAndLinks() {
        Driver user;
        user.drop(
            {user.write("jane.nex",
                        "#NEXUS\nbegin host; tree h = (hA,(hB,(hC,(hD,hE)))); end;\n"
                        "begin parasite; tree p = (p1,p2,(p3,p4)); end;\n"
                        "begin distribution; range p1: hA hC hE, p2: hB, p3: hD, p4: hE; end;")},
            {100, 300});
        user.settle();
        QCOMPARE(user.analysis().pair()->commonLeaves(), 6U);
        QStringList rows = user.rows(Side::Right);
        rows.sort();
        QCOMPARE(rows.join(u' '), "p1 p2 p3 p4");
    }

    void aTableCanBeReadOtherwise() {
        Driver user;
        user.open("((S101,S102),(S103,S104),S105);", "((S101,S103),(S102,S104),S105);");
        dropTable(user, "genome,ward,ward__colour\nS101_in,north,#a10000\nS102_in,north,#"
                        "a10000\nS103_in,south,#00a200\nS104_in,NA,\n");
        QVERIFY(!user.state().traitTable &&
                user.text("notice-text").contains("\"S101_in\" for \"S101\""));
        acceptOffer(user);
        user.find<QTableView>("likely-rows")
            .selectionModel()
            ->select(user.find<QTableView>("likely-rows").model()->index(2, 0),
                     QItemSelectionModel::Deselect | QItemSelectionModel::Rows);
        user.dialog<QDialog>("table-dialog").accept();
        user.settle();
        QVERIFY(user.texts("legend").contains("north") && !user.texts("legend").contains("south"));
        QVERIFY(toSvg(sketchPage(user.workspace().currentPage())).contains("#a10000"));
        QCOMPARE(user.find<QLabel>("groups-heading").text().section(". ", -1),
                 "Taxa without a known value are passed over: 3.");

        user.trigger("reread-traits");
        user.click("table-colours");
        user.dialog<QDialog>("table-dialog").accept();
        user.settle();
        QVERIFY(user.state().colours.empty());
    }

    void unknownsAndNumbersCanBeValues() {
        Driver user;
        user.open("((A,B),(C,D),(E,F));", "((A,C),(B,D),(E,F));");
        dropTable(user, "taxon,area,plate\nA,wet,1\nB,wet,1\nC,NA,2\nD,NA,2\nE,dry,30\nF,dry,30\n");
        user.trigger("group-by:area");
        user.settle();
        QVERIFY(user.text("notice-text").contains("taken for unknown, such as \"NA\": 2"));
        acceptOffer(user);
        QCOMPARE(user.analysis().traitGroups->rows.size(), 3U);
        user.trigger("group-by:");
        user.trigger("colour-by:plate");
        user.settle();
        QVERIFY(user.analysis().figureData->tips->isRamp);
        user.trigger("as-categories");
        saveAndReopen(user);
        QVERIFY(!user.analysis().figureData->tips->isRamp);
        QCOMPARE(user.state().traits.readings.at("area").hasUnknowns, false);
    }

    void aSetWithoutAConsensusOffersItsCentralTree() {
        Driver user;
        user.open("((A,B),(C,D),(E,F));",
                  "((A,C),B,D);((A,B),(C,D),E);((A,B),(C,D),(E,F));((C,D),E,F);");
        user.workspace().files.useConsensus(Side::Right, 50, Side::Right);
        user.settle();
        acceptOffer(user);
        QCOMPARE(user.state().trees.right.index, 2U);
    }

    void theMethodsSayWhatShapedTheNumbers() {
        Driver user;
        user.open();
        auto& slider = user.find<QSlider>("support");
        slider.setSliderDown(true);
        slider.setSliderPosition(69);
        slider.setSliderDown(false);
        user.settle();
        const QString text = methodsText(user.analysis(), {});
        QVERIFY2(text.contains("below 70") &&
                     text.contains(
                         QStringLiteral("distance is %1 ").arg(user.analysis().comparison->rf)),
                 qPrintable(text));
    }

    void aNameCannotTurnItsSentence() {
        const auto sentence = [](const char* name) {
            return translated(
                Message::tr("%1 moves beside %2").arg(Message::name(name)).arg(12345));
        };
        QVERIFY(!sentence("שועל").isRightToLeft());
        QCOMPARE(sentence("a\xE2\x80\xAE"
                          "b"),
                 "a\\u202eb moves beside 12,345"); // NOLINT(misc-misleading-bidirectional)
        QCOMPARE(fitted(
                     Message::name("Candidatus Woesebacteria"),
                     [](const QString& text) { return text.size() < 21; }, 6),
                 "Ca. Woesebacteria");
    }

    void hugeFiguresStayReadable() {
        Driver user;
        const Sides<QByteArray> trees = randomPair(300, 3, 1);
        user.openWhole(trees.left, trees.right);
        user.trigger("unfold-all");
        user.settle();
        PageRequest page = user.workspace().currentPage();
        page.content = PageRequest::Animation;
        page.steps = {0, 1};
        page.style.dpi = 40;
        QByteArray gif = exportFigure(page, FigureFormat::Gif);
        QBuffer bytes(&gif);
        const QSize size = QImageReader(&bytes).size();
        QVERIFY(size.width() > 280 && size.height() < 2 * size.width());

        const QByteArray copies = "((B,C),(D" + QByteArray(",A").repeated(100) + "));";
        user.open(copies, copies);
        user.trigger("all-copies");
        user.settle();
        user.workspace().navigator.showEveryTaxon(true);
        user.settle();
        QVERIFY(user.marks("connectors").size() < 4000 &&
                user.note().contains("only some are drawn"));
    }
};

REGRAFT_TEST(OtherToolsTest);

} // namespace other_tools_test

#include "other_tools_test.moc"
