#pragma once

#include "app/options/figure_style.h"
#include "engine/compare/measures.h"
#include "engine/io/read_options.h"
#include "engine/study/choices.h"
#include "engine/traits/guesses/table_use.h"

#include <map>

namespace regraft::app {

/// The choices of a study, and those that only change how its picture looks. A project keeps them.
struct Settings : Choices {
    bool arrows = false;
    FigureStyle style;
    Sides<std::string> titles; ///< In place of the files' names, unless empty.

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
    TableChoices table;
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
    bool centralTree = false;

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
    /// The files of the tables, in the order in which they apply.
    std::vector<std::pair<std::string, TableUse>> tables() const {
        std::vector<std::pair<std::string, TableUse>> named{{renameFile, TableUse::ForRenaming},
                                                            {traitsFile, TableUse::ForTraits},
                                                            {linksFile, TableUse::ForLinks}};
        std::erase_if(named, [](const auto& each) { return each.first.empty(); });
        return named;
    }
};

} // namespace regraft::app
