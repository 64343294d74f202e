#include "app/launch/launch.h"

#include "app/launch/program.h"
#include "app/window/desktop.h"

#include <QApplication>
#include <QStandardPaths>

#include <iostream>

namespace regraft::app {
namespace {

int exportOrShow(const Arguments& arguments, int& argc, char** argv) {
    if (arguments.has("export")) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("DISPLAY");
        // Without a desktop Qt misses XDG_RUNTIME_DIR and says so, which is no news here.
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& text) {
            if (!text.startsWith(u"QStandardPaths"))
                std::cerr << text.toStdString() << '\n';
        });
#endif
        const QGuiApplication application(argc, argv);
        for (const QString& warning : exportArguments(arguments))
            printDiagnostic("warning: " + warning.toStdString());
        return Done;
    }
    // Without a display Qt aborts, and advises to reinstall.
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
            if (type != QtFatalMsg)
                return printDiagnostic(text.toStdString());
            printDiagnostic("regraft: no window can be opened; is there a display?\nregraft "
                            "--export and regraft-cli need none.");
            std::_Exit(UnusableInput);
        });
    const QApplication application(argc, argv);
    qInstallMessageHandler(usual);
    QApplication::setDesktopFileName(QStringLiteral("regraft"));
    Desktop desktop(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                    "/recovery");
    openArguments(arguments, desktop.workspace());
    return QApplication::exec();
}

} // namespace

void openArguments(const Arguments& arguments, Workspace& workspace) {
    const auto adjust = [arguments](State& state) {
        arguments.applyTo(state);
        // These speak of the whole trees.
        for (const char* flag : {"step", "fold", "arrows", "show-unmatched"})
            if (arguments.has(flag) && !arguments.namesProject())
                state.trail.everyTaxon = true;
    };
    if (arguments.namesProject()) {
        workspace.files.openProject(arguments.paths.front(), adjust);
    } else {
        workspace.document.change(QObject::tr("Command line"), adjust, Document::Kind::Opening);
        if (arguments.paths.size() == 1 && !arguments.treeIndex.right)
            workspace.files.openWhereFree(arguments.sources().left);
        else if (!arguments.paths.isEmpty())
            workspace.files.openPair(arguments.sources());
        else if (arguments.example)
            workspace.files.openPair(examples().front().sources);
    }
    for (const auto& [path, use] : arguments.tables())
        workspace.files.openTable(pathFromBytes(path), use, arguments.reading.encoding, {},
                                  arguments.table);
    if (!arguments.step)
        return;
    const auto jump = [&workspace, step = *arguments.step] {
        workspace.player.jumpWhenPlanned(step);
    };
    jump();
    if (arguments.namesProject()) // Which brings a step of its own.
        QObject::connect(&workspace.files, &Files::projectOpened, &workspace.player, jump,
                         Qt::SingleShotConnection);
}

int launch(int argc, char** argv) {
    turnSignalsIntoErrors();
    QCoreApplication::setOrganizationName(QStringLiteral("regraft"));
    QCoreApplication::setApplicationName(QStringLiteral("regraft"));
    QCoreApplication::setApplicationVersion(QStringLiteral(REGRAFT_VERSION));
    try {
        const Arguments arguments = parseArguments({argv + 1, argv + argc});
        if (arguments.help) {
            std::cout << helpText(InWindow, "regraft [LEFT RIGHT | TREE SET... | PROJECT]")
                      << "\nEvery switch also has a form such as --no-legend.\n";
        } else if (arguments.version) {
            std::cout << "regraft " REGRAFT_VERSION "\n";
        } else {
            argc = 1; // Qt has flags of its own, some with the same names.
            return exportOrShow(arguments, argc, argv);
        }
        return Done;
    } catch (const UsageError& error) {
        printDiagnostic(std::string("regraft: ") + error.what() + "\nSee regraft --help.");
        return WrongUsage;
    } catch (...) {
        printDiagnostic(Failure::fromCurrentException().text().toStdString());
        return UnusableInput;
    }
}

} // namespace regraft::app
