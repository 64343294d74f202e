#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSlider>

namespace regraft::app {
namespace {

QString planSummary(const Results& results) {
    const std::shared_ptr<const Plan>& plan = results.plan().plan;
    if (!plan)
        return results.isPlanning() ? QObject::tr("planning…") : QObject::tr("no plan");
    const QString operation =
        plan->operation == Operation::Stt ? QStringLiteral("STT") : QStringLiteral("NNI");
    const QString kind = plan->weighted ? QObject::tr("weighted %1").arg(operation) : operation;
    if (plan->optimal())
        return QObject::tr("%1 cost %2, optimal").arg(kind, shownNumber(plan->cost));
    return QObject::tr("%1 cost at most %2, at least %3")
        .arg(kind, shownNumber(plan->cost), shownNumber(plan->lowerBound));
}

QString summary(const Results& results) {
    const Analysis& analysis = results.analysis();
    if (!analysis.pair())
        return {};
    const Comparison& comparison = *analysis.comparison;
    const Sides<NodeId> differing = comparison.nonSharedEdges;
    const double percent = 100 * comparison.rfNormalized;
    QString taxa =
        QObject::tr("%1 taxa in common").arg(shownNumber(analysis.pair()->commonLeaves()));
    const Sides<std::vector<std::string>>& unmatched = analysis.pair()->unmatched;
    if (const std::size_t count = unmatched.left.size() + unmatched.right.size(); count > 0)
        taxa = QObject::tr("%1, %2 left out").arg(taxa, shownNumber(static_cast<double>(count)));
    if (!analysis.state.renaming->empty())
        taxa = QObject::tr("%1, after renaming").arg(taxa);
    return QStringList{
        taxa,
        differing == Sides<NodeId>{}
            ? QObject::tr("no edge differs")
            : QObject::tr("%1 + %2 edges differ")
                  .arg(shownNumber(differing.left), shownNumber(differing.right)),
        QObject::tr("RF %1 (%2%)")
            .arg(shownNumber(comparison.rf),
                 QLocale().toString(percent, percent < 10 ? 'g' : 'f', percent < 10 ? 2 : 0)),
        planSummary(results)}
        .join(QStringLiteral("  ·  "));
}

QString lengthSummary(const Results& results) {
    const std::shared_ptr<const Comparison>& comparison = results.analysis().comparison;
    if (!comparison || !comparison->weightedRf)
        return {};
    return QStringLiteral("  ·  ") +
           QObject::tr("weighted RF %1, branch score %2")
               .arg(shownNumber(*comparison->weightedRf), shownNumber(*comparison->branchScore));
}

void addSupportControls(QBoxLayout* row, Commands& commands) {
    Workspace& workspace = commands.workspace();
    QLabel* label = plainLabel(QObject::tr("Collapse support below"));
    QLabel* value = plainLabel();
    value->setFixedWidth(value->fontMetrics().horizontalAdvance(QStringLiteral("100 %_")));
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("support");
    slider->setAccessibleName(label->text());
    slider->setFocusPolicy(Qt::TabFocus);
    slider->setRange(0, 100);
    slider->setFixedWidth(120);
    auto* column = new QComboBox;
    column->setObjectName("support-column");
    column->setAccessibleName(QObject::tr("Which of several supports counts"));
    column->setToolTip(column->accessibleName());
    column->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (QWidget* widget : std::initializer_list<QWidget*>{label, slider, value, column})
        row->addWidget(widget);

    QObject::connect(slider, &QSlider::valueChanged, slider, [&workspace](int percent) {
        workspace.document.change(
            QObject::tr("Collapse weak edges"),
            [percent](State& state) { state.weak.minSupportPercent = percent; },
            Document::Kind::Drag);
    });
    QObject::connect(column, &QComboBox::currentIndexChanged, column, [&workspace](int index) {
        workspace.document.change(QObject::tr("Choose support"),
                                  [index](State& state) { state.weak.supportColumn = index; });
    });
    commands.onChange([=, &workspace] {
        const WeakEdges& weak = workspace.state().weak;
        const std::shared_ptr<const Matching>& matching = workspace.results.analysis().matching;
        const int count = matching ? static_cast<int>(matching->supportCount) : 0;
        const QSignalBlocker quietSlider(slider);
        const QSignalBlocker quietColumn(column);
        slider->setValue(qRound(weak.minSupportPercent));
        value->setText(QObject::tr("%1%").arg(shownNumber(weak.minSupportPercent)));
        for (QWidget* widget : std::initializer_list<QWidget*>{label, slider, value}) {
            widget->setEnabled(count > 0);
            widget->setToolTip(
                count > 0 ? QObject::tr("In percent of each tree's own scale: 70 means 0.7 or 70")
                          : asSentence(translated(Message::tr("neither tree has supports"))));
        }
        if (column->count() != count) {
            column->clear();
            for (int number = 1; number <= count; ++number)
                column->addItem(QObject::tr("Support %1").arg(number));
        }
        column->setCurrentIndex(std::min(static_cast<int>(weak.supportColumn), count - 1));
        column->setHidden(count < 2);
    });
}

} // namespace

QWidget* makeSummaryBar(Commands& commands) {
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(12, 5, 8, 5);
    auto* line = new ElidedLabel;
    line->setObjectName("summary");
    row->addWidget(line, 1);
    addSupportControls(row, commands);
    commands.onChange([line, &results = commands.workspace().results] {
        line->setText(summary(results) + lengthSummary(results));
        line->setToolTip(
            plainTooltip(line->text().replace(QStringLiteral("  ·  "), QStringLiteral("\n"))));
    });
    return bar;
}

} // namespace regraft::app
