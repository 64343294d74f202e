#include "app/figure/taxon_classes.h"

#include <algorithm>

namespace regraft::app {
namespace {

void addShare(std::vector<TaxonClasses::Share>& shares, TaxonClasses::Share more) {
    const auto at = std::ranges::lower_bound(shares, more.of, {}, &TaxonClasses::Share::of);
    if (at != shares.end() && at->of == more.of)
        at->taxa += more.taxa;
    else
        shares.insert(at, more);
}

} // namespace

TaxonClasses::TaxonClasses(Sides<std::vector<Class>> ofTaxa, const GroupedPair* grouped) {
    if (ofTaxa.right.empty())
        ofTaxa.right = ofTaxa.left;
    if (grouped == nullptr) {
        ofTaxa_ = std::move(ofTaxa);
        return;
    }
    for (const Side side : bothSides) {
        ofGroups_[side].resize(grouped->groups.size());
        for (TaxonId taxon = 0; taxon < grouped->groupOf.size(); ++taxon)
            if (const TaxonId group = grouped->groupOf[taxon]; group != noTaxon)
                addShare(ofGroups_[side][group], {ofTaxa[side][taxon], 1});
    }
}

bool TaxonClasses::mayShow(Class wanted) const {
    for (const Side side : bothSides)
        for (const std::vector<Share>& shares : ofGroups_[side])
            if (std::ranges::count(shares, wanted, &Share::of) > 0)
                return true;
    return ofGroups_.left.empty();
}

std::vector<TaxonClasses::Share> TaxonClasses::sharesOf(Side side, const Drawing& drawing,
                                                        NodeId row, bool sampling) const {
    constexpr NodeId sampleSize = 200;
    std::vector<Share> shares;
    forEachTaxonInRow(drawing, row, sampling ? sampleSize : noNode, [&](TaxonId taxon) {
        if (ofGroups_[side].empty())
            return addShare(shares, {ofTaxa_[side][taxon], 1});
        for (const Share share : ofGroups_[side][taxon])
            addShare(shares, share);
    });
    return shares;
}

TaxonClasses::Class TaxonClasses::mainClassOf(Side side, const Drawing& drawing, NodeId row,
                                              double least, bool sampling) const {
    const std::vector<Share> shares = sharesOf(side, drawing, row, sampling);
    double total = 0;
    for (const Share share : shares)
        total += share.taxa;
    const auto found =
        std::ranges::find_if(shares, [&](Share share) { return share.taxa >= least * total; });
    return found == shares.end() ? none : found->of;
}

} // namespace regraft::app
