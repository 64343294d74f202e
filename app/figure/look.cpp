#include "app/figure/look.h"

namespace regraft::app {

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) {
        return static_cast<int>(std::lround(a + (b - a) * share));
    };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue()),
            mix(from.alpha(), to.alpha())};
}

QColor faded(QColor colour, double opacity) {
    colour.setAlpha(static_cast<int>(std::lround(colour.alpha() * std::clamp(opacity, 0.0, 1.0))));
    return colour;
}

Stroke mixed(const Stroke& from, const Stroke& to, double share) {
    return {mixed(from.colour, to.colour, share), std::lerp(from.width, to.width, share),
            share < 0.5 ? from.dash : to.dash};
}

Look Look::forPage(const FigureStyle& style) {
    return {.style = style,
            .metrics = TextMetrics(style.fontFamily),
            .em = style.fontSize,
            .lineWidth = style.lineWidth,
            .differenceWidth = style.differenceWidth,
            .finest = 0.5,
            .smallestName = std::min(3.0, style.fontSize),
            .background = Qt::white,
            .text = {0x1B, 0x1E, 0x23},
            .mutedText = {0x66, 0x6B, 0x73},
            .shared = style.sharedColour,
            .connector = {0xB9, 0xBE, 0xC6},
            .only = {style.leftColour, style.rightColour},
            .movers = {QColor(0x00, 0x8F, 0x68), QColor(0xB5, 0x55, 0x8D)},
            .selection = {0xF5, 0xC8, 0x1E}};
}

Look Look::forScreen(const FigureStyle& style, bool dark, double fontPixels) {
    Look look = forPage(style);
    look.onScreen = true;
    look.em = std::round(fontPixels);
    look.lineWidth = 1;
    look.differenceWidth = 3;
    look.finest = 1;
    look.smallestName = 6;
    if (dark) {
        look.background = {0x1C, 0x1F, 0x24};
        look.text = {0xE8, 0xEA, 0xED};
        look.mutedText = {0xA0, 0xA6, 0xAF};
        look.shared = mixed(style.sharedColour, Qt::white, 0.18);
        look.connector = {0x50, 0x56, 0x5F};
        look.only = {mixed(style.leftColour.lighter(118), Qt::white, 0.1),
                     mixed(style.rightColour.lighter(135), Qt::white, 0.25)};
        look.movers = {QColor(0x35, 0xD0, 0xA0), QColor(0xE5, 0x94, 0xC1)};
    }
    return look;
}

Stroke Look::stroke(Ink ink, Side side) const {
    switch (ink) {
    case Ink::None:
        return {faded(shared, 0), lineWidth};
    case Ink::Unmatched:
        return {mixed(shared, background, 0.62), lineWidth};
    case Ink::Shared:
    case Ink::SameLength:
        return {shared, lineWidth};
    case Ink::Conflicting:
        return {only[side], differenceWidth};
    case Ink::Resolving:
        return {only[side], differenceWidth, Stroke::Dashed};
    case Ink::SameNamesOnly:
        return {only[side], differenceWidth, Stroke::Dotted};
    default:
        break;
    }
    // Purple to green stays apart from the two colours of the non-shared edges.
    const int grade = static_cast<int>(ink) - static_cast<int>(Ink::SameLength);
    const QColor strongest = grade < 0 ? QColor(0x9A, 0x3F, 0xC8) : QColor(0x2E, 0x9E, 0x3C);
    const double strength = std::abs(grade) / 3.0;
    return {mixed(mixed(shared, background, 0.5), strongest, 0.15 + 0.85 * strength),
            std::lerp(lineWidth, differenceWidth, 0.4 + 0.5 * strength)};
}

} // namespace regraft::app
