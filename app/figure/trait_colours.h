#pragma once

#include "app/figure/taxon_classes.h"
#include "engine/explain/taxon_traits.h"

#include <QColor>
#include <QString>

namespace regraft::app {

/// One trait as colours.
struct TraitColours {
    struct Category {
        std::string value; ///< Empty for the rare ones that are pooled, and for a step of a ramp.
        QColor colour;
    };

    std::string id;
    Message title;
    std::vector<Category>
        categories;         ///< By class: the commonest first, or a ramp from its low end.
    std::size_t pooled = 0; ///< The values that share the last category.
    std::vector<std::string> commonestPooled;
    bool isRamp = false;
    std::array<QString, 2> rampEnds;
    bool valuesAreColours = false; ///< They then need no legend.
    bool hasGaps = false;          ///< Some taxa have no colour.
    std::shared_ptr<const TaxonClasses> classes;

    /// `position` among the traits of one picture chooses the palette. O(n).
    static TraitColours of(const Trait& trait, const MatchedPair& pair, const GroupedPair* grouped,
                           const OwnColours& own, std::size_t position);
};

/// Taxa with a band of colour behind them.
struct ShadedTaxa {
    QString label;
    QColor colour;
    std::shared_ptr<const TaxonClasses> classes; ///< They are class 0.
};

/// For the shade that follows `count` others.
QColor nextShadeColour(std::size_t count);

} // namespace regraft::app
