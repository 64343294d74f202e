#include "app/document/project.h"

#include "app/document/paths.h"
#include "app/document/saved_data.h"
#include "app/figure/theme.h"
#include "app/figure/words.h"
#include "app/options/option.h"
#include "engine/base/text.h"
#include "engine/io/exact_newick.h"
#include "engine/io/json_fields.h"
#include "engine/io/text/bytes.h"
#include "engine/transform/plan_json.h"
#include "engine/tree/restrict.h"

#include <fstream>

namespace regraft::app {
namespace {

constexpr std::string_view formatTag = "regraft project";

template <typename Keys>
void writeKeys(JsonWriter& json, const char* name, const Keys& keys) {
    json.key(name).array([&] {
        for (const CladeKey key : keys)
            json.value(keyAsText(key));
    });
}

template <typename Keys = std::set<CladeKey>>
Keys readKeys(const Json& object, const char* name) {
    Keys keys;
    for (const std::string& key : listOf<std::string>(object, name))
        keys.insert(keys.end(), keyIn(key, name));
    return keys;
}

void writeSide(JsonWriter& json, const State& state, Side side) {
    const OpenTree& open = state.trees[side];
    json.field("title", open.title.toStdString());
    json.field("file_name", open.fileName.toStdString());
    json.field("path", open.path.toStdString());
    json.field("tree_number", open.index + 1);
    json.field("trees_in_file", open.treesInFile);
    json.field("newick", toExactNewick(open.tree));
    json.field("rooted", open.rooted);
    json.field("rerooted", open.rerooted);
    json.field("major_tree", open.guesses.majorTree);
    json.field("dropped", *open.dropped);
    writeWarnings(json, open.warnings);
    writeKeys(json, "rotated", state.order.rotated[side]);
    if (state.order.kept[side])
        writeKeys(json, "order", *state.order.kept[side]);
    if (open.set)
        json.key("set").array([&] {
            for (const std::filesystem::path& path : open.set->paths())
                json.value(pathFromNative(path).toStdString());
        });
}

void readSide(const Json& json, Side side, std::uint32_t version, State& state) {
    const auto text = [&](const char* name) { return fromUtf8(fieldOf<std::string>(json, name)); };
    state.trees[side] = {.tree = parseExactNewick(fieldOf<std::string>(json, "newick")),
                         .title = text("title"),
                         .fileName = text("file_name"),
                         .path = text("path"),
                         .index = std::max(fieldOf<std::uint32_t>(json, "tree_number"), 1U) - 1,
                         .treesInFile = fieldOf<std::uint32_t>(json, "trees_in_file"),
                         .warnings = readWarnings(json)};
    state.order.rotated[side] = readKeys(json, "rotated");
    OpenTree& open = state.trees[side];
    open.supportSources = supportSources(open.tree);
    QStringList setPaths;
    for (const std::string& path :
         json.contains("set") ? listOf<std::string>(json, "set") : std::vector<std::string>())
        setPaths << fromUtf8(path);
    if (open.treesInFile > 1 && (json.contains("set") || !open.path.isEmpty()))
        open.set = std::make_shared<const SetSource>(
            nativePaths(json.contains("set") ? setPaths : QStringList(open.path)),
            open.treesInFile);
    if (json.contains("order"))
        state.order.kept[side] = std::make_shared<const std::vector<CladeKey>>(
            readKeys<std::vector<CladeKey>>(json, "order"));
    if (version < 2)
        return;
    if (!requireField(json, "rooted", &Json::is_primitive).is_null())
        open.rooted = fieldOf<bool>(json, "rooted");
    open.rerooted = fieldOf<bool>(json, "rerooted");
    open.guesses.majorTree = fieldOf<bool>(json, "major_tree");
    open.dropped =
        std::make_shared<const std::vector<std::string>>(listOf<std::string>(json, "dropped"));
}

/// Format 1 put counts of replicates on a power of ten. The same edges must collapse as did then.
void keepScalesOfVersion1(State& state) {
    for (const Side side : bothSides) {
        const Tree tree = withoutUnaryNodes(state.trees[side].tree);
        const std::size_t column = usableSupportColumn(tree, state.weak[side].supportColumn);
        if (state.weak[side].minSupportPercent > 0 && supportCount(tree) > 0 &&
            powerOfTenScale(tree, column) != supportScale(tree, column))
            state.supports[side].scale = powerOfTenScale(tree, column);
    }
}

void writeSettings(JsonWriter& json, const Request& settings) {
    for (const Option& option : options())
        if ((option.scopes & InProject) != 0)
            std::visit([&](const auto& value) { json.field(option.key, value); },
                       option.field.get(settings));
}

void readSettings(const Json& json, Settings& settings) {
    for (const Option& option : options()) {
        const auto found = json.find(option.key);
        if ((option.scopes & InProject) == 0 || found == json.end() || found->is_null())
            continue;
        if (option.field.get({}) == OptionField::Value(std::string()) && found->is_string() &&
            found->get<std::string>().empty())
            continue;
        if (!found->is_primitive())
            rejectField(option.key);
        const std::string value = found->is_string() ? found->get<std::string>() : found->dump();
        if (!setOption(option, settings, value) ||
            (option.field.type == OptionField::Colour && !colourNamed(value).isValid()))
            rejectField(option.key);
    }
}

void writeView(JsonWriter& json, const Project& project) {
    writeKeys(json, "folded", project.state.drawing.folds.folded);
    writeKeys(json, "opened", project.state.drawing.folds.opened);
    json.field("top", project.view.top);
    json.field("bottom", project.view.bottom);
    json.field("near", project.depths.top);
    json.field("far", project.depths.bottom);
    json.field("step", project.step);
    const Trail& trail = project.state.trail;
    json.field("every_taxon", trail.everyTaxon);
    writeKeys(json, "trail", trail.clades());
    json.field("disagreement", trail.disagreement() ? *trail.disagreement() + 1 : 0);
    if (const std::optional<FindingView> finding = trail.finding())
        json.key("finding").object([&] {
            json.field("rank", finding->rank + 1);
            json.field("among_groups", finding->amongGroups);
            json.field("region", finding->showsRegion);
        });
    json.key("group_names").object([&] {
        for (const auto& [key, name] : project.state.groupNames)
            json.field(keyAsText(key), name);
    });
}

void readView(const Json& json, std::uint32_t version, Project& project) {
    const auto band = [&](const char* from, const char* to) {
        const Band read{fieldOf<double>(json, from), fieldOf<double>(json, to)};
        if (read.top < 0 || read.bottom > 1 || read.height() <= 0)
            rejectField(from);
        return read;
    };
    project.state.drawing.folds.folded = readKeys(json, "folded");
    project.state.drawing.folds.opened = readKeys(json, "opened");
    project.view = band("top", "bottom");
    project.depths = band("near", "far");
    project.step = fieldOf<std::uint32_t>(json, "step");
    Trail& trail = project.state.trail;
    if (version < 2) {
        trail.everyTaxon = true;
        return;
    }
    if (!requireField(json, "every_taxon", &Json::is_primitive).is_null())
        trail.everyTaxon = fieldOf<bool>(json, "every_taxon");
    for (const CladeKey clade : readKeys<std::vector<CladeKey>>(json, "trail"))
        trail.openClade(clade);
    if (const auto rank = fieldOf<std::uint32_t>(json, "disagreement"); rank > 0)
        trail.openDisagreement(rank - 1);
    if (json.contains("finding")) {
        const Json& finding = requireField(json, "finding", &Json::is_object);
        trail.openFinding({std::max(fieldOf<std::uint32_t>(finding, "rank"), 1U) - 1,
                           fieldOf<bool>(finding, "among_groups"),
                           fieldOf<bool>(finding, "region")});
    }
    for (const auto& [key, name] : requireField(json, "group_names", &Json::is_object).items())
        project.state.groupNames[keyIn(key, "group_names")] = valueOf<std::string>(name, key);
}

void writePlan(JsonWriter& json, const Plan& plan) {
    writePlanFields(json, plan);
    writeWarnings(json, plan.warnings);
    for (const Side side : bothSides)
        json.key(sideName(side)).object([&] {
            json.field("scale", plan.scale[side]);
            json.key("lengths").array([&] {
                for (const double length : plan.lengths[side])
                    json.value(std::isnan(length) ? 0 : length); // The root has none.
            });
        });
}

Plan readPlan(const Json& json) {
    Plan plan = readPlanFields(json);
    plan.warnings = readWarnings(json);
    for (const Side side : bothSides) {
        const Json& tree = requireField(json, sideName(side), &Json::is_object);
        plan.scale[side] = fieldOf<double>(tree, "scale");
        plan.lengths[side] = listOf<double>(tree, "lengths");
    }
    return plan;
}

Project projectIn(const Json& json) {
    if (!json.contains("format") || json["format"] != formatTag)
        throw Error(Message::tr("this is JSON, but neither a Regraft project nor a tree file"));
    const auto version = fieldOf<std::uint32_t>(json, "version");
    if (version > Project::version)
        throw Error(
            Message::tr("a newer Regraft saved this project (format %1; this one reads up to "
                        "%2); update Regraft to open it")
                .arg(version)
                .arg(Project::version));

    const auto part = [&](const char* name) -> const Json& {
        return requireField(json, name, &Json::is_object);
    };
    Project project;
    for (const Side side : bothSides)
        readSide(part(sideName(side)), side, version, project.state);
    readSettings(part("settings"), project.state);
    if (version < 2)
        keepScalesOfVersion1(project.state);
    if (json.contains("original")) {
        project.originalPath = fromUtf8(fieldOf<std::string>(part("original"), "path"));
        project.originalStamp = fromUtf8(fieldOf<std::string>(part("original"), "stamp"));
    }
    Renaming renaming;
    for (const auto& [key, name] : part("renaming").items())
        renaming[key] = valueOf<std::string>(name, key);
    project.state.rename(renaming);
    // Before format 3, linked trees were shown as a pair and no set was counted.
    if (version < 3 && (json.contains("links") || project.state.links.linking() != Linking::None))
        project.state.concordance = false;
    readUserData(json, project.state);
    readView(part("view"), version, project);
    if (!json.contains("plan") || !json["plan"].is_null())
        project.plan = std::make_shared<const Plan>(readPlan(part("plan")));
    return project;
}

} // namespace

QByteArray toJson(const Project& project) {
    QByteArray bytes;
    const auto append = [&](std::string_view text) { bytes.append(text.data(), std::ssize(text)); };
    JsonWriter::writeObject(append, [&](JsonWriter& json) {
        json.field("format", formatTag);
        json.field("version", Project::version);
        for (const Side side : bothSides)
            json.key(sideName(side)).object([&] { writeSide(json, project.state, side); });
        json.key("renaming").object([&] {
            for (const auto& [key, name] : *project.state.renaming)
                json.field(key, name);
        });
        json.key("settings").object([&] { writeSettings(json, {project.state}); });
        json.key("view").object([&] { writeView(json, project); });
        writeUserData(json, project);
        if (!project.originalPath.isEmpty())
            json.key("original").object([&] {
                json.field("path", project.originalPath.toStdString());
                json.field("stamp", project.originalStamp.toStdString());
            });
        json.key("plan");
        project.plan ? json.object([&] { writePlan(json, *project.plan); }) : json.null();
    });
    return bytes;
}

Project projectFromJson(const QByteArray& bytes, const QString& fileName) {
    Place place{fileName.toStdString()};
    try {
        return projectIn(Json::parse(bytes.begin(), bytes.end()));
    } catch (const Error& error) {
        throw Error(error.cause(), place);
    } catch (const Json::parse_error& error) {
        const QByteArray before = bytes.left(static_cast<qsizetype>(error.byte) - 1);
        place.line = static_cast<std::size_t>(before.count('\n') + 1);
        place.column = static_cast<std::size_t>(before.size() - before.lastIndexOf('\n'));
        throw Error(Message::tr("the project is damaged or cut short"), place);
    } catch (const Json::out_of_range&) {
        throw Error(Message::tr("the project is damaged: a number is too large"), place);
    }
}

Project readProject(const QString& path) {
    return projectFromJson(
        QByteArray::fromStdString(io::readBytes(nativePath(path), Progress::unwatched())), path);
}

bool looksLikeProject(const QString& path) {
    // Looking into a pipe would use up its bytes.
    std::error_code unknown;
    if (!std::filesystem::is_regular_file(nativePath(path), unknown))
        return false;
    QByteArray start(256, ' ');
    std::ifstream(nativePath(path), std::ios::binary).read(start.data(), start.size());
    start = start.replace("\xEF\xBB\xBF", "").trimmed();
    return start.startsWith('{') &&
           (start.contains("\"regraft project\"") || path.endsWith(u".regraft"));
}

} // namespace regraft::app
