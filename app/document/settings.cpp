#include "app/document/settings.h"

#include "app/figure/style_fields.h"

namespace regraft::app {
namespace {

// Each `field` is a function from a State to a reference into it.
#define FIELD(path)                                                                                \
    [](auto& state) -> auto& {                                                                     \
        return state.path;                                                                         \
    }

template <typename Field>
Setting choice(const char* key, const QStringList& values, const char* help, Field field) {
    return {key, values.join(u'|'), help,
            [=](const State& state) { return values[static_cast<int>(field(state))]; },
            [=](State& state, const QString& text) {
                const qsizetype index = values.indexOf(text);
                if (index >= 0)
                    field(state) = static_cast<std::decay_t<decltype(field(state))>>(index);
                return index >= 0;
            }};
}

template <typename Value>
QVariant variantOf(const Value& value) {
    return value;
}

template <typename Value>
QVariant variantOf(const std::optional<Value>& value) {
    return value ? QVariant(*value) : QVariant();
}

template <typename Field>
Setting toggle(const char* key, const char* help, Field field) {
    return {key,
            {},
            help,
            [=](const State& state) { return variantOf(field(state)); },
            [=](State& state, const QString& text) {
                field(state) = text == u"true";
                return text == u"true" || text == u"false";
            }};
}

template <typename Number, typename Field>
Setting number(const char* key, Number least, Number most, const char* help, Field field) {
    return {key, "number", help, [=](const State& state) { return variantOf(field(state)); },
            [=](State& state, const QString& text) {
                bool valid = false;
                const double value = text.toDouble(&valid);
                valid =
                    valid && value >= least && value <= most && static_cast<Number>(value) == value;
                if (valid)
                    field(state) = static_cast<Number>(value);
                return valid;
            }};
}

Setting supportColumn() {
    return {"support-column", "number", "Which of several supports counts, from 1.",
            [](const State& state) { return qulonglong{state.weak.supportColumn + 1}; },
            [](State& state, const QString& text) {
                const uint column = text.toUInt();
                if (column > 0)
                    state.weak.supportColumn = column - 1;
                return column > 0;
            }};
}

Setting rounding() {
    Setting setting =
        number("round", 0, 15, "Round lengths to this many decimal places before matching them.",
               FIELD(compare.lengthDecimals));
    setting.set = [set = setting.set](State& state, const QString& text) {
        const bool valid = set(state, text);
        state.plan.lengthDecimals = state.compare.lengthDecimals;
        return valid;
    };
    return setting;
}

Setting styleSetting(const StyleField& field) {
    const bool isSwitch = std::holds_alternative<bool FigureStyle::*>(field.member);
    const bool isColour = std::holds_alternative<QColor FigureStyle::*>(field.member);
    return {
        field.key,
        isSwitch         ? ""
        : isColour       ? "colour"
        : field.most > 0 ? "number"
                         : "name",
        QString(field.label) + u'.',
        [&field](const State& state) { return field.value(state.style); },
        [&field](State& state, const QString& text) { return field.setText(state.style, text); }};
}

std::vector<Setting> allSettings() {
    const QStringList orders{"untangled", "small-first", "large-first"};
    std::vector<Setting> all{
        toggle("rooted", "Compare the trees as rooted.", FIELD(match.rooted)),
        toggle("one-copy", "Keep one copy of each repeated name.", FIELD(match.oneCopy)),
        number("min-support", 0.0, 100.0, "Collapse edges with less support, in percent.",
               FIELD(weak.minSupportPercent)),
        supportColumn(),
        number("collapse-length", 0.0, 1e300, "Collapse inner edges of this length or less.",
               FIELD(weak.maxLength)),
        choice("match", {"topology", "degrees", "lengths"}, "What shared edges have in common.",
               FIELD(compare.match)),
        rounding(),
        choice("operation", {"stt", "nni"}, "Subtree transfers or interchanges.",
               FIELD(plan.operation)),
        toggle("weighted", "Charge steps by length.", FIELD(plan.weighted)),
        choice("method", {"best", "contract"}, "Search, or the paper's construction.",
               FIELD(plan.method)),
        number("effort", 0.0, 1e6, "Multiplies the search.", FIELD(plan.effort)),
        toggle("phylogram", "Draw edges to scale.", FIELD(drawing.phylogram)),
        toggle("colour-by-length", "Colour shared edges by their difference in length.",
               FIELD(drawing.colourByLength)),
        toggle("show-unmatched", "Show names that only one tree has, in grey.",
               FIELD(drawing.showUnmatched)),
        toggle("fold", "Fold identical clades; the default above 150 taxa.",
               FIELD(drawing.folds.identical)),
        choice("left-order", orders, "The order of the left tree.", FIELD(order.order.left)),
        choice("right-order", orders, "The order of the right tree.", FIELD(order.order.right)),
        toggle("left-own-root", "Draw the left tree from its own root.", FIELD(order.ownRoot.left)),
        toggle("right-own-root", "Draw the right tree from its own root.",
               FIELD(order.ownRoot.right)),
    };
    for (const StyleField& field : styleFields())
        all.push_back(styleSetting(field));
    return all;
}

#undef FIELD

} // namespace

const std::vector<Setting>& settings() {
    static const std::vector<Setting> all = allSettings();
    return all;
}

} // namespace regraft::app
