#include "app/window/dialogs/measures_dialog.h"

#include "app/figure/words.h"
#include "app/window/widgets.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>

namespace regraft::app {
namespace {

QString shareInWords(double share) {
    return QObject::tr("%1%").arg(shownLocale().toString(100 * share, 'g', 3));
}

QString valueInWords(const MeasureRow& row) {
    const QString number = shownNumber(row.value);
    return row.measure == Measure::Information ? MeasuresDialog::tr("%1 bits").arg(number)
           : row.measure == Measure::Agreement ? MeasuresDialog::tr("%1 taxa").arg(number)
                                               : number;
}

} // namespace

void MeasuresDialog::show(Commands& commands, const Results& results, Measures& measures,
                          TreeEdits& edits) {
    auto* dialog = commands.window().findChild<MeasuresDialog*>();
    if (dialog == nullptr)
        dialog = new MeasuresDialog(commands, results, measures, edits);
    dialog->QDialog::show();
    dialog->raise();
}

MeasuresDialog::MeasuresDialog(Commands& commands, const Results& results, Measures& measures,
                               TreeEdits& edits)
    : QDialog(&commands.window()), results_(results), measures_(measures), edits_(edits),
      grid_(new QGridLayout(this)), caveat_(plainLabel()),
      keep_(new QPushButton(tr("Keep only the taxa that agree"))) {
    setWindowTitle(tr("Measures"));
    grid_->setSizeConstraint(QLayout::SetFixedSize);
    grid_->setVerticalSpacing(1);
    grid_->setHorizontalSpacing(20);
    grid_->setColumnStretch(0, 1);
    grid_->setColumnMinimumWidth(0, fontMetrics().averageCharWidth() * 55);
    grid_->setColumnMinimumWidth(2, fontMetrics().averageCharWidth() * 8);
    rf_ = addRow("rf", tr("Robinson-Foulds distance"),
                 tr("The edges that only one tree has. A single stray taxon can make it large."));
    for (const Measure measure : allMeasures)
        measureCells_[measure] = addRow(QStringLiteral("measure-%1").arg(static_cast<int>(measure)),
                                        asSentence(translated(measureName(measure))), {});
    weightedRf_ = addRow("weighted-rf", tr("Weighted Robinson-Foulds distance"),
                         tr("The differences in length of all edges, added up."));
    branchScore_ = addRow("branch-score", tr("Branch score"),
                          tr("The same, but large differences count more."));
    caveat_->setWordWrap(true);
    grid_->addWidget(caveat_, grid_->rowCount(), 0, 1, 3);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    keep_->setObjectName("keep-agreeing");
    keep_->setAutoDefault(false);
    buttons->addButton(keep_, QDialogButtonBox::ResetRole);
    grid_->addWidget(buttons, grid_->rowCount(), 0, 1, 3);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(keep_, &QPushButton::clicked, this, [this, &commands] {
        edits_.dropDisagreeing(measures_.row(Measure::Agreement)->dropped);
        accept();
        commands["panel-3"]->trigger();
    });
    connect(&measures_, &Measures::changed, this, &MeasuresDialog::refresh);
    commands.onChange([this] { refresh(); });
}

MeasuresDialog::Cells MeasuresDialog::addRow(const QString& name, const QString& title,
                                             const QString& meaning) {
    const Cells cells{plainLabel(), plainLabel(), plainLabel(meaning, true)};
    QLabel* heading = plainLabel(title);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    cells.value->setObjectName(name);
    cells.value->setTextInteractionFlags(Qt::TextSelectableByMouse);
    cells.meaning->setWordWrap(true);
    cells.meaning->setContentsMargins(0, 0, 0, 10);
    const int row = grid_->rowCount();
    grid_->addWidget(heading, row, 0);
    grid_->addWidget(cells.value, row, 1, Qt::AlignRight);
    grid_->addWidget(cells.share, row, 2, Qt::AlignRight);
    grid_->addWidget(cells.meaning, row + 1, 0, 1, 3);
    return cells;
}

void MeasuresDialog::refresh() {
    const Analysis& analysis = results_.analysis();
    if (!analysis.comparison)
        return hide();
    const Comparison& comparison = *analysis.comparison;
    rf_.value->setText(shownNumber(comparison.rf));
    rf_.share->setText(shareInWords(comparison.rfNormalized));
    weightedRf_.value->setText(comparison.weightedRf ? shownNumber(*comparison.weightedRf)
                                                     : tr("needs all lengths"));
    branchScore_.value->setText(comparison.branchScore ? shownNumber(*comparison.branchScore)
                                                       : tr("needs all lengths"));
    for (const auto& [measure, cells] : measureCells_) {
        const MeasureRow* row = measures_.row(measure);
        const bool known = row != nullptr && !row->obstacle;
        cells.value->setText(known            ? valueInWords(*row)
                             : row != nullptr ? tr("too large")
                                              : tr("computing…"));
        cells.value->setToolTip(known ? fromUtf8(row->digits) : QString());
        cells.share->setText(known ? shareInWords(row->normalized) : QString());
        cells.meaning->setText(asSentence(translated(
            row != nullptr && row->obstacle ? *row->obstacle : measureMeaning(measure))));
    }
    const std::optional<Message> caveat = measureCaveat(*analysis.pair());
    caveat_->setText(caveat ? asSentence(translated(*caveat)) : QString());
    caveat_->setVisible(caveat.has_value());
    const MeasureRow* agreement = measures_.row(Measure::Agreement);
    keep_->setEnabled(agreement != nullptr && !agreement->dropped.empty() && edits_.isPossible() &&
                      analysis.pair()->taxonCount() - agreement->dropped.size() >= 3);
}

void MeasuresDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    measures_.setWanted(true);
}

void MeasuresDialog::hideEvent(QHideEvent* event) {
    QDialog::hideEvent(event);
    measures_.setWanted(false);
}

} // namespace regraft::app
