#include "app/figure/style_fields.h"

#include <QCoreApplication>

#include <array>

namespace regraft::app {

std::span<const StyleField> styleFields() {
    using S = FigureStyle;
    static const auto fields = std::to_array<StyleField>({
        {"width", QT_TRANSLATE_NOOP("Style", "Width (mm)"), &S::widthMm, 50, 2000},
        {"height", QT_TRANSLATE_NOOP("Style", "Height (mm)"), &S::heightMm, 0, 5000},
        {"dpi", QT_TRANSLATE_NOOP("Style", "Resolution of PNG (dpi)"), &S::dpi, 36, 2400},
        {"font", QT_TRANSLATE_NOOP("Style", "Font"), &S::fontFamily},
        {"font-size", QT_TRANSLATE_NOOP("Style", "Font size (pt)"), &S::fontSize, 3, 36},
        {"line-width", QT_TRANSLATE_NOOP("Style", "Shared edges (pt)"), &S::lineWidth, 0.1, 10},
        {"difference-width", QT_TRANSLATE_NOOP("Style", "Differing edges (pt)"),
         &S::differenceWidth, 0.1, 10},
        {"left-colour", QT_TRANSLATE_NOOP("Style", "Left-only edges"), &S::leftColour},
        {"right-colour", QT_TRANSLATE_NOOP("Style", "Right-only edges"), &S::rightColour},
        {"shared-colour", QT_TRANSLATE_NOOP("Style", "Shared edges"), &S::sharedColour},
        {"italic", QT_TRANSLATE_NOOP("Style", "Italic names"), &S::italicNames},
        {"spaces", QT_TRANSLATE_NOOP("Style", "Underscores as spaces"), &S::spacesInNames},
        {"supports", QT_TRANSLATE_NOOP("Style", "Supports"), &S::supports},
        {"legend", QT_TRANSLATE_NOOP("Style", "Legend"), &S::legend},
        {"scale-bar", QT_TRANSLATE_NOOP("Style", "Scale bar"), &S::scaleBar},
        {"connectors", QT_TRANSLATE_NOOP("Style", "Connectors"), &S::connectors},
        {"titles", QT_TRANSLATE_NOOP("Style", "Titles"), &S::titles},
    });
    return fields;
}

QString StyleField::translatedLabel() const {
    return QCoreApplication::translate("Style", label);
}

QVariant StyleField::value(const FigureStyle& style) const {
    const QVariant held = std::visit([&](auto field) { return QVariant(style.*field); }, member);
    return held.typeId() == QMetaType::QColor ? held.toString() : held;
}

bool StyleField::setText(FigureStyle& style, const QString& text) const {
    return std::visit(
        [&]<typename Value>(Value FigureStyle::*field) {
            bool valid = false;
            Value value{};
            if constexpr (std::is_same_v<Value, bool>) {
                value = text == u"true";
                valid = value || text == u"false";
            } else if constexpr (std::is_same_v<Value, QString>) {
                value = text.trimmed();
                valid = !value.isEmpty();
            } else if constexpr (std::is_same_v<Value, QColor>) {
                value = QColor::fromString(text);
                valid = value.isValid();
            } else {
                const double number = text.toDouble(&valid);
                valid = valid && number >= least && number <= most;
                value = valid ? static_cast<Value>(number) : 0;
            }
            if (valid)
                style.*field = value;
            return valid;
        },
        member);
}

} // namespace regraft::app
