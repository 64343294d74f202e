#include "app/workspace/measures.h"

namespace regraft::app {

Measures::Measures(const Results& results) : results_(results) {
    connect(&results, &Results::analysisChanged, this, &Measures::follow);
}

void Measures::setWanted(bool wanted) {
    wanted_ = wanted;
    follow();
}

const MeasureRow* Measures::row(Measure measure) const {
    const auto found = rows_.find(measure);
    return found == rows_.end() ? nullptr : &found->second;
}

void Measures::follow() {
    const std::shared_ptr<const MatchedPair> pair =
        results_.hasComparison() ? results_.analysis().matching->pair : nullptr;
    if (std::exchange(pair_, pair) != pair) {
        jobs_.cancel();
        rows_.clear();
        emit changed();
    }
    if (!wanted_)
        jobs_.cancel();
    if (!wanted_ || !pair_ || jobs_.isBusy())
        return;
    for (const Measure measure : allMeasures)
        if (!rows_.contains(measure))
            jobs_.start(
                [pair = pair_, measure](const Progress& progress) -> MeasureRow {
                    try {
                        return measureRow(*pair, measure, progress);
                    } catch (const std::bad_alloc&) {
                        return {measure, Failure::fromCurrentException().cause};
                    }
                },
                [this](const MeasureRow& found) {
                    rows_[found.measure] = found;
                    emit changed();
                });
}

} // namespace regraft::app
