#include "engine/traits/link_table.h"

#include "engine/io/limits.h"
#include "engine/io/text/source.h"
#include "engine/traits/guesses/link_forms.h"

#include <utility>

namespace regraft {
namespace {

/// Keeps the pairs of names that are leaves, and counts the others.
class LinkCollector {
public:
    LinkCollector(const Table& table, const KnownNames& names, const TableChoices& choices)
        : table_(table), names_(names), anyPunctuation_(choices.likeness != NameLikeness::Exact) {}

    /// `name` is of the tree on `side`, and `partner` of the other.
    void add(std::size_t row, Side side, std::string_view name, std::string_view partner) {
        if (name.empty() || partner.empty())
            return;
        Sides<std::string_view> written;
        written[side] = name;
        written[opposite(side)] = partner;
        const Sides<std::string_view> leaves{leafFor(Side::Left, written.left),
                                             leafFor(Side::Right, written.right)};
        const bool mayBeHeader = !std::exchange(isPastHeader_, true) && !names_.has(written.left) &&
                                 !names_.has(written.right);
        if (leaves.left.empty() || leaves.right.empty()) {
            if (!mayBeHeader && skipped_++ == 0)
                firstSkipped_ =
                    Message::tr("\"%1\" on line %2")
                        .arg(io::snippet(leaves.left.empty() ? written.left : written.right))
                        .arg(table_.lineOf(row));
            return;
        }
        if (links_.size() == limits::links)
            table_.fail(
                row,
                Message::tr("the table has more links than the limit of %1").arg(limits::links));
        for (const Side each : bothSides)
            if (leaves[each] != written[each] && respelled_.add(written[each]) == 0)
                firstRespelled_ = leaves[each];
        links_.push_back({std::string(leaves.left), std::string(leaves.right)});
    }

    LinkTable finish() && {
        if (links_.empty())
            table_.fail(
                Message::tr("no row names both a leaf of the left tree and one of the right"));
        LinkTable result{std::move(links_), table_.warnings};
        if (respelled_.size() > 0)
            result.warnings.push_back(
                warningOnPunctuation(respelled_.size(), respelled_[0], firstRespelled_));
        if (skipped_ > 0)
            result.warnings.push_back(
                Message::tr("links with a name that its tree lacks were skipped: %1, such as %2")
                    .arg(skipped_)
                    .arg(firstSkipped_));
        return result;
    }

private:
    /// Empty if the tree has no such leaf.
    std::string_view leafFor(Side side, std::string_view name) const {
        if (names_.has(side, name))
            return name;
        const std::string_view like = anyPunctuation_ ? names_.leafLike(side, name) : "";
        return like.empty() && names_.isOpenEnded[side] ? name : like;
    }

    const Table& table_;
    const KnownNames& names_;
    bool anyPunctuation_;
    Links links_;
    bool isPastHeader_ = false;
    std::size_t skipped_ = 0;
    Message firstSkipped_;
    NameIndex respelled_;
    std::string_view firstRespelled_;
};

void addMatrix(const Table& table, const LinkForm& form, const KnownNames& names,
               LinkCollector& links) {
    const std::size_t shift = missingCorner(table, form.headerRow);
    for (std::size_t row = form.headerRow + 1; row < table.rowCount(); ++row) {
        for (std::size_t column = shift; column < table.width(row); ++column) {
            const std::optional<bool> isLinked = presenceIn(table.cell(row, column));
            const std::string_view partner = table.nameIn(form.headerRow, column - shift);
            // Beside the names there may be notes, or R's numbers of the rows.
            if (column == form.columns.left || (column == 0 && partner.empty()) ||
                (!isLinked && !names.has(partner)))
                continue;
            if (!isLinked)
                table.fail(row,
                           Message::tr("in a matrix of links, \"%1\" in column %2 should be 0 or 1")
                               .arg(io::snippet(table.cell(row, column)))
                               .arg(column + 1));
            if (*isLinked && partner.empty())
                table.fail(row,
                           Message::tr("column %1 of this matrix has a link, but no name above it")
                               .arg(column + 1));
            if (*isLinked)
                links.add(row, form.leading, table.nameIn(row, form.columns.left), partner);
        }
    }
}

} // namespace

LinkTable linksIn(const Table& table, const KnownNames& names, const TableChoices& choices) {
    const std::optional<LinkForm> form = linkFormOf(table, names);
    if (!form)
        table.fail(
            Message::tr("links need names of the left tree (%1) with names of the right (%2): "
                        "in two columns, as a matrix, or in lines such as a:b")
                .arg(names.examples(Side::Left))
                .arg(names.examples(Side::Right)));
    LinkCollector links(table, names, choices);
    std::size_t firstWithoutList = 0;
    if (form->kind == LinkForm::Matrix)
        addMatrix(table, *form, names, links);
    for (std::size_t row = 0; form->kind != LinkForm::Matrix && row < table.rowCount(); ++row) {
        if (form->kind == LinkForm::Columns) {
            links.add(row, Side::Left, table.nameIn(row, form->columns.left),
                      table.nameIn(row, form->columns.right));
            continue;
        }
        const std::vector<std::string> list = listInRow(table, row, form->leading, names);
        if (list.empty() && firstWithoutList == 0 && !table.cell(row, 0).starts_with('#'))
            firstWithoutList = table.lineOf(row);
        for (std::size_t at = 1; at < list.size(); ++at)
            links.add(row, form->leading, list.front(), list[at]);
    }
    LinkTable result = std::move(links).finish();
    if (firstWithoutList > 0)
        result.warnings.push_back(
            Message::tr("lines that are not like the others were skipped, from line %1")
                .arg(firstWithoutList));
    if (form->unusedColumn)
        result.warnings.push_back(
            Message::tr("the links were taken from the columns %1 and %2; column %3 has names of "
                        "leaves too, and was not used")
                .arg(form->columns.left + 1)
                .arg(form->columns.right + 1)
                .arg(*form->unusedColumn + 1));
    return result;
}

} // namespace regraft
