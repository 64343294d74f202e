#include "engine/transform/plan_json.h"

#include "engine/io/json_fields.h"

namespace regraft {
namespace {

void writeStep(JsonWriter& json, const Transfer& step, bool weighted) {
    json.field("subtree", step.subtree);
    json.field("path", step.path);
    if (step.toward != noNode)
        json.key("onto").object([&] {
            json.field("toward", step.toward);
            json.field("new_node", step.newNode);
            if (weighted)
                json.field("offset", step.offset);
        });
    json.field("cost", step.cost);
}

Transfer readTransfer(const Json& json, bool weighted) {
    Transfer step{fieldOf<NodeId>(json, "subtree"), listOf<NodeId>(json, "path")};
    step.cost = fieldOf<double>(json, "cost");
    if (json.contains("onto")) {
        step.toward = fieldOf<NodeId>(json["onto"], "toward");
        step.newNode = fieldOf<NodeId>(json["onto"], "new_node");
        step.offset = weighted ? fieldOf<double>(json["onto"], "offset") : 0;
    }
    return step;
}

void writeStep(JsonWriter& json, const Interchange& step) {
    json.field("edge", std::vector{step.u, step.v});
    json.field("swap", std::vector{step.a, step.b});
    json.field("cost", step.cost);
}

Interchange readInterchange(const Json& json) {
    const std::vector<NodeId> edge = listOf<NodeId>(json, "edge");
    const std::vector<NodeId> swapped = listOf<NodeId>(json, "swap");
    if (edge.size() != 2 || swapped.size() != 2)
        rejectField(edge.size() != 2 ? "edge" : "swap");
    return {edge[0], edge[1], swapped[0], swapped[1], fieldOf<double>(json, "cost")};
}

} // namespace

void writePlanFields(JsonWriter& json, const Plan& plan) {
    json.field("operation", operationNames[static_cast<std::size_t>(plan.operation)]);
    json.field("weighted", plan.weighted);
    json.field("cost", plan.cost);
    json.field("lower_bound", plan.lowerBound);
    json.field("optimal", plan.optimal());
    json.key("steps").array([&] {
        for (const Transfer& step : plan.transfers)
            json.object([&] { writeStep(json, step, plan.weighted); });
        for (const Interchange& step : plan.interchanges)
            json.object([&] { writeStep(json, step); });
    });
}

Plan readPlanFields(const Json& json) {
    const auto name = std::ranges::find(operationNames, fieldOf<std::string>(json, "operation"));
    if (name == operationNames.end())
        rejectField("operation");
    Plan plan{.operation = static_cast<Operation>(name - operationNames.begin()),
              .weighted = fieldOf<bool>(json, "weighted"),
              .cost = fieldOf<double>(json, "cost"),
              .lowerBound = fieldOf<double>(json, "lower_bound")};
    for (const Json& step : requireField(json, "steps", &Json::is_array)) {
        if (plan.operation == Operation::Nni)
            plan.interchanges.push_back(readInterchange(step));
        else
            plan.transfers.push_back(readTransfer(step, plan.weighted));
    }
    return plan;
}

} // namespace regraft
