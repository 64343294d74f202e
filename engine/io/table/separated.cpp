#include "engine/io/limits.h"
#include "engine/io/table/formats.h"
#include "engine/io/text/ascii.h"

#include <map>

namespace regraft::io {
namespace {

/// Reads the text with one separator, which may prove to be the wrong one.
class SeparatedReading {
public:
    Table table;
    std::size_t brokenQuote = notFound;

    SeparatedReading(const Source& source, std::size_t start, char separator, std::size_t mostRows,
                     const Progress& progress)
        : text_(source.text), at_(start), separator_(separator) {
        table.fileName = source.name;
        table.separator = separator;
        if (mostRows == notFound)
            table.reserve(text_.size());
        while (at_ < text_.size() && table.rowCount() < mostRows) {
            const std::size_t line = line_;
            if (line % 0x1000 == 0)
                progress.report(static_cast<double>(at_) / static_cast<double>(text_.size()));
            do
                table.addCell(readCell());
            while (at_ < text_.size() && take() == separator_);
            table.endRow(line);
        }
    }

    /// The rows of two cells or more, and once more those of the commonest such width.
    std::pair<std::size_t, bool> merit() const {
        std::map<std::size_t, std::size_t> byWidth;
        std::size_t rows = 0;
        std::size_t even = 0;
        for (std::size_t row = 0; row < table.rowCount(); ++row) {
            if (table.filledCells(row) < 2)
                continue;
            ++rows;
            even = std::max(even, ++byWidth[table.width(row)]);
        }
        return {rows + even, brokenQuote == notFound};
    }

private:
    char take() {
        const char c = text_[at_++];
        line_ += c == '\n' || (c == '\r' && !text_.substr(at_).starts_with('\n')) ? 1 : 0;
        return c;
    }

    bool atCellEnd() const {
        return at_ == text_.size() || text_[at_] == separator_ || isLineEnd(text_[at_]);
    }

    void skipPadding() {
        while (!atCellEnd() && isBlank(text_[at_]))
            ++at_;
    }

    std::string_view readCell() {
        while (separator_ == ' ' && at_ < text_.size() && text_[at_] == ' ')
            ++at_;
        skipPadding();
        // ="007" is how Excel is told to keep a number as text.
        if (text_.substr(at_).starts_with("=\""))
            ++at_;
        const bool quoted = text_.substr(at_).starts_with('"');
        if (quoted)
            readQuoted();
        const std::size_t start = at_;
        while (!atCellEnd())
            ++at_;
        const std::string_view rest = text_.substr(start, at_ - start);
        if (!quoted)
            return trimmed(rest);
        return quoted_ = withLinesJoined(trimmed(quoted_.append(rest)));
    }

    void readQuoted() {
        const std::size_t open = at_++;
        quoted_.clear();
        while (at_ < text_.size()) {
            if (text_[at_] == '"' && !text_.substr(++at_).starts_with('"')) {
                skipPadding();
                if (atCellEnd())
                    return;
                break;
            }
            quoted_ += take();
        }
        brokenQuote = std::min(brokenQuote, open);
    }

    std::string_view text_;
    std::size_t at_;
    char separator_;
    std::size_t line_ = 1;
    std::string quoted_;
};

char likeliestSeparator(const Source& source, const Progress& progress) {
    constexpr std::size_t sampleRows = 500;
    const auto sample = [&](char separator) {
        return SeparatedReading(source, 0, separator, sampleRows, progress);
    };
    char best = '\t';
    auto bestMerit = sample(best).merit();
    // The semicolons of lineages, as in "d__Bacteria; p__Bacillota", may part rows as evenly.
    const std::string_view start = std::string_view(source.text).substr(0, 4096);
    const bool hasLineages = contains(start, ";p__") || contains(start, "; p__");
    for (const char separator : {';', ','})
        if (const auto merit = sample(separator).merit();
            merit > bestMerit || (hasLineages && best == ';' && merit == bestMerit))
            std::tie(best, bestMerit) = std::pair(separator, merit);
    // Names have bars and spaces too, so these serve only where the others part next to nothing.
    for (const char separator : {'|', ' '}) {
        const SeparatedReading reading = sample(separator);
        const std::size_t rows = reading.table.rowCount();
        if (rows >= 3 && 2 * bestMerit.first < rows && reading.merit().first + 2 >= 2 * rows)
            return separator;
    }
    return best;
}

} // namespace

Table readSeparated(const Source& source, const Progress& progress) {
    // Reading that many cells only to refuse them would take gigabytes.
    for (const char mark : {'\t', ';', ',', '|'})
        if (source.text.size() > limits::tableCells &&
            static_cast<std::size_t>(std::ranges::count(source.text, mark)) > limits::tableCells)
            source.fail(tooManyCells());
    // Excel's own way to state the separator.
    const bool stated = startsWithWord(source.text, "sep=") && lineEnd(source.text, 0) == 5;
    const char separator = stated ? source.text[4] : likeliestSeparator(source, progress);
    SeparatedReading reading(source, stated ? 5 : 0, separator, notFound, progress);
    if (reading.brokenQuote != notFound)
        source.fail(reading.brokenQuote,
                    Message::tr("this quote is not closed at the end of its cell"));
    if (separator == ' ')
        reading.table.warnings.push_back(
            Message::tr("the columns were taken to be parted by spaces"));
    return std::move(reading.table);
}

} // namespace regraft::io
