#include "app/cli/measures.h"

#include "app/cli/output.h"
#include "engine/base/text.h"

#include <algorithm>

namespace regraft::cli {
namespace {

std::vector<std::string_view> disagreeingNames(const MatchedPair& pair, const MeasureRow& row) {
    std::vector<std::string_view> names;
    for (const TaxonId taxon : row.dropped)
        names.push_back(pair.name(taxon));
    std::ranges::sort(names);
    return names;
}

} // namespace

std::vector<MeasureRow> computeMeasures(const Request& request, const MatchedPair& pair,
                                        std::vector<Message>& warnings) {
    std::vector<MeasureRow> rows;
    for (const Measure measure : request.measures)
        if (rows.emplace_back(measureRow(pair, measure)).obstacle)
            warnings.push_back(*rows.back().obstacle);
    if (const std::optional<Message> caveat = rows.empty() ? std::nullopt : measureCaveat(pair))
        warnings.push_back(*caveat);
    return rows;
}

void writeMeasures(JsonWriter& json, const MatchedPair& pair, const std::vector<MeasureRow>& rows,
                   bool list) {
    for (const MeasureRow& row : rows) {
        const auto write = [&](const std::string& key, const std::string& digits,
                               double normalized) {
            json.key(key).digits(row.obstacle ? "null" : digits);
            json.field(key + "_normalized", row.obstacle ? missingLength : normalized);
        };
        write(std::array{"quartet", "information",
                         "agreement"}[static_cast<std::size_t>(row.measure)],
              row.digits, row.normalized);
        if (row.measure == Measure::Quartet)
            write("quartet_conflicts", row.conflicts.digits, row.conflictsNormalized);
        if (row.measure == Measure::Agreement && list && !row.obstacle)
            json.field("disagreeing_taxa", disagreeingNames(pair, row));
    }
}

void printMeasures(const MatchedPair& pair, const std::vector<MeasureRow>& rows, bool list) {
    for (const MeasureRow& row : rows) {
        const std::string share = " (" + formatNumber(100 * row.normalized, 3) + "%)";
        const auto field = [&](const char* label, const std::string& value) {
            printField(label, row.obstacle ? "past its limit" : value);
        };
        if (row.measure == Measure::Quartet)
            field("Quartet distance",
                  row.digits + share + ", of which both trees resolve " + row.conflicts.digits);
        else if (row.measure == Measure::Information)
            field("Information", readable(row.value) + " bits" + share);
        else
            field("Taxa that agree", row.digits + share);
        if (list && !row.dropped.empty())
            print("\nOutside a largest subtree on which the trees agree:\n");
        for (const std::string_view name :
             list ? disagreeingNames(pair, row) : std::vector<std::string_view>())
            print("  " + std::string(name) + '\n');
    }
}

} // namespace regraft::cli
