#include "app/figure/theme.h"

namespace regraft::app {

QColor colourNamed(const std::string& name) {
    return QColor::fromString(QString::fromStdString(name));
}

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

Theme Theme::forPage(const FigureStyle& style) {
    return {.style = style,
            .metrics = TextMetrics(QString::fromStdString(style.fontFamily)),
            .em = style.fontSize,
            .lineWidth = style.lineWidth,
            .differenceWidth = style.differenceWidth,
            .finest = 0.5,
            .smallestName = std::min(3.0, style.fontSize),
            .background = Qt::white,
            .text = {0x1B, 0x1E, 0x23},
            .mutedText = {0x66, 0x6B, 0x73},
            .shared = colourNamed(style.sharedColour),
            .connector = {0xB9, 0xBE, 0xC6},
            .only = {colourNamed(style.leftColour), colourNamed(style.rightColour)},
            .movers = {QColor(0x00, 0x8F, 0x68), QColor(0xB5, 0x55, 0x8D)},
            .selection = {0xF5, 0xC8, 0x1E}};
}

Theme Theme::forScreen(const FigureStyle& style, bool dark, double fontPixels) {
    Theme theme = forPage(style);
    theme.onScreen = true;
    theme.style.notes = true;
    theme.em = std::round(fontPixels);
    theme.lineWidth = 1;
    theme.differenceWidth = 3;
    theme.finest = 1;
    theme.smallestName = 6;
    if (dark) {
        theme.background = {0x1C, 0x1F, 0x24};
        theme.text = {0xE8, 0xEA, 0xED};
        theme.mutedText = {0xA0, 0xA6, 0xAF};
        theme.shared = mixed(theme.shared, Qt::white, 0.18);
        theme.connector = {0x50, 0x56, 0x5F};
        theme.only = {mixed(theme.only.left.lighter(118), Qt::white, 0.1),
                      mixed(theme.only.right.lighter(135), Qt::white, 0.25)};
        theme.movers = {QColor(0x35, 0xD0, 0xA0), QColor(0xE5, 0x94, 0xC1)};
    }
    return theme;
}

QColor Theme::arrowColour(std::size_t move) const {
    // Apart from the two colours of the differing edges, and dark enough to carry white numbers.
    constexpr std::array<QRgb, 7> colours{0x008F68, 0xB5558D, 0x5B3FA8, 0x9A7B00,
                                          0x12879B, 0x882255, 0x4C7A1F};
    const QColor colour(colours[move % colours.size()]);
    return background.lightness() < 128 ? mixed(colour.lighter(140), Qt::white, 0.25) : colour;
}

QColor Theme::legible(const QColor& colour) const {
    const int lack = background.lightness() < 128 ? 100 - qGray(colour.rgb()) : 0;
    return lack > 0 ? mixed(colour, Qt::white, lack / 220.0) : colour;
}

Stroke Theme::stroke(EdgeKind kind, Side side) const {
    switch (kind) {
    case EdgeKind::None:
        return {faded(shared, 0), lineWidth};
    case EdgeKind::Unmatched:
        return {mixed(shared, background, 0.62), lineWidth};
    case EdgeKind::Shared:
    case EdgeKind::SameLength:
        return {shared, lineWidth};
    case EdgeKind::WithinLeaf:
        return {only[side], lineWidth};
    case EdgeKind::Conflicting:
        return {only[side], differenceWidth};
    case EdgeKind::WeaklyConflicting:
        return {mixed(only[side], background, 0.55), differenceWidth};
    case EdgeKind::Resolving:
        return {only[side], differenceWidth, Stroke::Dashed};
    case EdgeKind::SameNamesOnly:
        return {only[side], differenceWidth, Stroke::Dotted};
    default:
        break;
    }
    // Purple to green stays apart from the two colours of the non-shared edges.
    const int grade = static_cast<int>(kind) - static_cast<int>(EdgeKind::SameLength);
    const QColor strongest = grade < 0 ? QColor(0x9A, 0x3F, 0xC8) : QColor(0x2E, 0x9E, 0x3C);
    const double strength = std::abs(grade) / 3.0;
    return {mixed(mixed(shared, background, 0.5), strongest, 0.15 + 0.85 * strength),
            std::lerp(lineWidth, differenceWidth, 0.4 + 0.5 * strength)};
}

} // namespace regraft::app
