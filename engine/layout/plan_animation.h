#pragma once

#include "engine/layout/motion.h"
#include "engine/layout/tanglegram.h"
#include "engine/transform/replay.h"

namespace regraft {

/// Makes the frames of a plan on demand, in any order. A frame depends only on its number; the
/// last tree is remembered so that playing lays out each tree once. For one thread at a time.
class PlanAnimation {
public:
    PlanAnimation(std::shared_ptr<const Tanglegram> tanglegram, std::shared_ptr<const Plan> plan,
                  std::shared_ptr<const Story> story);

    /// The change that move number `move` makes, counted from 1; 0 gives the comparison.
    std::shared_ptr<const Frame> frame(std::size_t move,
                                       const Progress& progress = Progress::unwatched());
    /// Only how that frame ends, which is less than half the work.
    std::shared_ptr<const Frame> endOfFrame(std::size_t move,
                                            const Progress& progress = Progress::unwatched());

private:
    struct Stage {
        std::size_t move = 0;
        TreeAtRest left;
        std::vector<NodeKind> rightKinds;
    };

    std::shared_ptr<const Stage> stage(std::size_t move, const Progress& progress);
    std::vector<TaxonGroup> movers(std::size_t move) const;
    Stage firstStage() const;
    Stage laterStage(std::size_t move, const Progress& progress);
    void replayTo(std::size_t steps, const Progress& progress);
    std::vector<NodeId> identities(const Drawing& drawing, const std::vector<NodeId>& idOf) const;

    std::shared_ptr<const Tanglegram> tanglegram_;
    std::shared_ptr<const Plan> plan_;
    std::shared_ptr<const Story> story_;
    std::optional<Replay> replay_;
    std::size_t replayed_ = 0;
    std::array<std::shared_ptr<const Stage>, 2> recent_;
};

} // namespace regraft
