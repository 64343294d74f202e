#include "app/document/report.h"

#include "app/document/methods_text.h"
#include "app/figure/export.h"
#include "app/figure/report_pages.h"
#include "app/figure/words.h"
#include "engine/explain/findings/finding_words.h"
#include "engine/explain/findings/strays.h"
#include "engine/layout/drawn_roots.h"

#include <QObject>
#include <QSet>

namespace regraft::app {
namespace {

constexpr double bodySize = 8;
constexpr double sectionSize = 11;

QString shownCount(std::size_t count) {
    return shownNumber(static_cast<double>(count));
}

class ReportWriter {
public:
    ReportWriter(const Analysis& analysis, const Progress& progress)
        : progress_(progress), latest_(analysis), findings_(analysis.findings->findings(progress)),
          names_(*analysis.explanation->names), pages_(plainStyle()) {
        constexpr std::size_t mostListed = 20;
        listed_ = findings_.first(mostListed, names_, progress);
    }

    std::vector<Sketch> write() && {
        const Sketch backbone = figureOf(std::nullopt);
        addSummary();
        addStrays();
        if (!listed_.empty()) {
            addTable();
            addPictures();
        }
        pages_.addHeading(QObject::tr("The groups that both trees have"), sectionSize,
                          backbone.size.height());
        pages_.addFigure(backbone);
        if (!listed_.empty())
            addMembers();
        return std::move(pages_).finish();
    }

private:
    FigureStyle plainStyle() const {
        const FigureStyle& chosen = latest_.state.style;
        return {.fontFamily = chosen.fontFamily,
                .italicNames = chosen.italicNames,
                .spacesInNames = chosen.spacesInNames};
    }

    /// Without a rank, the backbone.
    Sketch figureOf(std::optional<std::size_t> rank) {
        State state = latest_.state;
        state.trail.restart(false);
        if (rank)
            state.trail.openFinding({*rank});
        latest_ = analyse(state, latest_.stages, progress_);
        auto picture = std::make_shared<FigureData>(*latest_.figureData);
        FigureStyle style = plainStyle();
        // The report has the headings, and the notes that hold for all pictures, in its own text.
        picture->words.heading = {};
        picture->words.notesOnTrees.clear();
        if (rank) {

            picture->tips.reset();
            picture->strips.clear();
            style.titles = false;
        }
        return sketchPage({.figureData = picture, .style = style}, progress_);
    }

    void addSummary() {
        constexpr qsizetype mostWarnings = 8;
        const State& state = latest_.state;
        pages_.addHeading(QObject::tr("%1 (left) and %2 (right)")
                              .arg(state.title(Side::Left), state.title(Side::Right)),
                          15);
        pages_.addParagraph(translated(headline(findings_)), sectionSize);
        pages_.addParagraph(
            QObject::tr("For a methods section: %1").arg(methodsText(latest_, findings_.strong())),
            bodySize);
        QStringList remarks = warningsOf(latest_, {});
        if (remarks.size() > mostWarnings)
            remarks = remarks.first(mostWarnings)
                      << QObject::tr("Further warnings: %1.").arg(remarks.size() - mostWarnings);
        if (const std::optional<Message> assumed = noteOnAssumedKinds(findings_.strong()))
            remarks << translated(*assumed);
        if (latest_.offers.rooting)
            remarks << translated(noteOnLackingRoot());
        for (const Message& note : latest_.words.notesOnTrees)
            if (std::ranges::count(latest_.preparation, note) == 0)
                remarks << translated(note);
        pages_.addParagraph(remarks.join(u' '), bodySize);
    }

    void addStrays() {
        constexpr std::size_t mostListed = 5;
        const std::vector<Stray> strays = straysOf(names_.index(), progress_);
        if (strays.empty())
            return;
        pages_.addHeading(translated(summaryOfStrays(names_.index(), strays)), sectionSize);
        QStringList sentences;
        for (const Stray& stray : std::span(strays).first(std::min(mostListed, strays.size())))
            sentences << QObject::tr("%1.").arg(translated(describe(stray, names_)));
        if (strays.size() > mostListed)
            sentences << QObject::tr("Further strays, not listed: %1.")
                             .arg(shownCount(strays.size() - mostListed));
        pages_.addParagraph(sentences.join(u' '), bodySize);
    }

