#pragma once

#include "app/options/option.h"
#include "engine/base/text.h"
#include "engine/io/text/numbers.h"

#include <cmath>

// The kinds of OptionField. Each `member` is a function from a Request to a reference into it.
namespace regraft::app::field {

template <typename Held, typename Value>
OptionField::Value valueAs(const Value& value) {
    return static_cast<Held>(value);
}

template <typename Held, typename Value>
OptionField::Value valueAs(const std::optional<Value>& value) {
    return value ? valueAs<Held>(*value) : OptionField::Value();
}

template <typename Member>
OptionField toggle(Member member) {
    return {OptionField::Switch, "", "true or false",
            [=](const Request& request) { return valueAs<bool>(member(request)); },
            [=](Request& request, const std::string& text) {
                member(request) = text == "true";
                return text == "true" || text == "false";
            }};
}

template <typename Member>
OptionField text(const char* valueName, Member member, OptionField::Type type = OptionField::Text) {
    return {type, valueName, "text", [=](const Request& request) { return member(request); },
            [=](Request& request, const std::string& value) {
                member(request) = value;
                return value.find_first_not_of(' ') != std::string::npos;
            }};
}

/// `names` are in the order of the member's enumeration.
template <typename Member>
OptionField choice(const std::vector<std::string>& names, Member member) {
    std::string all;
    for (const std::string& name : names)
        all += (all.empty() ? "" : "|") + name;
    return {OptionField::Text, all, "one of " + someNames(names, names.size()),
            [=](const Request& request) {
                const std::optional chosen = member(request);
                return chosen ? names[static_cast<std::size_t>(*chosen)] : OptionField::Value();
            },
            [=](Request& request, const std::string& value) {
                const auto found = std::ranges::find(names, value);
                using Enumeration = typename decltype(std::optional(member(request)))::value_type;
                member(request) = static_cast<Enumeration>(found - names.begin());
                return found != names.end();
            }};
}

template <typename Member>
OptionField wordedChoice(const std::vector<std::pair<std::string, Message>>& choices,
                         Member member) {
    std::vector<std::string> names;
    names.reserve(choices.size());
    for (const auto& each : choices)
        names.push_back(each.first);
    OptionField field = choice(names, member);
    field.inWords = choices;
    return field;
}

inline OptionField withLeastMeaning(const Message& meaning, OptionField field) {
    field.inWords = {{{}, meaning}};
    return field;
}

/// Whole if `Number` is. The member holds `offset` less, as an index does that is typed from 1.
template <typename Number, typename Member>
OptionField number(const char* valueName, Number least, Number most, Member member,
                   Number offset = 0) {
    constexpr bool whole = std::is_integral_v<Number>;
    const bool endless = most == std::numeric_limits<Number>::max();
    return {OptionField::Number,
            valueName,
            (whole ? "a whole number from " : "a number from ") + formatNumber(least, 10) +
                (endless ? " up" : " to " + formatNumber(most, 10)),
            [=](const Request& request) {
                OptionField::Value value = valueAs<double>(member(request));
                if (auto* held = std::get_if<double>(&value))
                    *held += offset;
                return value;
            },
            [=](Request& request, const std::string& text) {
                const std::optional<double> value = io::parseNumber(text);
                if (!value || *value < least || *value > most ||
                    (whole && *value != std::floor(*value)))
                    return false;
                member(request) = static_cast<Number>(*value) - offset;
                return true;
            },
            static_cast<double>(least),
            static_cast<double>(most)};
}

template <typename Member>
OptionField ordinal(Member member) {
    return number("N", 1U, std::numeric_limits<unsigned>::max(), member, 1U);
}

/// Sets both, and tells the first.
inline OptionField both(OptionField first, const OptionField& second) {
    first.set = [one = first.set, other = second.set](Request& request, const std::string& text) {
        return one(request, text) && other(request, text);
    };
    return first;
}

/// Two numbers such as 20-80.
template <typename Member>
OptionField range(double least, double most, Member member) {
    return {OptionField::Text,
            "FROM-TO",
            "a range such as 20-80",
            {},
            [=](Request& request, std::string_view text) {
                const std::size_t dash = text.find('-');
                const auto from = io::parseNumber(text.substr(0, dash));
                const auto to = io::parseNumber(text.substr(dash + 1));
                member(request) = {from.value_or(0), to.value_or(0)};
                return dash != text.npos && from >= least && from <= to && to <= most;
            }};
}

} // namespace regraft::app::field
