#pragma once

#include <QObject>
#include <QRegularExpression>

#include <map>
#include <memory>

namespace regraft::testing {

using MakeTest = std::unique_ptr<QObject> (*)();

/// The test classes that are linked into this program, by the name of their file.
inline std::map<QString, MakeTest>& testClasses() {
    static std::map<QString, MakeTest> classes;
    return classes;
}

/// Test files are compiled together, so each stands in a namespace that has the file's name.
template <typename Test>
bool addTestClass(const char* file) {
    const QString name = QString::fromUtf8(file).section(QRegularExpression(R"([/\\.])"), -2, -2);
    testClasses()[name] = []() -> std::unique_ptr<QObject> { return std::make_unique<Test>(); };
    return true;
}

} // namespace regraft::testing

#define REGRAFT_TEST(Test) const bool isAdded = ::regraft::testing::addTestClass<Test>(__FILE__)
