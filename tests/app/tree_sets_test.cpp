#include "app/window/dialogs/tree_picker.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>

namespace tree_sets_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

const char* const species = "(Out,((Ape,Bat),Cow),(Dog,Elk));";

/// On Ape + Bat: 6 agree, 3 and 1 hold an alternative, 1 lacks Bat, and tree 5 is faulty.
QByteArray genes() {
    const QByteArray agreeing = "(Out,((Ape,Bat)90,Cow)90,(Dog,Elk)90);\n";
    const QByteArray rival = "(Out,((Ape,Cow)40,Bat)90,(Dog,Elk)90);\n";
    return agreeing.repeated(4) + "(Out,(Ape,Dog):x,Elk);\n" + rival.repeated(3) +
           "(Out,((Bat,Cow)95,Ape)90,(Dog,Elk)90);\n" + "(Out,(Ape,Cow)90,(Dog,Elk)90);\n" +
           agreeing.repeated(2);
}

std::ptrdiff_t piesIn(Driver& user) {
    return std::ranges::count(user.marks("concordance"), Mark::Box, &Mark::kind) / 2;
}

TreePicker& openPicker(Driver& user, int tab) {
    user.trigger("pick-right");
    auto& picker = user.dialog<TreePicker>();
    user.find<QTabWidget>("picker-views", &picker).setCurrentIndex(tab);
    return picker;
}

} // namespace

class TreeSetsTest : public QObject {
    Q_OBJECT

private slots:
    void aSetOpensAsPiesOnTheOtherTree() {
        Driver user;
        user.open(genes(), species); // The set goes to the right.
        QCOMPARE(user.text("headline"), "Edges with more trees against than for: 0 of 3");
        QCOMPARE(piesIn(user), 3);
        QVERIFY(user.rows(Side::Right).isEmpty() && user.texts("legend").contains("Of 11 trees"));
        QVERIFY(user.text("notice-text").contains("faulty trees were left out: 1 (numbers 5)"));
        QCOMPARE(user.cell("contested-edges", 0, 0), "Ape + Bat\ntrees for it: 6, against it: 4");
        user.trigger("counts-as-numbers");
        QCOMPARE(user.texts("left-tree").filter(QRegularExpression("^\\d")).join(' '),
                 "100 100 60");

        user.find<QSlider>("support").setValue(50);
        user.settle();
        QCOMPARE(user.cell("contested-edges", 0, 0), "Ape + Bat\ntrees for it: 6, against it: 1");
        QVERIFY(user.note().contains("In the set, edges with support below 50%"));
        user.trigger("export-counts");
        user.answerFileDialog(user.path("counts.tsv"));
        QCOMPARE(contentsOf(user.path("counts.tsv")).split('\n')[1],
                 "Ape + Bat\t2\t60\t6\t1\t0\t3\t3\t10\t11\tApe\tBat");
        user.trigger("save-counts");
        user.answerFileDialog(user.path("counts.nwk"));
        QVERIFY(contentsOf(user.path("counts.nwk")).contains("(Ape,Bat)60"));
    }

    void anEdgeShowsItsRivalsAndAClickPlaysOne() {
        Driver user;
        user.open(species, genes());
        user.clickClade(Side::Left, {"Ape", "Bat"});
        user.settle();
        QCOMPARE(user.text("edge-counts"),
                 "6 agree, 3 and 1 hold an alternative, 0 something else, 1 cannot tell");
        QStringList rivals;
        for (const QLabel* label : user.window().findChildren<QLabel*>("rival"))
            rivals << label->text();
        QCOMPARE(rivals, (QStringList{"3 trees: Ape beside Cow, not beside Bat",
                                      "1 tree: Bat beside Cow, not beside Ape"}));

        user.click("rival-tree-9");
        QVERIFY(waitFor([&] { return user.player().isPlaying(); }));
        user.settle();
        QCOMPARE(user.text("right-title"), "right.tre, tree 9");
        QCOMPARE(user.state().trail.disagreement(), std::optional<std::size_t>(0));
        QCOMPARE(user.rows(Side::Left).filter(QRegularExpression("^\\D")),
                 user.rows(Side::Right).filter(QRegularExpression("^\\D")));
        user.click("concordance-button");
        user.settle();
        user.click("all-edges-button");
        user.find<QComboBox>("conflict-list").setCurrentIndex(1);
        user.settle();
        QCOMPARE(user.find<QTableView>("stray-taxa").model()->rowCount(), 3);
        user.find<QComboBox>("conflict-list").setCurrentIndex(0);
        user.clickRow("contested-edges", 0);
        user.settle();
        QVERIFY(user.workspace().selection.selected() == user.drawn(Side::Left, {"Ape", "Bat"}));
    }

    void keysStepThroughTheSetInOneView() {
        Driver user;
        user.open(species, genes());
        user.press(Qt::Key_J);
        user.settle();
        QCOMPARE(user.text("right-title"), "right.tre, tree 1");
        const QStringList order = user.rows(Side::Left);
        user.workspace().viewport.setDepths({0.1, 1});
        for (int press = 0; press < 4; ++press)
            user.press(Qt::Key_J);
        user.settle();
        QCOMPARE(user.text("right-title"), "right.tre, tree 6");
        QCOMPARE(user.rows(Side::Left), order);
        QVERIFY(user.workspace().viewport.depths() != Band{});
        QCOMPARE(piesIn(user), 3);
        user.press(Qt::Key_K);
        user.settle();
        QCOMPARE(user.text("right-title"), "right.tre, tree 4");
    }

