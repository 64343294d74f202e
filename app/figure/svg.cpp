#include "app/figure/svg.h"

#include "app/figure/italics.h"
#include "app/figure/svg_element.h"

#include <QHash>
#include <QXmlStreamWriter>

#include <optional>
#include <span>

namespace regraft::app {
namespace {

/// One mark through the sketches of a shot.
using Track = std::vector<std::optional<SvgElement>>;

std::vector<Track> tracksOf(std::span<const Sketch> sketches, std::size_t layer) {
    std::vector<Track> tracks;
    QHash<quint64, std::size_t> trackOfKey;
    for (std::size_t viewState = 0; viewState < sketches.size(); ++viewState) {
        for (const Mark& mark : sketches[viewState].layers[layer].marks) {
            std::size_t track = trackOfKey.value(mark.key, tracks.size());
            if (track == tracks.size() || tracks[track][viewState]) {
                trackOfKey[mark.key] = track = tracks.size();
                tracks.emplace_back(sketches.size());
            }
            tracks[track][viewState] = SvgElement::of(mark);
        }
    }
    return tracks;
}

class SvgWriter {
public:
    SvgWriter(const Sketch& first, double seconds) : xml_(&bytes_), seconds_(seconds) {
        constexpr double mmPerPoint = 25.4 / 72;
        const QString width = svgNumber(first.size.width());
        const QString height = svgNumber(first.size.height());
        QString family = xmlSafe(first.fontFamily);
        family.removeIf([](QChar c) { return c == u'\'' || c == u'\\'; });
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(1);
        xml_.writeStartDocument();
        open("svg",
             {{"xmlns", "http://www.w3.org/2000/svg"},
              {"xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape"},
              {"width", svgNumber(first.size.width() * mmPerPoint) + "mm"},
              {"height", svgNumber(first.size.height() * mmPerPoint) + "mm"},
              {"viewBox", "0 0 " + width + u' ' + height},
              {"font-family", u'\'' + family + "', 'Liberation Sans', Helvetica, sans-serif"},
              {"text-rendering", "geometricPrecision"},
              {"fill", "none"},
              {"stroke-linejoin", "round"}});
        leaf("rect", {{"id", "background"},
                      {"width", width},
                      {"height", height},
                      {"fill", first.background.name()}});
    }

    QByteArray finish() {
        xml_.writeEndDocument();
        return bytes_;
    }

    void writeLayers(std::span<const Sketch> sketches, const QString& prefix) {
        for (std::size_t i = 0; i < sketches[0].layers.size(); ++i) {
            const Layer& layer = sketches[0].layers[i];
            const std::vector<Track> tracks = tracksOf(sketches, i);
            if (tracks.empty())
                continue;
            const QString id = prefix + layer.name;
            if (!layer.clip.isNull()) {
                open("clipPath", {{"id", id + "-clip"}});
                const SvgElement rect = SvgElement::of(
                    {.kind = Mark::Box, .a = layer.clip.topLeft(), .b = layer.clip.bottomRight()});
                leaf(rect.tag, rect.attributes);
                xml_.writeEndElement();
            }
            open("g", {{"id", id},
                       {"inkscape:label", layer.name},
                       {"clip-path", layer.clip.isNull() ? QString() : "url(#" + id + "-clip)"}});
            for (const Track& track : tracks)
                writeTrack(track);
            xml_.writeEndElement();
        }
    }

    void writeShot(std::span<const Sketch> sketches, std::size_t shot, std::size_t shots) {
        const QString id = QStringLiteral("shot-%1").arg(shot + 1);
        const auto share = [&](std::size_t part) {
            return QString::number(static_cast<double>(part) / static_cast<double>(shots), 'f', 9);
        };
        open("g", {{"id", id}, {"display", shot == 0 ? "" : "none"}});
        leaf("animate", {{"attributeName", "display"},
                         {"calcMode", "discrete"},
                         {"values", "none;inline;none"},
                         {"keyTimes", "0;" + share(shot) + u';' + share(shot + 1)},
                         {"dur", svgNumber(seconds_ * static_cast<double>(shots)) + u's'},
                         {"repeatCount", "indefinite"}});
        writeLayers(sketches, id + u'-');
        xml_.writeEndElement();
    }

private:
    void open(const char* tag, const std::vector<SvgElement::Attribute>& attributes) {
        xml_.writeStartElement(tag);
        for (const SvgElement::Attribute& attribute : attributes)
            if (!attribute.value.isEmpty())
                xml_.writeAttribute(attribute.name, attribute.value);
    }

    void leaf(const char* tag, const std::vector<SvgElement::Attribute>& attributes) {
        open(tag, attributes);
        xml_.writeEndElement();
    }

    /// Every shot takes equally long, so a change that repeats from the start is in step with it.
    void animate(const char* attribute, const QStringList& values) {
        if (values.count(values.front()) < values.size())
            leaf("animate", {{"attributeName", attribute},
                             {"values", values.join(u';')},
                             {"dur", svgNumber(seconds_) + u's'},
                             {"repeatCount", "indefinite"}});
    }

    void writeRuns(const QString& name) {
        for (const TextRun& run : runsOfSpeciesName(name)) {
            // Some viewers drop a space at the end of a span.
            const QString words = run.italic ? run.text.trimmed() : QString();
            if (run.italic) {
                open("tspan", {{"font-style", "italic"}});
                xml_.writeCharacters(words);
                xml_.writeEndElement();
            }
            xml_.writeCharacters(run.text.sliced(words.size()));
        }
    }

    void writeTrack(const Track& track) {
        const SvgElement& first =
            **std::ranges::find_if(track, [](auto& at) { return at.has_value(); });
        open(first.tag, first.attributes);
        // White space between the runs or the animations would become a part of the text.
        xml_.setAutoFormatting(first.text.isEmpty());
        if (first.isSpeciesName)
            writeRuns(first.text);
        else if (!first.text.isEmpty())
            xml_.writeCharacters(first.text);
        for (std::size_t i = 0; i < first.attributes.size() && track.size() > 1; ++i) {
            QStringList values;
            const SvgElement* latest = &first;
            for (const std::optional<SvgElement>& element : track) {
                latest = element ? &*element : latest;
                const SvgElement::Attribute& attribute = latest->attributes[i];
                values << (attribute.value.isEmpty() ? attribute.fallback : attribute.value);
            }
            animate(first.attributes[i].name, values);
        }
        QStringList presence;
        for (const std::optional<SvgElement>& element : track)
            presence << (element ? "1" : "0");
        animate("opacity", presence);
        xml_.writeEndElement();
        xml_.setAutoFormatting(true);
    }

    QByteArray bytes_;
    QXmlStreamWriter xml_;
    double seconds_;
};

} // namespace

QByteArray toSvg(const Sketch& sketch) {
    SvgWriter writer(sketch, 0);
    writer.writeLayers({&sketch, 1}, {});
    return writer.finish();
}

QByteArray toAnimatedSvg(std::size_t shots, double seconds,
                         const std::function<std::vector<Sketch>(std::size_t)>& shot) {
    const std::vector<Sketch> opening = shot(0);
    SvgWriter writer(opening.front(), seconds);
    for (std::size_t i = 0; i < shots; ++i)
        writer.writeShot(i == 0 ? opening : shot(i), i, shots);
    return writer.finish();
}

} // namespace regraft::app
