#include "app/figure/pages.h"

#include "app/figure/legend.h"
#include "app/figure/svg.h"
#include "app/figure/words.h"
#include "engine/base/error.h"

#include <QObject>
#include <QRegularExpression>

#include <numeric>

namespace regraft::app {
namespace {

constexpr double rowsInCroppedPanel = 45;
constexpr double secondsPerStep = 2.4;
constexpr double tallestPageMm = 247;

class Pages {
public:
    Pages(const PageRequest& request, const Progress& progress)
        : request_(request), progress_(progress),
          figure_(request.figureData, Theme::forPage(request.style)),
          animation_(request.figureData->tanglegram, request.plan, request.story),
          steps_(request.steps) {
        const std::size_t last = request.story ? request.story->moves.size() : 0;
        if (steps_.empty()) {
            steps_.resize(last + 1);
            std::iota(steps_.begin(), steps_.end(), 0);
        }
        if (std::ranges::max(steps_) > last)
            throw Error(Message::tr("there is no step %1: the plan ends at step %2")
                            .arg(std::ranges::max(steps_))
                            .arg(last));
        if (request.content == PageRequest::Animation) {
            const auto [first, final] = std::ranges::minmax(steps_);
            steps_.resize(final - first + 1);
            std::iota(steps_.begin(), steps_.end(), first);
        }
        if (request.arrows && request.content == PageRequest::OneStep && steps_.front() == 0 &&
            request.plan && request.plan->operation != Operation::Nni)
            arrows_ = std::make_shared<const DrawnArrows>(drawArrows(
                *request.figureData->tanglegram, *request.plan, *request.story, progress));
        requireModestSize();
        frame();
    }

    /// At most `most`.
    std::vector<Sketch> pages(std::size_t most) {
        if (request_.content == PageRequest::Storyboard)
            return storyboard(most);
        return {
            single(animation_.frame(steps_.front(), progress_), Phase{}, caption(steps_.front()))};
    }

    void play(const std::function<void(const Sketch&, double)>& show) {
        constexpr std::size_t mostSteps = 60;
        constexpr int picturesPerStep = 40;
        constexpr double pause = 1.2;
        if (steps_.size() > mostSteps + 1)
            throw Error(Message::tr("a GIF has room for %1 steps, and %2 are chosen")
                            .arg(mostSteps)
                            .arg(steps_.size() - 1));
        for (std::size_t shot = 0; shot < steps_.size(); ++shot) {
            const std::shared_ptr<const Frame> frame = animation_.frame(steps_[shot], progress_);
            const Band view = panelView(steps_[shot]);
            for (int picture = 1; shot > 0 && picture <= picturesPerStep; ++picture) {
                progress_.report(static_cast<double>(shot - 1) /
                                 static_cast<double>(steps_.size()));
                show(single(frame, Phase::at(1.0 * picture / picturesPerStep),
                            caption(steps_[shot]), view),
                     secondsPerStep / picturesPerStep);
            }
            if (shot == 0 || shot + 1 == steps_.size())
                show(single(frame, Phase::at(1), {}, view), pause);
        }
    }

    QByteArray animation() {
        constexpr int sketchesPerStep = 25;
        // A still of the start, each move, and a still of the end.
        return toAnimatedSvg(steps_.size() + 1, secondsPerStep, [&](std::size_t shot) {
            progress_.report(static_cast<double>(shot) / static_cast<double>(steps_.size()));
            const std::size_t step = steps_[std::min(shot, steps_.size() - 1)];
            const std::shared_ptr<const Frame> frame = animation_.frame(step, progress_);
            if (shot == 0 || shot == steps_.size())
                return std::vector{single(frame, Phase::at(1), {})};
            std::vector<Sketch> sketches;
            for (int i = 0; i < sketchesPerStep; ++i)
                sketches.push_back(
                    single(frame, Phase::at(i / (sketchesPerStep - 1.0)), caption(step)));
            return sketches;
        });
    }

private:
    bool breaksIntoPages() const { return request_.onPages && request_.style.heightMm == 0; }

    /// The panels of a large tree's storyboard, and the steps of its GIF, each show only the rows
    /// around their move.
    bool cropsPanels() const {
        return (request_.content == PageRequest::Storyboard || request_.fitsSlide) &&
               request_.view == Band{} && request_.figureData->rows() > 1.5 * rowsInCroppedPanel;
    }

    double visibleRows() const {
        return cropsPanels() ? rowsInCroppedPanel
                             : request_.figureData->rows() * request_.view.height();
    }

    Band panelView(std::size_t step) {
        if (!cropsPanels())
            return request_.view;
        if (step == 0)
            return {};
        const Band action = animation_.frame(step, progress_)->scenes.front().action();
        const double rows = request_.figureData->rows();
        const double height =
            std::min(std::max(action.height() + 4 / rows, rowsInCroppedPanel / rows), 1.0);
        const double top = std::clamp((action.top + action.bottom - height) / 2, 0.0, 1 - height);
        return {top, top + height};
    }

