#include "engine/io/guesses/support_keys.h"

#include "engine/io/node_labels.h"
#include "engine/io/text/ascii.h"

#include <set>

namespace regraft::io {
namespace {

/// Lower is surer; notFound for a key that names no support.
std::size_t rankOf(std::string_view key) {
    if (const std::size_t rank = usualSupportRank(key); rank != notFound)
        return rank;
    constexpr std::size_t afterUsual = 100;
    std::string letters = lowered(key.substr(key.rfind(':') + 1));
    std::erase_if(letters, [](char c) { return !isLetter(c); });
    constexpr std::string_view names =
        " pp bpp postprob probability probpercent boot bp ufboot ufb "
        "fbp tbe jackknife shalrt alrt abayes confidence ";
    if (const std::size_t at = names.find(' ' + letters + ' ');
        at != notFound && key != "pp2" && key != "pp3")
        return afterUsual + at;
    const auto mentions = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [&](auto word) { return contains(letters, word); });
    };
    // The second list is of measures that only describe a support, or lie on no scale.
    return mentions({"support", "bootstrap", "posterior"}) &&
                   !mentions({"dev", "range", "hpd", "height", "length", "rate", "bremer", "decay",
                              "supported", "supporting", "replicates", "log"})
               ? afterUsual + names.size()
               : notFound;
}

} // namespace

std::vector<std::string_view> supportKeysOf(const Tree& tree) {
    constexpr std::size_t mostKeys = 16;
    std::set<std::pair<std::size_t, std::string_view>> ranked;
    std::vector<Annotation> previous;
    for (NodeId node = 0; node < tree.size(); ++node) {
        if (tree.isLeaf(node))
            continue;
        std::vector<Annotation> annotations = tree.annotations(node);
        // Nearly every node has the keys of the one before.
        for (std::size_t at = 0; at < annotations.size(); ++at)
            if (const std::string_view key = annotations[at].key;
                at >= previous.size() || previous[at].key != key)
                if (const std::size_t rank = rankOf(key); rank != notFound)
                    ranked.emplace(rank, key);
        previous = std::move(annotations);
    }
    std::vector<std::string_view> keys;
    for (const auto& entry : ranked)
        if (keys.size() < mostKeys)
            keys.push_back(entry.second);
    return keys;
}

} // namespace regraft::io
