#include "app/window/dialogs/style_form.h"

#include "app/figure/theme.h"
#include "app/figure/words.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QPushButton>

namespace regraft::app {
namespace {

/// Choices that fill in the width.
QWidget* widthPresets(QDoubleSpinBox* width) {
    auto* presets = new QComboBox;
    presets->setObjectName("preset");
    presets->addItem(StyleForm::tr("One column"), FigureStyle::oneColumnMm);
    presets->addItem(StyleForm::tr("Two columns"), FigureStyle::twoColumnsMm);
    presets->setPlaceholderText(StyleForm::tr("Custom"));
    const auto follow = [presets](double value) {
        presets->setCurrentIndex(presets->findData(value));
    };
    follow(width->value());
    QObject::connect(width, &QDoubleSpinBox::valueChanged, presets, follow);
    QObject::connect(presets, &QComboBox::currentIndexChanged, width, [presets, width](int index) {
        if (index >= 0)
            width->setValue(presets->itemData(index).toDouble());
    });
    return presets;
}

} // namespace

StyleForm::StyleForm(const FigureStyle& style, const QStringList& leftOut, QFormLayout* form)
    : QObject(form) {
    chosen_.style = style;
    auto* switches = new QGridLayout;
    for (const Option& option : options()) {
        if ((option.scopes & InExportDialog) == 0 || leftOut.contains(fromUtf8(option.key)))
            continue;
        const OptionField::Type type = option.field.type;
        QWidget* editor = type == OptionField::Switch    ? switchEditor(option)
                          : type == OptionField::Colour  ? colourEditor(option)
                          : type == OptionField::Number  ? numberEditor(option)
                          : option.field.inWords.empty() ? fontEditor(option)
                                                         : choiceEditor(option);
        editor->setObjectName(fromUtf8(option.key));
        editor->setAccessibleName(translated(option.help));
        if (editor->objectName() == u"width")
            form->addRow(tr("Journal size"), widthPresets(static_cast<QDoubleSpinBox*>(editor)));
        if (type == OptionField::Switch)
            switches->addWidget(editor, switches->count() / 2, switches->count() % 2);
        else
            form->addRow(translated(option.help), editor);
    }
    form->addRow(switches);
}

void StyleForm::set(const Option& option, const QVariant& value) {
    if (setOption(option, chosen_, value.toString().trimmed().toStdString()))
        emit changed();
}

QWidget* StyleForm::numberEditor(const Option& option) {
    auto* editor = new QDoubleSpinBox;
    const bool fine = option.field.most < 100 && option.field.valueName != "N";
    editor->setDecimals(fine ? 1 : 0);
    editor->setSingleStep(option.field.most <= 10 ? (fine ? 0.1 : 1) : fine ? 0.5 : 10);
    editor->setRange(option.field.least, option.field.most);
    if (!option.field.inWords.empty())
        editor->setSpecialValueText(translated(option.field.inWords.front().second));
    editor->setValue(get<double>(option));
    connect(editor, &QDoubleSpinBox::valueChanged, this,
            [this, &option](double value) { set(option, value); });
    return editor;
}

QWidget* StyleForm::choiceEditor(const Option& option) {
    auto* editor = new QComboBox;
    for (const auto& [value, words] : option.field.inWords)
        editor->addItem(translated(words), fromUtf8(value));
    editor->setCurrentIndex(editor->findData(fromUtf8(get<std::string>(option))));
    connect(editor, &QComboBox::currentIndexChanged, this,
            [this, editor, &option] { set(option, editor->currentData()); });
    return editor;
}

QWidget* StyleForm::fontEditor(const Option& option) {
    // A journal may ask for a font that is not installed here, so any name can be typed.
    auto* editor = new QComboBox;
    editor->setEditable(true);
    editor->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    editor->addItems(QFontDatabase::families());
    editor->setCurrentText(fromUtf8(get<std::string>(option)));
    connect(editor, &QComboBox::currentTextChanged, this,
            [this, &option](const QString& name) { set(option, name); });
    return editor;
}

QWidget* StyleForm::colourEditor(const Option& option) {
    auto* button = new QPushButton;
    button->setAutoDefault(false);
    button->setIconSize({56, 12});
    const auto show = [this, button, &option] {
        QPixmap swatch(button->iconSize());
        swatch.fill(colourNamed(get<std::string>(option)));
        button->setIcon(swatch);
    };
    show();
    connect(button, &QPushButton::clicked, this, [this, button, show, &option] {
        auto* dialog = new QColorDialog(colourNamed(get<std::string>(option)), button);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QColorDialog::colorSelected, this,
                [this, show, &option](const QColor& colour) {
                    set(option, colour.name());
                    show();
                });
        dialog->open();
    });
    return button;
}

QWidget* StyleForm::switchEditor(const Option& option) {
    auto* box = new QCheckBox(translated(option.help));
    box->setChecked(get<bool>(option));
    connect(box, &QCheckBox::toggled, this, [this, &option](bool on) { set(option, on); });
    return box;
}

} // namespace regraft::app
