#pragma once

#include "engine/transform/nni/route.h"
#include "engine/transform/plan.h"

#include <array>

namespace regraft::nni {

/// Follows swaps through the left tree, and adds them to a plan as interchanges between nodes.
class StepWriter {
public:
    StepWriter(const Tree& left, Plan& plan);

    void write(const Route& route, const Progress& progress);

private:
    struct Edge {
        std::array<NodeId, 2> nodes{};
        double cost = 1;
    };

    void write(const Swaps& swaps);

    std::vector<Edge> edges_;
    Plan& plan_;
};

} // namespace regraft::nni
