#include "app/window/dialogs/reading_dialog.h"

#include "app/figure/words.h"
#include "app/window/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QPushButton>
#include <QSlider>

namespace regraft::app {
namespace {

template <typename Control>
Control* controlFor(Side side, const char* name) {
    auto* control = new Control;
    control->setObjectName(QStringLiteral("%1-%2").arg(sideName(side), name));
    return control;
}

/// Leaves the box alone if it shows these already, since it may be open.
void offerChoices(QComboBox* box, const QList<std::pair<QString, QString>>& choices,
                  const QString& current) {
    const QSignalBlocker quiet(box);
    bool same = box->count() == choices.size();
    for (int row = 0; same && row < box->count(); ++row)
        same = box->itemText(row) == choices[row].first;
    if (!same) {
        box->clear();
        for (const auto& [text, id] : choices)
            box->addItem(text, id);
    }
    box->setCurrentIndex(box->findData(current, Qt::UserRole, Qt::MatchFixedString));
}

} // namespace

QList<std::pair<QString, QString>> encodingChoices() {
    QList<std::pair<QString, QString>> choices;
    for (const auto& [name, script] : commonEncodings())
        choices.emplaceBack(QStringLiteral("%1 (%2)").arg(translated(script), fromUtf8(name)),
                            fromUtf8(name));
    return choices;
}

void ReadingDialog::show(Commands& commands, Document& document, const Results& results,
                         Files& files) {
    auto* dialog = commands.window().findChild<ReadingDialog*>();
    if (dialog == nullptr)
        dialog = new ReadingDialog(commands, document, results, files);
    dialog->QDialog::show();
    dialog->raise();
}

ReadingDialog::ReadingDialog(Commands& commands, Document& document, const Results& results,
                             Files& files)
    : QDialog(&commands.window()), commands_(commands), document_(document), results_(results),
      files_(files) {
    setWindowTitle(tr("Supports and reading"));
    setLocale(shownLocale());
    auto* grid = new QGridLayout(this);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    for (const Side side : bothSides) {
        auto* box = new QGroupBox;
        box->setFixedWidth(fontMetrics().averageCharWidth() * 62);
        grid->addWidget(box, 0, static_cast<int>(side));
        auto* form = new QFormLayout(box);
        addSource(form, side);
        addScale(form, side);
        addStrongSupport(form, side);
        addThreshold(form, side);
        addMarks(form, side);
        addEncoding(form, side);
        commands.onChange([this, box, side] {
            const OpenTree& open = document_.state().trees[side];
            box->setTitle(fontMetrics()
                              .elidedText(open.title, Qt::ElideMiddle, box->width() - 30)
                              .replace(u'&', "&&"));
            box->setHidden(open.tree.empty());
        });
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false); // Enter ends a typed number.
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    grid->addWidget(buttons, 1, 0, 1, 2);
}

std::optional<SupportScale> ReadingDialog::scaleOf(Side side) const {
    const std::shared_ptr<const Matching>& matching = results_.analysis().matching;
    return matching ? matching->scales[side] : std::nullopt;
}

void ReadingDialog::addSource(QFormLayout* form, Side side) {
    auto* box = controlFor<QComboBox>(side, "support");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    form->addRow(tr("Supports"), box);
    connect(box, &QComboBox::currentIndexChanged, this, [this, box, side] {
        document_.change(tr("Choose support"), [&](State& state) {
            state.supports[side] = {box->currentData().toString().toStdString()};
            state.strongSupport[side] = {};
        });
    });
    commands_.onChange([this, box, side] {
        QList<std::pair<QString, QString>> choices{{tr("As read"), SupportChoice::automatic}};
        for (const SupportSource& source : document_.state().trees[side].supportSources) {
            if (source.automatic)
                choices[0].first = tr("As read: %1").arg(translated(source.description));
            choices.emplaceBack(tr("%1: %2 to %3")
                                    .arg(asSentence(translated(source.description)),
                                         shownNumber(source.lowest), shownNumber(source.highest)),
                                fromUtf8(source.id));
        }
        choices.emplaceBack(tr("None"), SupportChoice::none);
        offerChoices(box, choices, fromUtf8(document_.state().supports[side].source));
        box->setEnabled(choices.size() > 2 || box->currentIndex() != 0);
    });
}

void ReadingDialog::addScale(QFormLayout* form, Side side) {
    auto* full = controlFor<QDoubleSpinBox>(side, "support-scale");
    full->setRange(0.01, 1e9);
    full->setKeyboardTracking(false);
    QLabel* meaning = plainLabel({}, true);
    meaning->setWordWrap(true);
    form->addRow(tr("Full support is"), full);
    form->addRow(meaning);
    connect(full, &QDoubleSpinBox::valueChanged, this, [this, side](double value) {
        document_.change(tr("Scale of supports"),
                         [&](State& state) { state.supports[side].scale = value; });
    });
    commands_.onChange([this, full, meaning, side] {
        const std::optional<SupportScale> scale = scaleOf(side);
        const double value =
            document_.state().supports[side].scale.value_or(scale ? scale->full : 1);
        const QSignalBlocker quiet(full);
        full->setEnabled(scale.has_value());
        if (full->value() != value) {
            full->setDecimals(value == std::floor(value) ? 0 : 2);
            full->setValue(value);
        }
        meaning->setText(scale ? asSentence(translated(scale->warning.value_or(scale->description)))
                               : tr("No supports are in use."));
    });
}

void ReadingDialog::addStrongSupport(QFormLayout* form, Side side) {
    auto* kind = controlFor<QComboBox>(side, "support-kind");
    for (std::size_t each = 0; each < supportKindNames.size(); ++each)
        kind->addItem(static_cast<SupportKind>(each) == SupportKind::Other
                          ? tr("another kind")
                          : translated(describe(static_cast<SupportKind>(each))));
    auto* level = controlFor<QDoubleSpinBox>(side, "strong-support");
    level->setKeyboardTracking(false);
    form->addRow(tr("Their kind"), kind);
    form->addRow(tr("Strong from"), level);
    // Choosing the kind that was assumed confirms it.
    connect(kind, &QComboBox::activated, this, [this, side](int index) {
        document_.change(tr("Kind of supports"), [&](State& state) {
            state.strongSupport[side] = {static_cast<SupportKind>(index)};
        });
    });
    connect(level, &QDoubleSpinBox::valueChanged, this, [this, side](double value) {
        document_.change(
            tr("Strong support"), [&](State& state) { state.strongSupport[side].level = value; },
            Document::Kind::Drag);
    });
    commands_.onChange([this, kind, level, side] {
        const std::shared_ptr<const FindingSearch>& findings = results_.analysis().findings;
        const std::optional<StrongSupport> strong =
            findings ? findings->strong()[side] : std::nullopt;
        kind->setEnabled(strong.has_value());
        level->setEnabled(strong.has_value());
        if (!strong || !results_.isCurrent())
            return;
        const QSignalBlocker quiet(level);
        kind->setCurrentIndex(static_cast<int>(strong->kind));
        if (level->maximum() != strong->full || std::abs(level->value() - strong->level) > 1e-9) {
            level->setDecimals(strong->full < 10 ? 3 : 1);
            level->setRange(0, strong->full);
            level->setSingleStep(strong->full / 100);
            level->setValue(strong->level);
        }
    });
}

void ReadingDialog::addThreshold(QFormLayout* form, Side side) {
    auto* typed = controlFor<QDoubleSpinBox>(side, "min-support");
    auto* dragged = controlFor<QSlider>(side, "support-slider");
    typed->setKeyboardTracking(false);
    typed->setAccessibleName(tr("Collapse below"));
    dragged->setAccessibleName(typed->accessibleName());
    dragged->setOrientation(Qt::Horizontal);
    dragged->setRange(0, 100);
    auto* row = new QHBoxLayout;
    row->addWidget(typed);
    row->addWidget(dragged, 1);
    form->addRow(typed->accessibleName(), row);
    const auto set = [this, side](double percent) {
        document_.change(
            side == Side::Left ? tr("Collapse weak left edges") : tr("Collapse weak right edges"),
            [&](State& state) { state.weak[side].minSupportPercent = percent; },
            Document::Kind::Drag);
    };
    // Typed in the tree's own terms, as 70 or 0.95.
    connect(typed, &QDoubleSpinBox::valueChanged, this,
            [set, typed](double value) { set(std::round(1e8 * value / typed->maximum()) / 1e6); });
    connect(dragged, &QSlider::valueChanged, this, set);
    commands_.onChange([this, typed, dragged, side] {
        const std::optional<SupportScale> scale = scaleOf(side);
        const double full = scale ? scale->full : 100;
        const double percent = document_.state().weak[side].minSupportPercent;
        const QSignalBlocker quietTyped(typed);
        const QSignalBlocker quietDragged(dragged);
        if (typed->maximum() != full || std::abs(typed->value() - percent / 100 * full) > 1e-9) {
            typed->setDecimals(full < 10 ? 3 : 1);
            typed->setRange(0, full);
            typed->setSingleStep(full / 100);
            typed->setValue(percent / 100 * full);
        }
        dragged->setValue(qRound(percent));
        typed->setEnabled(scale.has_value());
        dragged->setEnabled(scale.has_value());
    });
}

void ReadingDialog::addMarks(QFormLayout* form, Side side) {
    auto* box = controlFor<QComboBox>(side, "marks");
    box->addItems({tr("Annotations"), tr("Parts of the names")});
    box->setToolTip(tr("Changing this reads the file again"));
    form->addRow(tr("{…}, #1 and $1 are"), box);
    connect(box, &QComboBox::currentIndexChanged, this, [this, side](int index) {
        files_.reread(side, {document_.state().trees[side].source.options.encoding,
                             static_cast<Marks>(index)});
    });
    commands_.onChange([this, form, box, side] {
        const OpenTree& open = document_.state().trees[side];
        const QSignalBlocker quiet(box);
        form->setRowVisible(box, open.guesses.marks.has_value());
        box->setEnabled(open.canBeReread());
        box->setCurrentIndex(static_cast<int>(open.guesses.marks.value_or(Marks::Annotations)));
    });
}

void ReadingDialog::addEncoding(QFormLayout* form, Side side) {
    auto* box = controlFor<QComboBox>(side, "encoding");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setToolTip(tr("Changing this reads the file again"));
    form->addRow(tr("Code page"), box);
    connect(box, &QComboBox::currentIndexChanged, this, [this, box, side] {
        files_.reread(side, {box->currentData().toString().toStdString(),
                             document_.state().trees[side].source.options.marks});
    });
    commands_.onChange([this, form, box, side] {
        const OpenTree& open = document_.state().trees[side];
        const QString used = fromUtf8(open.guesses.encoding.name);
        QList<std::pair<QString, QString>> choices = encodingChoices();
        if (std::ranges::none_of(choices, [&](const auto& choice) {
                return choice.second.compare(used, Qt::CaseInsensitive) == 0;
            }))
            choices.prepend({used, used});
        form->setRowVisible(box, !used.isEmpty());
        box->setEnabled(open.canBeReread());
        offerChoices(box, choices, used);
    });
}

} // namespace regraft::app
