#include "app/figure/export.h"
#include "engine/transform/replay.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QSlider>

#include <random>

namespace stress_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

void questionTheSet(Dissenters& dissenters, std::mt19937& random) {
    const std::vector<NodeId>& contested = dissenters.set()->contested;
    if (dissenters.rivals() && !dissenters.rivals()->commonest.empty() && random() % 2 == 0)
        dissenters.showTree(dissenters.rivals()->commonest.front().trees.front());
    else if (!contested.empty() && random() % 3 != 0)
        dissenters.choose(contested[random() % contested.size()]);
    else
        dissenters.findStrays();
}

} // namespace

class StressTest : public QObject {
    Q_OBJECT
private slots:
    void anyOrderOfActionsDuringJobsIsSafe_data() {
        QTest::addColumn<int>("seed");
        const int seeds = std::max(qEnvironmentVariableIntValue("REGRAFT_STRESS_SEEDS"), 2);
        for (int seed = 1; seed <= seeds; ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void anyOrderOfActionsDuringJobsIsSafe() {
        QFETCH(const int, seed);
        std::mt19937 random(seed);
        const auto below = [&](qsizetype limit) { return static_cast<int>(random() % limit); };
        Driver user;
        QList<QStringList> pairs{{user.write("a", leftTree), user.write("b", rightTree)},
                                 {user.write("c", "((A,A),(B,C),(D,X,E));"),
                                  user.write("d", "((A,B),(A,Y),(C,(D,E)));")},
                                 {user.write("bad", "((A,B"), user.path("a")}};
        for (const NodeId leaves : {40U, 400U, 5000U}) {
            const Sides<QByteArray> trees = randomPair(leaves, leaves / 8, seed);
            pairs << QStringList{user.write(QString("l%1").arg(leaves), trees.left),
                                 user.write(QString("r%1").arg(leaves), trees.right)};
        }
        const QString data = REGRAFT_SOURCE_DIR "/tests/app/figures/data/";
        const QStringList withSet{data + "small-left.tre", data + "genes.tre"};
        pairs << withSet << withSet
              << QStringList{data + "large-left.tre", data + "large-right.tre",
                             data + "large-traits.csv"}
              << QStringList{data + "hosts.tre", data + "lice.tre", data + "links.csv"};
        // The actions for traits are there only while the open trees have those traits.
        const QStringList actions =
            QString(
                "undo undo undo redo play play play forward back first last faster swap rooted "
                "unrooted "
                "phylogram cladogram fold fold rotate reroot drop midpoint-left "
                "root-like-right ladderise-right "
                "untangle fold-identical unfold-all next-finding next-finding previous-finding "
                "region set-all-aside "
                "go-back go-back every-taxon every-taxon show-only "
                "weighted nni stt stt spr spr arrows measures "
                "contract best search-harder match-degrees match-lengths match-topology "
                "show-unmatched "
                "colour-by-length one-copy zoom-in zoom-in zoom-out copy-figure "
                "concordance next-tree next-tree previous-tree all-edges counts-as-numbers "
                "all-copies link-by-name remove-traits colour-by:family colour-by:mass "
                "group-by:family group-by: label-by:habitat strip:habitat "
                "match-by:name:genus species-by:name:genus as-categories as-values counts-as-both")
                .split(' ');
        user.open();
        for (int turn = 0; turn < 400; ++turn) {
            Workspace& workspace = user.workspace();
            const int dice = below(100);
            if (dice < 7) {
                user.drop(pairs[below(pairs.size())], {100, 300});
            } else if (dice < 9) {
                workspace.files.cancel();
                workspace.results.cancel();
            } else if (dice < 10) {
                workspace.results.stopSearching();
            } else if (dice < 11) {
                below(2) == 0 ? user.restart() : workspace.files.closeProject();
                user.drop(pairs[below(pairs.size())], {100, 300});
            } else if (dice < 13 && workspace.state().hasBothTrees()) {
                workspace.files.saveProject(user.path("p.regraft"));
            } else if (dice < 14) {
                workspace.files.openProject(user.path("p.regraft"));
            } else if (dice < 20) {
                auto& slider = user.find<QSlider>(dice < 18 ? "position" : "support");
                slider.setValue(below(slider.maximum() + 1));
            } else if (dice < 40) {
                const QPoint point(below(user.canvas().width()), below(user.canvas().height()));
                QTest::mouseClick(&user.canvas(), Qt::LeftButton, {}, point);
                QTest::keyClick(&user.canvas(), below(2) == 0 ? Qt::Key_Up : Qt::Key_Down,
                                below(2) == 0 ? Qt::ShiftModifier : Qt::NoModifier);
            } else if (dice < 46 && workspace.dissenters.set()) {
                questionTheSet(workspace.dissenters, random);
            } else if (auto* action =
                           user.window().findChild<QAction*>(actions[below(actions.size())])) {
                action->trigger();
            }
            user.player().advance(below(10) / 10.0);
            QTest::qWait(below(4) == 0 ? below(30) : 0);
        }

        // Whatever went before, the results are those of the document.
        QVERIFY(waitFor([&] { return !user.workspace().files.isReading(); }));
        user.workspace().document.change("", [](State& state) {
            state.plan = {};
            state.match = {};
            state.weak = {};
            state.compare = {};
            state.forgetPreparation();
        });
        user.open();
        QCOMPARE(user.analysis().comparison->rf, 10);
        verifyPlan(*user.analysis().pair(), *user.player().plan().plan);
        QVERIFY(user.player().figureData() == user.analysis().figureData);
    }
};

REGRAFT_TEST(StressTest);

} // namespace stress_test

#include "stress_test.moc"
