#include "app/figure/svg_element.h"

#include <cmath>

namespace regraft::app {
namespace {

using Attributes = std::vector<SvgElement::Attribute>;

QString pointText(QPointF point) {
    return svgNumber(point.x()) + u' ' + svgNumber(point.y());
}

QString onlyIf(bool condition, const QString& value) {
    return condition ? value : QString();
}

void addFill(Attributes& attributes, const QColor& colour) {
    attributes.push_back({"fill", colour.name()});
    attributes.push_back(
        {"fill-opacity", onlyIf(colour.alpha() < 255, svgNumber(colour.alphaF())), "1"});
}

void addStroke(Attributes& attributes, const Mark& mark) {
    const Stroke& stroke = mark.stroke;
    const bool drawn = stroke.width > 0;
    const auto [dash, gap] = stroke.dash == Stroke::Solid ? std::pair(0.0, 0.0) : mark.dashes();
    attributes.push_back({"stroke", onlyIf(drawn, stroke.colour.name()), "none"});
    attributes.push_back({"stroke-width", onlyIf(drawn, svgNumber(stroke.width)), "0"});
    attributes.push_back(
        {"stroke-opacity",
         onlyIf(drawn && stroke.colour.alpha() < 255, svgNumber(stroke.colour.alphaF())), "1"});
    attributes.push_back(
        {"stroke-dasharray", onlyIf(stroke.dash != Stroke::Solid, pointText({dash, gap})), "none"});
}

QString pathOf(const Mark& mark) {
    const QPolygonF points = mark.kind == Mark::Line ? QPolygonF({mark.a, mark.b}) : mark.points;
    QString path;
    for (qsizetype i = 0; i < points.size(); ++i) {
        if (mark.kind == Mark::Connector && i == 2) {
            const double middle = (points[1].x() + points[2].x()) / 2;
            path += u'C' + pointText({middle, points[1].y()}) + u' ' +
                    pointText({middle, points[2].y()}) + u' ';
        } else {
            path += i == 0 ? u'M' : u'L';
        }
        path += pointText(points[i]);
    }
    return mark.kind == Mark::Polygon ? path + u'Z' : path;
}

SvgElement textElement(const Mark& mark) {
    const TextStyle& style = mark.textStyle;
    const QString anchor =
        style.anchor == TextStyle::End ? QStringLiteral("end") : QStringLiteral("middle");
    SvgElement element{"text",
                       {{"x", svgNumber(mark.a.x())},
                        {"y", svgNumber(mark.a.y())},
                        {"font-size", svgNumber(style.size)},
                        {"text-anchor", onlyIf(style.anchor != TextStyle::Start, anchor), "start"},
                        {"font-style", onlyIf(style.italic, QStringLiteral("italic")), "normal"},
                        {"font-weight", onlyIf(style.bold, QStringLiteral("bold")), "normal"}},
                       xmlSafe(mark.text),
                       style.speciesName};
    addFill(element.attributes, style.colour);
    return element;
}

} // namespace

QString svgNumber(double value) {
    return QString::number(std::round(value * 100) / 100 + 0.0, 'g', 10);
}

QString xmlSafe(QString text) {
    text.removeIf([](QChar c) { return c.unicode() < 0x20 || c.unicode() >= 0xFFFE; });
    return QString::fromUtf8(text.toUtf8()); // Which has no half of a surrogate pair.
}

SvgElement SvgElement::of(const Mark& mark) {
    if (mark.kind == Mark::Text)
        return textElement(mark);
    SvgElement element{mark.kind == Mark::Box ? "rect" : "path"};
    Attributes& attributes = element.attributes;
    if (mark.kind == Mark::Box) {
        attributes = {{"x", svgNumber(mark.a.x())},
                      {"y", svgNumber(mark.a.y())},
                      {"width", svgNumber(mark.b.x() - mark.a.x())},
                      {"height", svgNumber(mark.b.y() - mark.a.y())},
                      {"rx", onlyIf(mark.radius > 0, svgNumber(mark.radius)), "0"}};
    } else {
        const bool upright = mark.kind == Mark::Line && mark.a.x() == mark.b.x();
        const QString cap = upright ? QStringLiteral("square") : QStringLiteral("round");
        attributes = {
            {"d", pathOf(mark)},
            {"stroke-linecap", onlyIf(upright || mark.kind == Mark::Polyline, cap), "butt"}};
    }
    if (mark.fill.isValid())
        addFill(attributes, mark.fill);
    addStroke(attributes, mark);
    return element;
}

} // namespace regraft::app
