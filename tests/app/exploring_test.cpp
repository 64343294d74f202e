#include "app/window/dialogs/manual.h"
#include "app/window/focus_words.h"
#include "tests/app/driver.h"
#include "tests/support/brute_splits.h"
#include "tests/support/test_program.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QComboBox>
#include <QCompleter>
#include <QDirIterator>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QSlider>
#include <QTextBrowser>

namespace exploring_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;
using regraft::testing::NameSet;

namespace {

std::map<NameSet, double> supportsBySplit(const Tree& tree) {
    std::map<NameSet, double> supports;
    const NameSet names = regraft::testing::namesBelow(tree, 0);
    for (NodeId node = 1; node < tree.size(); ++node)
        if (!tree.supports(node).empty())
            supports[regraft::testing::splitOf(tree, node, names)] = tree.supports(node)[0];
    return supports;
}

std::set<NameSet> rootSides(const Tree& tree) {
    return {regraft::testing::namesBelow(tree, 1),
            regraft::testing::namesBelow(tree, tree.subtreeEnd(1))};
}

} // namespace

class ExploringTest : public QObject {
    Q_OBJECT
private slots:
    void pointingShowsTheCounterpartAndTheTaxaResponsible() {
        Driver user;
        user.open(QByteArray(leftTree).replace("Alpha", "Alpha[&rate=<b>2]"));
        QTest::mouseMove(user.window().windowHandle(),
                         user.canvas().mapTo(&user.window(), user.canvas().positionOf(user.drawn(
                                                                 Side::Left, {"Avo", "Cul"}))));
        QVERIFY(waitFor([&] { return user.workspace().selection.hoveredFocus() != nullptr; }));
        const Focus& focus = *user.workspace().selection.hoveredFocus();
        QCOMPARE(user.texts("caption").front(),
                 "Alpha (4): conflicts with 3 edges; it would be shared without Rogue");
        QCOMPARE(detailsOf(focus), "Alpha (4)\nAvo, Bek, Cul, Rogue\nLength: 1\nrate = <b>2");
        QCOMPARE(focus.counterpart, user.drawn(Side::Right, {"Avo", "Cul"}).node);
        // Four names on each side, the edge, its closest match and three conflicts.
        QCOMPARE(user.marks("highlights").size(), 13);

        user.clickClade(Side::Right, {"Avo", "Bek"});
        QCOMPARE(detailsOf(*user.workspace().selection.selectedFocus()),
                 "Avo + Bek\nLength: 1\nLength in the other tree: 1\nSupport: 0.9");
    }

    void theSliderCollapsesOnBothScalesAsOneChange() {
        Driver user;
        user.open();
        for (const int percent : {45, 58, 70})
            user.find<QSlider>("support").setValue(percent);
        user.settle();
        QCOMPARE(user.analysis().comparison->nonSharedEdges, (Sides<NodeId>{3, 3}));
        user.trigger("undo");
        user.settle();
        QCOMPARE(user.find<QSlider>("support").value(), 0);
        QCOMPARE(user.analysis().comparison->rf, 10);

        user.open("(A,B,((C,D)10/90:1,E)90/90:0);", "(A,B,((C,E)10/90:1,D)90/90:1);");
        user.find<QSlider>("support").setValue(50);
        user.settle();
        QCOMPARE(user.analysis().comparison->rf, 0);
        user.click("thresholds");
        for (const char* side : {"left-support", "right-support"})
            user.find<QComboBox>(side).setCurrentIndex(2);
        user.settle();
        QCOMPARE(user.analysis().comparison->rf, 2);
        user.trigger("collapse-short");
        user.answerInputDialog("0,001");
        QCOMPARE(user.analysis().comparison->rf, 3);
    }

    void foldsShowWhenTheyHideDifferences() {
        Driver user;
        user.open();
        user.trigger("fold-identical");
        user.settle();
        QVERIFY(user.rows(Side::Left).contains("Avo + Bek") && user.rows(Side::Right).size() == 9);
        QVERIFY(!user.texts("legend").contains("Hides differences"));
        QTest::mouseDClick(&user.canvas(), Qt::LeftButton, {},
                           user.canvas().positionOf(user.drawn(Side::Left, {"Avo", "Cul"})));
        user.settle();
        QVERIFY(user.rows(Side::Left).contains("Alpha (4)"));
        QVERIFY(user.texts("legend").contains("Hides differences"));
        user.trigger("unfold-all");
        user.settle();
        QCOMPARE(user.rows(Side::Left).size(), 10);
    }

    void theWholeTreeNeverFoldsAway() {
        Driver user;
        user.open();
        user.trigger("rooted");
        user.settle();
        user.clickClade(Side::Left, {"Out", "Avo"});
        user.trigger("fold");
        user.settle();
        user.trigger("root-like-right");
        user.settle();
        QCOMPARE(user.rows(Side::Left).size(), 10);
    }

