#pragma once

#include "engine/transform/nni/route.h"
#include "engine/transform/plan.h"

#include <array>

namespace regraft::nni {

/// Follows swaps through the left tree, and adds them to a plan as interchanges between nodes.
class StepWriter {
public:
    /// Calls `afterBatch` whenever it has added steps.
    StepWriter(const Tree& left, Plan& plan, std::function<void()> afterBatch);

    void write(const Route& route, const Progress& progress);

private:
    struct Edge {
        std::array<NodeId, 2> nodes{};
        double cost = 1;
    };

    void write(const Swaps& swaps);

    std::vector<Edge> edges_;
    Plan& plan_;
    std::function<void()> afterBatch_;
};

} // namespace regraft::nni
