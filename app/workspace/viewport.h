#pragma once

#include "engine/layout/scene.h"

#include <QVariantAnimation>

namespace regraft::app {

/// The part of the trees that is in view.
class Viewport : public QObject {
    Q_OBJECT
public:
    Viewport();

    Band band() const { return band_; }
    /// The part of the way from the roots to the names that is in view.
    Band depths() const { return depths_; }
    bool isWhole() const { return band_ == Band{}; }
    bool isGliding() const { return glide_.state() == QAbstractAnimation::Running; }

    /// `comfortableRows` is how many fit the canvas with names at their full size.
    void setRows(double rows, double comfortableRows);
    double rows() const { return rows_; }

    void setBand(Band band);
    void setDepths(Band depths);
    /// Zooms sideways. `pivot` stays in place; 0 is at the roots, 1 at the names.
    void stretch(double factor, double pivot = 0.5);
    void slideBy(double shareOfView);
    void fit();
    /// For a saved view, whose trees are not laid out yet.
    void restore(Band band);
    void panBy(double shareOfView);
    /// A factor above 1 zooms in. `pivot` stays in place; 0 is the top of the view, 1 its bottom.
    void zoom(double factor, double pivot = 0.5);
    /// Glides so that `band` is in view, with readable names if it is small enough for that.
    void reveal(Band band);

signals:
    void changed();

private:
    Band fitted(Band band) const;
    void show(Band band);

    Band band_;
    Band depths_;
    double rows_ = 1;
    double comfortableRows_ = 40;
    Band glideFrom_;
    Band glideTo_;
    QVariantAnimation glide_;
};

} // namespace regraft::app
