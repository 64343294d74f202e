#pragma once

#include "app/options/figure_style.h"
#include "engine/compare/measures.h"
#include "engine/io/read_options.h"
#include "engine/io/support_sources.h"
#include "engine/layout/tanglegram.h"
#include "engine/transform/plan.h"
#include "engine/tree/collapse.h"

#include <map>

namespace regraft::app {

/// The choices that shape a comparison and its picture. A project keeps them.
struct Settings {
    MatchOptions match;
    Sides<SupportChoice> supports;
    Sides<WeakEdges> weak; ///< They differ only in the threshold.
    CompareOptions compare;
    PlanOptions plan;
    OrderChoices order;
    DrawingChoices drawing;
    bool arrows = false;
    FigureStyle style;

    bool operator==(const Settings&) const = default;
};

/// What one run of a program is asked for. Indexes count from 0, and empty text is not given.
struct Request : Settings {
    std::vector<std::string> files;
    std::map<std::string, std::string> given; ///< The flags that were typed, with their values.

    bool help = false;
    bool version = false;
    Sides<std::optional<std::size_t>> treeIndex;
    ReadOptions reading;
    std::string renameFile;
    std::optional<std::size_t> step;

    bool json = false;
    bool list = false;
    bool allTrees = false;
    std::set<Measure> measures;
    std::string consensusFile;
    std::string disagreementsFile;
    std::string stepsFile;
    std::string moversFile;
    std::string treeFile;
    bool plainTrees = false;

    bool example = false;
    std::string figureFile;
    bool backbone = false;
    std::optional<std::size_t> disagreement;
    bool report = false;
    bool storyboard = false;
    bool animate = false;
    std::string steps;
    std::optional<std::pair<double, double>> rows;
    std::optional<std::pair<double, double>> depths;

    bool has(const std::string& flag) const { return given.contains(flag); }
};

} // namespace regraft::app
