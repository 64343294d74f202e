#include "app/figure/words.h"
#include "app/window/focus_words.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QSlider>

namespace playing_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

int colouredLines(Driver& user) {
    int count = 0;
    for (const Layer& layer : user.canvas().sketch().layers)
        for (const Mark& mark : layer.marks)
            count += layer.name.endsWith("tree") &&
                     (mark.stroke.colour == colourNamed(user.state().style.leftColour) ||
                      mark.stroke.colour == colourNamed(user.state().style.rightColour));
    return count;
}

QMap<QString, double> nameHeights(const Sketch& sketch) {
    QMap<QString, double> heights;
    for (const Layer& layer : sketch.layers)
        for (const Mark& mark : layer.marks)
            if (mark.kind == Mark::Text &&
                (layer.name == u"left-tree" || layer.name == u"moving-subtree"))
                heights[mark.text] = mark.a.y();
    return heights;
}

} // namespace

class PlayingTest : public QObject {
    Q_OBJECT
private slots:
    void keysButtonsSliderAndListAllMoveThePlayer() {
        Driver user;
        user.open();
        const QAbstractItemModelTester tester(user.find<QTableView>("steps").model());
        const auto step = [&] {
            user.settle();
            const int shown = static_cast<int>(user.player().frame()->move);
            const bool agree = user.find<QSlider>("position").value() == shown &&
                               user.find<QTableView>("steps").currentIndex().row() == shown - 1;
            return agree ? shown : -1;
        };
        QCOMPARE(user.player().stepCount(), 2);
        for (const auto& [key, expected] : {std::pair{Qt::Key_Right, 1},
                                            {Qt::Key_Right, 2},
                                            {Qt::Key_Right, 2},
                                            {Qt::Key_Left, 1},
                                            {Qt::Key_Home, 0},
                                            {Qt::Key_Left, 0},
                                            {Qt::Key_End, 2},
                                            {Qt::Key_Space, 2}}) {
            user.press(key);
            QCOMPARE(step(), expected);
        }
        for (const auto& [button, expected] : {std::pair{"back-button", 1},
                                               {"first-button", 0},
                                               {"forward-button", 1},
                                               {"last-button", 2}}) {
            user.click(button);
            QCOMPARE(step(), expected);
        }
        QCOMPARE(user.text("position-label"), "step 2 of 2");
        user.find<QSlider>("position").setValue(0);
        QCOMPARE(step(), 0);
        user.clickRow("steps", 1);
        QCOMPARE(step(), 2);
        user.clickRow("steps", 0);
        user.settle();
        QVERIFY2(user.texts("caption").front().endsWith(
                     "Rogue moves beside Dax · cost 5, against supports 40 to 99"),
                 qPrintable(user.texts("caption").front()));
        user.press(Qt::Key_BracketRight);
        QCOMPARE(user.find<QComboBox>("speed").currentText(), "2×");
    }

    void playingIsSmoothAndEndsOnTheRightTree() {
        Driver user;
        user.open();
        user.trigger("ladderise-left");
        user.trigger("ladderise-large-right");
        user.settle();
        QCOMPARE(colouredLines(user), 5); // Five more are weak, and fainter.
        user.click("play-button");
        QMap<QString, double> before = nameHeights(user.canvas().sketch());
        double longestLeap = 0;
        bool routeShown = false;
        const auto measure = [&] {
            const Sketch sketch = user.canvas().sketch();
            const QMap<QString, double> now = nameHeights(sketch);
            for (auto name = now.begin(); name != now.end(); ++name)
                longestLeap =
                    std::max(longestLeap, std::abs(*name - before.value(name.key(), *name)));
            before = now;
            routeShown |= std::ranges::any_of(sketch.layers, [](const Layer& layer) {
                return layer.name == u"route" && layer.marks.size() == 2;
            });
        };
        connect(&user.player(), &Player::phaseChanged, &user.canvas(), measure);
        user.settle();
        QVERIFY(routeShown);
        QVERIFY2(longestLeap > 0 && longestLeap < user.canvas().height() / 12.0,
                 qPrintable(QString::number(longestLeap)));
        QCOMPARE(user.rows(Side::Left), user.rows(Side::Right));
        QCOMPARE(colouredLines(user), 0);
    }