    void thePlotsChooseATreeAndExport() {
        Driver user;
        user.open(species, genes());
        for (const int tab : {1, 2}) {
            TreePicker& picker = openPicker(user, tab);
            auto& view = user.find<PlotView>(tab == 1 ? "trace" : "map", &picker);
            QVERIFY(waitFor([&] { return view.plot().points.size() == 11; }));
            const std::vector<Mark> dots = view.sketch().layers[1].marks;
            const Mark& dot = *std::ranges::find(dots, 8U, &Mark::key);
            QTest::mouseClick(&view, Qt::LeftButton, {}, ((dot.a + dot.b) / 2).toPoint());
            user.settle();
            QCOMPARE(user.state().trees.right.index, 8U);
            user.trigger("export-plot");
            user.answerFileDialog(user.path(QString("plot%1.svg").arg(tab)));
            QVERIFY(contentsOf(user.path(QString("plot%1.svg").arg(tab)))
                        .contains(tab == 1 ? "RF distance to left.tre" : "Classical scaling"));
            user.trigger("undo");
            delete &picker;
        }
        openPicker(user, 0);
        user.trigger("export-distances");
        user.answerFileDialog(user.path("all.tsv"));
        QVERIFY(contentsOf(user.path("all.tsv"))
                    .contains("\n1\t0\t0\t0\t0\tNA\t2\t2\t2\t2\t0\t0\t0\n"));
    }

    void twoRunsAreComparedByTheirConsensus() {
        Driver user;
        const QByteArray early = "((A,E),C,(D,B));\n";
        user.open(early.repeated(3) + "((A,B),C,(D,E));\n",
                  early.repeated(3) + "((A,C),B,(D,E));\n");
        QCOMPARE(user.analysis().comparison->rf, 0);
        for (const QString side : {"left", "right"}) {
            user.trigger("pick-" + side);
            auto& picker = user.dialog<TreePicker>();
            user.find<QSpinBox>("burn-in", &picker).setValue(75);
            user.click("consensus-" + side, &picker);
            user.settle();
        }
        QCOMPARE(user.text("left-title"), "The one tree left of left.tre");
        QCOMPARE(user.analysis().comparison->rf, 2);
    }

    void aFolderIsASetWhoseCountsTheProjectKeeps() {
        Driver user;
        QVERIFY(QDir(user.path("")).mkdir("genes"));
        int number = 0;
        for (const QByteArray& line : genes().trimmed().split('\n'))
            user.write(QString("genes/g%1.nwk").arg(++number), line);
        user.drop({user.write("species.nwk", species), user.path("genes")}, {100, 300});
        user.settle();
        QCOMPARE(user.text("right-title"), "genes");
        const std::vector<EdgeCounts> counts = user.analysis().concordance()->edges;
        user.trigger("save-project-as");
        user.answerFileDialog(user.path("work.regraft"));
        QVERIFY(QDir(user.path("genes")).removeRecursively());
        user.restart();
        user.drop({user.path("work.regraft")}, {100, 300});
        user.settle();
        QCOMPARE(user.analysis().concordance()->edges, counts);
        QCOMPARE(piesIn(user), 3);
        QVERIFY(user.note().contains("Faulty trees left out: 1"));

        // Counts that no longer hold are never shown.
        user.trigger("rooted");
        user.settle();
        QCOMPARE(piesIn(user), 0);
        QVERIFY(user.text("notice-text").contains("concordance was not counted"));
    }

    void everyPieOfABackboneHasItsOwnEdge() {
        Driver user;
        const Sides<QByteArray> pair = randomPair(150, 40, 3);
        user.open(pair.left, (pair.left + '\n').repeated(4) + (pair.right + '\n').repeated(6));
        for (int depth = 0; depth < 2; ++depth) {
            const FigureData& picture = *user.player().figureData();
            const Drawing& drawing = picture.tanglegram->drawing(Side::Left);
            const AnchoredTree& reference = picture.counts->concordance->tree();
            NodeId group = noNode;
            for (NodeId node = 1; node < drawing.outline.size(); ++node) {
                group = drawing.isFolded(node) &&
                                (group == noNode ||
                                 drawing.groupAt(node)->size > drawing.groupAt(group)->size)
                            ? node
                            : group;
                QVERIFY(picture.counts->at(node) != nullptr || drawing[node].parent == 0 ||
                        (drawing.outline.isLeaf(node) && !drawing.isFolded(node)));
                QSet<bool> agreement;
                for (TaxonId taxon = 0;
                     taxon < reference.leafOf.size() && picture.counts->at(node) != nullptr;
                     ++taxon)
                    agreement << ((picture.shownAs(taxon) != noTaxon &&
                                   drawing.holds(node, picture.shownAs(taxon))) ==
                                  reference.tree.contains(picture.counts->edgeOf[node],
                                                          reference.leafOf[taxon]));
                QVERIFY(agreement.size() < 2);
            }
            if (depth == 0)
                user.workspace().navigator.showOnly({0, group});
            user.settle();
        }
        QCOMPARE(user.analysis().trail.size(), 2U);
    }
};

REGRAFT_TEST(TreeSetsTest);

} // namespace tree_sets_test

#include "tree_sets_test.moc"
