// SpreadsheetML, as in ECMA-376, part 1.

#include "engine/io/table/cell_formats.h"
#include "engine/io/table/formats.h"
#include "engine/io/text/archives.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/numbers.h"
#include "engine/io/xml/document.h"

#include <map>

namespace regraft::io {
namespace {

struct CellAddress {
    std::size_t column = 0; ///< From 1, as is the row; 0 if it is not given.
    std::size_t row = 0;

    bool operator<(const CellAddress& other) const {
        return std::pair(column, row) < std::pair(other.column, other.row);
    }
};

CellAddress addressIn(std::string_view text) {
    constexpr std::size_t mostLetters = 3;
    CellAddress address;
    std::size_t at = 0;
    for (; at < std::min(text.size(), mostLetters) && isLetter(text[at]); ++at)
        address.column = address.column * 26 + static_cast<std::size_t>(lower(text[at]) - 'a' + 1);
    address.row = parseCount(text.substr(at)).value_or(0);
    return address;
}

/// Of a string that may be set in several styles, and without its phonetic guide.
std::string textOfRuns(pugi::xml_node item) {
    std::string text;
    for (const pugi::xml_node child : item.children())
        text += (isElement(child, "r")   ? findElement(child.first_child(), "t")
                 : isElement(child, "t") ? child
                                         : pugi::xml_node())
                    .text()
                    .get();
    return tidyText(contains(text, "_x") ? withEscapesUndone(text) : text);
}

/// The path of a part that another, in `folder`, refers to.
std::string pathFrom(std::string folder, std::string_view target) {
    if (target.starts_with('/'))
        return std::string(target.substr(1));
    for (; target.starts_with("../"); target.remove_prefix(3))
        folder.resize(folder.size() < 2 ? 0 : folder.rfind('/', folder.size() - 2) + 1);
    return folder.append(target.substr(target.starts_with("./") ? 2 : 0));
}

class Workbook {
public:
    Workbook(const Source& source, const Progress& progress)
        : source_(source), progress_(progress) {
        const std::string bookPath = partsOf("").ofType("/officeDocument", "xl/workbook.xml");
        const std::string book = part(bookPath);
        if (!contains(book, "workbook"))
            source.fail(otherKindOfWorkbook());
        Parts parts = partsOf(bookPath);
        // Newer versions of Excel add a second such element, which says nothing of dates.
        forEachElement(book, "workbookPr",
                       [&](auto all) { from1904_ = all.attribute("date1904").as_bool(from1904_); });
        forEachElement(book, "sheet", [&](pugi::xml_node sheet) {
            for (const pugi::xml_attribute attribute : sheet.attributes())
                if (localName(attribute.name()) == "id" &&
                    !contains(lowered(sheet.attribute("state").value()), "hidden"))
                    sheets.emplace_back(tidyText(sheet.attribute("name").value()),
                                        parts.byId[attribute.value()]);
        });
        forEachElement(part(parts.ofType("/sharedStrings", "xl/sharedStrings.xml")), "si",
                       [&](pugi::xml_node item) { strings_.push_back(textOfRuns(item)); });
        readStyles(part(parts.ofType("/styles", "xl/styles.xml")));
    }

    /// The visible ones, by name and by path.
    std::vector<std::pair<std::string, std::string>> sheets;

