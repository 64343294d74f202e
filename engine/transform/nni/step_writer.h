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
    void write(const Swap& swap);

    std::vector<std::array<NodeId, 2>> nodesOf_; ///< By edge.
    Plan& plan_;
};

} // namespace regraft::nni