    void searchCompletesOpensFoldsAndZooms() {
        Driver user;
        const Sides<QByteArray> trees = randomPair(3000, 300, 1);
        user.openWhole(trees.left, trees.right);
        user.press(Qt::Key_F, Qt::ControlModifier);
        auto& search = user.find<QLineEdit>("search");
        QVERIFY(search.hasFocus());
        QTest::keyClicks(&search, "T123");
        QVERIFY(
            waitFor([&] { return search.findChild<QCompleter*>()->model()->rowCount() == 11; }));
        search.findChild<QCompleter*>()->popup()->hide();
        QTest::keyClick(&search, Qt::Key_Return);
        QVERIFY(waitFor([&] { return user.workspace().selection.selectedFocus() != nullptr; }));
        user.settle();
        QVERIFY(user.rows(Side::Left).contains("t123") && user.rows(Side::Right).contains("t123"));
    }

    void zoomingPanningAndTheOverview() {
        Driver user;
        const Sides<QByteArray> trees = randomPair(140, 10, 2);
        user.openWhole(trees.left, trees.right);
        const Viewport& viewport = user.workspace().viewport;
        QWheelEvent wheel({300, 300}, {}, {}, {0, 600}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&user.canvas(), &wheel);
        const Band zoomed = viewport.band();
        QVERIFY(zoomed.height() < 0.3 && !user.rows(Side::Left).isEmpty());
        QTest::mousePress(&user.canvas(), Qt::LeftButton, {}, {400, 300});
        QTest::mouseMove(&user.canvas(), {400, 200});
        QTest::mouseRelease(&user.canvas(), Qt::LeftButton, {}, {400, 200});
        QVERIFY(viewport.band().top > zoomed.top);
        QTest::mouseClick(&user.find<QWidget>("difference-strip"), Qt::LeftButton, {},
                          {10, qRound(user.canvas().treeArea().top())});
        QCOMPARE(viewport.band().top, 0.0);
        user.press(Qt::Key_0, Qt::ControlModifier);
        QVERIFY(viewport.isWhole());
    }

    void stretchingKeepsTheScaleBarTrue() {
        Driver user;
        user.open();
        user.trigger("phylogram");
        user.settle();
        // The edge above Alpha has length 1, and its children too.
        const auto pixelsPerLength = [&] {
            return user.canvas().positionOf(user.drawn(Side::Left, {"Avo", "Bek"})).x() -
                   user.canvas().positionOf(user.drawn(Side::Left, {"Avo", "Cul"})).x();
        };
        const int before = pixelsPerLength();
        user.press(Qt::Key_Right, Qt::ControlModifier);

        QVERIFY(std::abs(pixelsPerLength() - 1.5 * before) <= 2);
        for (const Layer& layer : user.canvas().sketch().layers)
            if (layer.name == u"scale-bars")
                QVERIFY(std::abs((layer.marks[0].b.x() - layer.marks[0].a.x()) /
                                     layer.marks[3].text.toDouble() -
                                 pixelsPerLength()) <= 2);
        user.press(Qt::Key_PageUp, Qt::ShiftModifier);
        QCOMPARE(user.workspace().viewport.depths().top, 0.0);
        user.trigger("fit");
        QCOMPARE(pixelsPerLength(), before);
    }

    void everyRerootingKeepsEverySupportOnItsSplit() {
        Driver user;
        user.open(QByteArray(leftTree).replace("Out:3", "Out:9"));
        const Sides<std::map<NameSet, double>> supports{
            supportsBySplit(user.state().trees.left.tree),
            supportsBySplit(user.state().trees.right.tree)};
        const auto rootedOn = [&](Side side, const NameSet& names) {
            user.settle();
            const Tree& tree = user.state().trees[side].tree;
            return rootSides(tree).contains(names) && supportsBySplit(tree) == supports[side] &&
                   supportsBySplit(user.analysis().pair()->trees[side].tree) == supports[side];
        };
        user.clickClade(Side::Left, {"Fip", "Hul"});
        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(rootedOn(Side::Left, {"Fip", "Gar", "Hul"}));
        user.trigger("root-like-right");
        QVERIFY(rootedOn(Side::Right, {"Fip", "Gar", "Hul"}));
        QVERIFY(user.text("notice-text").contains("still compare unrooted"));
        user.rootOn("avo\n Bek \n");
        QVERIFY(user.state().match.rooted);
        user.trigger("unrooted");
        QVERIFY(rootedOn(Side::Left, {"Avo", "Bek"}) && rootedOn(Side::Right, {"Avo", "Bek"}));
        user.trigger("midpoint-left");
        QVERIFY(rootedOn(Side::Left, {"Out"}));
        QCOMPARE(user.analysis().comparison->rf, 10);

        user.rootOn("Nobody");
        QVERIFY(user.text("problem").contains("Nobody"));
    }

