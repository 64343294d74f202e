#include "app/options/option.h"
#include "engine/io/write.h"
#include "tests/app/driver.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QSlider>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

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
    user.trigger("panel-4");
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
        QCOMPARE(user.state().weak.minSupportPercent, 45.0);
        user.trigger("first");
        user.trigger("fit");
        user.settle();
        QStringList rows = user.rows(Side::Right);
        rows.sort();
        QCOMPARE(rows.join(','), "Avo + 1,Cul,Dax,Eno,Fip,Gar,Hul,O's x,Out,Rogue");
        QVERIFY(user.state().order.rotated.right.contains(
            user.workspace().selection.keyOf(user.drawn(Side::Right, {"Dax", "Eno"}))));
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
                                            QStringList{"true", "false", "3", "99"})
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
             {std::pair{QByteArray(good).replace("\"version\":1", "\"version\":2"),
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
        QCOMPARE(user.desktop().recovery().findOrphan(), "");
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
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{100, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        user.workspace().files.saveProject(path);
        const bool failed = fails("old.regraft");
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(failed);
        QCOMPARE(
            QDir(user.path("")).entryList({"*old.regraft*"}, QDir::Files | QDir::Hidden).size(), 1);
#endif
    }
};

QTEST_MAIN(ProjectTest)
#include "project_test.moc"
