#pragma once

#include "engine/layout/untangle/signed_graph.h"

#include <random>

namespace regraft::untangling {

struct Cut {
    Signs signs;
    bool isOptimal = false; ///< Proven, not just likely.
};

/// Signs of high value, no lower than that of flipping nothing. Contracts dominant edges, which
/// loses nothing, and searches what is left until `patience` attempts in a row have failed or the
/// work is spent.
Cut bestCut(SignedGraph graph, int patience, std::minstd_rand& random, Budget& budget);

} // namespace regraft::untangling
