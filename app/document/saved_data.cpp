#include "app/document/saved_data.h"

#include "app/figure/drawn_counts.h"
#include "app/figure/theme.h"
#include "app/figure/words.h"
#include <numeric>

namespace regraft::app {
namespace {

/// Empty if the field is absent or null.
const Json& optionalList(const Json& object, const char* name) {
    static const Json none = Json::array();
    return !object.contains(name) || object[name].is_null()
               ? none
               : requireField(object, name, &Json::is_array);
}

bool hasObject(const Json& object, const char* name) {
    return object.contains(name) && !object[name].is_null() &&
           requireField(object, name, &Json::is_object).is_object();
}

std::string colourIn(const Json& object) {
    auto colour = fieldOf<std::string>(object, "colour");
    if (!colourNamed(colour).isValid())
        rejectField("colour");
    return colour;
}

void writeNames(JsonWriter& json, const char* name, const NameIndex& names) {
    json.key(name).array([&] {
        for (NameIndex::Number number = 0; number < names.size(); ++number)
            json.value(names[number]);
    });
}

NameIndex readNames(const Json& object, const char* name) {
    NameIndex names;
    for (const std::string& each : listOf<std::string>(object, name))
        if (const NameIndex::Number count = names.size(); names.add(each) != count)
            rejectField(name);
    return names;
}

void writeTraits(JsonWriter& json, const TraitTable& table) {
    writeNames(json, "names", table.names);
    json.key("columns").array([&] {
        for (const TraitColumn& column : table.columns)
            json.object([&] {
                json.field("heading", column.heading);
                json.field("listed", column.isListed);
                writeNames(json, "values", column.values);
                json.key("rows").array([&] {
                    for (const ValueId value : column.valueOf)
                        json.value(value == noValue ? 0 : value + 1);
                });
            });
    });
}

TraitTable readTraits(const Json& json) {
    TraitTable table{readNames(json, "names")};
    for (const Json& each : requireField(json, "columns", &Json::is_array)) {
        TraitColumn column{fieldOf<std::string>(each, "heading"), readNames(each, "values"),
                           listOf<ValueId>(each, "rows"),
                           !each.contains("listed") || fieldOf<bool>(each, "listed")};
        if (column.valueOf.size() != table.names.size())
            rejectField("rows");
        for (ValueId& value : column.valueOf) {
            if (value > column.values.size())
                rejectField("rows");
            value = value == 0 ? noValue : value - 1;
        }
        table.columns.push_back(std::move(column));
    }
    return table;
}

/// The counts go by split, so that they do not rest on the numbers of the nodes.
std::vector<CladeKey> keysOfEdges(const Tree& tree) {
    return splitKeys(tree, [&](NodeId leaf) { return keyOfName(tree.name(leaf)); });
}

void writeEdgeCounts(JsonWriter& json, const char* name, const Tree& tree,
                     const std::vector<EdgeCounts>& edges) {
    const std::vector<CladeKey> keys = keysOfEdges(tree);
    json.key(name).object([&] {
        for (NodeId edge = 1; edge < tree.size(); ++edge)
            if (const EdgeCounts& counts = edges[edge]; !tree.isLeaf(edge))
                json.field(keyAsText(keys[edge]),
                           std::vector{counts.concordant, counts.alternatives[0],
                                       counts.alternatives[1], counts.conflicting,
                                       counts.unresolved});
    });
}

std::vector<EdgeCounts> readEdgeCounts(const Json& json, const char* name, const Tree& tree,
                                       std::size_t whole) {
    const Json& saved = requireField(json, name, &Json::is_object);
    const std::vector<CladeKey> keys = keysOfEdges(tree);
    std::vector<EdgeCounts> edges(tree.size());
    for (NodeId edge = 1; edge < tree.size(); ++edge) {
        if (tree.isLeaf(edge))
            continue;
        const auto counts = listOf<std::uint32_t>(saved, keyAsText(keys[edge]).c_str());
        if (counts.size() != 5 ||
            std::accumulate(counts.begin(), counts.end(), std::size_t{0}) > whole)
            rejectField(name);
        edges[edge] = {counts[0], {counts[1], counts[2]}, counts[3], counts[4]};
    }
    return edges;
}

void writeCounts(JsonWriter& json, const Concordance& concordance) {
    const SetReport& report = concordance.report;
    json.field("trees", report.trees);
    json.field("burn_in", report.burnIn);
    json.key("faulty").array([&] {
        for (const FaultyTree& fault : report.faulty)
            json.object([&] {
                json.field("tree", fault.index + 1);
                json.field("problem", fault.error.cause().text(translateEngine));
            });
    });
    writeWarnings(json, report.warnings);
    writeEdgeCounts(json, "edges", concordance.tree().tree, concordance.edges);
    if (report.isWeighted)
        writeEdgeCounts(json, "weighted", concordance.tree().tree, concordance.weighted);
}

Concordance readCounts(const Json& json, std::shared_ptr<const MatchedPair> reference) {
    Concordance concordance{std::move(reference),
                            {},
                            {fieldOf<std::uint32_t>(json, "trees"),
                             fieldOf<std::uint32_t>(json, "burn_in"),
                             {},
                             readWarnings(json)}};
    if (concordance.report.trees == 0)
        rejectField("trees");
    for (const Json& fault : requireField(json, "faulty", &Json::is_array))
        concordance.report.faulty.push_back(
            {fieldOf<std::uint32_t>(fault, "tree") - 1,
             Error(Message::verbatim(fieldOf<std::string>(fault, "problem")))});
    const Tree& tree = concordance.tree().tree;
    concordance.edges = readEdgeCounts(json, "edges", tree, concordance.report.trees);
    concordance.report.isWeighted = json.contains("weighted");
    if (concordance.report.isWeighted)
        concordance.weighted = readEdgeCounts(json, "weighted", tree, Concordance::wholeWeight);
    return concordance;
}

void writeColouring(JsonWriter& json, const State& state) {
    json.field("strips", state.traits.strips);
    json.key("readings").array([&] {
        for (const auto& entry : state.traits.readings)
            json.object([&] {
                json.field("trait", entry.first);
                json.field("categorical", entry.second.isCategorical);
                json.field("unknowns", entry.second.hasUnknowns);
            });
    });
    json.key("colours").array([&] {
        for (const auto& entry : state.colours)
            json.object([&] {
                json.field("trait", entry.first.first);
                json.field("value", entry.first.second);
                json.field("colour", entry.second);
            });
    });
    json.key("shades").array([&] {
        for (const Shade& shade : state.shades)
            json.object([&] {
                json.field("label", shade.label);
                json.field("colour", shade.colour);
                json.field("names", *shade.names);
            });
    });
}

void readColouring(const Json& json, State& state) {
    for (const Json& id : optionalList(json, "strips"))
        state.traits.strips.push_back(valueOf<std::string>(id, "strips"));
    for (const Json& each : optionalList(json, "readings")) {
        const auto stated = [&](const char* name) {
            return requireField(each, name, &Json::is_primitive).is_null()
                       ? std::nullopt
                       : std::optional(fieldOf<bool>(each, name));
        };
        state.traits.readings[fieldOf<std::string>(each, "trait")] = {stated("categorical"),
                                                                      stated("unknowns")};
    }
    for (const Json& each : optionalList(json, "colours"))
        state.colours[{fieldOf<std::string>(each, "trait"), fieldOf<std::string>(each, "value")}] =
            colourIn(each);
    for (const Json& each : optionalList(json, "shades"))
        state.shades.push_back(
            {fieldOf<std::string>(each, "label"), colourIn(each),
             std::make_shared<const std::vector<std::string>>(listOf<std::string>(each, "names"))});
}

} // namespace

std::string keyAsText(CladeKey key) {
    return QString::number(key, 16).toStdString();
}

CladeKey keyIn(const std::string& text, const char* name) {
    bool valid = false;
    const CladeKey key = fromUtf8(text).toULongLong(&valid, 16);
    if (!valid)
        rejectField(name);
    return key;
}

void writeWarnings(JsonWriter& json, const std::vector<Message>& warnings) {
    json.key("warnings").array([&] {
        for (const Message& warning : warnings)
            json.value(warning.text(translateEngine));
    });
}

std::vector<Message> readWarnings(const Json& object) {
    std::vector<Message> warnings;
    for (const std::string& warning : listOf<std::string>(object, "warnings"))
        warnings.push_back(Message::verbatim(warning));
    return warnings;
}

void writeUserData(JsonWriter& json, const Project& project) {
    const State& state = project.state;
    if (state.traitTable)
        json.key("traits").object([&] { writeTraits(json, *state.traitTable); });
    if (state.links.table)
        json.key("links").array([&] {
            for (const Sides<std::string>& link : *state.links.table)
                json.value(std::vector{link.left, link.right});
        });
    writeColouring(json, state);
    json.field("overview", state.trail.startsWithConcordance());
    if (project.counts)
        json.key("concordance").object([&] { writeCounts(json, *project.counts); });
}

void readUserData(const Json& json, State& state) {
    if (hasObject(json, "traits"))
        state.traitTable = std::make_shared<const TraitTable>(readTraits(json["traits"]));
    Links links;
    for (const Json& link : optionalList(json, "links")) {
        if (!link.is_array() || link.size() != 2)
            rejectField("links");
        links.push_back(
            {valueOf<std::string>(link[0], "links"), valueOf<std::string>(link[1], "links")});
    }
    if (!links.empty())
        state.links.table = std::make_shared<const Links>(std::move(links));
    readColouring(json, state);
    if ((!json.contains("overview") || fieldOf<bool>(json, "overview")) && state.concordance)
        state.trail.showConcordance();
    if (hasObject(json, "concordance") && state.countsConcordance()) {
        const CountStage stage = state.inputs().countStage();
        state.savedCounts = std::make_shared<const SavedCounts>(
            SavedCounts{stage, readCounts(json["concordance"], stage.reference())});
    }
}

} // namespace regraft::app
