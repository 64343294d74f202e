#include "engine/io/text/table.h"

#include "engine/io/text/ascii.h"

namespace regraft::io {
namespace {

/// Reads the text with one separator, which may prove to be the wrong one.
class TableReading {
public:
    std::vector<TableRow> rows;
    std::size_t brokenQuote = notFound;
    std::size_t rowsWithPairs = 0;

    TableReading(std::string_view text, std::size_t start, char separator)
        : text_(text), at_(start), separator_(separator) {
        while (at_ < text_.size()) {
            TableRow row{at_};
            do
                row.cells.push_back(readCell());
            while (at_ < text_.size() && text_[at_++] == separator_);
            rowsWithPairs += row.filledCells() >= 2 ? 1 : 0;
            if (row.filledCells() > 0)
                rows.push_back(std::move(row));
        }
    }

    std::pair<std::size_t, bool> merit() const { return {rowsWithPairs, brokenQuote == notFound}; }

private:
    bool atCellEnd() const {
        return at_ == text_.size() || text_[at_] == separator_ || isLineEnd(text_[at_]);
    }

    void skipPadding() {
        while (!atCellEnd() && isBlank(text_[at_]))
            ++at_;
    }

    std::string readCell() {
        skipPadding();
        // ="007" is how Excel is told to keep a number as text.
        if (text_.substr(at_).starts_with("=\""))
            ++at_;
        std::string cell = text_.substr(at_).starts_with('"') ? readQuoted() : std::string();
        while (!atCellEnd())
            cell += text_[at_++];
        return withLinesJoined(trimmed(cell));
    }

    std::string readQuoted() {
        const std::size_t open = at_++;
        std::string cell;
        for (; at_ < text_.size(); ++at_) {
            if (text_[at_] == '"' && !text_.substr(++at_).starts_with('"')) {
                skipPadding();
                if (!atCellEnd())
                    break;
                return cell;
            }
            cell += text_[at_];
        }
        brokenQuote = std::min(brokenQuote, open);
        return cell;
    }

    std::string_view text_;
    std::size_t at_;
    char separator_;
};

} // namespace

std::size_t TableRow::filledCells() const {
    return cells.size() - static_cast<std::size_t>(std::ranges::count(cells, std::string()));
}

std::vector<TableRow> readTable(const Source& source) {
    const std::string_view text = source.text;
    // Excel's own way to state the separator.
    const bool stated = startsWithWord(text, "sep=") && lineEnd(text, 0) == 5;
    const std::size_t start = stated ? 5 : 0;
    const std::string_view separators = stated ? text.substr(4, 1) : "\t;,";

    TableReading best(text, start, separators.front());
    for (const char separator : separators.substr(1))
        if (TableReading other(text, start, separator); other.merit() > best.merit())
            best = std::move(other);
    if (best.brokenQuote != notFound)
        source.fail(best.brokenQuote,
                    Message::tr("this quote is not closed at the end of its cell"));
    return std::move(best.rows);
}

} // namespace regraft::io
