#include "engine/traits/leaf_traits.h"

#include "engine/base/text.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/numbers.h"
#include "engine/io/text/source.h"
#include "engine/traits/guesses/marked_headings.h"
#include "engine/traits/guesses/unknown_values.h"

#include <set>

namespace regraft {
namespace {

constexpr std::string_view partPrefix = "name:";
constexpr std::string_view separators = "|/@_";

bool isSmallLetter(char c) {
    return c >= 'a' && c <= 'z';
}

std::string_view speciesIn(std::string_view name) {
    const std::size_t genus = genusIn(name).size();
    if (genus == 0 || genus == name.size() || name[genus] == '|')
        return {};
    const std::size_t end = std::min(io::firstOf(name, "_ |/@", genus + 1), name.size());
    const std::string_view epithet = name.substr(genus + 1, end - genus - 1);
    return epithet.size() > 2 && std::ranges::all_of(epithet, isSmallLetter) ? name.substr(0, end)
                                                                             : std::string_view();
}

/// `part` is an id without its prefix. A name without the separator has no fields.
std::string_view partOfName(std::string_view name, std::string_view part) {
    if (part == "genus")
        return genusIn(name);
    if (part == "species")
        return speciesIn(name);
    const std::string_view marks = part[0] == '_' ? "_ " : part.substr(0, 1);
    if (!io::containsAny(name, marks))
        return {};
    if (part.substr(1) == "last")
        return io::trimmed(name.substr(name.find_last_of(marks) + 1));
    for (std::size_t field = *io::parseCount(part.substr(1)); field > 1; --field) {
        const std::size_t end = io::firstOf(name, marks);
        if (end == io::notFound)
            return {};
        name.remove_prefix(end + 1);
    }
    return io::trimmed(name.substr(0, io::firstOf(name, marks)));
}

std::optional<TraitSource> namePart(std::string_view part) {
    Message title;
    if (part == "genus")
        title = Message::tr("genus in the name");
    else if (part == "species")
        title = Message::tr("species in the name");
    else if (part.empty() || !io::isOneOf(part[0], separators))
        return {};
    else if (part.substr(1) == "last")
        title = Message::tr("last field of the name, by %1").arg(part.substr(0, 1));
    else if (const std::size_t field = io::parseCount(part.substr(1)).value_or(0))
        title = Message::tr("field %1 of the name, by %2").arg(field).arg(part.substr(0, 1));
    else
        return {};
    return TraitSource{TraitSource::NamePart, std::string(partPrefix).append(part), title};
}

/// Whether most names of the tree have it, and it tells some apart. With `mustRecur`, it must also
/// bring some together.
bool isTelling(std::string_view part, const Tree& tree, const std::vector<NodeId>& leaves,
               bool mustRecur) {
    std::set<std::string_view> values;
    std::size_t count = 0;
    for (const NodeId leaf : leaves) {
        const std::string_view name = fullNameOf(tree, leaf);
        const std::string_view value = partOfName(name, part);
        if (value.empty() ||
            (part[0] == '_' && (value == genusIn(name) || speciesIn(name).ends_with(value))))
            continue;
        values.insert(value);
        ++count;
    }
    return 2 * count > leaves.size() && values.size() > 1 && (!mustRecur || values.size() < count);
}

std::vector<std::string> partsToTry() {
    constexpr int mostFields = 12;
    std::vector<std::string> parts{"genus", "species", "_1", "_last"};
    for (const char separator : separators.substr(0, 3))
        for (int field = 1; field <= mostFields; ++field)
            parts.push_back(separator + std::to_string(field));
    return parts;
}

} // namespace

std::vector<NodeId> someLeaves(const Tree& tree) {
    constexpr NodeId sampleSize = 1000;
    std::vector<NodeId> leaves;
    for (NodeId node = 0; node < tree.size(); node += tree.leafCount() / sampleSize * 2 + 1) {
        while (!tree.isLeaf(node))
            ++node;
        leaves.push_back(node);
    }
    return leaves;
}

std::string_view genusIn(std::string_view name) {
    const std::string_view word = name.substr(0, io::firstOf(name, "_ |"));
    return word.size() >= 3 && word[0] >= 'A' && word[0] <= 'Z' &&
                   std::ranges::all_of(word.substr(1), isSmallLetter)
               ? word
               : std::string_view();
}

TraitSource LeafTraits::columnSource(std::size_t column) const {
    const TraitColumn& read = table_->columns[column];
    TraitSource source{TraitSource::Column, read.heading, Message::name(read.heading), column};
    if (hasNaAsCode(read.values))
        source.reading.hasUnknowns = false;
    return withReading(std::move(source));
}

TraitSource LeafTraits::withReading(TraitSource source) const {
    if (source.kind != TraitSource::NamePart && headsNumberedGroups(source.id))
        source.reading.isCategorical = true;
    for (const auto& [id, stated] : readings_) {
        if (!io::sameWord(id, source.id))
            continue;
        if (stated.isCategorical)
            source.reading.isCategorical = stated.isCategorical;
        if (stated.hasUnknowns)
            source.reading.hasUnknowns = stated.hasUnknowns;
    }
    return source;
}

LeafTraits::LeafTraits(std::shared_ptr<const TraitTable> table, const Sides<Tree>& trees,
                       const Renaming& renaming, TraitReadings readings)
    : table_(std::move(table)), readings_(std::move(readings)) {
    for (std::size_t column = 0; table_ && column < table_->columns.size(); ++column)
        if (table_->columns[column].isListed)
            sources_.push_back(columnSource(column));
    for (const auto& [oldName, newName] : renaming)
        if (const auto row = table_ ? table_->names.find(oldName) : NameIndex::none;
            row != NameIndex::none && newNames_.add(newName) == rowOfNewName_.size())
            rowOfNewName_.push_back(row);

    const Sides<std::vector<NodeId>> samples{someLeaves(trees.left), someLeaves(trees.right)};
    std::set<std::string_view> keys;
    for (const Side side : bothSides)
        for (const NodeId leaf : samples[side])
            for (const auto& [key, value] : trees[side].annotations(leaf))
                if (!value.empty() && !value.starts_with('{')) // Lists and ranges are no traits.
                    keys.insert(key);
    for (const std::string_view key : keys) {
        const bool isTaken = std::ranges::count(sources_, key, &TraitSource::id) > 0;
        const std::string prefix = isTaken ? "tree:" : "";
        sources_.push_back(withReading({TraitSource::Annotation, prefix + std::string(key),
                                        key == "!color"      ? Message::tr("colours from FigTree")
                                        : key == fullNameKey ? Message::tr("the full name")
                                        : isTaken ? Message::tr("%1 in the tree file").arg(key)
                                                  : Message::name(key),
                                        0, prefix.size()}));
    }
    for (const std::string& part : partsToTry())
        if (std::ranges::any_of(bothSides, [&](Side side) {
                return isTelling(part, trees[side], samples[side], !io::isOneOf(part[0], "|/@"));
            }))
            sources_.push_back(withReading(*namePart(part)));
}

std::optional<TraitSource> LeafTraits::find(std::string_view id) const {
    if (const auto exact = std::ranges::find(sources_, id, &TraitSource::id);
        exact != sources_.end())
        return *exact;
    for (const TraitSource& source : sources_)
        if (io::sameWord(source.id, id))
            return source;
    for (std::size_t column = 0; table_ && column < table_->columns.size(); ++column)
        if (const std::string& heading = table_->columns[column].heading;
            io::sameWord(heading, id) || io::sameWord(heading, withoutMark(id)))
            return columnSource(column);
    const std::optional<TraitSource> part =
        namePart(id.starts_with(partPrefix) ? id.substr(partPrefix.size()) : id);
    return part ? std::optional(withReading(*part)) : std::nullopt;
}

TraitSource LeafTraits::require(std::string_view id) const {
    if (std::optional<TraitSource> source = find(id))
        return std::move(*source);
    std::vector<std::string> ids;
    ids.reserve(sources_.size());
    for (const TraitSource& source : sources_)
        ids.push_back(io::snippet(source.id));
    throw Error(
        ids.empty()
            ? Message::tr("there is no trait \"%1\"; open a table of traits").arg(id)
            : Message::tr("there is no trait \"%1\", only: %2").arg(id).arg(someNames(ids, 30)));
}

NameIndex::Number LeafTraits::rowOf(std::string_view name) const {
    const NameIndex::Number row = table_ ? table_->names.find(name) : NameIndex::none;
    if (row != NameIndex::none || rowOfNewName_.empty())
        return row;
    const NameIndex::Number renamed = newNames_.find(name);
    return renamed == NameIndex::none ? renamed : rowOfNewName_[renamed];
}

NameIndex::Number LeafTraits::rowOf(const Tree& tree, NodeId leaf) const {
    const std::string_view full = tree.annotation(leaf, fullNameKey);
    const NameIndex::Number row = full.empty() ? NameIndex::none : rowOf(full);
    return row != NameIndex::none ? row : rowOf(tree.name(leaf));
}

std::string_view LeafTraits::valueOf(const TraitSource& source, const Tree& tree,
                                     NodeId leaf) const {
    const std::string_view id = source.id;
    if (source.kind == TraitSource::NamePart)
        return partOfName(fullNameOf(tree, leaf), id.substr(partPrefix.size()));
    if (source.kind == TraitSource::Annotation)
        return tree.annotation(leaf, id.substr(source.keyStart));
    const NameIndex::Number row = rowOf(tree, leaf);
    const TraitColumn& column = table_->columns[source.column];
    return row == NameIndex::none || column.valueOf[row] == noValue
               ? std::string_view()
               : column.values[column.valueOf[row]];
}

} // namespace regraft
