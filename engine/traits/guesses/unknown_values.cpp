#include "engine/traits/guesses/unknown_values.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/name_forms.h"

namespace regraft {
namespace {

bool isAmong(std::string_view value, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words,
                               [&](std::string_view word) { return io::sameWord(value, word); });
}

} // namespace

bool meansUnknown(std::string_view value) {
    return isAmong(value, {"", "?", ".", "na", "n/a", "#n/a", "<na>", "n.a.", "nan", "-nan", "null",
                           "nd", "n.d.", "unknown", "unclassified", "unassigned", "missing"});
}

bool meansUnknownOrNone(std::string_view value) {
    return meansUnknown(value) || isAmong(value, {"-", "–", "—", "none"});
}

bool hasNaAsCode(const NameIndex& values) {
    constexpr NameIndex::Number mostCodes = 12;
    const auto count = [&](std::initializer_list<std::string_view> codes) {
        return std::ranges::count_if(
            codes, [&](std::string_view code) { return values.find(code) != NameIndex::none; });
    };
    const auto others = std::max(count({"EU", "SA", "AS", "AF", "OC", "AU", "AN", "CA", "ME"}),
                                 count({"HA", "NP", "PA", "PB1", "PB2", "MP", "NS", "M"}));
    return values.size() <= mostCodes && count({"NA"}) > 0 && others > 0 &&
           others + 1 + (others > 2 ? 2 : 0) >= values.size();
}

bool headsNumberedGroups(std::string_view heading) {
    const std::string words = io::plainWords(heading);
    const std::string_view last = std::string_view(words).substr(words.rfind(' ') + 1);
    return isAmong(last, {"st", "cc", "mlst", "cgst", "type", "serotype", "genotype", "haplotype",
                          "ribotype", "cluster", "clade", "lineage", "baps", "gpsc", "complex"});
}

} // namespace regraft
