#include "engine/traits/name_columns.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/io/table/rename_table.h"
#include "engine/io/text/numbers.h"
#include "engine/io/text/source.h"

#include <algorithm>
#include <set>

namespace regraft {
namespace {

bool mayRename(const Table& table, const KnownNames& names) try {
    constexpr std::size_t sampleRows = 200;
    Table sample;
    for (std::size_t row = 0; row < std::min(table.rowCount(), sampleRows); ++row) {
        for (std::size_t column = 0; column < table.width(row); ++column)
            sample.addCell(table.cell(row, column));
        sample.endRow(row + 1);
    }
    const RenameTable read = renamingIn(sample);
    const auto fits = [&](const auto& entry) {
        return !io::parseNumber(entry.second) &&
               (names.empty() || table.rowCount() > sampleRows ||
                names.has(Side::Left, entry.first) || names.has(Side::Right, entry.first));
    };
    return !read.doubt && std::ranges::any_of(read.renaming, fits);
} catch (const Error&) {
    return false;
}

} // namespace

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

std::string KnownNames::examples(Side side) const {
    const NameIndex& names = names_[names_[side].size() > 0 ? side : opposite(side)];
    std::vector<std::string> some;
    for (NameIndex::Number number = 0; number < std::min(names.size(), 4U); ++number)
        some.push_back(io::snippet(names[number]));
    return someNames(some);
}

std::vector<KnownNames::Hits> KnownNames::hitsIn(const Table& table) const {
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
                    if (name.empty() || !has(side, name))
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
        return names.empty() || columnOfNames(names.hitsIn(table));
    };
    return readTable(path, {encoding, hasNames}, progress);
}

std::optional<std::size_t> columnOfNames(const std::vector<KnownNames::Hits>& hits) {
    const auto best = std::ranges::max_element(hits, {}, &KnownNames::Hits::distinct);
    if (best == hits.end() || best->distinct == 0)
        return {};
    return static_cast<std::size_t>(best - hits.begin());
}

std::optional<Sides<std::size_t>> columnsOfLinks(const std::vector<KnownNames::Hits>& hits) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < hits.size(); ++column)
        if (hits[column].distinct > 0)
            columns.push_back(column);
    std::optional<Sides<std::size_t>> best;
    std::size_t most = 0;
    for (const std::size_t left : columns) {
        for (const std::size_t right : columns) {
            const std::size_t merit = hits[left].rows.left * hits[right].rows.right;
            if (left != right && merit > most) {
                best = {left, right};
                most = merit;
            }
        }
    }
    return best;
}

std::vector<TableUse> possibleUses(const Table& table, const KnownNames& names) {
    const std::vector<KnownNames::Hits> hits = names.hitsIn(table);
    std::vector<TableUse> uses;
    // A trait may now and then be spelled like a leaf.
    if (const auto columns = columnsOfLinks(hits)) {
        const auto [fewer, more] =
            std::minmax(hits[columns->left].rows.left, hits[columns->right].rows.right);
        if (4 * fewer >= more)
            uses.push_back(TableUse::ForLinks);
    }
    if (mayRename(table, names))
        uses.push_back(TableUse::ForRenaming);
    uses.push_back(TableUse::ForTraits);
    return uses;
}

} // namespace regraft
