#include "app/options/command_line.h"
#include "engine/io/write.h"
#include "tests/app/driver.h"
#include "tests/support/test_program.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QSlider>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace project_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

void answer(Driver& user, QMessageBox::StandardButton button) {
    QTest::mouseClick(user.dialog<QMessageBox>().button(button), Qt::LeftButton);
}

/// Leaves something in every part of a project.
void work(Driver& user) {
    user.open(leftTree,
              QByteArray(rightTree).replace("Hul", "HUL").replace("Out", "(Out:1,'O''s x':1)"));
    user.trigger("panel-3");
    user.click("accept-all-button");
    user.settle();
    user.clickClade(Side::Right, {"Dax", "Eno"});
    user.trigger("rotate");
    user.settle();
    user.clickClade(Side::Left, {"Avo", "Bek"});
    user.trigger("fold");
    user.settle();
    user.trigger("reroot");
    user.settle();
    user.find<QSlider>("support").setValue(45);
    for (const char* action : {"weighted", "italic", "show-unmatched", "zoom-in"})
        user.trigger(action);
    user.settle();
    user.find<QSlider>("position").setValue(2);
    user.settle();
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT
private slots:
    void aProjectReopensTheSameWithoutItsFiles() {
        Driver user;
        work(user);
        QVERIFY(user.window().isWindowModified());
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.answerFileDialog(user.path("work"));
        QVERIFY(!user.window().isWindowModified());
        const Project before = user.workspace().files.snapshot();
        const QImage picture = user.canvas().grab().toImage();
        QFile::remove(user.path("left.tre"));
        QFile::remove(user.path("right.tre"));

        user.restart();
        user.window().resize(1280, 720);
        QCOMPARE(recentFiles().front(), QStringList{user.path("work.regraft")});
        user.trigger("open-project");
        user.answerFileDialog(user.path("work.regraft"));
        QCOMPARE(toJson(user.workspace().files.snapshot()), toJson(before));
        QVERIFY(user.player().plan().plan->transfers == before.plan->transfers);
        QCOMPARE(user.player().step(), 2);
        QCOMPARE(user.canvas().grab().toImage(), picture);
        QVERIFY(!user.window().isWindowModified());
    }

    void aProjectOpensInTheViewThatItHad_data() {
        QTest::addColumn<QString>("sample");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<int>("view");
        const auto add = [](const char* name, const char* sample, const View& view,
                            const char* before = "", const char* after = "") {
            QTest::newRow(name) << sample << QByteArray(before) << QByteArray(after)
                                << static_cast<int>(view.index());
        };
        add("format 1", "version-1", WholePairView());
        add("a disagreement", "version-2", DisagreementView());
        add("format 3", "version-3", ConcordanceView());
        add("links", "version-2-links", WholePairView());
        add("a backbone", "version-2-links", BackboneView(), R"("every_taxon":null)",
            R"("every_taxon":false)");
        add("a set", "version-2-set", ConcordanceView());
        add("one tree of a set", "version-2-set", WholePairView(), R"("overview":true)",
            R"("overview":false)");
    }

    void aProjectOpensInTheViewThatItHad() {
        QFETCH(const QString, sample);
        QFETCH(const QByteArray, before);
        QFETCH(const QByteArray, after);
        QFETCH(const int, view);
        QByteArray bytes =
            contentsOf(REGRAFT_SOURCE_DIR "/tests/app/projects/" + sample + ".regraft");
        QVERIFY(bytes.contains(before));
        const Project project = projectFromJson(bytes.replace(before, after), sample);
        QCOMPARE(static_cast<int>(analyse(project.state).trail.back().view.index()), view);
        QVERIFY(projectFromJson(toJson(project), sample).state.trail == project.state.trail);
    }

    void theSampleOfVersion1OpensWhole() {
        const QString path = REGRAFT_SOURCE_DIR "/tests/app/projects/version-1.regraft";
        Driver user;
        user.drop({path}, {100, 300});
        user.settle();
        const Project saved = readProject(path);
        QVERIFY(!user.text("notice-text").contains("saved plan"));
        QVERIFY(user.player().plan().plan->transfers == saved.plan->transfers);
        QCOMPARE(user.player().step(), 2);
        QCOMPARE(user.analysis().pair()->commonLeaves(), 10);
        QVERIFY(user.state().style.italicNames && user.state().plan.weighted &&
                user.state().order.ownRoot.left);
        QCOMPARE(user.state().weak.right.minSupportPercent, 45.0);
        user.trigger("first");
        user.trigger("fit");
        user.settle();
        QStringList rows = user.rows(Side::Right);
        rows.sort();
        QCOMPARE(rows.join(','), "Avo + Bek,Cul,Dax,Eno,Fip,Gar,Hul,O's x,Out,Rogue");
        QVERIFY(user.state().order.rotated.right.contains(
            user.workspace().selection.keyOf(user.drawn(Side::Right, {"Dax", "Eno"}))));
    }

    void theSampleOfVersion2OpensWhole() {
        Driver user;
        user.drop({REGRAFT_SOURCE_DIR "/tests/app/projects/version-2.regraft"}, {100, 300});
        user.settle();
        QCOMPARE(user.text("notice-text"), "");
        QCOMPARE(user.analysis().pair()->commonLeaves(), 9);
        QCOMPARE(*user.state().trees.left.dropped, std::vector<std::string>{"Rogue"});
        QCOMPARE(user.state().trees.right.rooted, std::optional(true));
        QCOMPARE(user.state().trail.disagreement(), std::optional<std::size_t>(0));
        QVERIFY(user.note().contains("below 140 out of 200") &&
                user.note().contains("below 0.95 out of 1"));
    }

    void theSampleWithTraitsAndLinksOpensWhole() {
        Driver user;
        user.drop({REGRAFT_SOURCE_DIR "/tests/app/projects/version-2-links.regraft"}, {100, 300});
        user.settle();
        QCOMPARE(user.text("notice-text"), "");
        QCOMPARE(user.text("left-title"), "Hosts");
        QCOMPARE(user.analysis().pair()->commonLeaves(), 6);
        QVERIFY(user.texts("legend").contains("fruit") && user.texts("legend").contains("Mass"));
        QCOMPARE(user.texts("shades"), QStringList(2, "Apes"));
    }

    void theSampleWithConcordanceOpensWhole() {
        Driver user;
        user.drop({REGRAFT_SOURCE_DIR "/tests/app/projects/version-2-set.regraft"}, {100, 300});
        user.settle();
        QVERIFY(user.texts("legend").contains("Of 10 trees"));
        QCOMPARE(user.cell("contested-edges", 0, 0), "Ape + Bat\ntrees for it: 7, against it: 3");
    }

    void version3KeepsHowItsSetIsMatchedAndWeighed() {
        Driver user;
        user.drop({REGRAFT_SOURCE_DIR "/tests/app/projects/version-3.regraft"}, {100, 300});
        user.settle();
        QVERIFY(user.cell("contested-edges", 0, 0).endsWith("for it: 75%, against it: 25%"));
        QVERIFY(user.state().matchBy == "name:|2" && user.rows(Side::Left).contains("Ape"));
        QVERIFY(!user.analysis().figureData->tips->isRamp && user.texts("legend").contains("30"));
    }

    void version1KeepsItsNamesAndItsScale() {
        QByteArray project = contentsOf(REGRAFT_SOURCE_DIR "/tests/app/projects/version-1.regraft");
        project.replace(")95:", ")500:").replace(")99:", ")480:").replace("Cul", "Cul{Test}");
        Driver user;
        user.drop({user.write("old.regraft", project)}, {100, 300});
        user.settle();
        // At 45% of 1,000, as that release had it, three inner edges stay: 480, 500 and a bare one.
        QCOMPARE(user.analysis().pair()->trees.left.tree.size(), 14);
        user.trigger("first");
        user.trigger("fit");
        user.settle();
        QVERIFY(user.rows(Side::Right).contains("Cul{Test}"));
    }

    void theClaimsOfASavedPlanAreProvenAgain() {
        Driver user;
        user.open();
        const Project good = user.workspace().files.snapshot();
        const auto reopened = [&](Project project, const std::function<void(Plan&)>& edit) {
            Plan plan = *project.plan;
            edit(plan);
            project.plan = std::make_shared<const Plan>(plan);
            user.workspace().files.openProject(user.write("edited.regraft", toJson(project)));
            user.settle();
            return *user.player().plan().plan;
        };
        QCOMPARE(reopened(good, [](Plan& plan) { plan.cost = plan.lowerBound = 1; }).cost,
                 good.plan->cost);
        QCOMPARE(reopened(good, [](Plan& plan) { plan.lowerBound = 99; }).lowerBound,
                 good.plan->lowerBound);
        Project other = good;
        other.state.plan.operation = Operation::Nni;
        QCOMPARE(reopened(other, [](Plan&) {}).operation, Operation::Nni);

        user.trigger("stt");
        user.trigger("weighted");
        user.settle();
        QVERIFY(reopened(user.workspace().files.snapshot(), [](Plan& plan) {
                    plan.lengths.left.back() = plan.lengths.right.back() = 1e308;
                }).lengths.left.back() < 100);
        QVERIFY(user.text("notice-text").contains("a new one was made"));
    }

    void aProjectThatChangedOnDiskIsNotReplacedUnasked() {
        Driver user;
        user.open();
        user.trigger("save-project");
        user.answerFileDialog(user.path("both.regraft"));
        const QString path = user.write("both.regraft", "another window's work");
        user.trigger("save-project");
        user.settle();
        QCOMPARE(contentsOf(path), "another window's work");
        user.click("replace", &user.dialog<QMessageBox>());
        user.settle();
        QVERIFY(looksLikeProject(path));
    }

    void recoveredWorkIsOfferedOnceAndKnowsItsProject() {
        Driver user;
        user.open();
        user.workspace().files.saveProject(user.path("mine.regraft"));
        user.settle();
        user.trigger("swap");
        user.desktop().recovery().keepNow();
        QVERIFY(waitFor([&] { return !user.desktop().recovery().isBusy(); }));
        const QFileInfoList copies = QDir(user.path("recovery")).entryInfoList({"*.regraft"});
        QVERIFY(QFile::copy(copies.front().filePath(), user.path("recovery/crashed.regraft")));
        user.restart();
        Workspace second;
        QCOMPARE(Recovery(second.document, second.files, user.path("recovery")).claimOrphan(), "");
        user.click("notice-action");
        user.settle();
        QCOMPARE(user.workspace().files.projectPath(), user.path("mine.regraft"));
        QVERIFY(!user.workspace().files.projectChangedOnDisk());

        Recovery(user.workspace().document, user.workspace().files,
                 user.path("mine.regraft/folder"))
            .keepNow();
        QVERIFY(user.text("notice-text").contains("would not survive a crash"));
    }

    void everySettingSurvivesSaving() {
        Project project;
        project.state.trees.left.tree = project.state.trees.right.tree = parseTree(leftTree);
        for (const Option& option : options()) {
            if ((option.scopes & InProject) == 0)
                continue;
            const auto held = [&] { return option.field.get({project.state}); };
            const OptionField::Value usual = held();
            for (const QString& value : QString::fromStdString(option.field.valueName).split('|') +
                                            QStringList{"true", "false", "3", "99", "posterior"})
                if (held() == usual)
                    setOption(option, project.state,
                              option.field.type == OptionField::Colour ? "#123456"
                                                                       : value.toStdString());
            QVERIFY2(held() != usual, option.key.c_str());
        }
        State reopened = projectFromJson(toJson(project), "x").state;
        reopened.trees = project.state.trees;
        reopened.renaming = project.state.renaming;
        QVERIFY(reopened == project.state);
    }

    void newerAndDamagedProjectsAreRefused() {
        Driver user;
        user.open();
        const State before = user.state();
        const QByteArray good = toJson(user.workspace().files.snapshot());
        for (const auto& [bytes, words] :
             {std::pair{QByteArray(good).replace("\"version\":3", "\"version\":99"),
                        "newer Regraft"},
              {good.left(good.size() / 2), "cut short"},
              {QByteArray(good).replace("\"match\":\"topology\"", "\"match\":\"colour\""),
               "\"match\""},
              {"{\"tree\": 1}", "neither"}}) {
            user.drop({user.write("bad.regraft", bytes)}, {100, 300});
            user.settle();
            QVERIFY2(user.text("notice-text").contains(words),
                     qPrintable(user.text("notice-text")));
            QVERIFY(user.state() == before);
        }
        user.drop(
            {user.write("bad.regraft", QByteArray(good).replace("\"subtree\":", "\"subtree\":99"))},
            {100, 300});
        user.settle();
        QVERIFY(user.text("notice-text").contains("a new one was made"));
        QCOMPARE(user.player().plan().plan->cost, 7);
    }

    void itAsksBeforeDiscardingWork() {
        Driver user;
        user.open();
        user.trigger("swap");
        QVERIFY(!user.window().close());
        answer(user, QMessageBox::Cancel);
        user.settle();
        QVERIFY(user.window().isVisible());
        user.trigger("close");
        answer(user, QMessageBox::Discard);
        QVERIFY(user.find<QWidget>("welcome").isVisible());

        user.open();
        user.trigger("swap");
        user.window().close();
        answer(user, QMessageBox::Save);
        user.answerFileDialog(user.path("kept.regraft"));
        QVERIFY(!user.window().isVisible());
        QCOMPARE(readProject(user.path("kept.regraft")).state.trees.left.title, "right.tre");
    }

    void workIsRecoveredAfterACrash() {
        Driver user;
        work(user);
        const QByteArray before = toJson(user.workspace().files.snapshot());
        user.desktop().recovery().keepNow();
        QVERIFY(waitFor([&] { return !user.desktop().recovery().isBusy(); }));
        QCOMPARE(user.desktop().recovery().claimOrphan(), "");
        // A crash leaves the copy behind with no program holding it.
        const QFileInfoList copies = QDir(user.path("recovery")).entryInfoList({"*.regraft"});
        QVERIFY(QFile::copy(copies.front().filePath(), user.path("recovery/crashed.regraft")));
        user.restart();
        user.click("notice-action");
        user.settle();
        QCOMPARE(toJson(user.workspace().files.snapshot()), before);
        QVERIFY(user.window().isWindowModified());
        QVERIFY(waitFor([&] { return !user.desktop().recovery().isBusy(); }));
        user.restart();
        QCOMPARE(user.text("notice-text"), "");
    }

    void theWindowsSizeIsRemembered() {
        Driver user;
        user.window().resize(790, 560);
        user.window().close();
        user.restart();
        QCOMPARE(user.window().height(), 560);
    }

    void failuresToWriteLeaveEverythingIntact() {
        Driver user;
        user.open();
        user.trigger("swap");
        const QString path = user.write("old.regraft", "precious");
        const auto fails = [&](const char* words) {
            user.settle();
            return user.text("notice-text").contains(words, Qt::CaseInsensitive) &&
                   contentsOf(path) == "precious" && user.window().isWindowModified() &&
                   user.canvas().isVisible();
        };
        user.workspace().files.saveProject(user.path("old.regraft/new.regraft"));
        QVERIFY2(fails("new.regraft"), qPrintable(user.text("notice-text")));
        user.workspace().files.write(path,
                                     [](const Progress&) -> QByteArray { throw std::bad_alloc(); });
        QVERIFY(fails("not enough memory"));
#ifdef Q_OS_UNIX
        // A limit on the size of files stops a write partway, as a full disk does.
        const QStringList filesBefore = QDir(user.path("")).entryList(QDir::Files | QDir::Hidden);
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{100, usual.rlim_max};
        turnSignalsIntoErrors();
        setrlimit(RLIMIT_FSIZE, &tight);
        user.workspace().files.saveProject(path);
        const bool failed = fails("old.regraft");
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(failed);
        QCOMPARE(QDir(user.path("")).entryList(QDir::Files | QDir::Hidden), filesBefore);
#endif
    }
};

REGRAFT_TEST(ProjectTest);

} // namespace project_test

#include "project_test.moc"
