#pragma once

#include <string>

namespace regraft::app {

enum class PrintedSupports { All, Differing, Strong, Weak };
enum class CountsAs { Pies, Numbers, Both };

/// How figures look. Sizes are for export; the screen follows the rest.
struct FigureStyle {
    static constexpr double oneColumnMm = 89;
    static constexpr double twoColumnsMm = 183;

    double widthMm = twoColumnsMm;
    double heightMm = 0; ///< 0 is as tall as the names need.
    double dpi = 300;

    std::string fontFamily = "Arial";
    double fontSize = 7; ///< In points, like the widths below.
    bool italicNames = false;
    bool spacesInNames = false; ///< In place of underscores.
    double lineWidth = 0.6;
    double differenceWidth = 1.7;

    // Vermilion and blue are from Okabe and Ito's palette for colour-blind readers.
    std::string leftColour = "#d55e00";
    std::string rightColour = "#0072b2";
    std::string sharedColour = "#7a7f87";

    bool supports = false;
    PrintedSupports printedSupports = PrintedSupports::All;
    unsigned printedSupportColumn = 0; ///< From 1; 0 prints all that an edge has.
    CountsAs countsAs = CountsAs::Pies;
    bool legend = true;
    bool scaleBar = true;
    bool connectors = true;
    bool titles = true;
    bool notes = true; ///< On what was done to the trees.

    bool operator==(const FigureStyle&) const = default;
};

} // namespace regraft::app
