#include "app/workspace/move_arrows.h"

namespace regraft::app {

MoveArrows::MoveArrows(const Results& results) : results_(results) {
    connect(&results, &Results::analysisChanged, this, &MoveArrows::follow);
    connect(&results, &Results::planChanged, this, &MoveArrows::follow);
    connect(&jobs_, &JobQueue::failed, &results, &Results::failed);
}

void MoveArrows::follow() {
    const Analysis& analysis = results_.analysis();
    const ExplainedPlan& explained = results_.shownPlan();
    const bool wanted = analysis.state.arrows && explained.plan &&
                        explained.plan->operation != Operation::Nni &&
                        !explained.story->moves.empty();
    const std::shared_ptr<const Plan> plan = wanted ? explained.plan : nullptr;
    if (plan == plan_ && (!wanted || analysis.figureData == figureData_))
        return;
    plan_ = plan;
    figureData_ = wanted ? analysis.figureData : nullptr;
    jobs_.cancel();
    arrows_.reset();
    emit changed();
    if (wanted)
        jobs_.start(
            [tanglegram = figureData_->tanglegram, explained](const Progress& progress) {
                return std::make_shared<const DrawnArrows>(
                    drawArrows(*tanglegram, *explained.plan, *explained.story, progress));
            },
            [this](std::shared_ptr<const DrawnArrows> arrows) {
                arrows_ = std::move(arrows);
                emit changed();
            });
}

} // namespace regraft::app
