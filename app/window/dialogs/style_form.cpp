#include "app/window/dialogs/style_form.h"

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

StyleForm::StyleForm(FigureStyle style, QFormLayout* form)
    : QObject(form), style_(std::move(style)) {
    auto* switches = new QGridLayout;
    for (const StyleField& field : styleFields()) {
        const int type = std::visit(
            [this](auto member) { return QVariant(style_.*member).typeId(); }, field.member);
        QWidget* editor = type == QMetaType::Bool      ? switchEditor(field)
                          : type == QMetaType::QColor  ? colourEditor(field)
                          : type == QMetaType::QString ? fontEditor(field)
                                                       : numberEditor(field);
        editor->setObjectName(field.key);
        editor->setAccessibleName(field.translatedLabel());
        if (editor->objectName() == u"width")
            form->addRow(tr("Journal size"), widthPresets(static_cast<QDoubleSpinBox*>(editor)));
        if (type == QMetaType::Bool)
            switches->addWidget(editor, switches->count() / 2, switches->count() % 2);
        else
            form->addRow(field.translatedLabel(), editor);
    }
    form->addRow(switches);
}

void StyleForm::set(const StyleField& field, const QVariant& value) {
    if (field.setText(style_, value.toString()))
        emit changed();
}

QWidget* StyleForm::numberEditor(const StyleField& field) {
    auto* editor = new QDoubleSpinBox;
    const bool fine = field.most < 100;
    editor->setDecimals(fine ? 1 : 0);
    editor->setSingleStep(field.most <= 10 ? 0.1 : fine ? 0.5 : 10);
    editor->setRange(field.least, field.most);
    if (field.least == 0)
        editor->setSpecialValueText(tr("Automatic"));
    editor->setValue(field.value(style_).toDouble());
    connect(editor, &QDoubleSpinBox::valueChanged, this,
            [this, &field](double value) { set(field, value); });
    return editor;
}

QWidget* StyleForm::fontEditor(const StyleField& field) {
    // A journal may ask for a font that is not installed here, so any name can be typed.
    auto* editor = new QComboBox;
    editor->setEditable(true);
    editor->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    editor->addItems(QFontDatabase::families());
    editor->setCurrentText(field.value(style_).toString());
    connect(editor, &QComboBox::currentTextChanged, this,
            [this, &field](const QString& name) { set(field, name); });
    return editor;
}

QWidget* StyleForm::colourEditor(const StyleField& field) {
    auto* button = new QPushButton;
    button->setAutoDefault(false);
    button->setIconSize({56, 12});
    const auto show = [this, button, &field] {
        QPixmap swatch(button->iconSize());
        swatch.fill(QColor::fromString(field.value(style_).toString()));
        button->setIcon(swatch);
    };
    show();
    connect(button, &QPushButton::clicked, this, [this, button, show, &field] {
        auto* dialog = new QColorDialog(QColor::fromString(field.value(style_).toString()), button);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QColorDialog::colorSelected, this,
                [this, show, &field](const QColor& colour) {
                    set(field, colour.name());
                    show();
                });
        dialog->open();
    });
    return button;
}

QWidget* StyleForm::switchEditor(const StyleField& field) {
    auto* box = new QCheckBox(field.translatedLabel());
    box->setChecked(field.value(style_).toBool());
    connect(box, &QCheckBox::toggled, this, [this, &field](bool on) { set(field, on); });
    return box;
}

} // namespace regraft::app
