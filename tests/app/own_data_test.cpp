#include "app/figure/italics.h"
#include "app/figure/svg.h"
#include "app/launch/launch.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QColorDialog>
#include <QListWidget>
#include <QMessageBox>
#include <QStatusBar>

namespace own_data_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

const char* const traits = "taxon;family;mass;common\nAvo;Avidae;1,5;<b>ant\nBek;Avidae;2;bee\nCul;"
                           "Avidae;3;cat\nRogue;Avidae;9;rat\n"
                           "Dax;Daxidae;4;dog\nEno;Daxidae;5;eel\nFip;Fipidae;6;fly\nGar;Fipidae;7;"
                           "gnu\nHul;Fipidae;8;hen\n";
const char* const hosts = "((Ant,Bee),(Cat,(Dog,Eel)));";
const char* const parasites = "(((a1,a2),(b1,c2)),(c1,(d1,stray)));";
const char* const links = "host\tparasite\nAnt\ta1\nAnt\ta2\nBee\tb1\nCat\tc1\nCat\tc2\nDog\td1\n";

void dropTable(Driver& user, const QByteArray& table, const QString& name = "table.csv") {
    user.drop({user.write(name, table)}, {100, 300});
    user.settle();
}

void choose(Driver& user, const QString& action) {
    user.trigger(action);
    user.settle();
}

/// Of the dot at the left tip of the row with this name.
QColor tipColour(Driver& user, const QString& name) {
    const std::vector<Mark> names = user.marks("left-tree");
    const Mark& label = *std::ranges::find(names, name, &Mark::text);
    QColor colour;
    for (const Mark& mark : user.marks("traits"))
        if (mark.radius > 0 && mark.b.x() < label.a.x() && mark.a.y() < label.a.y() - 4 &&
            label.a.y() - 4 < mark.b.y())
            colour = mark.fill;
    return colour;
}

void saveAndReopen(Driver& user) {
    user.trigger("save-project-as");
    user.answerFileDialog(user.path("work.regraft"));
    for (const char* name : {"left.tre", "right.tre", "table.csv"})
        QFile::remove(user.path(name));
    user.restart();
    user.window().resize(1280, 720);
    user.drop({user.path("work.regraft")}, {100, 300});
    user.settle();
}

} // namespace

