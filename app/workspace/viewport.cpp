#include "app/workspace/viewport.h"

namespace regraft::app {
namespace {

double centreOf(Band band) {
    return (band.top + band.bottom) / 2;
}

Band around(double centre, double height) {
    return {centre - height / 2, centre + height / 2};
}

} // namespace

Viewport::Viewport() {
    glide_.setStartValue(0.0);
    glide_.setEndValue(1.0);
    glide_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&glide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        const double share = value.toDouble();
        const double from = glideFrom_.height();
        const double to = glideTo_.height();
        // The view widens on a long way, so that the eye can follow where it goes.
        const double distance = std::abs(centreOf(glideTo_) - centreOf(glideFrom_));
        const double height = from * std::pow(to / from, share);
        const double along = std::abs(to / from - 1) > 0.1 && distance < std::max(from, to)
                                 ? (height - from) / (to - from)
                                 : share;
        const double widening =
            std::max(distance - std::max(from, to), 0.0) * 4 * share * (1 - share);
        show(around(std::lerp(centreOf(glideFrom_), centreOf(glideTo_), along), height + widening));
    });
}

void Viewport::setRows(double rows, double comfortableRows) {
    rows_ = rows;
    comfortableRows_ = std::max(comfortableRows, 8.0);
}

Band Viewport::fitted(Band band) const {
    constexpr double fewestRows = 6;
    const double height = std::max(band.height(), fewestRows / rows_);
    if (height >= 1 - 1e-9)
        return {};
    const double top = std::clamp(centreOf(band) - height / 2, 0.0, 1 - height);
    return {top, std::min(top + height, 1.0)};
}

void Viewport::show(Band band) {
    const Band within = fitted(band);
    if (std::exchange(band_, within) != within)
        emit changed();
}

void Viewport::setBand(Band band) {
    glide_.stop();
    show(band);
}

void Viewport::setDepths(Band depths) {
    const double top = std::clamp(depths.top, 0.0, std::max(1 - depths.height(), 0.0));
    depths_ =
        depths.height() >= 1 - 1e-9 ? Band{} : Band{top, std::min(top + depths.height(), 1.0)};
    emit changed();
}

void Viewport::stretch(double factor, double pivot) {
    constexpr double narrowest = 1e-4;
    const double width = std::max(depths_.height() / factor, narrowest);
    const double start = depths_.top + pivot * (depths_.height() - width);
    setDepths({start, start + width});
}

void Viewport::slideBy(double shareOfView) {
    setDepths(around(centreOf(depths_) + shareOfView * depths_.height(), depths_.height()));
}

void Viewport::fit() {
    setBand({});
    setDepths({});
}

void Viewport::restore(Band band) {
    glide_.stop();
    band_ = band;
    emit changed();
}

void Viewport::panBy(double shareOfView) {
    setBand(around(centreOf(band_) + shareOfView * band_.height(), band_.height()));
}

void Viewport::zoom(double factor, double pivot) {
    const double height = fitted(around(0.5, band_.height() / factor)).height();
    const double top = band_.top + pivot * (band_.height() - height);
    setBand({top, top + height});
}

void Viewport::reveal(Band band) {
    const double readable = comfortableRows_ / rows_;
    const double needed = band.height() * 1.15 + 4 / rows_;
    const double wanted = std::max(needed, readable);
    // A view that already serves is left alone, and one of a fitting size only slides.
    const bool sizeServes =
        band_.height() >= std::min(needed, 1.0) && band_.height() <= 1.5 * wanted;
    const Band target = fitted(around(centreOf(band), sizeServes ? band_.height() : wanted));
    const Band padded = fitted(around(centreOf(band), needed));
    if (sizeServes && padded.top >= band_.top && padded.bottom <= band_.bottom)
        return;
    glide_.stop();
    glideFrom_ = band_;
    glideTo_ = target;
    glide_.setDuration(std::abs(centreOf(target) - centreOf(band_)) > band_.height() ? 700 : 450);
    glide_.start();
}

} // namespace regraft::app
