#pragma once

#include "engine/base/sides.h"
#include "engine/io/table/table.h"
#include "engine/traits/guesses/punctuation_index.h"
#include "engine/tree/name_index.h"
#include "engine/tree/names.h"

#include <optional>

namespace regraft {

/// The names by which a table may speak of the leaves of two trees: as the files have them, or as
/// they are renamed. Either tree may be empty.
class KnownNames {
public:
    KnownNames(const Sides<Tree>& trees, const Renaming& renaming);

    /// Whether a side is a set of trees, which may have more names than are known here.
    Sides<bool> isOpenEnded;

    /// Adds the names of one more tree of a set, or of the same tree under other names.
    void add(Side side, const Tree& tree);

    const NameIndex& of(Side side) const { return names_[side]; }
    bool empty() const { return names_.left.size() + names_.right.size() == 0; }
    bool has(Side side, std::string_view name) const;
    bool has(std::string_view name) const {
        return has(Side::Left, name) || has(Side::Right, name);
    }
    /// The one leaf whose name differs from this only in punctuation; empty if there is none.
    std::string_view leafLike(Side side, std::string_view name) const;
    /// "A, B, C, …", from one tree or else the other.
    std::string examples(Side side) const;

    struct Hits {
        Sides<std::size_t> rows;  ///< That name a leaf of that tree.
        std::size_t distinct = 0; ///< Names of either tree.
    };
    /// By column, from as many rows as it takes to tell the columns apart.
    /// With `anyPunctuation`, names that `leafLike` finds count too.
    std::vector<Hits> hitsIn(const Table& table, bool anyPunctuation = false) const;

private:
    Sides<NameIndex> names_;
    NameIndex newNames_;
    std::vector<Sides<bool>> newNameSides_;
    mutable Sides<std::optional<PunctuationIndex>> byPunctuation_; ///< Made when first needed.
};

/// As readTable. Of a workbook, it takes the first sheet that has some of the names.
Table readTableAbout(const KnownNames& names, const std::filesystem::path& path,
                     const std::string& encoding, const Progress& progress = Progress::unwatched());

/// The column with the most names of leaves; nothing if none has any.
std::optional<std::size_t> columnOfNames(const std::vector<KnownNames::Hits>& hits);

} // namespace regraft
