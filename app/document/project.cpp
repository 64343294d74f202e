#include "app/document/project.h"

#include "app/document/json_fields.h"
#include "app/document/plan_json.h"
#include "app/document/settings.h"
#include "app/figure/words.h"
#include "engine/io/write.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>

namespace regraft::app {
namespace {

const QString formatTag = QStringLiteral("regraft project");

/// As text: JSON numbers do not hold 64 bits.
QJsonArray keysToJson(const std::set<CladeKey>& keys) {
    QJsonArray list;
    for (const CladeKey key : keys)
        list << QString::number(key, 16);
    return list;
}

std::set<CladeKey> keysPart(const QJsonObject& object, const QString& name) {
    std::set<CladeKey> keys;
    for (const QJsonValue key : arrayPart(object, name)) {
        bool valid = false;
        keys.insert(key.toString().toULongLong(&valid, 16));
        if (!valid)
            rejectPart(name);
    }
    return keys;
}

Band bandPart(const QJsonObject& object, const QString& from, const QString& to) {
    const Band band{numberPart(object, from), numberPart(object, to)};
    if (band.top < 0 || band.bottom > 1 || band.height() <= 0)
        rejectPart(from);
    return band;
}

QJsonObject sideToJson(const State& state, Side side) {
    const OpenTree& open = state.trees[side];
    return {{"title", open.title},
            {"file_name", open.fileName},
            {"path", open.path},
            {"tree_number", static_cast<qint64>(open.index + 1)},
            {"trees_in_file", static_cast<qint64>(open.treesInFile)},
            {"newick", fromUtf8(toNewick(open.tree))},
            {"warnings", warningsToJson(open.warnings)},
            {"rotated", keysToJson(state.order.rotated[side])}};
}

void readSide(const QJsonObject& json, Side side, State& state) {
    OpenTree& open = state.trees[side];
    open = {{},
            textPart(json, "title"),
            textPart(json, "file_name"),
            textPart(json, "path"),
            std::max(wholePart(json, "tree_number"), 1U) - 1,
            wholePart(json, "trees_in_file"),
            std::nullopt,
            warningsPart(json)};
    open.tree = parseTree(textPart(json, "newick").toStdString());
    state.order.rotated[side] = keysPart(json, "rotated");
}

void readSettings(const QJsonObject& json, State& state) {
    for (const Setting& setting : settings())
        if (const QJsonValue value = json[setting.key];
            !value.isNull() && !value.isUndefined() &&
            !setting.set(state, value.toVariant().toString()))
            rejectPart(setting.key);
}

Project readProject(const QJsonObject& json) {
    if (json["format"] != formatTag)
        throw Error(Message::tr("this is JSON, but neither a Regraft project nor a tree file"));
    if (const std::uint32_t version = wholePart(json, "version"); version > Project::version)
        throw Error(
            Message::tr("a newer Regraft saved this project (format %1; this one reads up to "
                        "%2); update Regraft to open it")
                .arg(version)
                .arg(Project::version));
    Project project;
    State& state = project.state;
    for (const Side side : bothSides)
        readSide(objectPart(json, sideKey(side)), side, state);
    readSettings(objectPart(json, "settings"), state);

    Renaming renaming;
    const QJsonObject names = objectPart(json, "renaming");
    for (auto entry = names.begin(); entry != names.end(); ++entry)
        renaming[entry.key().toStdString()] = textPart(names, entry.key()).toStdString();
    state.rename(renaming);

    const QJsonObject view = objectPart(json, "view");
    state.drawing.folds.folded = keysPart(view, "folded");
    state.drawing.folds.opened = keysPart(view, "opened");
    project.view = bandPart(view, "top", "bottom");
    project.depths = bandPart(view, "near", "far");
    project.step = wholePart(view, "step");
    if (!json["plan"].isNull())
        project.plan = std::make_shared<const Plan>(planFromJson(objectPart(json, "plan")));
    return project;
}

} // namespace

QByteArray toJson(const Project& project) {
    const State& state = project.state;
    QJsonObject chosen;
    for (const Setting& setting : settings())
        chosen[setting.key] = QJsonValue::fromVariant(setting.get(state));
    // Keys that come in order are appended; in any other order a large table takes quadratic time.
    QVariantMap renaming;
    for (const auto& [key, name] : *state.renaming)
        renaming[fromUtf8(key)] = fromUtf8(name);
    const QJsonObject view{{"folded", keysToJson(state.drawing.folds.folded)},
                           {"opened", keysToJson(state.drawing.folds.opened)},
                           {"top", project.view.top},
                           {"bottom", project.view.bottom},
                           {"near", project.depths.top},
                           {"far", project.depths.bottom},
                           {"step", static_cast<qint64>(project.step)}};
    const QJsonObject json{{"format", formatTag},
                           {"version", Project::version},
                           {"left", sideToJson(state, Side::Left)},
                           {"right", sideToJson(state, Side::Right)},
                           {"renaming", QJsonObject::fromVariantMap(renaming)},
                           {"settings", chosen},
                           {"view", view},
                           {"plan", project.plan ? planToJson(*project.plan) : QJsonValue()}};
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

Project projectFromJson(const QByteArray& bytes, const QString& fileName) {
    Place place{fileName.toStdString()};
    QJsonParseError problem;
    const QJsonDocument json = QJsonDocument::fromJson(bytes, &problem);
    if (problem.error != QJsonParseError::NoError) {
        const QByteArray before = bytes.left(problem.offset);
        place.line = static_cast<std::size_t>(before.count('\n') + 1);
        place.column = static_cast<std::size_t>(before.size() - before.lastIndexOf('\n'));
        throw Error(Message::tr("the project is damaged or cut short: %1")
                        .arg(problem.errorString().toStdString()),
                    place);
    }
    try {
        return readProject(json.object());
    } catch (const Error& error) {
        throw Error(error.cause(), place);
    }
}

bool looksLikeProject(const QString& path) {
    // Looking into a pipe would use up its bytes.
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    QByteArray start = file.read(64);
    if (start.startsWith("\xEF\xBB\xBF"))
        start.remove(0, 3);
    return start.simplified().replace(' ', "").startsWith("{\"");
}

} // namespace regraft::app
