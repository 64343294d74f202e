#pragma once

#include "engine/transform/spr/kernel.h"
#include "engine/transform/spr/parts.h"

#include <map>

namespace regraft::spr {

/// Finds agreement forests of whole rooted trees. It remembers the kernels that it has solved, as
/// most recur: small ones within a pair, and nearly all when the pair is rooted anew.
class Solver {
public:
    /// The components are numbered from 0, which is that of taxon 0.
    Solution forestOf(const Sides<AnchoredTree>& trees, const Stage& stage);
    /// All that it has done so far.
    double work() const { return work_; }

private:
    Solution forestOf(const Parts& parts, const Stage& stage);
    ByRoot<Solution> forestsOf(const Kernel& kernel, bool alsoAlone, Budget& budget);

    std::map<std::vector<NodeId>, ByRoot<Solution>> known_;
    double work_ = 0;
};

/// No unrooted agreement forest has fewer cuts, so no fewer unrooted transfers will do.
NodeId unrootedBound(const Sides<AnchoredTree>& trees, const Stage& stage);

} // namespace regraft::spr
