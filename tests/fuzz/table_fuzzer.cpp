#include "engine/io/table/rename_table.h"
#include "engine/io/tree_file.h"
#include "engine/traits/guesses/row_matching.h"
#include "engine/traits/guesses/table_use.h"
#include "engine/traits/link_table.h"
#include "engine/traits/trait_table.h"
#include "tests/fuzz/checks.h"

namespace {

using namespace regraft;
using namespace regraft::fuzzing;

void useAs(TableUse use, const Table& table, const KnownNames& names) try {
    if (use == TableUse::ForLinks) {
        for (const Sides<std::string>& link : linksIn(table, names).links)
            require(names.has(Side::Left, link.left) && names.has(Side::Right, link.right),
                    "a link joins two leaves");
    } else if (use == TableUse::ForRenaming) {
        for (const auto& [key, name] : renamingIn(table).renaming)
            require(!key.empty() && !name.empty(), "no name is empty");
    } else {
        static const Sides<Tree> trees{parseTree("(A,(B,C)D,E_1);"), parseTree("(A,x,y);")};
        TraitTable traits = traitsIn(table, names).table;
        matchRows(traits, trees, {}, {.likeness = NameLikeness::Likely}, table.isFromItol);
        for (const TraitColumn& column : traits.columns) {
            require(column.valueOf.size() == traits.names.size(), "a column has every row");
            for (const ValueId value : column.valueOf)
                requireUtf8(value == noValue ? column.heading : column.values[value]);
        }
    }
} catch (const Error& error) {
    requireSound(error);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const KnownNames names({parseTree("(A,B,C);"), parseTree("(A,x,y);")}, {});
    static const KnownNames noNames({}, {});
    try {
        const Table table = parseTable(std::string(data, data + size), "input");
        for (std::size_t row = 0; row < table.rowCount(); ++row)
            for (std::size_t column = 0; column < table.width(row); ++column)
                requireUtf8(table.cell(row, column));
        require(!possibleUses(table, names).empty(), "a table has some use");
        for (const TableUse use : {TableUse::ForTraits, TableUse::ForLinks, TableUse::ForRenaming})
            for (const KnownNames* known : {&names, &noNames})
                useAs(use, table, *known);
    } catch (const Error& error) {
        requireSound(error);
    }
    return 0;
}
