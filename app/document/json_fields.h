#pragma once

#include "engine/base/error.h"
#include "engine/base/sides.h"

#include <QJsonArray>
#include <QJsonObject>

namespace regraft::app {

// Reading a project never guesses: a part that is missing or of the wrong kind is an error.

[[noreturn]] inline void rejectPart(const QString& name) {
    throw Error(
        Message::tr("the project is damaged: \"%1\" is missing or wrong").arg(name.toStdString()));
}

inline QJsonValue part(const QJsonObject& object, const QString& name, QJsonValue::Type type) {
    const QJsonValue value = object[name];
    if (value.type() != type)
        rejectPart(name);
    return value;
}

inline QJsonObject objectPart(const QJsonObject& object, const QString& name) {
    return part(object, name, QJsonValue::Object).toObject();
}

inline QJsonArray arrayPart(const QJsonObject& object, const QString& name) {
    return part(object, name, QJsonValue::Array).toArray();
}

inline QString textPart(const QJsonObject& object, const QString& name) {
    return part(object, name, QJsonValue::String).toString();
}

inline double numberPart(const QJsonObject& object, const QString& name) {
    return part(object, name, QJsonValue::Double).toDouble();
}

inline std::uint32_t wholeNumber(const QJsonValue& value, const QString& name) {
    const qint64 number = value.toInteger(-1);
    if (number < 0 || number > std::numeric_limits<std::uint32_t>::max())
        rejectPart(name);
    return static_cast<std::uint32_t>(number);
}

inline std::uint32_t wholePart(const QJsonObject& object, const QString& name) {
    return wholeNumber(object[name], name);
}

inline QString sideKey(Side side) {
    return side == Side::Left ? QStringLiteral("left") : QStringLiteral("right");
}

/// Warnings are kept as the words that the user saw.
QJsonArray warningsToJson(const std::vector<Message>& warnings);
std::vector<Message> warningsPart(const QJsonObject& object);

} // namespace regraft::app