    Table read(const std::string& path) const {
        const std::string sheet = part(path);
        // A cell that is merged downward holds for all its rows.
        std::map<CellAddress, std::size_t> lastRowOfMerged;
        forEachElement(sheet, "mergeCell", [&](pugi::xml_node merged) {
            const std::string_view range = merged.attribute("ref").value();
            lastRowOfMerged[addressIn(range.substr(0, range.find(':')))] =
                addressIn(range.substr(range.find(':') + 1)).row;
        });
        std::map<std::size_t, std::pair<std::size_t, std::string>> carried;
        Table table;
        table.fileName = source_.name;
        std::size_t line = 0;
        std::vector<std::string> cells;
        EmptyCells empty;
        // A small file can repeat one long text until the memory is full.
        std::size_t room = (std::size_t{256} << 20U) + 16 * sheet.size();
        forEachElement(sheet, "row", [&](pugi::xml_node row) {
            line = row.attribute("r").as_uint(static_cast<unsigned>(line + 1));
            cells.clear();
            const auto put = [&](std::size_t column, std::string text) {
                if (text.size() > room)
                    throw Error(Message::tr("the cells of this sheet repeat far more text than any "
                                            "table of names needs"),
                                {source_.name, line});
                room -= text.size();
                cells.resize(std::max(cells.size(), column));
                cells[column - 1] = std::move(text);
            };
            std::size_t column = 0;
            for (const pugi::xml_node cell : childElements(row, "c")) {
                column = std::max(addressIn(cell.attribute("r").value()).column, column + 1);
                std::string text = valueOf(cell, line, empty);
                if (const auto merged = lastRowOfMerged.find({column, line});
                    merged != lastRowOfMerged.end() && merged->second > line && !text.empty())
                    carried[column] = {merged->second, text};
                if (!text.empty())
                    put(column, std::move(text));
            }
            for (const auto& [at, merged] : carried)
                if (line <= merged.first && !cells.empty())
                    put(at, merged.second);
            for (const std::string& text : cells)
                table.addCell(text);
            table.endRow(line);
        });
        if (empty.firstUnsavedFormula > 0)
            table.warnings.push_back(
                Message::tr("formulas without a saved result were read as empty, from row %1")
                    .arg(empty.firstUnsavedFormula));
        if (empty.errors > 0)
            table.warnings.push_back(
                Message::tr("cells with an error such as #REF! were read as empty: %1, from row %2")
                    .arg(empty.errors)
                    .arg(empty.firstError));
        return table;
    }

private:
    /// The paths of the parts that one part refers to.
    struct Parts {
        std::map<std::string, std::string> byId;
        std::map<std::string, std::string> byType;

        std::string ofType(std::string_view ending, const char* usual) const {
            for (const auto& [type, path] : byType)
                if (type.ends_with(ending))
                    return path;
            return usual;
        }
    };
    /// The cells of a sheet that have no value to read. Rows count from 1.
    struct EmptyCells {
        std::size_t firstUnsavedFormula = 0;
        std::size_t errors = 0;
        std::size_t firstError = 0;
    };

    /// The empty path is the whole package.
    Parts partsOf(const std::string& path) const {
        const std::string folder = path.substr(0, path.rfind('/') + 1);
        Parts parts;
        forEachElement(part(folder + "_rels/" + path.substr(folder.size()) + ".rels"),
                       "Relationship", [&](pugi::xml_node link) {
                           parts.byId[link.attribute("Id").value()] =
                               parts.byType[link.attribute("Type").value()] =
                                   pathFrom(folder, link.attribute("Target").value());
                       });
        return parts;
    }

    std::string part(std::string_view path) const { return fileInZip(source_, path, progress_); }

    /// Parses one element at a time: a whole sheet as a document takes many times its size.
    template <typename Visit>
    void forEachElement(std::string_view xml, std::string_view name, Visit visit) const {
        pugi::xml_document element;
        for (std::size_t at = 0; (at = xml.find(name, at)) != notFound; ++at) {
            constexpr std::size_t longestPrefix = 16;
            std::size_t open = at;
            if (at > 0 && xml[at - 1] == ':')
                for (--open; open > 0 && at - open < longestPrefix &&
                             (isLetter(xml[open - 1]) || isDigit(xml[open - 1]));)
                    --open;
            const std::size_t after = at + name.size();
            if (open == 0 || xml[open - 1] != '<' || after == xml.size() ||
                !(isBlank(xml[after]) || isOneOf(xml[after], "/>")))
                continue;
            progress_.report(static_cast<double>(at) / static_cast<double>(xml.size()));
            at = endOfElement(xml, xml.substr(open, after - open), after);
            if (at == notFound ||
                !element.load_buffer(xml.data() + open - 1, at - open + 2,
                                     pugi::parse_default | pugi::parse_ws_pcdata_single,
                                     pugi::encoding_utf8))
                source_.fail(damagedData("xlsx"));
            visit(element.document_element());
        }
    }

