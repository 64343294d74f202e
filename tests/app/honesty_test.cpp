// Nothing is read, drawn or saved other than it was given, unless the window says so.
#include "app/figure/export.h"
#include "app/figure/svg.h"
#include "app/figure/words.h"
#include "app/launch/launch.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QComboBox>
#include <QDoubleSpinBox>

namespace honesty_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

/// The sizes of the clades that hang on the drawn root.
QList<NodeId> cladesAtRoot(Driver& user, Side side) {
    const Drawing& drawing = *user.player().frame()->scenes[side].drawing;
    QList<NodeId> sizes;
    for (NodeId node = 1; node < drawing.outline.size(); ++node)
        if (drawing.coordinates[node].stemX == 0 && drawing.coordinates[node].x > 0)
            sizes << drawing.taxonCounts[node];
    std::ranges::sort(sizes);
    return sizes;
}

} // namespace

class HonestyTest : public QObject {
    Q_OBJECT

private slots:
    void treesAreDrawnFromTheirOwnRootsOrSaySo() {
        Driver user;
        const char* const left = "(((Human,Chimp),(Mouse,Rat)),(Dog,Cow),Chicken);";
        user.open(left, "((((Human,Chimp),(Mouse,Rat)),Dog),Cow,Chicken);");
        QCOMPARE(cladesAtRoot(user, Side::Left), (QList<NodeId>{1, 2, 4}));
        QCOMPARE(cladesAtRoot(user, Side::Right), (QList<NodeId>{1, 1, 5}));
        QCOMPARE(user.note(), "");

        user.open(left, "(Human,Chimp,((Mouse,Rat),((Dog,Cow),Chicken)));");
        QCOMPARE(user.rows(Side::Right), user.rows(Side::Left));
        QCOMPARE(cladesAtRoot(user, Side::Right), (QList<NodeId>{1, 2, 4}));
        QVERIFY(user.note().startsWith("The right tree is drawn from the left tree's root"));
        QVERIFY(exportFigure(user.workspace().currentPage(), FigureFormat::Svg)
                    .contains("not from its own"));
    }

    void theOutgroupIsNotBlamed() {
        Driver user;
        user.open("(Chicken,(Platypus,((Opossum,Wallaby),(Rat,Cow))));",
                  "(Chicken,((Platypus,(Opossum,Wallaby)),(Rat,Cow)));");
        user.clickClade(Side::Left, {"Opossum", "Rat"});
        QVERIFY(!user.texts("caption").join(' ').contains("Chicken"));
        user.trigger("nni");
        user.settle();
        QVERIFY2(!user.cell("steps", 0, 0).contains("Chicken"),
                 qPrintable(user.cell("steps", 0, 0)));
    }

    void eachTreeHasItsOwnSupports() {
        Driver user;
        user.open("((A,B)480[&pp=0.5],(C,D)500[&pp=1],(E,F)300[&pp=1]);",
                  "((A,B)0.9,(C,D)0.99,(E,F)1);");
        user.click("thresholds");
        const auto type = [&](const char* name, double value) {
            user.find<QDoubleSpinBox>(name).setValue(value);
            user.settle();
            return user.analysis().comparison->nonSharedEdges;
        };
        QCOMPARE(type("left-min-support", 350), (Sides<NodeId>{0, 1}));
        QVERIFY(user.text("notice-text").contains("500 replicates"));
        QCOMPARE(type("right-min-support", 0.95), (Sides<NodeId>{1, 1}));
        QCOMPARE(user.note(),
                 "Left edges with support below 350 out of 500 are collapsed. Right edges "
                 "with support below 0.95 out of 1 are collapsed.");
        QCOMPARE(type("left-support-scale", 1000), (Sides<NodeId>{0, 2}));
        auto& source = user.find<QComboBox>("left-support");
        source.setCurrentIndex(source.findData("pp"));
        user.settle();
        QCOMPARE(user.analysis().comparison->rf, 0);
    }

    void marksAndCodePagesCanBeReadOtherwise() {
        Driver user;
        user.open("((Avo{Test},Bek),Cul,(Dax,Eno));", "((Avo,Bek),Cul,(Dax,(Eno,M\xFCller)));");
        QCOMPARE(user.analysis().pair()->commonLeaves(), 5);
        user.click("notice-correct");
        user.find<QComboBox>("left-marks").setCurrentIndex(1);
        auto& encoding = user.find<QComboBox>("right-encoding");
        encoding.setCurrentIndex(
            encoding.findData("windows-1251", Qt::UserRole, Qt::MatchFixedString));
        user.settle();
        QCOMPARE(user.analysis().pair()->unmatched.left, std::vector<std::string>{"Avo{Test}"});
        QCOMPARE(user.analysis().pair()->unmatched.right,
                 (std::vector<std::string>{"Avo", "Mьller"}));
    }

    void aShortDifferingEdgeShowsItsSupport() {
        Driver user;
        user.open("((A:1,B:1)71:0.001,((C:1,D:1)72:0.001,E:1)73:0.001,(F:1,G:1)74:0.001);",
                  "((A:1,C:1):1,((B:1,E:1):1,D:1):1,(F:1,G:1):1);");
        user.trigger("phylogram");
        user.trigger("supports");
        user.settle();
        for (const char* support : {"71", "72", "73", "74"})
            QVERIFY2(user.texts("left-tree").contains(support), support);
        QVERIFY(!user.note().contains("without room"));
    }

