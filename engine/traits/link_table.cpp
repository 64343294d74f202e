#include "engine/traits/link_table.h"

#include "engine/io/text/source.h"

namespace regraft {

LinkTable linksIn(const Table& table, const KnownNames& names) {
    const std::optional<Sides<std::size_t>> columns = columnsOfLinks(names.hitsIn(table));
    if (!columns)
        table.fail(Message::tr("links need a column with names of the left tree (%1) and one with "
                               "names of the right (%2)")
                       .arg(names.examples(Side::Left))
                       .arg(names.examples(Side::Right)));
    LinkTable result{.warnings = table.warnings};
    std::size_t skipped = 0;
    Message firstSkipped;
    bool pastHeader = false;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        Sides<std::string> link;
        Sides<bool> known;
        for (const Side side : bothSides)
            known[side] = names.has(side, link[side] = table.nameIn(row, (*columns)[side]));
        const bool isFull = !link.left.empty() && !link.right.empty();
        if (known.left && known.right)
            result.links.push_back(link);
        else if (isFull && (pastHeader || known.left || known.right) && skipped++ == 0)
            firstSkipped = Message::tr("\"%1\" on line %2")
                               .arg(io::snippet(known.left ? link.right : link.left))
                               .arg(table.lineOf(row));
        pastHeader = pastHeader || isFull;
    }
    if (result.links.empty())
        table.fail(Message::tr("no row names both a leaf of the left tree and one of the right"));
    if (skipped > 0)
        result.warnings.push_back(
            Message::tr("rows with a name that its tree lacks were skipped: %1, such as %2")
                .arg(skipped)
                .arg(firstSkipped));
    return result;
}

} // namespace regraft
