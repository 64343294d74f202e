#include "app/document/report.h"

#include "app/figure/export.h"
#include "app/figure/words.h"

#include <QObject>

namespace regraft::app {
namespace {

constexpr QSizeF a4(210 * pointsPerMm, 297 * pointsPerMm);
constexpr double pageMargin = 14 * pointsPerMm;

/// Sets paragraphs and figures one below another, and starts a page where the next has no room.
class Report {
public:
    explicit Report(const FigureStyle& style)
        : theme_(Theme::forPage(style)), font_(fromUtf8(style.fontFamily)) {}

    void addText(const QString& text, double size, bool bold, double keptWith = 0) {
        const TextStyle style{theme_.text, size, TextStyle::Start, false, bold};
        const QStringList lines = theme_.metrics.wrapped(text, style, a4.width() - 2 * pageMargin);
        const double pitch = 1.35 * size;
        Layer& layer = pageWithRoom(static_cast<double>(lines.size()) * pitch + keptWith)
                           .addLayer(QStringLiteral("text"));
        for (const QString& line : lines) {
            layer.text(0, {pageMargin, y_ + pitch / 2}, line, style);
            y_ += pitch;
        }
        y_ += 0.5 * size;
    }

    void addFigure(const QString& title, const Sketch& figure) {
        constexpr double titleSize = 10;
        addText(title, titleSize, true, figure.size.height() + titleSize);
        pages_.back().place(figure, {(a4.width() - figure.size.width()) / 2, y_});
        y_ += figure.size.height() + titleSize;
    }

    const std::vector<Sketch>& pages() const { return pages_; }

private:
    Sketch& pageWithRoom(double height) {
        if (pages_.empty() || y_ + height > a4.height() - pageMargin) {
            pages_.push_back({a4, theme_.background, font_});
            y_ = pageMargin;
        }
        return pages_.back();
    }

    Theme theme_;
    QString font_;
    std::vector<Sketch> pages_;
    double y_ = 0;
};

} // namespace

QString methodsSentence(const Analysis& analysis) {
    const MatchedPair& pair = *analysis.pair();
    return QObject::tr("The trees were compared as %1 on their %2 common taxa with Regraft %3. "
                       "Edges that conflict, directly or through "
                       "others, count as one disagreement, which counts as supported if two of its "
                       "conflicting edges both have at "
                       "least %4% support. The Robinson-Foulds distance is %5 (%6%).")
        .arg(pair.rooted ? QObject::tr("rooted trees") : QObject::tr("unrooted trees"),
             shownNumber(pair.commonLeaves()), QStringLiteral(REGRAFT_VERSION),
             shownNumber(strongSupportPercent), shownNumber(analysis.comparison->rf),
             shownLocale().toString(100 * analysis.comparison->rfNormalized, 'g', 3));
}

std::vector<Sketch> reportPages(const Analysis& analysis, const Progress& progress) {
    constexpr std::size_t mostDisagreements = 5;
    State state = analysis.state;
    state.style = {.fontFamily = state.style.fontFamily,
                   .italicNames = state.style.italicNames,
                   .spacesInNames = state.style.spacesInNames};
    const auto figureOf = [&](std::optional<std::size_t> disagreement) {
        state.trail.restart(false);
        if (disagreement)
            state.trail.openDisagreement(*disagreement);
        return sketchPage({.figureData = analyse(state, analysis.stages, progress).figureData,
                           .style = state.style},
                          progress);
    };
    Report report(state.style);
    report.addText(QObject::tr("%1 and %2").arg(state.title(Side::Left), state.title(Side::Right)),
                   15, true);
    report.addText(translated(analysis.headline), 11, false);
    for (const QString& warning : warningsOf(analysis, {}).mid(0, 5))
        report.addText(warning, 8, false);
    report.addText(QObject::tr("For a methods section: %1").arg(methodsSentence(analysis)), 8,
                   false);
    const Sketch backbone = figureOf(std::nullopt);
    report.addFigure(QObject::tr("The groups that both trees have"), backbone);
    for (std::size_t rank = 0;
         rank < std::min(mostDisagreements, analysis.explanation->ranked().size()); ++rank)
        report.addFigure(QObject::tr("Disagreement %1").arg(rank + 1) + QStringLiteral(" · ") +
                             disagreementDetails(analysis.explanation->ranked()[rank]),
                         figureOf(rank));
    return report.pages();
}

QByteArray reportAsPdf(const Analysis& analysis, const Progress& progress) {
    return toPdf(reportPages(analysis, progress));
}

} // namespace regraft::app