    QString rowsNote(Band view) const {
        const double rows = request_.figureData->rows();
        return QObject::tr("Rows %1 to %2 of %3")
            .arg(shownNumber(std::round(view.top * rows) + 1),
                 shownNumber(std::round(view.bottom * rows)), shownNumber(rows));
    }

    QStringList remarks() const {
        QStringList lines{figure_.notes()};
        if (request_.selected && request_.content == PageRequest::OneStep &&
            request_.selected->frame->move == steps_.front())
            lines << QObject::tr("The yellow band marks %1.")
                         .arg(translated(request_.selected->name));
        if (request_.matches && !request_.matches->empty() &&
            request_.content != PageRequest::Storyboard)
            lines << QObject::tr("Highlighted names are those that were searched for or chosen.");
        if (request_.depths != Band{})
            lines << QObject::tr("Edges are cut off at the sides of the trees.");
        if (framing_.movers > 0 && request_.plan->scale != Sides<double>{1, 1})
            lines << QObject::tr("For the steps, the left tree's lengths are multiplied by %1 and "
                                 "the right tree's by %2.")
                         .arg(shownNumber(request_.plan->scale.left),
                              shownNumber(request_.plan->scale.right));
        if ((framing_.movers > 0 || arrows_) && request_.plan->operation == Operation::Spr)
            lines << planClaims(*request_.plan);
        return lines;
    }

    void requireModestSize() const {
        constexpr double mostRowsInAll = 25000;
        const double mostPanels = breaksIntoPages() ? 500 : 60;
        const double fitting = std::floor(mostRowsInAll / std::clamp(visibleRows(), 10.0, 1500.0));
        const double most =
            request_.content == PageRequest::Storyboard ? std::min(fitting, mostPanels) : fitting;
        if (static_cast<double>(steps_.size()) > most)
            throw Error(Message::tr("one figure has room for %1 steps of these trees, and %2 are "
                                    "chosen; choose fewer steps or a smaller part of the trees")
                            .arg(most)
                            .arg(steps_.size()));
    }

    Message caption(std::size_t step) const {
        if (step > 0)
            return moveCaption(request_.figureData->pair(), *request_.story, step);
        if (arrows_)
            return arrowsCaption(*request_.plan);
        return request_.content == PageRequest::Storyboard
                   ? Message::tr("Start: %1")
                         .arg(verbatim(request_.figureData->columns.front().title))
                   : request_.figureData->words.heading;
    }

    /// Decides the size and surroundings that all panels or shots share.
    void frame() {
        constexpr double narrowestPanel = 21; // In units of the text size.
        // A few groups get room for the supports between them.
        const double rowHeight = request_.figureData->grouped && visibleRows() <= 16     ? 2.2
                                 : figure_.theme().style.supports && visibleRows() <= 50 ? 1.6
                                                                                         : 1.35;
        constexpr double mostNamedRows = 1500; // As many as the tallest PDF page holds.
        constexpr double fullPageMm = 230;
        const FigureStyle& style = request_.style;
        const bool panels = request_.content == PageRequest::Storyboard;
        const double width = style.widthMm * pointsPerMm;
        if (panels)
            across_ = std::clamp<std::size_t>(
                static_cast<std::size_t>(width / narrowestPanel / style.fontSize), 1,
                steps_.size());
        panel_.setWidth(width / static_cast<double>(across_));
        framing_ = {.firstColumnOnly = panels, .titles = !panels, .legend = !panels};
        if (std::ranges::max(steps_) > 0)
            framing_.movers = request_.story->operation == Operation::Nni ? 2 : 1;
        for (const std::size_t step : steps_)
            framing_.captionLines =
                std::max(framing_.captionLines, lineCount(translated(caption(step))));

        notes_ = remarks();
        framing_.noteLines =
            figure_.noteLines(noteWith(cropsPanels() ? rowsNote({0.999, 1}) : QString()),
                              panel_.width(), arrows_ != nullptr);

        const double around = figure_.surroundHeight(panel_.width(), framing_);
        const double down =
            !panels ? 1
                    : std::ceil(static_cast<double>(steps_.size()) / static_cast<double>(across_));
        if (style.heightMm > 0)
            panel_.setHeight((style.heightMm * pointsPerMm - (panels ? legendHeight() : 0)) / down);
        else if (visibleRows() <= mostNamedRows)
            panel_.setHeight(around + std::max(visibleRows(), 4.0) * rowHeight * style.fontSize);
        else
            panel_.setHeight(fullPageMm * pointsPerMm);
        if (panels && breaksIntoPages())
            fitPanelsToPage(around);
        if (panel_.height() < around + 2 * style.fontSize)
            throw Error(Message::tr(
                "the figure is too short for its titles and legend; give it more height"));

        const ViewState start{request_.figureData->tanglegram->frame, {}, request_.view};
        if (!cropsPanels() &&
            figure_.columns({{0, 0}, panel_}, framing_, start).trees.front().nameSize == 0) {
            notes_ << QObject::tr(
                          "%1 taxa: names are left out, and detail finer than the page can show "
                          "is merged.")
                          .arg(shownNumber(request_.figureData->pair().commonLeaves()));
            framing_.noteLines =
                figure_.noteLines(noteWith({}), panel_.width(), arrows_ != nullptr);
        }
    }

