#pragma once

#include "engine/layout/tanglegram.h"

#include <QStringList>

#include <set>

namespace regraft::app {

/// A tanglegram, and what a figure needs to know about all of it before drawing any part.
struct FigureData {
    std::shared_ptr<const Tanglegram> tanglegram;
    Sides<QString> titles;
    std::vector<Message> notes;       ///< On all that is drawn other than the files gave it.
    Sides<QStringList> longestLabels; ///< Measuring these stands for measuring all.
    std::set<EdgeKind> kinds;
    bool hasFolds = false;
    bool foldsHideDifferences = false;

    /// Takes time in proportion to the trees.
    static FigureData of(std::shared_ptr<const Tanglegram> tanglegram, Sides<QString> titles,
                         std::vector<Message> notes = {});

    const MatchedPair& pair() const { return *tanglegram->pair; }
    NodeId rows() const {
        return std::max(tanglegram->drawing(Side::Left).rows,
                        tanglegram->drawing(Side::Right).rows);
    }
};

/// The left tree in mid-plan is no longer that of its file.
QString titleAfter(const QString& title, std::size_t move);

/// The text beside a leaf or a folded clade.
QString rowLabel(const Drawing& drawing, NodeId node);

} // namespace regraft::app
