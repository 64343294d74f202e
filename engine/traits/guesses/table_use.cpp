#include "engine/traits/guesses/table_use.h"

#include "engine/io/table/rename_table.h"
#include "engine/io/text/numbers.h"
#include "engine/traits/guesses/link_forms.h"

#include <algorithm>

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
               (names.empty() || table.rowCount() > sampleRows || names.has(entry.first));
    };
    return !read.doubt && std::ranges::any_of(read.renaming, fits);
} catch (const Error&) {
    return false;
}

} // namespace

std::vector<TableUse> possibleUses(const Table& table, const KnownNames& names) {
    const std::optional<LinkForm> form =
        names.of(Side::Left).size() > 0 ? linkFormOf(table, names) : std::nullopt;
    if (form && form->kind != LinkForm::Columns)
        return {TableUse::ForLinks};
    std::vector<TableUse> uses;
    if (form && form->isEven)
        uses.push_back(TableUse::ForLinks);
    if (mayRename(table, names))
        uses.push_back(TableUse::ForRenaming);
    uses.push_back(TableUse::ForTraits);
    return uses;
}

} // namespace regraft
