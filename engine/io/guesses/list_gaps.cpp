#include "engine/io/guesses/list_gaps.h"

#include "engine/io/text/numbers.h"

namespace regraft::io {
namespace {

std::string_view lastWord(std::string_view line) {
    line = trimmed(line);
    while (!line.empty() && isOneOf(line.back(), ";\""))
        line.remove_suffix(1);
    return line.substr(line.find_last_of(" \t,\"") + 1);
}

/// "NA", "gene7 NULL", or a semicolon alone.
bool isPlaceholder(std::string_view line) {
    const std::string_view word = lastWord(line);
    if (word.size() <= 1 && trimmed(line).size() > 2)
        return false;
    return meansMissing(word) || sameWord(word, "n/a") || sameWord(word, "<na>");
}

bool reportsFailure(std::string_view line) {
    const std::string text = lowered(line.substr(0, 200));
    return std::ranges::any_of(
        std::array{"error", "fail", "no tree", "no_tree", "too few", "skipped"},
        [&](const char* word) { return contains(text, word); });
}

} // namespace

void addGaps(std::string_view text, std::vector<ListEntry>& trees,
             std::vector<std::string_view>& otherLines) {
    const auto offsetOf = [&](std::string_view line) {
        return static_cast<std::size_t>(line.data() - text.data());
    };
    if (otherLines.empty() || trees.empty())
        return;
    // In a report, or a list with a title for each tree, most lines of text are just text.
    const auto remarks = static_cast<std::size_t>(std::ranges::count_if(
        otherLines, [](auto line) { return !isPlaceholder(line) && !reportsFailure(line); }));
    if (remarks > trees.size() + 1)
        return;
    const bool isBareList = 2 * remarks < trees.size() - 1;
    const auto isGap = [&](std::string_view line) {
        const bool isAmidTrees =
            offsetOf(line) > trees.front().span.begin && offsetOf(line) < trees.back().span.begin;
        if (line.starts_with('#') || line.starts_with('>') || line.starts_with("//"))
            return false;
        if (isPlaceholder(line))
            return isAmidTrees || std::ranges::any_of(line, isLetter);
        return (reportsFailure(line) && trees.size() > 1 && (remarks == 0 || isBareList)) ||
               (isAmidTrees && isBareList && std::ranges::any_of(line, isLetter));
    };
    std::vector<ListEntry> gaps;
    std::erase_if(otherLines, [&](std::string_view line) {
        if (isGap(line))
            gaps.push_back({{offsetOf(line), offsetOf(line) + line.size(), 0, true}, line});
        return !gaps.empty() && gaps.back().name.data() == line.data();
    });
    const auto count = static_cast<std::ptrdiff_t>(trees.size());
    trees.insert(trees.end(), gaps.begin(), gaps.end());
    std::inplace_merge(trees.begin(), trees.begin() + count, trees.end(),
                       [](auto& a, auto& b) { return a.span.begin < b.span.begin; });
    // A gap is no title of the tree below it.
    for (std::size_t index = trees.size(); index-- > 1;)
        if (const ListEntry& above = trees[index - 1]; above.isGap() &&
                                                       !trees[index].name.empty() &&
                                                       offsetOf(trees[index].name) < above.span.end)
            trees[index].name = {};
    for (ListEntry& entry : trees)
        entry.name = entry.isGap() ? std::string_view() : entry.name;
}

} // namespace regraft::io
