#include "app/figure/export.h"
#include "app/window/dialogs/export_dialog.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLineEdit>
#include <QProcess>
#include <QRegularExpression>

namespace explaining_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

/// "Genus (12)" counts as twelve.
int taxaIn(const QString& row) {
    const QRegularExpressionMatch size = QRegularExpression(R"( \(([\d,]+)\)$)").match(row);
    return size.hasMatch() ? size.captured(1).remove(u',').toInt() : 1;
}

/// The names of the picture's rows, the largest group first.
QStringList groupsShown(Driver& user) {
    const MatchedPair& pair = user.player().figureData()->pair();
    QStringList names;
    for (TaxonId taxon = pair.rooted ? 1 : 0; taxon < pair.taxonCount(); ++taxon)
        names << QString::fromUtf8(pair.name(taxon));
    std::ranges::stable_sort(names, std::greater(), taxaIn);
    return names;
}

int taxaShown(Driver& user) {
    int taxa = 0;
    for (const QString& name : groupsShown(user))
        taxa += taxaIn(name);
    return taxa;
}

void openLargePair(Driver& user) {
    const Sides<QByteArray> trees = randomPair(1000, 120, 1);
    user.open(trees.left, trees.right);
}

QString sentenceIn(Driver& user, int row) {
    waitFor([&] { return !user.cell("disagreements", row, 0).startsWith(u'…'); });
    return user.cell("disagreements", row, 0).section(u'\n', 0, 0);
}

} // namespace

class ExplainingTest : public QObject {
    Q_OBJECT
private slots:
    void aDisagreementIsASmallPictureWithItsOwnSteps() {
        Driver user;
        user.open();
        auto& table = user.find<QTableView>("disagreements");
        const QAbstractItemModelTester tester(table.model());
        QVERIFY(table.isVisible());
        QCOMPARE(user.text("headline"), "2 disagreements, 1 supported in both trees");
        QCOMPARE(sentenceIn(user, 0), "Rogue: beside Cul on the left, beside Dax on the right");
        QVERIFY(user.texts("legend").contains("Support below 70%"));

        user.clickRow("disagreements", 1);
        user.settle();
        QCOMPARE(groupsShown(user), (QStringList{"other taxa (7)", "Fip", "Gar", "Hul"}));
        QCOMPARE(user.player().stepCount(), 1);
        user.press(Qt::Key_End);
        user.settle();
        QCOMPARE(user.player().step(), 1);

        user.press(Qt::Key_N);
        user.settle();
        QCOMPARE(table.currentIndex().row(), 0);
        QCOMPARE(user.player().step(), 0);
        QCOMPARE(taxaShown(user), 10);
        user.click("trail-0");
        user.settle();
        QCOMPARE(user.rows(Side::Left).size(), 10);
        QCOMPARE(user.player().stepCount(), 2);
        QVERIFY(!user.window().isWindowModified());
    }

    void theListSortsAndFilters() {
        Driver user;
        openLargePair(user);
        const DisagreementList& list = user.workspace().disagreements;
        const std::size_t all = list.ranks().size();
        QCOMPARE(user.text("headline"), QString("%1 disagreements").arg(all));
        user.find<QComboBox>("disagreement-order").setCurrentIndex(DisagreementList::Edges);
        user.settle();
        for (std::size_t row = 1; row < all; ++row)
            QVERIFY(list.at(row - 1).edges.left >= list.at(row).edges.left);

        const QString mover = sentenceIn(user, static_cast<int>(all) - 1).section(u':', 0, 0);
        const std::size_t last = list.ranks().back();
        QTest::keyClicks(&user.find<QLineEdit>("disagreement-filter"), mover + ':');
        user.settle();
        QVERIFY(list.ranks().size() < 3 && std::ranges::count(list.ranks(), last) == 1);
        user.clickRow("disagreements", 0);
        user.settle();
        QCOMPARE(user.state().trail.disagreement(), std::optional(list.ranks().front()));
        QVERIFY(groupsShown(user).contains(mover));
    }

    void aLargePairOpensAsABackboneAndTheTrailLeadsBack() {
        Driver user;
        openLargePair(user);
        const QStringList backbone = groupsShown(user);
        QVERIFY(backbone.size() > 30 && backbone.size() <= 50);
        QVERIFY(taxaShown(user) > 800 &&
                user.note().contains(QString("with %1 taxa").arg(1000 - taxaShown(user))));
        for (const Side side : bothSides)
            for (const QString& name : backbone)
                QVERIFY2(!user.rows(side).filter(name).isEmpty(), qPrintable(name));

        QTest::mouseDClick(&user.canvas(), Qt::LeftButton, {},
                           user.canvas().positionOf(user.drawn(Side::Left, {backbone.front()})));
        user.settle();
        const QStringList inside = groupsShown(user);
        QCOMPARE(taxaShown(user) + user.analysis().grouped->omittedTaxa, taxaIn(backbone.front()));
        QCOMPARE(user.find<QAbstractButton>("trail-1").text(), backbone.front());
        user.trigger("next-disagreement");
        user.settle();
        QCOMPARE(user.find<QAbstractButton>("trail-2").text(), "Disagreement 1");
        user.trigger("go-back");
        user.settle();
        QCOMPARE(groupsShown(user), inside);
        user.click("trail-0");
        user.settle();
        QCOMPARE(groupsShown(user), backbone);

        user.click("every-taxon-button");
        user.settle();
        QCOMPARE(user.player().figureData()->pair().taxonCount(), 1000);
    }

