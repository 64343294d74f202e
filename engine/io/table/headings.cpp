#include "engine/io/table/headings.h"

#include "engine/io/text/ascii.h"

#include <array>

namespace regraft::io {

Heading headingOf(std::string_view cell) {
    constexpr std::string_view oldWords =
        " old from original before source find former previous synonym ";
    constexpr std::string_view newWords =
        " new to renamed replacement replace after target accepted valid updated corrected ";
    constexpr std::string_view neutralWords =
        " name names label labels id taxon taxa tip leaf species accession sample code with ";
    Heading heading = Heading::None;
    for (std::size_t at = 0; at < cell.size();) {
        const std::size_t end = std::min(cell.find_first_of(" _.-", at), cell.size());
        const std::string word = ' ' + lowered(cell.substr(at, end - at)) + ' ';
        if (contains(oldWords, word))
            heading = Heading::Old;
        else if (contains(newWords, word))
            heading = Heading::New;
        else if (word == " current ")
            heading = std::max(heading, Heading::Current);
        else if (contains(neutralWords, word))
            heading = std::max(heading, Heading::Neutral);
        else
            return Heading::None;
        at = end + 1;
    }
    return heading;
}

bool mayHeadNames(std::string_view cell) {
    const std::string text = lowered(cell);
    return std::ranges::any_of(std::array{"name", "label", "taxon", "species", "organism", "strain",
                                          "isolate", "binomial"},
                               [&](const char* word) { return contains(text, word); });
}

} // namespace regraft::io
