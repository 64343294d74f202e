#pragma once

#include <QColor>
#include <QPolygonF>
#include <QString>

#include <deque>
#include <vector>

namespace regraft::app {

/// The sketch of a page is in points.
inline constexpr double pointsPerMm = 72 / 25.4;

struct Stroke {
    enum Dash : std::uint8_t { Solid, Dashed, Dotted };

    QColor colour;
    double width = 0;
    Dash dash = Solid;
};

struct TextStyle {
    enum Anchor : std::uint8_t { Start, Middle, End };

    QColor colour;
    double size = 0;
    Anchor anchor = Start;
    bool italic = false;
    bool bold = false;
    bool speciesName = false; ///< Only the parts that runsOfSpeciesName picks are in italics.
};

struct PieSlice {
    QColor colour;
    double weight = 0;
};

/// One thing to draw.
struct Mark {
    enum Kind : std::uint8_t {
        Line,      ///< From `a` to `b`, level or upright.
        Polyline,  ///< Through `points`, with round corners.
        Connector, ///< Level between points 0 and 1 and between 2 and 3, and an S from 1 to 2.
        Polygon,   ///< Filled.
        Box,       ///< Filled, from corner `a` to corner `b`, rounded by `radius`.
        Text,      ///< With its baseline through `a`.
    };

    Kind kind = Line;
    /// Names the same mark, within its layer, at every moment of one move.
    quint64 key = 0;
    QPointF a;
    QPointF b;
    QPolygonF points;
    double radius = 0;
    Stroke stroke;
    QColor fill;
    QString text;
    TextStyle textStyle;

    /// For a level Line that is not solid, the lengths of a dash and of a gap. Dashes are
    /// stretched to end with the line, and there are at least two, so a short line shows a gap too.
    std::pair<double, double> dashes() const;
};

/// A named group of marks.
struct Layer {
    QString name;
    QRectF clip; ///< Null for none.
    std::vector<Mark> marks;

    void line(quint64 key, QPointF from, QPointF to, const Stroke& stroke);
    void polyline(quint64 key, QPolygonF points, const Stroke& stroke);
    void connector(quint64 key, QPolygonF points, const Stroke& stroke);
    void polygon(quint64 key, QPolygonF points, QColor fill, const Stroke& stroke);
    void box(quint64 key, const QRectF& rect, double radius, QColor fill,
             const Stroke& stroke = {});
    /// Clockwise from the top. Takes one key for each slice, and one for the rim around them.
    void pie(quint64 key, QPointF centre, double radius, const std::vector<PieSlice>& slices,
             const Stroke& rim);
    /// `at` is halfway up the capitals.
    void text(quint64 key, QPointF at, QString text, const TextStyle& style);
};

/// A picture as a value, which the screen, SVG, PDF and PNG all show alike.
struct Sketch {
    QSizeF size; ///< In pixels on screen, in points on a page.
    QColor background;
    QString fontFamily;
    std::deque<Layer> layers; ///< Bottom first. A deque, so that references survive adding.

    /// Adds all of another sketch, with its top left corner at `corner`.
    void place(const Sketch& other, QPointF corner);
    Layer& addLayer(const QString& name, const QRectF& clip = {}) {
        return layers.emplace_back(Layer{name, clip});
    }
};

} // namespace regraft::app
