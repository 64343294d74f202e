#include "engine/traits/guesses/suggestions/typos.h"

#include "engine/io/text/ascii.h"

#include <span>

namespace regraft::suggestions {
namespace {

constexpr std::size_t shortestWord = 4;
constexpr std::size_t longestName = 200;

/// A name, whole or less one letter.
struct Variant {
    std::uint32_t hash;
    std::uint32_t name; ///< The right side's names are numbered after the left's.

    std::uint64_t order() const { return std::uint64_t{hash} << 32U | name; }
};

/// Sorting many small buckets is quicker than sorting all, and leaves room to cancel.
using Buckets = std::vector<std::vector<Variant>>;

bool isInLongWord(std::string_view name, std::size_t at) {
    if (at >= name.size() || !io::isLetter(name[at]))
        return false;
    const std::size_t start = name.rfind(' ', at) + 1;
    return std::min(name.find(' ', at), name.size()) - start >= shortestWord;
}

bool differByTypo(std::string_view longer, std::string_view shorter) {
    if (longer.size() < shorter.size())
        std::swap(longer, shorter);
    const auto at =
        static_cast<std::size_t>(std::ranges::mismatch(longer, shorter).in1 - longer.begin());
    if (!isInLongWord(longer, at))
        return false;
    if (longer.size() != shorter.size())
        return longer.substr(at + 1) == shorter.substr(at) &&
               (isInLongWord(shorter, at) || isInLongWord(shorter, at - 1));
    if (!io::isLetter(shorter[at]))
        return false;
    return longer.substr(at + 1) == shorter.substr(at + 1) ||
           (longer[at] == shorter[at + 1] && longer[at + 1] == shorter[at] &&
            longer.substr(at + 2) == shorter.substr(at + 2));
}

void addVariants(Buckets& buckets, std::string_view name, std::uint32_t number) {
    const auto add = [&](std::string_view variant) {
        const std::uint64_t hash = std::hash<std::string_view>()(variant) * 0x9E3779B97F4A7C15ULL;
        buckets[(hash >> 40U) % buckets.size()].push_back(
            {static_cast<std::uint32_t>(hash), number});
    };
    add(name);
    std::string shortened(name.substr(1));
    for (std::size_t at = 0; at < name.size(); ++at) {
        if (at > 0)
            shortened[at - 1] = name[at - 1];
        if (isInLongWord(name, at) && (at == 0 || name[at] != name[at - 1]))
            add(shortened);
    }
}

} // namespace

void findTypos(const Sides<std::vector<std::string>>& names,
               const std::function<void(std::uint32_t, std::uint32_t)>& found,
               const Progress& progress) {
    Buckets buckets((names.left.size() + names.right.size()) / 256 + 1);
    std::uint32_t number = 0;
    for (const Side side : bothSides) {
        for (const std::string& name : names[side]) {
            progress.throwIfCancelled();
            if (name.size() > shortestWord && name.size() <= longestName)
                addVariants(buckets, name, number);
            ++number;
        }
    }
    const auto firstRight = static_cast<std::uint32_t>(names.left.size());
    for (std::vector<Variant>& bucket : buckets) {
        std::ranges::sort(bucket, {}, &Variant::order);
        for (auto group = bucket.begin(), end = group; group != bucket.end(); group = end) {
            end =
                std::find_if(group, bucket.end(), [&](Variant v) { return v.hash != group->hash; });
            const auto rights =
                std::find_if(group, end, [&](Variant v) { return v.name >= firstRight; });
            for (const Variant left : std::span(group, rights)) {
                progress.throwIfCancelled();
                for (const Variant right : std::span(rights, end))
                    if (differByTypo(names.left[left.name], names.right[right.name - firstRight]))
                        found(left.name, right.name - firstRight);
            }
        }
    }
}

} // namespace regraft::suggestions
