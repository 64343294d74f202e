#pragma once

#include "app/figure/drawn_counts.h"
#include "app/figure/row_labels.h"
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

/// What ties the sentence of a finding to its picture.
struct MarkedFinding {
    std::shared_ptr<const TaxonClasses> roles; ///< Each class is a Finding::Role.
    Sides<NodeId> edges; ///< In the picture's pair; noNode if it does not have them exactly.
    Sides<std::optional<Message>> supports;
};

/// A tanglegram, and what a figure needs to know about all of it before drawing any part.
struct FigureData {
    std::shared_ptr<const Tanglegram> tanglegram;
    std::shared_ptr<const GroupNames> names; ///< Of the whole pair; null if there is none.
    std::shared_ptr<const RowLabels> labels;
    ByColumn<TreeColumn> columns;
    QString setTitle; ///< Of the set whose counts a single tree carries.
    PictureWords words;
    std::shared_ptr<const GroupedPair> grouped; ///< Null if the leaves are single taxa.
    std::set<EdgeKind> kinds;
    bool hasFolds = false;
    bool foldsHideDifferences = false;
    bool hasScatteredGroups = false; ///< That are no clade of their tree.
    std::optional<MarkedFinding> finding;
    std::optional<TraitColours> tips; ///< They colour the connectors too.
    std::vector<TraitColours> strips;
    std::vector<ShadedTaxa> shades;
    std::shared_ptr<const DrawnCounts> counts; ///< May be null.

    /// Trees with matched taxa get connectors, and the last of them faces the others. Takes time in
    /// proportion to the trees.
    static FigureData of(std::shared_ptr<const Tanglegram> tanglegram,
                         std::shared_ptr<const GroupNames> names = nullptr);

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

} // namespace regraft::app
