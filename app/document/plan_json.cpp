#include "app/document/plan_json.h"

#include "app/document/json_fields.h"

namespace regraft::app {
namespace {

QJsonArray idsToJson(std::span<const NodeId> ids) {
    QJsonArray list;
    for (const NodeId id : ids)
        list << qint64{id};
    return list;
}

std::vector<NodeId> idsPart(const QJsonObject& object, const QString& name, qsizetype wanted = 0) {
    std::vector<NodeId> ids;
    for (const QJsonValue id : arrayPart(object, name))
        ids.push_back(wholeNumber(id, name));
    if (wanted > 0 && std::ssize(ids) != wanted)
        rejectPart(name);
    return ids;
}

QJsonObject stepToJson(const Transfer& step) {
    QJsonObject json{
        {"subtree", qint64{step.subtree}}, {"path", idsToJson(step.path)}, {"cost", step.cost}};
    if (step.toward != noNode)
        json["onto"] = QJsonObject{{"toward", qint64{step.toward}},
                                   {"new_node", qint64{step.newNode}},
                                   {"offset", step.offset}};
    return json;
}

QJsonObject stepToJson(const Interchange& step) {
    return {{"edge", idsToJson(std::array{step.u, step.v})},
            {"swap", idsToJson(std::array{step.a, step.b})},
            {"cost", step.cost}};
}

Transfer transferFromJson(const QJsonObject& json) {
    Transfer step{wholePart(json, "subtree"), idsPart(json, "path")};
    step.cost = numberPart(json, "cost");
    if (json.contains("onto")) {
        const QJsonObject onto = objectPart(json, "onto");
        step.toward = wholePart(onto, "toward");
        step.newNode = wholePart(onto, "new_node");
        step.offset = numberPart(onto, "offset");
    }
    return step;
}

Interchange interchangeFromJson(const QJsonObject& json) {
    const std::vector<NodeId> edge = idsPart(json, "edge", 2);
    const std::vector<NodeId> swapped = idsPart(json, "swap", 2);
    return {edge[0], edge[1], swapped[0], swapped[1], numberPart(json, "cost")};
}

} // namespace

QJsonObject planToJson(const Plan& plan) {
    QJsonArray steps;
    for (const Transfer& step : plan.transfers)
        steps << stepToJson(step);
    for (const Interchange& step : plan.interchanges)
        steps << stepToJson(step);
    QJsonObject json{{"operation", plan.operation == Operation::Stt ? "stt" : "nni"},
                     {"weighted", plan.weighted},
                     {"cost", plan.cost},
                     {"lower_bound", plan.lowerBound},
                     {"steps", steps},
                     {"warnings", warningsToJson(plan.warnings)}};
    for (const Side side : bothSides) {
        QJsonArray lengths;
        for (const double length : plan.lengths[side])
            lengths << (std::isnan(length) ? 0 : length); // The root has none.
        json[sideKey(side)] = QJsonObject{{"scale", plan.scale[side]}, {"lengths", lengths}};
    }
    return json;
}

Plan planFromJson(const QJsonObject& json) {
    Plan plan;
    plan.operation = textPart(json, "operation") == u"nni" ? Operation::Nni : Operation::Stt;
    plan.weighted = part(json, "weighted", QJsonValue::Bool).toBool();
    plan.cost = numberPart(json, "cost");
    plan.lowerBound = numberPart(json, "lower_bound");
    plan.warnings = warningsPart(json);
    for (const QJsonValue step : arrayPart(json, "steps")) {
        if (plan.operation == Operation::Stt)
            plan.transfers.push_back(transferFromJson(step.toObject()));
        else
            plan.interchanges.push_back(interchangeFromJson(step.toObject()));
    }
    for (const Side side : bothSides) {
        const QJsonObject tree = objectPart(json, sideKey(side));
        plan.scale[side] = numberPart(tree, "scale");
        for (const QJsonValue length : arrayPart(tree, "lengths"))
            plan.lengths[side].push_back(length.toDouble());
    }
    return plan;
}

} // namespace regraft::app
