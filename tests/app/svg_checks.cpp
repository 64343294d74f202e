#include "tests/app/svg_checks.h"

#include "app/figure/text_metrics.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace regraft::app::testing {
namespace {

/// One element, as its words and the numbers between them.
struct SvgElement {
    qint64 line = 0;
    QString words;
    std::vector<double> places;
};

std::vector<SvgElement> elementsOf(const QByteArray& svg) {
    static const QRegularExpression number(R"(-?\d+(\.\d+)?)");
    static const QRegularExpression exact(
        "^(id|fill|stroke|stroke-width|.*opacity|clip-path|font-family|attributeName|keyTimes)$");
    std::vector<SvgElement> elements;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::Characters && !xml.isWhitespace())
            elements.back().words += u' ' + xml.text().toString();
        if (!xml.isStartElement())
            continue;
        SvgElement& element =
            elements.emplace_back(SvgElement{xml.lineNumber(), xml.name().toString()});
        for (const QXmlStreamAttribute& attribute : xml.attributes()) {
            QString value = attribute.value().toString();
            if (!exact.match(attribute.name().toString()).hasMatch() && !value.contains(u'#')) {
                for (const QRegularExpressionMatch& found : number.globalMatch(value))
                    element.places.push_back(found.captured().toDouble());
                value.replace(number, "N");
            }
            element.words += u' ' + attribute.name().toString() + u'=' + value;
        }
    }
    return elements;
}

} // namespace

QMap<QString, QStringList> svgTexts(const QByteArray& svg) {
    QMap<QString, QStringList> texts;
    QString group;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"g")
            texts[group = xml.attributes().value("id").toString()];
        else if (xml.isStartElement() && xml.name() == u"text")
            texts[group] << xml.readElementText(QXmlStreamReader::IncludeChildElements);
    }
    return xml.hasError() ? QMap<QString, QStringList>() : texts;
}

QString misplacedText(const Sketch& sketch) {
    const TextMetrics metrics(sketch.fontFamily);
    std::vector<QRectF> taken;
    for (const Layer& layer : sketch.layers) {
        for (const Mark& mark : layer.marks) {
            if (mark.kind != Mark::Text)
                continue;
            const TextStyle& style = mark.textStyle;
            const double width = metrics.width(mark.text, style);
            const QRectF box(
                mark.a - QPointF(width * static_cast<int>(style.anchor) / 2, 0.73 * style.size),
                QSizeF(width, 0.93 * style.size));
            const QRectF room = layer.clip.isNull() ? QRectF({0, 0}, sketch.size) : layer.clip;
            if (!room.contains(box) || std::ranges::any_of(taken, [&](const QRectF& other) {
                    return other.intersects(box);
                }))
                return mark.text;
            taken.push_back(box);
        }
    }
    return {};
}

QString svgDifference(const QByteArray& expected, const QByteArray& actual) {
    const std::vector<SvgElement> wanted = elementsOf(expected);
    const std::vector<SvgElement> found = elementsOf(actual);
    const auto [one, other] =
        std::ranges::mismatch(wanted, found, [](const SvgElement& a, const SvgElement& b) {
            return a.words == b.words &&
                   std::ranges::equal(a.places, b.places,
                                      [](double x, double y) { return std::abs(x - y) <= 1; });
        });
    if (one == wanted.end() && other == found.end() && !found.empty())
        return {};
    if (one == wanted.end() || other == found.end())
        return QString("%1 elements became %2").arg(wanted.size()).arg(found.size());
    return QString("line %1: %2 became %3")
        .arg(one->line)
        .arg(expected.split('\n')[one->line - 1], actual.split('\n')[other->line - 1]);
}

} // namespace regraft::app::testing
