#pragma once

#include "engine/base/sides.h"
#include "engine/io/table/table.h"
#include "engine/tree/name_index.h"
#include "engine/tree/names.h"

#include <optional>

namespace regraft {

/// The names by which a table may speak of the leaves of two trees: as the files have them, or as
/// they are renamed. Either tree may be empty.
class KnownNames {
public:
    KnownNames(const Sides<Tree>& trees, const Renaming& renaming);

    bool empty() const { return names_.left.size() + names_.right.size() == 0; }
    bool has(Side side, std::string_view name) const;
    /// "A, B, C, …", from one tree or else the other.
    std::string examples(Side side) const;

    struct Hits {
        Sides<std::size_t> rows;  ///< That name a leaf of that tree.
        std::size_t distinct = 0; ///< Names of either tree.
    };
    /// By column, from as many rows as it takes to tell the columns apart.
    std::vector<Hits> hitsIn(const Table& table) const;

private:
    Sides<NameIndex> names_;
    NameIndex newNames_;
    std::vector<Sides<bool>> newNameSides_;
};

/// As readTable. Of a workbook, it takes the first sheet that has some of the names.
Table readTableAbout(const KnownNames& names, const std::filesystem::path& path,
                     const std::string& encoding, const Progress& progress = Progress::unwatched());

/// The column with the most names of leaves; nothing if none has any.
std::optional<std::size_t> columnOfNames(const std::vector<KnownNames::Hits>& hits);

/// Two columns, one with names of each tree.
std::optional<Sides<std::size_t>> columnsOfLinks(const std::vector<KnownNames::Hits>& hits);

enum class TableUse { ForTraits, ForLinks, ForRenaming };

/// What a table could be for these trees, the likeliest first. Never empty.
std::vector<TableUse> possibleUses(const Table& table, const KnownNames& names);

} // namespace regraft
