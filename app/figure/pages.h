#pragma once

#include "app/figure/figure.h"
#include "engine/layout/plan_animation.h"

#include <optional>

namespace regraft::app {

/// What to put on a page.
struct PageRequest {
    enum Content { OneStep, Storyboard, Animation };

    std::shared_ptr<const FigureData> figureData;
    std::shared_ptr<const Plan> plan; ///< These two may be null for step 0 alone.
    std::shared_ptr<const Story> story;
    FigureStyle style;
    Content content = OneStep;
    /// 0 is the comparison. An animation plays from the first to the last; none means all.
    std::vector<std::size_t> steps{0};
    Band view;
    Band depths;
    /// What is marked on screen: the selected clade, which holds for its own step, and the matches.
    std::shared_ptr<const Focus> selected;
    std::shared_ptr<const std::vector<TaxonId>> matches;
    bool arrows = false;    ///< For step 0 alone, and a plan of transfers.
    bool onPages = false;   ///< A storyboard without a set height then breaks into pages.
    bool fitsSlide = false; ///< An animation of many rows then shows only those around each move.
};

/// The steps in a list such as "0, 2-5". Nothing if it is malformed or goes past `last`.
std::optional<std::vector<std::size_t>> parseSteps(const QString& list, std::size_t last);

/// In points. Of an animation the first picture, and of several pages the first. Throws Error for a
/// request that cannot be met.
Sketch sketchPage(const PageRequest& request, const Progress& progress = Progress::unwatched());

/// All of one size. Several only for a storyboard `onPages`.
std::vector<Sketch> sketchPages(const PageRequest& request,
                                const Progress& progress = Progress::unwatched());

/// Calls `show` with each picture of the animation, and the seconds that it stays.
void forEachPicture(const PageRequest& request,
                    const std::function<void(const Sketch&, double)>& show,
                    const Progress& progress);

QByteArray animatedSvg(const PageRequest& request,
                       const Progress& progress = Progress::unwatched());

} // namespace regraft::app
