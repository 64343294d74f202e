#include "engine/traits/name_columns.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/io/text/source.h"

#include <algorithm>
#include <set>

namespace regraft {

KnownNames::KnownNames(const Sides<Tree>& trees, const Renaming& renaming) {
    forBothSides(trees.left.size(), [&](Side side) { names_[side] = leafNames(trees[side]); });
    for (const auto& [oldName, newName] : renaming) {
        const NameIndex::Number number = newNames_.add(newName);
        newNameSides_.resize(newNames_.size());
        for (const Side side : bothSides)
            newNameSides_[number][side] |= names_[side].find(oldName) != NameIndex::none;
    }
}

bool KnownNames::has(Side side, std::string_view name) const {
    if (names_[side].find(name) != NameIndex::none)
        return true;
    const NameIndex::Number number = newNames_.size() > 0 ? newNames_.find(name) : NameIndex::none;
    return number != NameIndex::none && newNameSides_[number][side];
}

void KnownNames::add(Side side, const Tree& tree) {
    for (const NodeId leaf : leavesOf(tree))
        if (!tree.name(leaf).empty())
            names_[side].add(tree.name(leaf));
    byPunctuation_[side].reset();
}

std::string_view KnownNames::leafLike(Side side, std::string_view name) const {
    if (!byPunctuation_[side])
        byPunctuation_[side].emplace(names_[side]);
    const NameIndex::Number leaf = byPunctuation_[side]->find(name);
    return leaf == NameIndex::none ? std::string_view() : names_[side][leaf];
}

std::string KnownNames::examples(Side side) const {
    const NameIndex& names = names_[names_[side].size() > 0 ? side : opposite(side)];
    std::vector<std::string> some;
    for (NameIndex::Number number = 0; number < std::min(names.size(), 4U); ++number)
        some.push_back(io::snippet(names[number]));
    return someNames(some);
}

std::vector<KnownNames::Hits> KnownNames::hitsIn(const Table& table, bool anyPunctuation) const {
    constexpr std::size_t enough = 500;
    constexpr std::size_t stride = 97; // A sorted table may start with the names of one tree.
    std::vector<Hits> hits;
    std::vector<std::set<std::string_view>> seen;
    std::size_t most = 0;
    for (std::size_t start = 0; start < stride && most < enough; ++start) {
        for (std::size_t row = start; row < table.rowCount(); row += stride) {
            hits.resize(std::max(hits.size(), table.width(row)));
            seen.resize(hits.size());
            for (std::size_t column = 0; column < table.width(row); ++column) {
                const std::string_view name = table.nameIn(row, column);
                for (const Side side : bothSides) {
                    if (name.empty() ||
                        (!has(side, name) && (!anyPunctuation || leafLike(side, name).empty())))
                        continue;
                    ++hits[column].rows[side];
                    seen[column].insert(name);
                    most = std::max(most, hits[column].distinct = seen[column].size());
                }
            }
        }
    }
    return hits;
}

Table readTableAbout(const KnownNames& names, const std::filesystem::path& path,
                     const std::string& encoding, const Progress& progress) {
    const auto hasNames = [&](const Table& table) {
        return names.empty() || columnOfNames(names.hitsIn(table)) ||
               columnOfNames(names.hitsIn(table, true));
    };
    return readTable(path, {encoding, hasNames}, progress);
}

std::optional<std::size_t> columnOfNames(const std::vector<KnownNames::Hits>& hits) {
    const auto best = std::ranges::max_element(hits, {}, &KnownNames::Hits::distinct);
    if (best == hits.end() || best->distinct == 0)
        return {};
    return static_cast<std::size_t>(best - hits.begin());
}

} // namespace regraft
