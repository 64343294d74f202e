#pragma once

#include "engine/base/error.h"
#include "engine/io/tree_file.h"
#include "tests/support/file_forms.h"

#include <QString>

namespace regraft::testing {

inline ReadTree readFirst(const std::string& bytes, const ReadOptions& options = {}) {
    return TreeFile::fromBytes(bytes, "f", options, Progress::unwatched()).read(0);
}

inline QString spelled(const Tree& tree) {
    return QString::fromStdString(spelledOut(tree));
}

/// Every tree of the file with its name, or the first error.
inline QString outcome(const std::string& bytes, const ReadOptions& options = {}) {
    try {
        const TreeFile file = TreeFile::fromBytes(bytes, "f", options, Progress::unwatched());
        std::string trees;
        for (std::size_t index = 0; index < file.treeCount(); ++index) {
            const std::string name = file.treeName(index);
            trees += (index > 0 ? " | " : "") + name + (name.empty() ? "" : " = ") +
                     spelledOut(file.read(index).tree);
        }
        return QString::fromStdString(trees);
    } catch (const Error& error) {
        return error.what();
    }
}

inline QString warningsOf(const std::string& bytes, const ReadOptions& options = {}) {
    QString all;
    for (const Message& warning : readFirst(bytes, options).warnings)
        all += QString::fromStdString(warning.text() + '\n');
    return all;
}

template <typename Call>
QString refusalOf(Call call) {
    try {
        call();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

inline std::string repeated(std::string_view text, std::size_t times) {
    std::string all;
    while (times-- > 0)
        all += text;
    return all;
}

} // namespace regraft::testing
