#include "app/options/hints.h"

namespace regraft::app {

std::string hintOn(const MatchingTrait& trait) {
    return std::string("\nWith ") + (trait.isSpecies ? "--species-by '" : "--match-by '") +
           trait.source.id + "', the trees have " + std::to_string(trait.taxa) + " taxa in common.";
}

std::string hintOn(TableUse use) {
    return use == TableUse::ForRenaming
               ? "\nIf it is a renaming, head its two columns \"old\" and \"new\"."
               : "\nThe flag --table-names likely matches them, and --names-column takes another "
                 "column.";
}

} // namespace regraft::app