    void aTreeInMidPlanIsTitledSo() {
        Driver user;
        user.open();
        user.trigger("forward");
        user.settle();
        QCOMPARE(user.text("left-title"), "left.tre, after step 1");
    }

    void sentencesAreShortenedInTheirNames() {
        const auto sentence = [](const char* one, const char* other) {
            return fitted(Message::tr("%1 moves beside %2")
                              .arg(Message::name(one))
                              .arg(Message::name(other)),
                          [](const QString& text) { return text.size() <= 40; })
                .split(" moves beside ");
        };
        QCOMPARE(sentence("Rat", "Mouse"), (QStringList{"Rat", "Mouse"}));
        const QStringList names =
            sentence("YGSIV1046_Sw_Binh_Duong_03_14_2012", "YGSIV1046_Sw_Binh_Duong_02_14_2012");
        QVERIFY2(names.size() == 2 && names[0].contains("03") && names[1].contains("02") &&
                     names[0].size() < 15,
                 qPrintable(names.join('|')));
    }

    void aMovingNameHidesNoOther() {
        Driver user;
        user.open("(O,(Mover,(A,(B,(C,(D,E))))));", "(O,(A,(B,(C,(D,(E,Mover))))));");
        user.player().replay(1);
        QVERIFY(waitFor([&] { return user.player().frame()->move == 1; }));
        user.player().pause();
        user.player().stepForward();
        for (; user.player().phase().travel < 1; user.player().advance(0.04)) {
            int names = 0;
            for (const Layer& layer : user.canvas().sketch().layers)
                for (const Mark& mark : layer.marks)
                    names += mark.kind == Mark::Text && mark.text.size() == 1 &&
                             mark.textStyle.colour.alpha() == 255;
            QCOMPARE(names, 12);
        }
    }

    void whatIsLeftOutIsListed() {
        Driver user;
        user.open("((A,A),(B,C),(D,(E,Dog)));", "((A,B),C,(D,(E,'Dog|COX1')));");
        user.click("offer-one-copy");
        user.settle();
        user.clickClade(Side::Left, {"E"});
        user.trigger("drop");
        user.settle();
        QStringList listed;
        for (int row = 0; row < 4; ++row)
            listed << user.cell("unmatched", row, 0) + ' ' + user.cell("unmatched", row, 1);
        QCOMPARE(listed.join(", "), "Dog Left only, Dog|COX1 Right only, E Set aside, A Left copy");
        QVERIFY(user.note().contains("Set aside: E.") && user.note().contains("copies"));
        user.clickRow("unmatched", 0);
        user.clickRow("unmatched", 1);
        user.click("pair-button");
        user.settle();
        QVERIFY(user.rows(Side::Right).contains("Dog") && user.note().contains("renamed"));
    }

    void aTableOfTraitsRenamesNothingUnasked() {
        Driver user;
        user.open();
        user.trigger("load-renaming");
        user.answerFileDialog(
            user.write("traits.csv", "taxon,diet,country\nAvo,seeds,Peru\nBek,fish,Chad\n"));
        QVERIFY(user.state().renaming->empty() && user.text("notice-text").contains("not applied"));
        user.click("notice-action");
        user.settle();
        QVERIFY(user.rows(Side::Left).contains("seeds"));
    }

    void savedTreesArePlainAndKeepTheirRoots() {
        Driver user;
        user.open("[&R] ((E_coli_K-12,A/Perth/16)[&prob=1],(C,D));",
                  "((E_coli_K-12,C),(A/Perth/16,D));");
        const auto saved = [&](const char* action, const char* name) {
            user.trigger(action);
            user.answerFileDialog(user.path(name));
            return contentsOf(user.path(name));
        };
        QCOMPARE(saved("save-left", "plain.nwk"), "((E_coli_K-12,A/Perth/16)1,(C,D));\n");
        QVERIFY(saved("save-left", "left.nex").contains("[&R]"));
        QVERIFY(!saved("save-right", "right.nex").contains("[&R]"));
        user.trigger("midpoint-right");
        user.settle();
        QVERIFY(saved("save-right", "rooted.nex").contains("[&R]"));
    }

    void anyCommandLineGivesAWindow() {
        Driver user;
        const std::string good = user.write("good", leftTree).toStdString();
        openArguments(parseArguments({good, user.write("bad", "((A,B").toStdString()}),
                      user.workspace());
        user.settle();
        QVERIFY(user.text("notice-text").startsWith("bad"));
        const Canvas& alone = user.find<Canvas>("lone-tree");
        QVERIFY(alone.isVisible() && toSvg(alone.sketch()).contains(">Rogue<"));

        std::string other = user.path("caf").toStdString();
#ifdef Q_OS_LINUX
        other += '\xE9'; // Not UTF-8.
#endif
        writeFile(pathFromBytes(other), rightTree);
        QVERIFY(std::filesystem::exists(other));
        openArguments(parseArguments({"-session", "10d6", good, other, good}), user.workspace());
        user.settle();
        QCOMPARE(user.analysis().concordance()->report.trees, 2U);
        user.trigger("next-tree");
        user.settle();
        QCOMPARE(user.analysis().comparison->rf, 10);
        std::filesystem::remove(other);
    }
};

REGRAFT_TEST(HonestyTest);

} // namespace honesty_test

#include "honesty_test.moc"
