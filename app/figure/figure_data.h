#pragma once

#include "app/figure/drawn_counts.h"
#include "app/figure/trait_colours.h"
#include "engine/layout/grouped_pair.h"
#include "engine/layout/tanglegram.h"

#include <QStringList>

#include <set>

namespace regraft::app {

/// A tanglegram, and what a figure needs to know about all of it before drawing any part.
struct FigureData {
    std::shared_ptr<const Tanglegram> tanglegram;
    Sides<QString> titles;
    std::vector<Message> notes; ///< On all that is drawn other than the files gave it.
    std::shared_ptr<const GroupedPair> grouped; ///< Null if the leaves are single taxa.
    Message heading;
    bool needsSupports = false;       ///< Whatever the style says.
    Sides<QStringList> longestLabels; ///< Measuring these stands for measuring all.
    std::set<EdgeKind> kinds;
    bool hasFolds = false;
    bool foldsHideDifferences = false;
    bool leftOnly = false;            ///< The right tree is the left once more, and is not drawn.
    bool namesOnce = false;           ///< Both trees have one order, and share the left names.
    std::optional<TraitColours> tips; ///< They colour the connectors too.
    std::vector<TraitColours> strips;
    std::vector<ShadedTaxa> shades;
    std::shared_ptr<const DrawnCounts> counts; ///< May be null.

    /// Takes time in proportion to the trees.
    static FigureData of(std::shared_ptr<const Tanglegram> tanglegram, Sides<QString> titles,
                         std::vector<Message> notes = {});

    const MatchedPair& pair() const { return *tanglegram->pair; }
    /// The taxon of the picture that stands for one of the whole pair, or noTaxon.
    TaxonId shownAs(TaxonId taxon) const { return grouped ? grouped->groupOf[taxon] : taxon; }
    NodeId rows() const {
        return std::max(tanglegram->drawing(Side::Left).rows,
                        tanglegram->drawing(Side::Right).rows);
    }
};

/// The left tree in mid-plan is no longer that of its file.
QString titleAfter(const QString& title, std::size_t move);

/// The number of disagreements inside a group; empty for none, and for other rows.
QString rowBadge(const Drawing& drawing, NodeId node);

/// The text beside a leaf or a folded clade.
QString rowLabel(const Drawing& drawing, NodeId node);

} // namespace regraft::app