    void pausingHoldsTheMiddleOfAStep() {
        Driver user;
        user.open();
        user.press(Qt::Key_Space);
        QVERIFY(
            waitFor([&] { return user.player().step() == 1 && user.player().phase().travel > 0; }));
        user.press(Qt::Key_Space);
        const double travel = user.player().phase().travel;
        user.player().advance(1);
        QCOMPARE(user.player().phase().travel, travel);
        user.press(Qt::Key_Left);
        user.settle();
        QCOMPARE(user.player().step(), 0);
    }

    void theViewFollowsTheActionInALargeTree() {
        Driver user;
        const Sides<QByteArray> trees = randomPair(2000, 150, 1);
        user.openWhole(trees.left, trees.right);
        QVERIFY(user.player().figureData()->hasFolds);
        QVERIFY(user.rows(Side::Left).isEmpty());
        user.clickRow("steps", 40);
        user.settle();
        const Band view = user.workspace().viewport.band();
        const Band action = user.player().frame()->scenes.front().action();
        QVERIFY(view.top <= action.top && action.bottom <= view.bottom && view.height() < 1);
    }

    void everyKindOfPlanPlays() {
        Driver user;
        user.open();
        for (const char* choice : {"contract", "weighted", "best", "weighted", "nni"}) {
            user.trigger(choice);
            user.settle();
            const Plan& plan = *user.player().plan().plan;
            QCOMPARE(plan.weighted, user.state().plan.weighted);
            QCOMPARE(plan.operation, user.state().plan.operation);
            if (plan.weighted)
                QVERIFY(user.player().frame()->scenes.front().drawing->extent > 0 &&
                        user.texts("scale-bars").size() == 2);
            user.trigger("play");
            user.settle();
            QCOMPARE(user.rows(Side::Left), user.rows(Side::Right));
        }
        QVERIFY(user.text("cost").contains("NNI cost 5"));
    }

    void choicesThatCannotApplySayWhy() {
        Driver user;
        user.open("(Avo,Bek,Cul,(Dax,Eno));", "((Avo,Dax),Cul,(Bek,Eno));");
        for (const auto& [name, word] : {std::pair{"nni", "degree"},
                                         {"weighted", "length"},
                                         {"match-lengths", "length"},
                                         {"phylogram", "length"},
                                         {"colour-by-length", "length"},
                                         {"supports", "supports"}}) {
            const auto& action = user.find<QAction>(name);
            QVERIFY2(!action.isEnabled() && action.toolTip().contains(word), name);
        }
        user.trigger("match-degrees");
        user.settle();
        QVERIFY(user.text("notice-text").contains("degree"));
    }

    void stricterMatchingTellsWhyAnEdgeDiffers() {
        Driver user;
        user.open("(Dax:1,Eno:1,((Avo:1,Bek:1):2.01,Cul:1):1);",
                  "(Dax:1,Eno:1,((Avo:1,Bek:1):1,Cul:1):2.02);");
        QCOMPARE(user.text("headline"),
                 "5 taxa · 100% of branches shared · no conflict: the trees have the same shape");
        user.trigger("colour-by-length");
        user.settle();
        QVERIFY(user.texts("legend").contains("Right minus left length, from −2 to +2"));
        user.trigger("match-lengths");
        user.trigger("round-lengths");
        user.answerInputDialog("1");
        QVERIFY(user.text("summary").contains("2 + 2 edges differ"));
        QCOMPARE(user.text("notice-text"), "");
        user.clickClade(Side::Left, {"Avo", "Bek"});
        QVERIFY(translated(summaryOf(*user.workspace().selection.selectedFocus(),
                                     *user.player().figureData()))
                    .contains("other degrees or lengths"));
    }

    void searchingHarderNeverLosesGround() {
        Driver user;
        user.workspace().document.change(
            "", [](State& state) { state.plan.effort = 0.01; }, Document::Kind::Opening);
        const Sides<QByteArray> trees = randomPair(40, 300, 3);
        user.open(trees.left, trees.right);
        const double cost = user.player().plan().plan->cost;
        Results& results = user.workspace().results;
        connect(&results, &Results::analysisChanged, &results, &Results::stopSearching);
        user.trigger("panel-2");
        user.click("search-harder-button");
        user.settle();
        QCOMPARE(user.state().plan.effort, 0.08);
        QVERIFY(user.player().plan().plan->cost <= cost);
    }
};

REGRAFT_TEST(PlayingTest);

} // namespace playing_test

#include "playing_test.moc"
