#include "engine/io/support_sources.h"

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/io/guesses/relabelling.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/numbers.h"

#include <functional>
#include <unordered_map>
#include <utility>

namespace regraft {
namespace {

constexpr std::string_view labelId = "label";
constexpr std::string_view keyPrefix = "key:";

using Values = std::function<double(NodeId)>;

double numberIn(std::string_view text) {
    std::vector<double> list;
    return io::appendSupports(text, list) ? list.front() : missingLength;
}

std::string idOfKey(std::string_view key) {
    const bool isTaken = io::isDigits(key) || key == labelId || key == SupportChoice::automatic ||
                         key == SupportChoice::none || key.starts_with(keyPrefix);
    return std::string(isTaken ? keyPrefix : "").append(key);
}

/// NaN where a node has no value.
Values valuesOf(const Tree& tree, std::string_view id) {
    if (const auto number = io::parseCount(id))
        return [&tree, column = *number - 1](NodeId node) {
            return column < tree.supports(node).size() ? tree.supports(node)[column]
                                                       : missingLength;
        };
    if (id == labelId)
        return [&tree](NodeId node) { return numberIn(tree.name(node)); };
    id.remove_prefix(id.starts_with(keyPrefix) ? keyPrefix.size() : 0);
    return [&tree, id](NodeId node) { return numberIn(tree.annotation(node, id)); };
}

void count(SupportSource& source, double value) {
    if (std::isnan(value))
        return;
    source.lowest = source.edges == 0 ? value : std::min(source.lowest, value);
    source.highest = source.edges == 0 ? value : std::max(source.highest, value);
    ++source.edges;
}

bool repeats(const Tree& tree, const SupportSource& source, const SupportSource& other) {
    if (source.edges != other.edges || source.lowest != other.lowest ||
        source.highest != other.highest)
        return false;
    const Values first = valuesOf(tree, source.id);
    const Values second = valuesOf(tree, other.id);
    for (NodeId node = 1; node < tree.size(); ++node)
        if (!tree.isLeaf(node) && !std::isnan(first(node)) && first(node) != second(node))
            return false;
    return true;
}

[[noreturn]] void failForSource(const Tree& tree, std::string_view id) {
    std::vector<std::string> ids{SupportChoice::automatic, SupportChoice::none};
    for (const SupportSource& source : supportSources(tree))
        ids.push_back(source.id);
    throw Error(Message::tr("this tree has no supports under \"%1\"; the choices are %2")
                    .arg(id)
                    .arg(someNames(ids, 20)));
}

} // namespace

std::vector<SupportSource> supportSources(const Tree& tree) {
    std::vector<SupportSource> sources;
    SupportSource labels{std::string(labelId), Message::tr("numbers that label the nodes")};
    std::vector<SupportSource> keys;
    std::vector<NodeId> lastSeenAt;
    std::unordered_map<std::string_view, std::size_t> indexOfKey;
    for (NodeId node = 1; node < tree.size(); ++node) {
        if (tree.isLeaf(node))
            continue;
        const std::span<const double> supports = tree.supports(node);
        sources.resize(std::max(sources.size(), supports.size()));
        for (std::size_t column = 0; column < supports.size(); ++column)
            count(sources[column], supports[column]);
        count(labels, numberIn(tree.name(node)));
        for (const auto& [key, text] : tree.annotations(node)) {
            const auto [entry, isNew] = indexOfKey.try_emplace(key, keys.size());
            if (isNew) {
                keys.push_back({idOfKey(key), Message::tr("the annotation \"%1\"").arg(key)});
                lastSeenAt.push_back(noNode);
            }
            // Of a key that a node has twice, the first counts.
            if (std::exchange(lastSeenAt[entry->second], node) != node)
                count(keys[entry->second], numberIn(text));
        }
    }
    for (std::size_t column = 0; column < sources.size(); ++column) {
        sources[column].id = std::to_string(column + 1);
        sources[column].description =
            sources.size() == 1 ? Message::tr("the supports as written")
                                : Message::tr("value %1 of %2").arg(column + 1).arg(sources.size());
        sources[column].automatic = column == 0;
    }
    if (sources.size() == 1) {
        const auto origin = std::ranges::find_if(
            keys, [&](const SupportSource& key) { return repeats(tree, key, sources.front()); });
        if (origin != keys.end()) {
            origin->automatic = true;
            sources.clear();
        }
    }
    sources.push_back(std::move(labels));
    sources.insert(sources.end(), keys.begin(), keys.end());
    std::erase_if(sources, [](const SupportSource& source) { return source.edges == 0; });
    return sources;
}

Tree withSupports(const Tree& tree, const SupportChoice& choice) {
    if (choice.scale && !(*choice.scale > 0 && std::isfinite(*choice.scale)))
        throw Error(Message::tr("the scale of supports must be a positive number"));
    const bool keepsAll = choice.source == SupportChoice::automatic || choice.source.empty();
    if (keepsAll && !choice.scale)
        return tree;
    TreeBuilder builder = io::copyForRelabelling(tree);
    if (!keepsAll) {
        const bool wantsNone = choice.source == SupportChoice::none;
        const Values valueOf = valuesOf(tree, choice.source);
        bool found = wantsNone;
        for (NodeId node = 0; node < tree.size(); ++node) {
            const double value = wantsNone || tree.isLeaf(node) ? missingLength : valueOf(node);
            const bool hasValue = !std::isnan(value);
            builder.setSupports(node, {&value, hasValue ? 1U : 0U});
            if (hasValue && choice.source == labelId)
                builder.setName(node, {});
            found = found || hasValue;
        }
        if (!found)
            failForSource(tree, choice.source);
    }
    if (choice.scale && choice.source != SupportChoice::none)
        builder.setSupportScales(
            std::vector<double>(keepsAll ? tree.supportScales().size() : 1, *choice.scale));
    return std::move(builder).finish();
}

} // namespace regraft
