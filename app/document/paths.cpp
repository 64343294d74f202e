#include "app/document/paths.h"

#include "engine/io/atomic_file.h"

#include <QDateTime>
#include <QFileInfo>

namespace regraft::app {
namespace {

constexpr char16_t strayBytes = 0xDC00;

bool isStray(const QString& path, qsizetype at) {
    return path[at].isLowSurrogate() && (at == 0 || !path[at - 1].isHighSurrogate());
}

} // namespace

QString pathFromBytes(std::string_view bytes) {
    QString path = QString::fromUtf8(bytes.data(), std::ssize(bytes));
    if (path.toStdString() == bytes)
        return path;
    path.clear();
    for (const unsigned char byte : bytes)
        path += QChar(byte < 0x80 ? byte : strayBytes + byte);
    return path;
}

std::filesystem::path nativePath(const QString& path) {
    if (path.isValidUtf16())
        return path.toStdU16String();
    std::string bytes;
    for (qsizetype at = 0; at < path.size(); ++at)
        bytes += isStray(path, at) ? std::string(1, static_cast<char>(path[at].cell()))
                                   : path.mid(at, 1).toStdString();
    return bytes;
}

std::vector<std::filesystem::path> nativePaths(const QStringList& paths) {
    std::vector<std::filesystem::path> native;
    for (const QString& path : paths)
        native.push_back(nativePath(path));
    return native;
}

QString pathFromNative(const std::filesystem::path& path) {
    const std::u8string bytes = path.u8string();
    return pathFromBytes(std::string(bytes.begin(), bytes.end()));
}

QString shownFileName(const QString& path) {
    QString name = QFileInfo(path).fileName();
    for (qsizetype at = 0; at < name.size(); ++at)
        if (isStray(name, at))
            name[at] = QChar::ReplacementCharacter;
    return name;
}

QString absolutePathOfFile(const QString& path) {
    return path.isValidUtf16() && QFileInfo(path).isFile() ? QFileInfo(path).absoluteFilePath()
                                                           : QString();
}

QString fileStamp(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? QStringLiteral("%1 %2")
                               .arg(file.lastModified().toMSecsSinceEpoch())
                               .arg(file.size())
                         : QString();
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFileAtomically(nativePath(path), {bytes.data(), static_cast<std::size_t>(bytes.size())});
}

} // namespace regraft::app
