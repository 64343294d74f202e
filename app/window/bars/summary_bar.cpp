#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>

namespace regraft::app {
namespace {

/// What the headline leaves unsaid.
QString summary(const Analysis& analysis) {
    if (analysis.pair() == nullptr)
        return {};
    if (!analysis.comparison)
        return QObject::tr("%1 taxa").arg(shownNumber(analysis.pair()->commonLeaves()));
    QStringList parts{QObject::tr("RF %1").arg(shownNumber(analysis.comparison->rf))};
    if (analysis.edgesWithinLeaves > 0)
        parts.front() =
            QObject::tr("RF %1 (%2 within one leaf's links)")
                .arg(shownNumber(analysis.comparison->rf), shownNumber(analysis.edgesWithinLeaves));
    // Under another way of matching, the edges that differ are not those in conflict.
    const Sides<NodeId> differing = analysis.comparison->nonSharedEdges;
    if (analysis.state.compare.match != Match::Topology)
        parts << (differing == Sides<NodeId>{}
                      ? QObject::tr("no edge differs")
                      : QObject::tr("%1 + %2 edges differ")
                            .arg(shownNumber(differing.left), shownNumber(differing.right)));
    const Sides<std::vector<std::string>>& unmatched = analysis.pair()->unmatched;
    if (const std::size_t count = unmatched.left.size() + unmatched.right.size(); count > 0)
        parts << QObject::tr("%1 left out").arg(shownNumber(static_cast<double>(count)));
    if (!analysis.state.renaming->empty())
        parts << QObject::tr("after renaming");
    return parts.join(QStringLiteral("  ·  "));
}

/// One threshold for both trees, and the way to each tree's own. Absent without supports.
QWidget* makeSupportControls(Commands& commands, Document& document, const Results& results) {
    QLabel* label = plainLabel();
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("support");

    slider->setToolTip(QObject::tr("In percent of each tree's own scale: 70 means 0.7 or 70"));
    slider->setFocusPolicy(Qt::StrongFocus);
    slider->setRange(0, 100);
    slider->setFixedWidth(100);
    // A pixel is more than one percent, so a drag could miss the round thresholds that people use.
    QObject::connect(slider, &QSlider::actionTriggered, slider, [slider](int action) {
        constexpr int round = 5;
        if (action == QSlider::SliderMove)
            slider->setSliderPosition((slider->sliderPosition() + round / 2) / round * round);
    });
    QToolButton* each = actionButton(commands["reading"]);
    each->setObjectName("thresholds");
    each->setAutoRaise(false);

    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{label, slider, each})
        row->addWidget(widget);
    QObject::connect(slider, &QSlider::valueChanged, slider, [&document, &results](int percent) {
        const auto collapse = [&](State& state) {
            for (const Side side : bothSides)
                if (results.analysis().offers.threshold[side])
                    state.weak[side].minSupportPercent = percent;
        };
        document.change(QObject::tr("Collapse weak edges"), collapse, Document::Kind::Drag);
    });
    commands.onChange([=, &commands, &document, &results] {
        const State& state = document.state();
        const Sides<bool> slides = results.analysis().offers.threshold;
        const auto [left, right] =
            std::pair(state.weak.left.minSupportPercent, state.weak.right.minSupportPercent);
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(slides.left ? std::max(left, right) : right));
        label->setText(translated(results.analysis().offers.thresholdLabel));
        slider->setAccessibleName(label->text());
        commands["reading"]->setIconText(
            left == right || (!slides.left && left == 0)
                ? QObject::tr("%1%").arg(shownNumber(right)) + u'…'
                : QObject::tr("left %1%, right %2%").arg(shownNumber(left), shownNumber(right)));
        each->setMinimumWidth(each->fontMetrics().horizontalAdvance(QStringLiteral("100 %…__")));
        const auto hasSupports = [&](Side side) {
            return slides[side] && (std::ranges::any_of(state.trees[side].supportSources,
                                                        &SupportSource::automatic) ||
                                    state.supports[side] != SupportChoice());
        };
        controls->setVisible(controls->parentWidget() != nullptr &&
                             std::ranges::any_of(bothSides, hasSupports));
    });
    return controls;
}

} // namespace

QWidget* makeSummaryBar(Commands& commands, Document& document, const Results& results,
                        const FindingList& findings) {
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(12, 2, 8, 2);
    auto* line = new ElidedLabel;
    line->setObjectName("summary");
    auto* answer = new ElidedLabel;
    answer->setObjectName("headline");
    QFont bold = answer->font();
    bold.setBold(true);
    answer->setFont(bold);
    answer->setContentsMargins(0, 0, 10, 0);
    // The headline gives way first: the Findings panel repeats it.
    line->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    row->addWidget(answer);
    row->addWidget(line);
    QToolButton* more = actionButton(commands["measures"]);
    more->setObjectName("more-measures");
    row->addWidget(more);
    row->addStretch(1);
    row->addWidget(makeSupportControls(commands, document, results));
    bar->setMinimumHeight(row->itemAt(1)->widget()->sizeHint().height() + 4);
    commands.onChange([answer, line, more, &results, &findings] {
        answer->setText(translated(findings.summary() ? findings.summary()->headline
                                                      : results.analysis().headline));
        answer->setToolTip(plainTooltip(answer->text()));
        more->setHidden(results.hasPicture() && !results.hasComparison());
        line->setText(summary(results.analysis()));
        line->setToolTip(
            plainTooltip(line->text().replace(QStringLiteral("  ·  "), QStringLiteral("\n"))));
    });
    return bar;
}

} // namespace regraft::app
