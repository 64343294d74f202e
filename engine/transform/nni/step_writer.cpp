#include "engine/transform/nni/step_writer.h"

namespace regraft::nni {

StepWriter::StepWriter(const Tree& left, Plan& plan) : nodesOf_(left.size()), plan_(plan) {
    for (NodeId node = 1; node < left.size(); ++node)
        nodesOf_[node] = {node, left.parent(node)};
}

void StepWriter::write(const Route& route, const Progress& progress) {
    for (const Swap& swap : route.swaps) {
        progress.throwIfCancelled();
        write(swap);
    }
    for (const Patch& patch : route.leftToConstruct) {
        const auto writeInPair = [&](const Swap& swap) { write(patch.inPair(swap)); };
        construct(patch, writeInPair, progress);
    }
}

void StepWriter::write(const Swap& swap) {
    const auto [one, other] = nodesOf_[swap.edge];
    auto& a = nodesOf_[swap.a];
    auto& b = nodesOf_[swap.b];
    for (auto* edge : {&a, &b}) // Its node on the crossed edge goes second.
        if ((*edge)[0] == one || (*edge)[0] == other)
            std::swap((*edge)[0], (*edge)[1]);
    const double cost = plan_.weighted ? plan_.lengths.left[swap.edge] : 1;
    plan_.interchanges.push_back({a[1], b[1], a[0], b[0], cost});
    std::swap(a[1], b[1]);
}

} // namespace regraft::nni
