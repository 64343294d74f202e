// Usage: PROGRAM [NAME_test [ARGUMENTS OF QT TEST]]
// Runs the tests of one file, or of all the files that the program was built from.

#include "tests/support/test_program.h"

#include <QCoreApplication>
#include <QTest>
#ifdef QT_WIDGETS_LIB
#include <QApplication>
#endif

#ifdef QT_WIDGETS_LIB
using Application = QApplication;
#else
using Application = QCoreApplication;
#endif

int main(int argc, char** argv) {
    const Application application(argc, argv);
    Application::setAttribute(Qt::AA_Use96Dpi);
    QStringList arguments = Application::arguments();
    const auto& classes = regraft::testing::testClasses();
    if (arguments.size() == 1) {
        bool hasFailed = false;
        for (const auto& [name, make] : classes)
            hasFailed |= QTest::qExec(make().get(), arguments) != 0;
        return hasFailed ? 1 : 0;
    }
    const auto chosen = classes.find(arguments.takeAt(1));
    if (chosen == classes.end()) {
        for (const auto& [name, make] : classes)
            qInfo("This program has %s", qUtf8Printable(name));
        return 2;
    }
    return QTest::qExec(chosen->second().get(), arguments);
}
