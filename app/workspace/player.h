#pragma once

#include "app/figure/view_state.h"
#include "app/workspace/results.h"
#include "app/workspace/viewport.h"
#include "engine/layout/plan_animation.h"

#include <QElapsedTimer>
#include <QTimer>

namespace regraft::app {

/// Where in the plan the picture is, and its motion through the steps. Frames are made in the
/// background, one ahead; the picture waits if they are late.
class Player : public QObject {
    Q_OBJECT
public:
    Player(const Results& results, Viewport& viewport);

    /// These belong together, and are null if there is no tree to draw.
    const std::shared_ptr<const FigureData>& figureData() const { return figureData_; }
    const std::shared_ptr<const Frame>& frame() const { return shown_.frame; }
    Phase phase() const;

    /// The step that is under way or was the last to be done; 0 before the first.
    std::size_t step() const { return step_; }
    std::size_t stepCount() const { return plan_.story ? plan_.story->moves.size() : 0; }
    bool hasSteps() const { return stepCount() > 0; }
    const ExplainedPlan& plan() const { return plan_; }
    bool isPlaying() const { return playing_; }
    /// Whether the picture is still, whole, and shows step().
    bool isAtRest() const { return !running_ && !seeking_ && progress_ == 1; }

    void play();
    /// Also in the middle of a step.
    void pause();
    void stepForward();
    void stepBack();
    void jumpTo(std::size_t step);
    /// Shows one step from its start.
    void replay(std::size_t step);
    /// For a saved project: the step to show once its plan is ready.
    void jumpWhenPlanned(std::size_t step) { awaitedStep_ = step; }

    double speed() const { return speed_; }
    void setSpeed(double speed);
    /// Whether the view glides to each step.
    bool isFollowing() const { return following_; }
    void setFollowing(bool following) { following_ = following; }

    /// Moves time on; the player's own timer calls this.
    void advance(double seconds);

signals:
    void frameChanged();
    void phaseChanged();
    void stateChanged();
    void failed(const regraft::app::Failure& failure);

private:
    struct Loaded {
        std::shared_ptr<const Frame> frame;
        bool moves = true; ///< False for only the end of a frame.

        bool isFullFrame(std::size_t step) const { return frame && moves && frame->move == step; }
    };

    void adoptResults();
    void seek(std::size_t step, double progress);
    void runTo(std::size_t goal);
    void stop();
    bool takeFrame(std::size_t step, double progress);
    void prefetch(std::size_t step);
    void show(Loaded loaded, double progress);
    void follow();

    const Results& results_;
    Viewport& viewport_;
    ExplainedPlan plan_;
    std::shared_ptr<const FigureData> animated_;
    std::shared_ptr<const FigureData> figureData_;
    std::shared_ptr<PlanAnimation> animation_; ///< Used only by jobs of `frames_`.
    Loaded shown_;
    Loaded next_;
    std::optional<std::size_t> fetching_;
    std::optional<std::size_t> awaitedStep_;
    std::size_t step_ = 0;
    std::size_t goal_ = 0;
    double progress_ = 1;  ///< Of `step_`.
    double afterglow_ = 0; ///< Keeps the last mover marked while the picture rests.
    double speed_ = 1;
    bool running_ = false;
    bool playing_ = false;
    bool seeking_ = false;
    bool following_ = true;
    QTimer timer_;
    QElapsedTimer clock_;
    JobQueue frames_;
};

} // namespace regraft::app