    /// One more row of panels goes on a page if their rows need come only a little closer.
    void fitPanelsToPage(double around) {
        constexpr double tightest = 0.85;
        const double room = tallestPageMm * pointsPerMm - legendHeight();
        const double down =
            std::max(std::floor(room / (around + tightest * (panel_.height() - around))), 1.0);
        panelsOnPage_ = across_ * static_cast<std::size_t>(down);
        if (steps_.size() + across_ > panelsOnPage_)
            panel_.setHeight(std::min(panel_.height(), room / down));
    }

    QString noteWith(const QString& last) const {
        return (notes_.join(u' ') + u' ' + last).trimmed();
    }

    int lineCount(const QString& text) const {
        return static_cast<int>(
            figure_.wrap(text, panel_.width(), figure_.theme().plainText()).size());
    }

    Legend storyboardLegend() const {
        return {*request_.figureData, figure_.theme(), framing_.movers,
                request_.style.widthMm * pointsPerMm - 2 * request_.style.fontSize};
    }

    double legendHeight() const { return storyboardLegend().height() + request_.style.fontSize; }

    Sketch single(const std::shared_ptr<const Frame>& frame, Phase phase, const Message& text,
                  std::optional<Band> view = {}) const {
        const std::shared_ptr<const Focus>& selected = request_.selected;
        const auto focus =
            selected && selected->frame->move == frame->move &&
                    request_.content == PageRequest::OneStep
                ? std::make_shared<const Focus>(Focus::on(frame, selected->column, selected->node))
                : nullptr;
        Sketch sketch = figure_.blankSketch(panel_);
        figure_.sketch(sketch, {{0, 0}, panel_}, framing_,
                       {frame, phase, view.value_or(request_.view), request_.depths, focus, arrows_,
                        request_.matches},
                       text, noteWith(cropsPanels() && view ? rowsNote(*view) : QString()));
        return sketch;
    }

    std::vector<Sketch> storyboard(std::size_t mostPages) {
        const std::size_t onPage = std::min(panelsOnPage_, steps_.size());
        const std::size_t down = (onPage + across_ - 1) / across_;
        const QSizeF size(request_.style.widthMm * pointsPerMm,
                          static_cast<double>(down) * panel_.height() + legendHeight());
        std::vector<Sketch> pages;
        for (std::size_t i = 0; i < steps_.size() && i / onPage < mostPages; ++i) {
            progress_.report(static_cast<double>(i) / static_cast<double>(steps_.size()));
            if (i % onPage == 0)
                pages.push_back(figure_.blankSketch(size));
            const std::size_t row = i % onPage / across_;
            const QRectF panel({static_cast<double>(i % across_) * panel_.width(),
                                static_cast<double>(row) * panel_.height()},
                               panel_);
            const Band view = panelView(steps_[i]);
            figure_.sketch(pages.back(), panel, framing_,
                           {animation_.frame(steps_[i], progress_), {}, view, request_.depths},
                           caption(steps_[i]), noteWith(cropsPanels() ? rowsNote(view) : QString()),
                           QStringLiteral("panel-%1-").arg(i + 1));
            if ((i + 1) % onPage == 0 || i + 1 == steps_.size())
                storyboardLegend().sketch({request_.style.fontSize, panel.bottom()},
                                          pages.back().addLayer(QStringLiteral("legend")));
        }
        return pages;
    }

    const PageRequest& request_;
    const Progress& progress_;
    Figure figure_;
    PlanAnimation animation_;
    std::vector<std::size_t> steps_;
    std::size_t across_ = 1;
    std::size_t panelsOnPage_ = SIZE_MAX;
    QSizeF panel_;
    Framing framing_;
    QStringList notes_;
    std::shared_ptr<const DrawnArrows> arrows_;
};

} // namespace

std::optional<std::vector<std::size_t>> parseSteps(const QString& list, std::size_t last) {
    static const QRegularExpression range(
        QStringLiteral("^\\s*([0-9]{1,9})\\s*(?:[-–]\\s*([0-9]{1,9})\\s*)?$"));
    std::vector<std::size_t> steps;
    for (const QString& part : list.split(u',')) {
        const QRegularExpressionMatch match = range.match(part);
        const std::size_t from = match.captured(1).toUInt();
        const std::size_t to = match.hasCaptured(2) ? match.captured(2).toUInt() : from;
        if (!match.hasMatch() || to < from || to > last)
            return std::nullopt;
        for (std::size_t step = from; step <= to; ++step)
            steps.push_back(step);
    }
    return steps;
}

Sketch sketchPage(const PageRequest& request, const Progress& progress) {
    return Pages(request, progress).pages(1).front();
}

std::vector<Sketch> sketchPages(const PageRequest& request, const Progress& progress) {
    return Pages(request, progress).pages(SIZE_MAX);
}

void forEachPicture(const PageRequest& request,
                    const std::function<void(const Sketch&, double)>& show,
                    const Progress& progress) {
    Pages(request, progress).play(show);
}

QByteArray animatedSvg(const PageRequest& request, const Progress& progress) {
    return Pages(request, progress).animation();
}

} // namespace regraft::app
