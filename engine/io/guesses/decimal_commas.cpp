#include "engine/io/guesses/decimal_commas.h"

#include "engine/io/text/numbers.h"

namespace regraft::io {

void DecimalCommaWatch::seeNumber(std::string_view text, std::size_t at, std::string_view label,
                                  bool hasLength) {
    if (contains(label, ".") || !parseNumber(label.substr(0, label.find('/'))))
        return;
    ++numbered_;
    if (at == 0 || text[at - 1] != ',')
        return;
    std::size_t start = at - 1;
    while (start > 0 && isDigit(text[start - 1]))
        --start;
    const std::string_view whole = text.substr(start, at - 1 - start);
    while (start > 0 && isOneOf(text[start - 1], "- "))
        --start;
    if (whole.empty() || start == 0)
        return;
    const bool afterLength = text[start - 1] == ':' && !hasLength;
    const bool afterSupport = text[start - 1] == ')' && (whole == "0" || whole == "1" ||
                                                         label.size() == 1 || contains(label, "/"));
    if (afterLength || afterSupport) {
        ++suspects_;
        suspectsWithoutLength_ += hasLength ? 0 : 1;
        firstSuspect_ = std::min(firstSuspect_, at - 1);
    }
}

} // namespace regraft::io
