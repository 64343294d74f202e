#include "engine/io/table/formats.h"
#include "engine/io/text/ascii.h"

#include <array>
#include <map>

namespace regraft::io {
namespace {

using Fields = std::vector<std::string_view>;

/// Where the rows of one kind of file have their values. Field 0 is the name, and so means none.
struct DatasetKind {
    std::string_view word;
    std::size_t value = 0;
    std::size_t colour = 0;
    bool hasSeveralValues = false; ///< From `value` on, headed by FIELD_LABELS.
};

constexpr std::array<DatasetKind, 13> datasetKinds{{{"DATASET_COLORSTRIP", 2, 1},
                                                    {"DATASET_SYMBOL", 6, 3},
                                                    {"DATASET_STYLE", 0, 3},
                                                    {"TREE_COLORS", 3, 2},
                                                    {"DATASET_TEXT", 1},
                                                    {"DATASET_SIMPLEBAR", 1},
                                                    {"DATASET_GRADIENT", 1},
                                                    {"LABELS", 1},
                                                    {"DATASET_BINARY", 1, 0, true},
                                                    {"DATASET_HEATMAP", 1, 0, true},
                                                    {"DATASET_MULTIBAR", 1, 0, true},
                                                    {"METADATA", 1, 0, true},
                                                    {"DATASET_PIECHART", 3, 0, true}}};

/// The lines that are neither empty nor comments.
class ItolLines {
public:
    explicit ItolLines(std::string_view text) : text_(text) {}

    /// Empty at the end.
    std::string_view next() {
        while (end_ < text_.size()) {
            start_ = end_;
            end_ = lineEnd(text_, start_);
            const std::string_view line = trimmed(text_.substr(start_, end_ - start_));
            end_ += text_.substr(end_).starts_with("\r\n") ? 2 : 1;
            ++number_;
            if (!line.empty() && !line.starts_with('#'))
                return line;
        }
        return {};
    }
    std::size_t offset() const { return start_; }
    std::size_t number() const { return number_; }

private:
    std::string_view text_;
    std::size_t start_ = 0;
    std::size_t end_ = 0;
    std::size_t number_ = 0;
};

/// A spreadsheet pads the line with separators.
std::string_view keywordOf(std::string_view line) {
    return line.substr(0, firstOf(line, " \t,"));
}

/// The commas of rgb(0,0,255) part nothing.
Fields fieldsOf(std::string_view line, char separator) {
    Fields fields;
    for (std::size_t at = 0; at <= line.size();) {
        const std::string_view rest = line.substr(at);
        const bool isColour = startsWithWord(rest, "rgb(") || startsWithWord(rest, "rgba(");
        const std::string_view field =
            rest.substr(0, rest.find(separator, isColour ? rest.find(')') : 0));
        if (separator != ' ' || !field.empty())
            fields.push_back(trimmed(field));
        at += field.size() + 1;
    }
    return fields;
}

class ItolReader {
public:
    explicit ItolReader(const Source& source) : source_(source), lines_(source.text) {
        const std::string_view word = keywordOf(lines_.next());
        const auto known = std::ranges::find(datasetKinds, word, &DatasetKind::word);
        if (known == datasetKinds.end())
            source.fail(lines_.offset(),
                        Message::tr("iTOL's %1 gives no value to each leaf, so it is no table of "
                                    "traits")
                            .arg(snippet(word)));
        kind_ = *known;
        table_.fileName = source.name;
        table_.isFromItol = true;
        readSettings();
    }

