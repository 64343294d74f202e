#include "app/figure/export.h"
#include "app/figure/words.h"
#include "app/window/dialogs/export_dialog.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QAbstractButton>
#include <QLineEdit>
#include <QRegularExpression>

namespace explaining_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

/// The names of the picture's rows, the largest group first.
QStringList groupsShown(Driver& user) {
    const MatchedPair& pair = user.player().figureData()->pair();
    std::vector<TaxonId> groups(pair.commonLeaves());
    std::iota(groups.begin(), groups.end(), pair.rooted ? 1 : 0);
    std::ranges::stable_sort(groups, std::greater(),
                             [&](TaxonId group) { return (*pair.trees.left.groups)[group].size; });
    QStringList names;
    for (const TaxonId group : groups)
        names << fromUtf8(pair.name(group));
    return names;
}

/// "Genus (12)" counts as twelve, and "Cat + Dog" as two.
int taxaIn(const QString& row) {
    const QRegularExpressionMatch size = QRegularExpression(R"( \(([\d,]+)\)$)").match(row);
    return size.hasMatch() ? size.captured(1).remove(u',').toInt()
                           : static_cast<int>(row.count(" + ")) + 1;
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
    return user.cell("findings", row, 0);
}

} // namespace

class ExplainingTest : public QObject {
    Q_OBJECT
private slots:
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
        user.trigger("next-finding");
        user.settle();
        QCOMPARE(user.find<QAbstractButton>("trail-2").text(), "Finding 1");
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
        const std::vector<FindingList::Row>& rows = user.workspace().findings.rows();
        const auto ofGroup = std::ranges::find_if(rows, [&](const FindingList::Row& row) {
            return user.analysis().explanation->index->sizeOf(
                       row.finding.groups[Finding::Subject]) > 1;
        });
        QVERIFY(ofGroup != rows.end());
        const int row = static_cast<int>(ofGroup - rows.begin());
        user.clickRow("findings", row);
        user.settle();
        const QString mover = translated(user.analysis().finding->labels[Finding::Subject]);
        const TaxonId size = user.analysis().explanation->index->sizeOf(
            user.analysis().finding->groups[Finding::Subject]);
        user.clickClade(Side::Left, {mover});
        user.trigger("rename-group");
        user.answerInputDialog("<b>Mine");
        const QString renamed = QString("<b>Mine (%1)").arg(size);
        QVERIFY(sentenceIn(user, row).startsWith("<b>Mine is closer to"));
        const QStringList shown = groupsShown(user);
        QVERIFY(shown.contains(renamed));
        user.trigger("export-findings");
        user.answerFileDialog(user.path("list.tsv"));
        QVERIFY(contentsOf(user.path("list.tsv"))
                    .contains("\n" + QByteArray::number(row + 1) + "\t<b>Mine is closer to"));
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
            QVERIFY2(user.cell("steps", 0, 0).contains("Mine (2) moves"),
                     qPrintable(user.cell("steps", 0, 0)));
            QVERIFY(sentenceIn(user, 0).endsWith("to Mine on the right"));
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
};

REGRAFT_TEST(ExplainingTest);

} // namespace explaining_test

#include "explaining_test.moc"
