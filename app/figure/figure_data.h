#pragma once

#include "app/figure/drawn_counts.h"
#include "app/figure/trait_colours.h"
#include "engine/layout/grouped_pair.h"
#include "engine/layout/tanglegram.h"
#include "engine/study/picture_words.h"

#include <QStringList>

#include <set>

namespace regraft::app {

/// How the tree in one column of a picture is set.
struct TreeColumn {
    /// What lies between its names and the next column.
    enum Join {
        None,
        Connectors,
        SharedNames, ///< The next tree has its leaves in the same order, and no names of its own.
    };

    QString title;
    bool facesRight = true; ///< Its root is on the left, and its names are on the right.
    Join toNext = None;
    QStringList longestLabels; ///< Measuring these stands for measuring all.
};

/// A tanglegram, and what a figure needs to know about all of it before drawing any part.
struct FigureData {
    std::shared_ptr<const Tanglegram> tanglegram;
    ByColumn<TreeColumn> columns;
    QString setTitle; ///< Of the set whose counts a single tree carries.
    PictureWords words;
    std::shared_ptr<const GroupedPair> grouped; ///< Null if the leaves are single taxa.
    std::set<EdgeKind> kinds;
    bool hasFolds = false;
    bool foldsHideDifferences = false;
    std::optional<TraitColours> tips; ///< They colour the connectors too.
    std::vector<TraitColours> strips;
    std::vector<ShadedTaxa> shades;
    std::shared_ptr<const DrawnCounts> counts; ///< May be null.

    /// Trees with matched taxa get connectors, and the last of them faces the others. Takes time in
    /// proportion to the trees.
    static FigureData of(std::shared_ptr<const Tanglegram> tanglegram);

    bool comparesTrees() const { return columns.front().toNext != TreeColumn::None; }
    /// Only for trees with matched taxa.
    const MatchedPair& pair() const { return *tanglegram->pair; }
    /// The taxon of the picture that stands for one of the whole pair, or noTaxon.
    TaxonId shownAs(TaxonId taxon) const { return grouped ? grouped->groupOf[taxon] : taxon; }
    /// Of the column that has most.
    NodeId rows() const;
};

/// The left tree in mid-plan is no longer that of its file.
QString titleAfter(const QString& title, std::size_t move);

/// The number of disagreements inside a group; empty for none, and for other rows.
QString rowBadge(const Drawing& drawing, NodeId node);

/// The text beside a leaf or a folded clade.
QString rowLabel(const Drawing& drawing, NodeId node);

} // namespace regraft::app
