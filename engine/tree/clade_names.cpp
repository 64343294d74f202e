#include "engine/tree/clade_names.h"

#include <algorithm>
#include <array>
#include <string>

namespace regraft {
namespace {

constexpr std::string_view digits = "0123456789";

/// The Open Tree of Life writes "Aves_ott81461".
std::string_view withoutTaxonomyId(std::string_view name) {
    const std::string_view stem = name.substr(0, name.find_last_not_of(digits) + 1);
    const bool hasId = stem != name && (stem.ends_with("_ott") || stem.ends_with(" ott"));
    return hasId ? stem.substr(0, stem.size() - 4) : name;
}

/// Serial numbers, such as "Node12", "N_7" and "mrcaott1ott2", and labels without a letter.
bool isMachineMade(std::string_view name) {
    std::string letters;
    for (const char c : name) {
        if (c >= 'A' && c <= 'Z')
            letters += static_cast<char>(c - 'A' + 'a');
        else if ((c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80U)
            letters += c;
    }
    constexpr std::array<std::string_view, 13> stems{
        "n",         "nd",       "node",         "i",   "in",   "inode",     "inner",
        "innernode", "internal", "internalnode", "ott", "edge", "mrcaottott"};
    return letters.empty() || (name.find_first_of(digits) != std::string_view::npos &&
                               std::ranges::find(stems, letters) != stems.end());
}

} // namespace

std::string_view readableCladeName(std::string_view label) {
    return label.empty() || isMachineMade(label) ? std::string_view() : withoutTaxonomyId(label);
}

} // namespace regraft