    void anyCladeCanBeShownAlone() {
        Driver user;
        user.open();
        user.clickClade(Side::Right, {"Dax", "Eno"});
        user.trigger("show-only");
        user.settle();
        QCOMPARE(groupsShown(user).size(), 3);
        QVERIFY(user.rows(Side::Left).contains("Rogue"));
    }

    void aGroupsOwnNameIsUsedEverywhereAndSavedWithTheView() {
        Driver user;
        openLargePair(user);
        user.clickRow("disagreements", 0);
        user.settle();
        const QString mover = sentenceIn(user, 0).section(u':', 0, 0).section(" + ", 0, 0);
        user.clickClade(Side::Left, {mover});
        user.trigger("rename-group");
        user.answerInputDialog("<b>Mine");
        const QString renamed = QString("<b>Mine (%1)").arg(taxaIn(mover));
        QVERIFY(sentenceIn(user, 0).startsWith(renamed));
        const QStringList shown = groupsShown(user);
        QVERIFY(shown.contains(renamed));
        user.trigger("export-disagreements");
        user.answerFileDialog(user.path("list.tsv"));
        QVERIFY(contentsOf(user.path("list.tsv")).contains("\n1\t" + renamed.toUtf8()));
        QVERIFY(exportFigure(user.workspace().currentPage(), FigureFormat::Svg)
                    .contains(renamed.toHtmlEscaped().toUtf8()));

        user.trigger("save-project");
        user.answerFileDialog(user.path("work"));
        user.restart();
        user.drop({user.path("work.regraft")}, {100, 300});
        user.settle();
        QCOMPARE(groupsShown(user), shown);
    }

    void anOwnNameHoldsInTheWholeTreesToo() {
        Driver user;
        // In the second, the group has the first name, from which the trees are stored.
        for (const QByteArray& pair : {QByteArray("(x,y)"), QByteArray("(A,y)")}) {
            user.open("(o,((" + pair + ",(a,(b,(c,(d,e))))),f));",
                      "(o,((a,(b,(c,(d,(e," + pair + "))))),f));");
            user.clickClade(Side::Left, {pair.mid(1, 1), "y"});
            user.trigger("rename-group");
            user.answerInputDialog("Mine");
            QVERIFY2(user.cell("steps", 0, 0).contains("Mine (2 taxa) moves"),
                     qPrintable(user.cell("steps", 0, 0)));
            QVERIFY(sentenceIn(user, 0).startsWith("Mine (2): beside"));
            user.clickClade(Side::Right, {pair.mid(1, 1), "y"});
            user.trigger("fold");
            user.settle();
            QVERIFY(user.rows(Side::Right).contains("Mine (2)"));
        }
    }

    void searchOpensTheGroupThatHoldsATaxon() {
        Driver user;
        openLargePair(user);
        auto& search = user.find<QLineEdit>("search");
        QTest::keyClicks(&search, "t123");
        QVERIFY(waitFor([&] { return user.workspace().navigator.matches() != nullptr; }));
        QTest::keyClick(&search, Qt::Key_Return);
        QVERIFY(waitFor([&] { return user.workspace().selection.selectedFocus() != nullptr; }));
        user.settle();
        QVERIFY(user.rows(Side::Left).contains("t123") && user.rows(Side::Right).contains("t123"));
    }

    void zoomingKeepsTheSameTaxaInViewOnBothSides() {
        QByteArrayList names;
        for (int taxon = 100; taxon < 200; ++taxon)
            names << 't' + QByteArray::number(taxon);
        const QByteArray large = '(' + names.mid(30).join(',') + ')';
        const QByteArray small = '(' + names.mid(0, 30).join(',') + ')';
        Driver user;
        user.openWhole('(' + small + ',' + large + ",x);", '(' + small + ',' + large + ",x);");
        for (const char* action : {"ladderise-left", "ladderise-large-right"})
            user.trigger(action);
        user.settle();
        user.workspace().viewport.setBand({0.05, 0.25});
        user.settle();
        const QStringList left = user.rows(Side::Left);
        const QStringList right = user.rows(Side::Right);
        QVERIFY(left.size() > 15);
        QVERIFY(2 * std::ranges::count_if(
                        left, [&](const QString& name) { return right.contains(name); }) >
                left.size());
    }

    void anotherProgramReadsTheReport() {
        Driver user;
        user.open();
        user.trigger("export-report");
        user.answerFileDialog(user.path("report.pdf"));
        QProcess reader;
        reader.start("pdftotext", {user.path("report.pdf"), "-"});
        if (!reader.waitForFinished(-1))
            QSKIP("needs pdftotext");
        const QString text = QString::fromUtf8(reader.readAllStandardOutput()).simplified();
        for (const char* part :
             {"2 disagreements, 1 supported in both trees", "The Robinson-Foulds distance is 10",
              "Rogue: beside Cul", "Disagreement 2"})
            QVERIFY2(text.contains(part), part);
    }
};

REGRAFT_TEST(ExplainingTest);

} // namespace explaining_test

#include "explaining_test.moc"