    void undoRestoresEverything() {
        Driver user;
        user.open();
        const auto picture = [&] {
            user.settle();
            user.workspace().selection.select(std::nullopt);
            user.find<QWidget>("notice").hide();
            user.settle();
            return user.canvas().grab().toImage();
        };
        std::vector<std::pair<State, QImage>> history;
        for (const char* action :
             {"rotate", "ladderise-large-left", "untangle", "fold", "reroot", "swap", "drop",
              "rooted", "phylogram", "supports", "italic", "midpoint-right"}) {
            history.emplace_back(user.state(), picture());
            user.clickClade(Side::Left, action == QByteArray("drop") ? QStringList{"Rogue"}
                                                                     : QStringList{"Avo", "Bek"});
            user.trigger(action);
            QVERIFY2(picture() != history.back().second, action);
        }
        QCOMPARE(user.analysis().pair()->commonLeaves(), 9);
        QCOMPARE(user.analysis().comparison->rf, 2);
        for (; !history.empty(); history.pop_back()) {
            user.press(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(picture(), history.back().second);
            QVERIFY(user.state() == history.back().first);
        }
        QVERIFY(!user.window().isWindowModified());
    }

    void untanglingShowsItsCrossings() {
        Driver user;
        user.open(leftTree, leftTree);
        QCOMPARE(user.text("crossings"), "Crossings: 0");
        user.clickClade(Side::Right, {"Avo", "Cul"});
        user.press(Qt::Key_R);
        user.settle();
        QCOMPARE(user.text("crossings"), "Crossings: 4");
        user.trigger("untangle");
        user.settle();
        QCOMPARE(user.text("crossings"), "Crossings: 0");
    }

    void theTreesCanBeWalkedByKeyboard() {
        Driver user;
        user.open();
        user.press(Qt::Key_Down);
        QVERIFY(user.workspace().selection.selected() ==
                user.drawn(Side::Left, {user.rows(Side::Left)[0]}));
        user.clickClade(Side::Left, {"Avo"});
        user.press(Qt::Key_Up, Qt::ShiftModifier);
        QVERIFY(waitFor(
            [&] { return user.canvas().accessibleDescription() == "Avo + Bek: in both trees"; }));
        user.press(Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(user.workspace().selection.selected() == user.drawn(Side::Right, {"Avo", "Bek"}));
    }

    void controlsHaveNamesAndKeysDoNotClash() {
        Driver user;
        user.open();
        user.trigger("export-figure");
        for (QWidget* widget : user.window().findChildren<QWidget*>()) {
            const QWidget* parent = widget->parentWidget();
            const bool isPart = parent->inherits("QComboBox") ||
                                parent->inherits("QAbstractSpinBox") ||
                                parent->inherits("QTableView");
            if ((widget->focusPolicy() & Qt::TabFocus) && widget->isVisible() && !isPart &&
                !widget->inherits("QComboBox"))
                QVERIFY2(!QAccessible::queryAccessibleInterface(widget)
                              ->text(QAccessible::Name)
                              .isEmpty(),
                         widget->metaObject()->className());
        }
        QSet<QKeySequence> keys;
        for (const QAction* action :
             user.window().findChildren<QAction*>(Qt::FindDirectChildrenOnly))
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!keys.contains(key), qPrintable(action->objectName()));
                keys << key;
            }
    }

    void themesLanguagesAndSmallScreens() {
        Driver user;
        user.open();
        user.trigger("theme-dark");
        user.settle();
        QVERIFY(user.canvas().grab().toImage().pixelColor(1, 1).lightness() < 60);
        user.press(Qt::Key_End);
        for (const auto& [language, file, step] : {std::tuple{"es", "&Archivo", "Paso 2 de 2"},
                                                   {"zh_CN", "文件(&F)", "第 2 步"},
                                                   {"en", "&File", "Step 2 of 2"}}) {
            user.trigger(QString("language-") + language);
            user.settle();
            QCOMPARE(user.window().menuBar()->actions().front()->text(), file);
            QVERIFY(user.texts("caption").front().startsWith(step));
            QCOMPARE(user.texts("caption").front().contains("moves"), language == QByteArray("en"));
            QVERIFY(user.window().minimumSizeHint().width() <= 1280 &&
                    user.window().minimumSizeHint().height() <= 680);
        }
        user.trigger("theme-light");
    }

    void helpShowsTheManualAndTheCitation() {
        Driver user;
        user.trigger("cite");
        QVERIFY(user.dialog<QMessageBox>().text().contains("Improved Phylogeny Comparisons"));
        user.trigger("manual");
        QVERIFY(user.dialog<Manual>().findChild<QTextBrowser*>()->toPlainText().contains("tour"));
        const QRegularExpression link("\\]\\(([^)#:]+)[#)]");
        for (QDirIterator pages(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             pages.hasNext();) {
            const QFileInfo page = pages.nextFileInfo();
            for (const QRegularExpressionMatch& match :
                 link.globalMatch(contentsOf(page.filePath())))
                QVERIFY2(QFile::exists(QDir::cleanPath(page.dir().filePath(match.captured(1)))),
                         qPrintable(page.fileName() + ": " + match.captured(1)));
        }
        user.trigger("shortcuts");
        auto* browser = user.dialog<Manual>().findChild<QTextBrowser*>();
        QVERIFY(browser->toPlainText().contains("Play or pause"));
        browser->setSource(QUrl("../methods/nni.md"));
        QVERIFY(browser->toPlainText().startsWith("Nearest"));
    }
};

REGRAFT_TEST(ExploringTest);

} // namespace exploring_test

#include "exploring_test.moc"
