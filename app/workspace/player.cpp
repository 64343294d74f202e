#include "app/workspace/player.h"

namespace regraft::app {
namespace {

constexpr double secondsPerStep = 2.0;
constexpr double afterglowSeconds = 0.12;

} // namespace

Player::Player(const Results& results, Viewport& viewport)
    : results_(results), viewport_(viewport) {
    timer_.setInterval(16);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, [this] {
        // A late tick slows the motion down instead of making it jump.
        advance(std::min(static_cast<double>(clock_.restart()) / 1000, 0.06));
    });
    connect(&results, &Results::analysisChanged, this, &Player::adoptResults);
    connect(&results, &Results::planChanged, this, &Player::adoptResults);
    connect(&frames_, &JobQueue::failed, this, [this](const Failure& failure) {
        jumpTo(0);
        emit failed(failure);
    });
}

void Player::adoptResults() {
    const std::shared_ptr<const FigureData>& figureData = results_.analysis().figureData;
    const bool newPlan = results_.shownPlan().plan != plan_.plan;
    if (results_.shownPlan().story == plan_.story && figureData == animated_)
        return;
    plan_ = results_.shownPlan();
    animated_ = figureData;
    animation_ = plan_.plan ? std::make_shared<PlanAnimation>(figureData->tanglegram, plan_.plan,
                                                              plan_.story)
                            : nullptr;
    std::size_t step = newPlan ? 0 : step_;
    if (plan_.plan && awaitedStep_)
        step = *std::exchange(awaitedStep_, std::nullopt);
    stop();
    seek(std::min(step, stepCount()), 1);
}

Phase Player::phase() const {
    Phase phase = Phase::at(progress_);
    phase.glow = std::max(phase.glow, afterglow_);
    return phase;
}

void Player::seek(std::size_t step, double progress) {
    frames_.cancel();
    fetching_.reset();
    next_ = {};
    step_ = step;
    seeking_ = step > 0;
    if (step == 0) {
        afterglow_ = 0;
        return show({animated_ ? animated_->tanglegram->frame : nullptr}, 1);
    }
    // In a huge tree a quick answer matters more than the route of the step before.
    const bool moves = progress < 1 || plan_.pair->taxonCount() < 50000;
    frames_.start(
        [animation = animation_, step, moves](const Progress& job) {
            return Loaded{moves ? animation->frame(step, job) : animation->endOfFrame(step, job),
                          moves};
        },
        [this, progress](Loaded loaded) {
            seeking_ = false;
            afterglow_ = progress == 1 && step_ < stepCount() ? 1 : 0;
            const bool newData = figureData_ != animated_;
            show(std::move(loaded), progress);
            if (progress < 1 || (!newData && afterglow_ > 0 && !viewport_.isWhole()))
                follow();
        });
    emit stateChanged();
}

void Player::show(Loaded loaded, double progress) {
    figureData_ = animated_;
    shown_ = std::move(loaded);
    step_ = shown_.frame ? shown_.frame->move : 0;
    progress_ = progress;
    emit frameChanged();
    emit stateChanged();
}

void Player::follow() {
    if (following_ && step_ > 0)
        viewport_.reveal(shown_.frame->scenes.front().action());
}

void Player::prefetch(std::size_t step) {
    if (next_.isFullFrame(step) || fetching_ == step)
        return;
    fetching_ = step;
    next_ = {};
    frames_.start([animation = animation_,
                   step](const Progress& job) { return Loaded{animation->frame(step, job)}; },
                  [this](Loaded loaded) {
                      fetching_.reset();
                      next_ = std::move(loaded);
                  });
}

bool Player::takeFrame(std::size_t step, double progress) {
    prefetch(step);
    if (!next_.isFullFrame(step))
        return false;
    show(std::exchange(next_, {}), progress);
    return true;
}

void Player::advance(double seconds) {
    if (!running_ || seeking_)
        return;
    // Steps that were asked for in a quick row are caught up with.
    const double waiting =
        playing_ ? 0 : std::abs(static_cast<double>(goal_) - static_cast<double>(step_));
    const bool forward = goal_ >= step_;
    const double pace =
        speed_ * (1 + 2 * (forward ? waiting : waiting - 1)) * seconds / secondsPerStep;

    if (forward && progress_ == 1) {
        if (goal_ == step_)
            return stop();
        afterglow_ = std::max(afterglow_ - seconds / afterglowSeconds, 0.0);
        if (afterglow_ > 0)
            prefetch(step_ + 1);
        else if (takeFrame(step_ + 1, 0))
            follow();
    } else if (forward) {
        if (goal_ > step_)
            prefetch(step_ + 1);
        progress_ = std::min(progress_ + pace, 1.0);
        if (viewport_.isGliding() && progress_ - pace <= Phase::departure)
            progress_ = std::min(progress_, Phase::departure);
        const bool staysMarked = goal_ == step_ && !(playing_ && step_ == stepCount());
        afterglow_ = staysMarked && progress_ > 0.5 ? 1 : 0;
    } else if (!shown_.moves) {
        takeFrame(step_, 1);
    } else if (progress_ > 0) {
        if (progress_ == 1)
            follow();
        prefetch(step_ - 1);
        progress_ = std::max(progress_ - 1.5 * pace, 0.0);
        afterglow_ = progress_ > 0.5 ? afterglow_ : 0;
    } else {
        takeFrame(step_ - 1, 1);
    }
    emit phaseChanged();
}

void Player::runTo(std::size_t goal) {
    goal_ = goal;
    running_ = true;
    clock_.start();
    timer_.start();
    emit stateChanged();
}

void Player::stop() {
    running_ = playing_ = false;
    timer_.stop();
    emit stateChanged();
}

void Player::play() {
    if (stepCount() == 0)
        return;
    if (step_ == stepCount() && progress_ == 1)
        seek(0, 1);
    playing_ = true;
    runTo(stepCount());
}

void Player::pause() {
    stop();
}

void Player::stepForward() {
    const bool queued = running_ && !playing_;
    const std::size_t done = queued ? goal_ : progress_ < 1 ? step_ - 1 : step_;
    playing_ = false;
    runTo(std::min(done + 1, stepCount()));
}

void Player::stepBack() {
    const std::size_t from = running_ && !playing_ ? goal_ : step_;
    playing_ = false;
    runTo(std::max<std::size_t>(from, 1) - 1);
}

void Player::jumpTo(std::size_t step) {
    stop();
    seek(std::min(step, stepCount()), 1);
}

void Player::replay(std::size_t step) {
    if (step == 0 || step > stepCount())
        return;
    stop();
    seek(step, 0);
    runTo(step);
}

void Player::setSpeed(double speed) {
    speed_ = std::clamp(speed, 0.25, 8.0);
    emit stateChanged();
}

} // namespace regraft::app