    /// The place of its last character.
    static std::size_t endOfElement(std::string_view xml, std::string_view tag, std::size_t at) {
        while ((at = firstOf(xml, "\"'>", at)) != notFound && xml[at] != '>')
            if ((at = xml.find(xml[at], at + 1))++ == notFound)
                return notFound;
        if (at == notFound || xml[at - 1] == '/')
            return at;
        at = xml.find("</" + std::string(tag) + '>', at);
        return at == notFound ? at : at + tag.size() + 2;
    }

    void readStyles(const std::string& styles) {
        std::map<unsigned, CellFormat> defined;
        forEachElement(styles, "numFmts", [&](pugi::xml_node formats) {
            for (const pugi::xml_node format : formats.children())
                defined[format.attribute("numFmtId").as_uint()] =
                    CellFormat::ofCode(format.attribute("formatCode").value());
        });
        forEachElement(styles, "cellXfs", [&](pugi::xml_node list) {
            for (const pugi::xml_node style : childElements(list, "xf")) {
                const unsigned id = style.attribute("numFmtId").as_uint();
                formats_.push_back(defined.contains(id) ? defined[id] : CellFormat::builtIn(id));
            }
        });
    }

    std::string valueOf(pugi::xml_node cell, std::size_t line, EmptyCells& empty) const {
        const std::string_view type = cell.attribute("t").value();
        const std::string_view value = findElement(cell.first_child(), "v").text().get();
        if (type == "inlineStr")
            return textOfRuns(findElement(cell.first_child(), "is"));
        if (value.empty()) {
            if (type != "str" && findElement(cell.first_child(), "f") &&
                empty.firstUnsavedFormula == 0)
                empty.firstUnsavedFormula = line;
            return {};
        }
        if (type == "e") {
            empty.firstError = empty.errors++ == 0 ? line : empty.firstError;
            return {};
        }
        if (type == "s") {
            const std::size_t number = parseCount(trimmed(value)).value_or(notFound);
            if (number >= strings_.size())
                throw Error(damagedData("xlsx"), {source_.name, line});
            return strings_[number];
        }
        if (type == "b")
            return value == "0" ? "FALSE" : "TRUE";
        const auto number = type.empty() || type == "n" ? parseNumber(value) : std::nullopt;
        if (!number)
            return tidyText(
                withEscapesUndone(type == "d" ? value.substr(0, value.find('T')) : value));
        const unsigned style = cell.attribute("s").as_uint();
        return (style < formats_.size() ? formats_[style] : CellFormat()).text(*number, from1904_);
    }

    const Source& source_;
    const Progress& progress_;
    std::vector<std::string> strings_;
    std::vector<CellFormat> formats_; ///< By style.
    bool from1904_ = false;
};

} // namespace

Message otherKindOfWorkbook() {
    return Message::tr("this kind of document cannot be read, or it needs a password; save the "
                       "table as .xlsx or CSV");
}

Table readWorkbook(const Source& source, const std::function<bool(const Table&)>& isWanted,
                   const Progress& progress) {
    const Workbook book(source, progress);
    std::optional<Table> chosen;
    for (const auto& [name, path] : book.sheets) {
        Table table = book.read(path);
        if (table.rowCount() == 0)
            continue;
        if (book.sheets.size() > 1)
            table.warnings.push_back(
                Message::tr("of the sheets in this workbook, \"%1\" was read").arg(snippet(name)));
        if (!isWanted || isWanted(table))
            return table;
        if (!chosen)
            chosen = std::move(table);
    }
    if (!chosen)
        source.fail(Message::tr("the file is empty"));
    return std::move(*chosen);
}

} // namespace regraft::io
