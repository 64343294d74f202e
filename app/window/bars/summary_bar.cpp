#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"
#include "engine/explain/concordance_words.h"

#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>

namespace regraft::app {
namespace {

QString planSummary(const Results& results) {
    const std::shared_ptr<const Plan>& plan = results.plan().plan;
    if (!plan)
        return results.isPlanning() ? QObject::tr("planning…") : QObject::tr("no plan");
    return planVerdict(*plan);
}

QString summary(const Results& results) {
    const Analysis& analysis = results.analysis();
    if (!analysis.pair())
        return {};
    if (analysis.state.showsOverview())
        return QObject::tr("%1 taxa").arg(shownNumber(analysis.pair()->commonLeaves()));
    const Comparison& comparison = *analysis.comparison;
    const Sides<NodeId> differing = comparison.nonSharedEdges;
    const double percent = 100 * comparison.rfNormalized;
    QString taxa = (analysis.pair()->linking == Linking::None ? QObject::tr("%1 taxa")
                                                              : QObject::tr("%1 links"))
                       .arg(shownNumber(analysis.pair()->commonLeaves()));
    const Sides<std::vector<std::string>>& unmatched = analysis.pair()->unmatched;
    if (const std::size_t count = unmatched.left.size() + unmatched.right.size(); count > 0)
        taxa = QObject::tr("%1, %2 left out").arg(taxa, shownNumber(static_cast<double>(count)));
    if (!analysis.state.renaming->empty())
        taxa = QObject::tr("%1, after renaming").arg(taxa);
    // Under another way of matching, the edges that differ are not those in conflict.
    if (analysis.state.compare.match != Match::Topology)
        taxa += QStringLiteral("  ·  ") +
                (differing == Sides<NodeId>{}
                     ? QObject::tr("no edge differs")
                     : QObject::tr("%1 + %2 edges differ")
                           .arg(shownNumber(differing.left), shownNumber(differing.right)));
    return QStringList{
        taxa,
        QObject::tr("RF %1 (%2%)")
            .arg(shownNumber(comparison.rf),
                 shownLocale().toString(percent, percent < 10 ? 'g' : 'f', percent < 10 ? 2 : 0)),
        planSummary(results)}
        .join(QStringLiteral("  ·  "));
}

/// One threshold for both trees, and the way to each tree's own. Absent without supports.
QWidget* makeSupportControls(Commands& commands) {
    Workspace& workspace = commands.workspace();
    QLabel* label = plainLabel(QObject::tr("Collapse support below"));
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("support");
    slider->setAccessibleName(label->text());
    slider->setToolTip(QObject::tr("In percent of each tree's own scale: 70 means 0.7 or 70"));
    slider->setFocusPolicy(Qt::TabFocus);
    slider->setRange(0, 100);
    slider->setFixedWidth(100);
    QToolButton* each = actionButton(commands["reading"]);
    each->setObjectName("thresholds");
    each->setAutoRaise(false);

    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{label, slider, each})
        row->addWidget(widget);
    QObject::connect(slider, &QSlider::valueChanged, slider, [&workspace](int percent) {
        workspace.document.change(
            QObject::tr("Collapse weak edges"),
            [percent](State& state) {
                state.weak.right.minSupportPercent = percent;
                if (!state.showsOverview()) // Its edges are the ones to be judged.
                    state.weak.left.minSupportPercent = percent;
            },
            Document::Kind::Drag);
    });
    commands.onChange([=, &commands, &workspace] {
        const State& state = workspace.state();
        const auto [left, right] =
            std::pair(state.weak.left.minSupportPercent, state.weak.right.minSupportPercent);
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(state.showsOverview() ? right : std::max(left, right)));
        label->setText(state.showsOverview() ? QObject::tr("In the set, collapse support below")
                                             : slider->accessibleName());
        commands["reading"]->setIconText(
            left == right || (state.showsOverview() && left == 0)
                ? QObject::tr("%1%").arg(shownNumber(right)) + u'…'
                : QObject::tr("left %1%, right %2%").arg(shownNumber(left), shownNumber(right)));
        each->setMinimumWidth(each->fontMetrics().horizontalAdvance(QStringLiteral("100 %…__")));
        const auto offers = [&](Side side) {
            return std::ranges::any_of(state.trees[side].supportSources,
                                       &SupportSource::automatic) ||
                   state.supports[side] != SupportChoice();
        };
        controls->setVisible(
            controls->parentWidget() != nullptr &&
            ((offers(Side::Left) && !state.showsOverview()) || offers(Side::Right)));
    });
    return controls;
}

} // namespace

QWidget* makeSummaryBar(Commands& commands) {
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(12, 2, 8, 2);
    auto* line = new ElidedLabel;
    line->setObjectName("summary");
    QLabel* answer = plainLabel();
    answer->setObjectName("headline");
    QFont bold = answer->font();
    bold.setBold(true);
    answer->setFont(bold);
    answer->setContentsMargins(0, 0, 10, 0);
    row->addWidget(answer);
    row->addWidget(line);
    QToolButton* more = actionButton(commands["measures"]);
    more->setObjectName("more-measures");
    row->addWidget(more);
    row->addStretch(1);
    row->addWidget(makeSupportControls(commands));
    bar->setMinimumHeight(row->itemAt(1)->widget()->sizeHint().height() + 4);
    commands.onChange([answer, line, more, told = std::shared_ptr<const FigureData>(),
                       &results = commands.workspace().results]() mutable {
        const Analysis& analysis = results.analysis();
        if (std::exchange(told, analysis.figureData) != told)
            answer->setText(translated(!told             ? Message()
                                       : !told->leftOnly ? headline(analysis.explanation)
                                       : analysis.concordance() != nullptr
                                           ? headline(*analysis.concordance())
                                           : Message()));
        more->setHidden(told && told->leftOnly);
        line->setText(summary(results));
        line->setToolTip(
            plainTooltip(line->text().replace(QStringLiteral("  ·  "), QStringLiteral("\n"))));
    });
    return bar;
}

} // namespace regraft::app
