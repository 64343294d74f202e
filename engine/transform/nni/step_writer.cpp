#include "engine/transform/nni/step_writer.h"

namespace regraft::nni {

StepWriter::StepWriter(const Tree& left, Plan& plan, std::function<void()> afterBatch)
    : edges_(left.size()), plan_(plan), afterBatch_(std::move(afterBatch)) {
    for (NodeId node = 1; node < left.size(); ++node)
        edges_[node] = {{node, left.parent(node)}, plan.weighted ? plan.lengths.left[node] : 1};
}

void StepWriter::write(const Route& route, const Progress& progress) {
    write(route.swaps);
    constexpr std::size_t batchSize = 1024;
    Swaps batch;
    for (const Patch& patch : route.leftToConstruct) {
        const auto flush = [&] {
            for (Swap& swap : batch)
                swap = patch.inPair(swap);
            write(batch);
            batch.clear();
        };
        const auto collect = [&](const Swap& swap) {
            batch.push_back(swap);
            if (batch.size() == batchSize)
                flush();
        };
        construct(patch, collect, progress);
        flush();
    }
}

void StepWriter::write(const Swaps& swaps) {
    // The costs come first: in a loop without branches, the waits for memory overlap.
    std::size_t index = plan_.interchanges.size();
    plan_.interchanges.resize(index + swaps.size());
    for (std::size_t i = 0; i < swaps.size(); ++i)
        plan_.interchanges[index + i].cost = edges_[swaps[i].edge].cost;
    for (const Swap& swap : swaps) {
        const auto [one, other] = edges_[swap.edge].nodes;
        auto& a = edges_[swap.a].nodes;
        auto& b = edges_[swap.b].nodes;
        for (auto* nodes : {&a, &b}) // The node on the crossed edge goes second.
            if ((*nodes)[0] == one || (*nodes)[0] == other)
                std::swap((*nodes)[0], (*nodes)[1]);
        Interchange& step = plan_.interchanges[index++];
        step = {a[1], b[1], a[0], b[0], step.cost};
        std::swap(a[1], b[1]);
    }
    if (!swaps.empty())
        afterBatch_();
}

} // namespace regraft::nni