class OwnDataTest : public QObject {
    Q_OBJECT

private slots:
    void aDroppedTableColoursAndNames() {
        Driver user;
        user.open();
        QVERIFY(!user.find<QWidget>("trait-button").isVisible());
        dropTable(user, traits);
        QCOMPARE(user.text("notice-text"), "table.csv: 9 of the 10 names in the trees have a row, "
                                           "by the column \"taxon\"; without one: Out");
        QVERIFY(user.find<QWidget>("trait-button").isVisible());
        QVERIFY(user.texts("legend").join(' ').endsWith("Family Avidae Fipidae Daxidae No value"));
        QCOMPARE(tipColour(user, "Avo"), tipColour(user, "Rogue"));
        QVERIFY(tipColour(user, "Avo") != tipColour(user, "Dax"));
        QCOMPARE(std::ranges::count_if(user.marks("connectors"),
                                       [&](const Mark& mark) {
                                           return mark.stroke.colour.rgb() ==
                                                  tipColour(user, "Dax").rgb();
                                       }),
                 2);

        choose(user, "strip:mass");
        QVERIFY(user.texts("legend").join(' ').endsWith("Mass 1.5 9 No value"));
        const std::shared_ptr<const Plan> plan = user.workspace().results.plan().plan;
        choose(user, "label-by:common");
        QVERIFY(user.rows(Side::Right).contains("<b>ant") &&
                user.rows(Side::Right).contains("Out"));
        QVERIFY(user.note().contains("labelled by common"));
        QVERIFY(user.cell("findings", 0, 0).contains("to rat on the right"));
        QCOMPARE(user.workspace().results.plan().plan, plan);

        user.trigger("edit-colours");
        auto& list = user.find<QListWidget>("colours");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.item(1)).center());
        user.dialog<QColorDialog>().setCurrentColor(Qt::red);
        user.dialog<QColorDialog>().accept();
        user.dialog<QDialog>("colours-dialog").reject();
        user.settle();
        QCOMPARE(tipColour(user, "bee"), QColor(Qt::red));
        for (int change = 0; change < 4; ++change)
            choose(user, "undo");
        QVERIFY(user.marks("traits").empty() && user.rows(Side::Left).contains("Avo"));
    }

    void aColumnOfRemarksIsNotTheFirstColouring() {
        Driver user;
        user.open();
        dropTable(user, "name,remark,diet\nAvo,old,meat\nBek,new,meat\nCul,lost,fruit\nDax,,"
                        "fruit\nEno,,meat\nFip,,fruit\nGar,,meat\n");
        QCOMPARE(user.state().traits.colourBy, "diet");
    }

    void foldingByATraitListsItsGroups() {
        Driver user;
        user.open();
        dropTable(user, traits);
        choose(user, "group-by:family");
        QCOMPARE(user.rows(Side::Left).filter("idae").size(), 3);
        QCOMPARE(user.rows(Side::Right).filter("Avidae").join(u','),
                 "Avidae: Avo + Bek + Cul,Avidae: Rogue");
        QVERIFY(user.rows(Side::Left).contains("Avidae (4)"));
        QCOMPARE(user.cell("groups", 0, 0) + user.cell("groups", 0, 1) + user.cell("groups", 0, 2),
                 "Avidae (4)monophyletic2 parts (75%)");
        QVERIFY(user.text("groups-heading").contains("2 of 3"));
        user.trigger("export-groups");
        user.answerFileDialog(user.path("groups.tsv"));
        QVERIFY(contentsOf(user.path("groups.tsv"))
                    .endsWith("Fipidae\t3\tmonophyletic\t1\tmonophyletic\t1\t3\t3\n"));
        QTest::mouseDClick(&user.canvas(), Qt::LeftButton, {},
                           user.canvas().positionOf(user.drawn(Side::Left, {"Fip"})));
        user.settle();
        QVERIFY(user.rows(Side::Left).contains("Gar"));
        choose(user, "last");
        QCOMPARE(user.rows(Side::Left), user.rows(Side::Right));
    }

    void rareCategoriesArePooledAndAnnotationsAreTraits() {
        Driver user;
        QByteArray tree = "(";
        for (int leaf = 0; leaf < 24; ++leaf)
            tree +=
                "s" + QByteArray::number(leaf) + "[&place=p" + QByteArray::number(leaf % 12) + "],";
        user.open(tree + "end[&!color=#ff0000]);", "(s0,s1,s2,end);");
        choose(user, "colour-by:!color");
        QCOMPARE(tipColour(user, "end"), QColor(Qt::red));
        user.open(tree + "end);", tree + "end);");
        choose(user, "colour-by:place");
        QVERIFY(user.texts("legend").contains("3 others"));
    }

    void aBadTableChangesNothing() {
        Driver user;
        user.open();
        const State before = user.state();
        dropTable(user, "taxon,place,year\nAvo,Oslo,1\nBek,Paris, France,2\n");
        QVERIFY(user.text("notice-text").startsWith("table.csv, line 3"));
        QVERIFY(user.state() == before);
    }

    void hostsAndParasitesAreLinkedByATable() {
        Driver user;
        user.open(hosts, parasites);
        QVERIFY(user.canvas().isVisible() && user.rows(Side::Left).contains("Ant"));
        QVERIFY(!user.rows(Side::Right).isEmpty() && user.marks("connectors").empty());
        user.click("offer-open-links");
        user.answerFileDialog(user.write("table.csv", links));
        QVERIFY(user.text("headline").startsWith("6 links") &&
                user.text("summary").contains("2 left out"));
        QStringList left = user.rows(Side::Left);
        left.sort();
        QCOMPARE(left.join(' '), "Ant Bee Cat Dog Eel");
        QCOMPARE(user.rows(Side::Right).size(), 7);
        QCOMPARE(user.marks("connectors").size(), 6U);
        QVERIFY(user.texts("legend").contains("Without a link"));
        QVERIFY(user.cell("steps", 0, 0)
                    .contains(QRegularExpression("Cat – c2 moves .* a possible host switch")));

        saveAndReopen(user);
        choose(user, "swap");
        QCOMPARE(user.rows(Side::Right).size(), 5);
        user.clickClade(Side::Left, {"c2 – Cat"});
        choose(user, "drop");
        QVERIFY(user.rows(Side::Right).contains("Cat") && !user.rows(Side::Left).contains("c2"));
        QCOMPARE(user.analysis().comparison->rf, 0);
    }

    void aTableThatCouldBeSeveralThingsIsAskedAbout() {
        Driver user;
        user.open(hosts, parasites);
        dropTable(user, links);
        QVERIFY(!user.analysis().pair());
        user.click("as-links", &user.dialog<QMessageBox>());
        user.settle();
        QCOMPARE(user.analysis().pair()->commonLeaves(), 6U);
        choose(user, "undo");
        QVERIFY(!user.analysis().pair());
    }

    void copiesAreLinkedWhereTheyWouldBeRefused() {
        Driver user;
        user.open("((A,B),(C,D));", "(((A,A),B),(C,(D,A)));");
        user.click("offer-all-copies");
        user.settle();
        QCOMPARE(user.rows(Side::Left).size(), 4);
        QCOMPARE(user.rows(Side::Right).count("A"), 3);
        user.open("((Ant,Bee),(Cat,Dog));", "((g1|Ant,g2|Bee),(g3|Cat,(g4|Dog,g5|Ant)));");
        QVERIFY(user.find<QWidget>("offer-species-by").isVisible());
        choose(user, "species-by:name:|2");
        QCOMPARE(user.marks("connectors").size(), 5U);
    }

    void titlesAndShadesFinishAFigureThatTheProjectKeeps() {
        Driver user;
        user.open();
        dropTable(user, traits);
        choose(user, "strip:mass");
        QTest::mouseDClick(&user.find<QWidget>("left-title"), Qt::LeftButton);
        user.answerInputDialog("Plastid <genes>");
        user.clickClade(Side::Left, {"Avo", "Rogue"});
        user.trigger("shade");
        user.answerInputDialog("The A team");
        QCOMPARE(user.texts("shades"), QStringList(2, "The A team"));
        double shaded = 0;
        for (const Mark& mark : user.marks("shades"))
            shaded += mark.kind == Mark::Box ? mark.b.y() - mark.a.y() : 0;
        QCOMPARE(qRound(10 * shaded / user.canvas().treeArea().height()),
                 8); // Four rows on each side.
        user.workspace().selection.select(std::nullopt);
        user.settle();
        const QByteArray before = toSvg(user.canvas().sketch());

        saveAndReopen(user);
        QCOMPARE(user.text("left-title"), "Plastid <genes>");
        QCOMPARE(toSvg(user.canvas().sketch()), before);
        choose(user, "remove-shades");
        QVERIFY(user.marks("shades").empty());
    }

    void onlyChosenSupportsArePrinted() {
        const auto printed = [](const char* which) {
            Driver user;
            openArguments(parseArguments({user.write("l", leftTree).toStdString(),
                                          user.write("r", rightTree).toStdString(), "--supports",
                                          "--printed-supports", which}),
                          user.workspace());
            user.settle();
            QStringList numbers = user.texts("left-tree").filter(QRegularExpression("^\\d"));
            numbers.sort();
            return numbers.join(' ');
        };
        QCOMPARE(printed("weak"), "40 60");
        QCOMPARE(printed("strong"), "88 95 97 99");
        QCOMPARE(printed("differing"), "40 60 97 99");
    }

    void speciesAreItalicAndStrainsUpright() {
        for (const QString marked :
             {"<Escherichia coli >K-12", "<Bacillus >sp. Aph1",
              "<Salmonella_enterica_>subsp._<enterica_>LT2", "most <Bacilli >(12)",
              "MN872688 <Pteronotus davyi>", "<P. regalis>", "KT717381", "<Turdus >and others (9)",
              "<Streptomyces coelicolor >Nissle"}) {
            QString found;
            for (const TextRun& run : runsOfSpeciesName(QString(marked).remove('<').remove('>')))
                found += run.italic ? '<' + run.text + '>' : run.text;
            QCOMPARE(found, marked);
        }
    }

    void aTransferredGeneIsToldByItsDonor() {
        Driver user;
        examples()[1].openIn(user.workspace().files);
        user.settle();
        QVERIFY(user.cell("findings", 0, 0).contains("to Enterococcus on the right"));
    }

    void theExampleWithTraitsReadsInItsOwnWords() {
        Driver user;
        examples().back().openIn(user.workspace().files);
        user.settle();
        QCOMPARE(user.text("notice-text"), "");
        QVERIFY(user.window().statusBar()->currentMessage().contains(
            "all 16 names in the trees have a row"));
        QVERIFY(user.texts("legend").contains("duck"));
        // The gulls would be as true, and mislead.
        QCOMPARE(user.cell("findings", 0, 0),
                 "second outbreak is closer to pig on the left (bootstrap 100), and to duck on the "
                 "right (bootstrap 100)");
    }
};

REGRAFT_TEST(OwnDataTest);

} // namespace own_data_test

#include "own_data_test.moc"