    Table read(const Progress& progress) && {
        const std::size_t values = addHeader();
        for (std::string_view line; !(line = lines_.next()).empty();) {
            progress.throwIfCancelled();
            addRow(fieldsOf(line, table_.separator), values);
        }
        if (table_.rowCount() < 2)
            source_.fail(Message::tr("no row follows the line DATA"));
        return std::move(table_);
    }

private:
    void readSettings() {
        for (std::string_view line; keywordOf(line = lines_.next()) != "DATA";) {
            const std::string_view keyword = keywordOf(line);
            if (line.empty())
                source_.fail(Message::tr("this file of iTOL lacks the line DATA"));
            if (keyword == "SEPARATOR")
                table_.separator = contains(line, "TAB")     ? '\t'
                                   : contains(line, "COMMA") ? ','
                                   : contains(line, "SPACE") ? ' '
                                                             : '\0';
            settings_[keyword] = line.substr(std::min(keyword.size() + 1, line.size()));
        }
        if (table_.separator == 0)
            source_.fail(lines_.offset(), Message::tr("a line SEPARATOR TAB, SPACE or COMMA must "
                                                      "come before the line DATA"));
        const Fields colours = setting("LEGEND_COLORS");
        const Fields labels = setting("LEGEND_LABELS");
        for (std::size_t at = 0; at < std::min(colours.size(), labels.size()); ++at)
            labelOfColour_.emplace(lowered(colours[at]), labels[at]);
    }

    Fields setting(std::string_view keyword) {
        Fields fields = fieldsOf(settings_[keyword], table_.separator);
        while (!fields.empty() && fields.back().empty())
            fields.pop_back();
        return fields;
    }

    /// Returns the number of values in a row.
    std::size_t addHeader() {
        std::string title;
        for (const std::string_view part : setting("DATASET_LABEL"))
            title.append(title.empty() ? "" : " ").append(part);
        if (title.empty())
            title = kind_.colour > 0 ? "colours" : "label";
        Fields headings = kind_.hasSeveralValues ? setting("FIELD_LABELS") : Fields();
        if (headings.empty())
            headings = {title};
        table_.addCell("id");
        for (const std::string_view heading : headings)
            table_.addCell(heading);
        if (kind_.colour > 0)
            table_.addCell(title + "__colour");
        table_.endRow(1);
        return headings.size();
    }

    void addRow(const Fields& fields, std::size_t values) {
        const auto field = [&](std::size_t at) {
            return at > 0 && at < fields.size() ? fields[at] : std::string_view();
        };
        table_.addCell(fields.front());
        if (kind_.colour > 0) {
            // Only a range has a label there; the others have a style of line or font.
            const bool hasLabel = kind_.word != "TREE_COLORS" || field(1) == "range";
            std::string label(hasLabel ? field(kind_.value) : "");
            for (std::size_t more = kind_.value + 1;
                 table_.separator == ' ' && !label.empty() && more < fields.size(); ++more)
                label.append(" ").append(fields[more]);
            const auto inLegend = labelOfColour_.find(lowered(field(kind_.colour)));
            table_.addCell(!label.empty()                     ? label
                           : inLegend != labelOfColour_.end() ? inLegend->second
                                                              : field(kind_.colour));
            table_.addCell(field(kind_.colour));
        }
        for (std::size_t at = kind_.value;
             kind_.colour == 0 && at < std::min(kind_.value + values, fields.size()); ++at)
            table_.addCell(valueOf(fields[at]));
        table_.endRow(lines_.number());
    }

    std::string_view valueOf(std::string_view text) const {
        // A filled shape is 1, an empty one 0, and no shape -1.
        if (kind_.word == "DATASET_BINARY")
            return text == "1" ? "filled" : text == "0" ? "empty" : text == "-1" ? "none" : text;
        return kind_.word == "DATASET_HEATMAP" && text == "X" ? "" : text;
    }

    const Source& source_;
    ItolLines lines_;
    DatasetKind kind_;
    std::map<std::string_view, std::string_view> settings_;
    std::map<std::string, std::string_view> labelOfColour_;
    Table table_;
};

} // namespace

bool looksLikeItol(std::string_view text) {
    constexpr std::size_t reach = 20'000;
    ItolLines lines(text.substr(0, reach));
    const std::string_view line = lines.next();
    const std::string_view word = keywordOf(line);
    if (line.find_first_not_of(" \t,", word.size()) != notFound)
        return false;
    return word.starts_with("DATASET_") ||
                   std::ranges::count(datasetKinds, word, &DatasetKind::word) > 0
               ? contains(text.substr(0, reach), "SEPARATOR")
               : word == "POPUP_INFO" || word == "COLLAPSE" || word == "PRUNE";
}

Table readItol(const Source& source, const Progress& progress) {
    return ItolReader(source).read(progress);
}

} // namespace regraft::io
