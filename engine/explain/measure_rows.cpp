#include "engine/explain/measure_rows.h"

#include "engine/base/text.h"

namespace regraft {

MeasureRow measureRow(const MatchedPair& pair, Measure measure, const Progress& progress) {
    if (measure == Measure::Quartet) {
        const auto [found, obstacle] = quartetDistance(pair, progress);
        if (!found)
            return {measure, obstacle};
        return {measure,
                {},
                found->different.digits,
                found->different.approximate,
                found->normalized,
                found->conflicts,
                found->conflictsNormalized};
    }
    if (measure == Measure::Information) {
        const auto [found, obstacle] = informationDistance(pair, progress);
        if (!found)
            return {measure, obstacle};
        return {measure, {}, formatNumber(found->bits), found->bits, found->normalized};
    }
    const auto [found, obstacle] = agreementSubtree(pair, progress);
    if (!found)
        return {measure, obstacle};
    return {.measure = measure,
            .digits = std::to_string(found->taxa.size()),
            .value = static_cast<double>(found->taxa.size()),
            .normalized = found->normalized,
            .dropped = found->dropped};
}

} // namespace regraft
