#pragma once

#include <QStringList>

#include <filesystem>

namespace regraft::app {

/// A file's name need not be UTF-8. Each stray byte becomes a lone surrogate, which nativePath
/// turns back.
QString pathFromBytes(std::string_view bytes);
std::filesystem::path nativePath(const QString& path);
std::vector<std::filesystem::path> nativePaths(const QStringList& paths);
QString pathFromNative(const std::filesystem::path& path);

QString shownFileName(const QString& path);
/// Empty unless it is a file on disk whose path can be kept as text.
QString absolutePathOfFile(const QString& path);

/// Changes whenever the file is written; empty if there is none.
QString fileStamp(const QString& path);

/// Replaces the file only once all is written. Throws Error.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace regraft::app
