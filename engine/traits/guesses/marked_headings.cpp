#include "engine/traits/guesses/marked_headings.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/numbers.h"
#include "engine/io/text/source.h"

namespace regraft {
namespace {

/// The heading before one of these endings; empty if it has none.
std::string_view before(std::string_view heading, std::initializer_list<std::string_view> endings) {
    for (const std::string_view ending : endings)
        if (heading.size() > ending.size() &&
            io::sameWord(heading.substr(heading.size() - ending.size()), ending))
            return heading.substr(0, heading.size() - ending.size());
    return {};
}

/// As #rrggbb, or a name such as "teal". Empty if the text is no colour.
std::string plainColour(std::string_view text) {
    constexpr std::string_view hexDigits = "0123456789abcdef";
    std::string colour = io::lowered(text);
    if (colour.starts_with("rgb")) {
        std::string digits = "#";
        for (std::size_t at = colour.find('('); digits.size() < 7 && at != io::notFound;) {
            const std::size_t end = colour.find_first_of(",)", at + 1);
            const auto level =
                io::parseCount(io::trimmed(std::string_view(colour).substr(at + 1, end - at - 1)));
            if (!level || *level > 255)
                return {};
            digits.append({hexDigits[*level / 16], hexDigits[*level % 16]});
            at = end;
        }
        return digits.size() == 7 ? digits : "";
    }
    if (!colour.starts_with('#'))
        return std::ranges::all_of(colour, io::isLetter) ? colour : "";
    if (colour.find_first_not_of(hexDigits, 1) != io::notFound)
        return {};
    if (colour.size() == 4)
        return {'#', colour[1], colour[1], colour[2], colour[2], colour[3], colour[3]};
    return colour.size() == 7 || colour.size() == 9 ? colour.substr(0, 7) : "";
}

void takeColours(const TraitColumn& trait, const TraitColumn& colours, ReadTraits& read) {
    constexpr ValueId mostValues = 1000; // Beyond that they are a ramp, or tell no groups.
    if (trait.values.size() > mostValues)
        return;
    std::vector<ValueId> colourOf(trait.values.size(), noValue);
    ValueId ambiguous = noValue;
    for (std::size_t row = 0; row < trait.valueOf.size(); ++row) {
        const ValueId value = trait.valueOf[row];
        const ValueId colour = colours.valueOf[row];
        if (value == noValue || colour == noValue)
            continue;
        if (colourOf[value] == noValue)
            colourOf[value] = colour;
        else if (!io::sameWord(colours.values[colourOf[value]], colours.values[colour]))
            ambiguous = std::min(ambiguous, value);
    }
    for (ValueId value = 0; value < colourOf.size(); ++value)
        if (std::string colour =
                colourOf[value] == noValue ? "" : plainColour(colours.values[colourOf[value]]);
            !colour.empty())
            read.colours[{trait.heading, std::string(trait.values[value])}] = std::move(colour);
    if (ambiguous != noValue)
        read.warnings.push_back(
            Message::tr("in the column \"%1\", \"%2\" has several colours, and the first was taken")
                .arg(io::snippet(trait.heading))
                .arg(io::snippet(trait.values[ambiguous])));
}

/// Phandango's ":o" and ":c", with or without the number of a shared palette.
char scaleOf(std::string_view heading) {
    const std::size_t colon = heading.rfind(':');
    const std::string_view mark =
        colon == io::notFound || colon == 0 ? "" : heading.substr(colon + 1);
    return !mark.empty() && io::isOneOf(mark[0], "oc") &&
                   (mark.size() == 1 || io::isDigits(mark.substr(1)))
               ? mark[0]
               : '\0';
}

} // namespace

std::string_view withoutMark(std::string_view heading) {
    const std::string_view plain = scaleOf(heading) != 0
                                       ? heading.substr(0, heading.rfind(':'))
                                       : before(heading, {"__autocolour", "__autocolor"});
    return plain.empty() ? heading : plain;
}

void followMarks(ReadTraits& read, bool takesColours) {
    std::vector<TraitColumn>& columns = read.table.columns;
    const auto headed = [&](std::string_view heading) {
        return std::ranges::find_if(columns, [&](const TraitColumn& column) {
            return io::sameWord(column.heading, heading);
        });
    };
    for (TraitColumn& column : columns) {
        const std::string plain(withoutMark(column.heading));
        if (plain == column.heading || headed(plain) != columns.end())
            continue;
        if (const char scale = scaleOf(column.heading))
            read.readings[plain].isCategorical = scale == 'o';
        column.heading = plain;
    }
    for (TraitColumn& column : columns) {
        const std::string_view coloured =
            before(column.heading, {"__colour", "__color", ":colour", ":color"});
        if (!before(column.heading, {"__shape", "__url"}).empty())
            column.isListed = false;
        if (const auto trait = coloured.empty() ? columns.end() : headed(withoutMark(coloured));
            takesColours && trait != columns.end()) {
            takeColours(*trait, column, read);
            column.isListed = false;
            // Numbers with a few colours of their own are meant as categories.
            constexpr ValueId fewValues = 30;
            if (trait->values.size() <= fewValues)
                read.readings.try_emplace(trait->heading, TraitReading{.isCategorical = true});
        }
    }
}

} // namespace regraft
