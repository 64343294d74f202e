// Usage: time_stages LEFT RIGHT
// Prints, for each stage, its name, its best time of three in ms, and the peak MiB up to its end.

#include "app/figure/export.h"
#include "app/workspace/files.h"
#include "engine/layout/drawn_roots.h"
#include "tests/bench/measure.h"

#include <QGuiApplication>

#include <iostream>

using namespace regraft;
using namespace regraft::app;
using namespace regraft::testing;

namespace {

template <typename Work>
auto stage(const char* name, Work work) {
    std::shared_ptr<const decltype(work())> result;
    double best = HUGE_VAL;
    for (int round = 0; round < 3; ++round) {
        result.reset();
        best = std::min(best, millisecondsOf([&] {
                            result = std::make_shared<const decltype(work())>(work());
                        }));
    }
    std::cout << name << '\t' << best << '\t' << peakMebibytes() << std::endl;
    return result;
}

} // namespace

int main(int argc, char** argv) {
    const QGuiApplication application(argc, argv);
    const QStringList paths = QGuiApplication::arguments();
    const auto compared = stage("compare", [&] {
        const Sides<OpenTree> open = readBoth({{paths.value(1)}, {paths.value(2)}}).trees;
        const auto pair =
            std::make_shared<const MatchedPair>(matchTrees({open.left.tree, open.right.tree}));
        return std::pair(pair, compareTrees(*pair));
    });
    const std::shared_ptr<const MatchedPair>& pair = compared->first;
    stage("explain", [&] { return explainPair(pair, drawnRoots(*pair, compared->second, {})); });
    const auto arrangement =
        stage("untangle", [&] { return arrange(*pair, compared->second, {}); });
    {
        const auto tanglegram = stage("layout", [&] {
            return layOut(pair, compared->second, arrangement, {.folds = {false}});
        });
        stage("export", [&] {
            return exportFigure({std::make_shared<const FigureData>(FigureData::of(tanglegram))},
                                FigureFormat::Svg);
        });
    }
    stage("plan", [&] {
        const Plan plan = makePlan(*pair);
        return tellStory(*pair, plan).moves.size();
    });
}