    void addTableRow(const std::array<QString, 6>& texts, bool isHeader) {
        constexpr std::array shares{0.04, 0.24, 0.24, 0.12, 0.24, 0.12};
        std::vector<ReportPages::Cell> cells;
        for (std::size_t column = 0; column < texts.size(); ++column)
            cells.push_back({texts[column], shares[column]});
        pages_.addTableRow(cells, isHeader);
    }

    void addTable() {
        pages_.addHeading(QObject::tr("Findings"), sectionSize);
        addTableRow({QString(), QObject::tr("This group"),
                     QObject::tr("is closer, on the left, to"), QObject::tr("with"),
                     QObject::tr("and on the right to"), QObject::tr("with")},
                    true);
        for (std::size_t rank = 0; rank < listed_.size(); ++rank) {
            const Finding& finding = listed_[rank];
            if (rank > 0 && listed_[rank - 1].supported && !finding.supported)
                pages_.addTableRow({{QObject::tr("With less support"), 1}}, true);
            const auto support = [&](Side side) {
                return translated(finding.supportsInWords[side].value_or(Message::tr("not given")));
            };
            addTableRow({QString::number(rank + 1), translated(finding.labels[Finding::Subject]),
                         translated(finding.labels[Finding::LeftPartner]), support(Side::Left),
                         translated(finding.labels[Finding::RightPartner]), support(Side::Right)},
                        false);
        }
        if (findings_.size() == listed_.size())
            return;
        const std::size_t supported = findings_.supportedCount().value_or(0);
        QString others = shownCount(findings_.size() - listed_.size());
        if (!findings_.isComplete())
            others = translated(Message::tr("at least %1").arg(verbatim(others)));
        pages_.addHeading(
            supported > listed_.size()
                ? QObject::tr("Findings not listed: %1, of which %2 are supported in both trees.")
                      .arg(others, shownCount(supported - listed_.size()))
                : QObject::tr("Findings not listed: %1.").arg(others),
            bodySize, 0);
    }

    void addPictures() {
        constexpr std::size_t mostDrawn = 6;
        const std::size_t drawn = std::min(mostDrawn, listed_.size());
        for (std::size_t rank = 0; rank < drawn; ++rank) {
            const Sketch figure = figureOf(rank);
            if (rank == 0)
                pages_.addHeading(drawn == findings_.size()
                                      ? QObject::tr("The findings as pictures")
                                      : QObject::tr("The first %1 findings as pictures").arg(drawn),
                                  sectionSize, figure.size.height() + 40);
            pages_.addHeading(QObject::tr("%1. %2").arg(QString::number(rank + 1),
                                                        translated(describe(listed_[rank]))),
                              bodySize, figure.size.height());
            pages_.addFigure(figure);
        }
    }

    void addMembers() {
        constexpr std::size_t mostMembers = 40;
        QSet<CladeKey> seen;
        for (const Finding& finding : listed_) {
            for (std::size_t role = 0; role < finding.groups.size(); ++role) {
                progress_.throwIfCancelled();
                const TaxonSet& group = finding.groups[role];
                const CladeKey key = names_.keyOf(group);
                if (names_.index().sizeOf(group) == 1 || seen.contains(key))
                    continue;
                if (seen.isEmpty()) {
                    pages_.addHeading(QObject::tr("The members of the groups in the table"),
                                      sectionSize);
                    pages_.addParagraph(QObject::tr("A group keeps the name of a taxon if no more "
                                                    "than one in twenty is missing or foreign."),
                                        bodySize);
                }
                seen << key;
                pages_.addHeading(translated(finding.labels[role]), 7, 10);
                pages_.addParagraph(translated(names_.listOfMembers(group, mostMembers)), 6);
            }
        }
    }

    const Progress& progress_;
    Analysis latest_;
    const Findings& findings_;
    const GroupNames& names_;
    std::vector<Finding> listed_;
    ReportPages pages_;
};

} // namespace

std::vector<Sketch> reportPages(const Analysis& analysis, const Progress& progress) {
    return ReportWriter(analysis, progress).write();
}

QByteArray reportAsPdf(const Analysis& analysis, const Progress& progress) {
    return toPdf(reportPages(analysis, progress));
}

} // namespace regraft::app
