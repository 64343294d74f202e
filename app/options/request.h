#pragma once

#include "app/options/figure_style.h"
#include "engine/compare/linking.h"
#include "engine/compare/measures.h"
#include "engine/explain/strong_support.h"
#include "engine/explain/taxon_traits.h"
#include "engine/io/read_options.h"
#include "engine/io/support_sources.h"
#include "engine/layout/tanglegram.h"
#include "engine/sets/set_reading.h"
#include "engine/transform/plan.h"
#include "engine/tree/collapse.h"

#include <map>

namespace regraft::app {

/// The ids of the traits that the picture shows. Empty text is none.
struct TraitChoices {
    std::string colourBy;
    std::vector<std::string> strips;
    std::string labelBy{automaticLabels};
    std::string groupBy;

    bool operator==(const TraitChoices&) const = default;
};

/// The choices that shape a comparison and its picture. A project keeps them.
struct Settings {
    MatchOptions match;
    Sides<SupportChoice> supports;
    Sides<WeakEdges> weak; ///< They differ only in the threshold.
    Sides<StrongSupportChoice> strongSupport;
    CompareOptions compare;
    PlanOptions plan;
    OrderChoices order;
    DrawingChoices drawing;
    bool arrows = false;
    FigureStyle style;
    Sides<std::string> titles; ///< In place of the files' names, unless empty.
    TraitChoices traits;
    LinkChoice links;
    bool concordance = false; ///< Of the left tree's edges with the set on the right.
    double burnInPercent = 0;

    /// For the set on one side.
    SetOptions setOptions(Side side, std::shared_ptr<const Renaming> renaming) const {
        return {std::move(renaming), supports[side], weak[side], match, burnInPercent};
    }

    bool operator==(const Settings&) const = default;
};

inline constexpr std::size_t allFindings = std::numeric_limits<std::size_t>::max();

/// What one run of a program is asked for. Indexes count from 0, and empty text is not given.
struct Request : Settings {
    std::vector<std::string> files;
    std::map<std::string, std::string> given; ///< The flags that were typed, with their values.

    bool help = false;
    bool version = false;
    Sides<std::optional<std::size_t>> treeIndex;
    ReadOptions reading;
    std::string renameFile;
    std::string traitsFile;
    std::string linksFile;
    std::optional<std::size_t> step;

    bool json = false;
    bool list = false;
    bool allTrees = false;
    std::set<Measure> measures;
    std::string consensusFile;
    std::optional<std::size_t> findings; ///< How many to list; may be allFindings.
    std::string findingsFile;
    std::string disagreementsFile;
    std::string stepsFile;
    std::string moversFile;
    std::string treeFile;
    std::string groupsFile;
    std::string edgesFile;
    bool plainTrees = false;
    double thresholdPercent = 50;

    bool example = false;
    std::string figureFile;
    bool backbone = false;
    std::optional<std::size_t> disagreement;
    std::optional<std::size_t> finding;
    bool report = false;
    bool storyboard = false;
    bool animate = false;
    std::string steps;
    std::optional<std::pair<double, double>> rows;
    std::optional<std::pair<double, double>> depths;

    bool has(const std::string& flag) const { return given.contains(flag); }
    bool linksLeaves() const { return has("links") || links.linking() != Linking::None; }
};

} // namespace regraft::app
