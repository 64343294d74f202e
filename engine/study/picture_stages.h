#pragma once

#include "engine/layout/finding_picture.h"
#include "engine/study/shown_study.h"

// The stages from an explained pair to its layout, which the views put together.
namespace regraft {

/// The clade of either drawn tree with this key, if there is one.
struct CladeStage {
    std::shared_ptr<const Explanation> explanation;
    CladeKey key = 0;

    std::optional<TaxonSet> make(const Progress& progress) const;
    bool operator==(const CladeStage&) const = default;
};

/// The backbone of a clade, or without one of the whole trees. A single taxon has none.
struct BackboneStage {
    std::shared_ptr<const Explanation> explanation;
    std::shared_ptr<const std::optional<TaxonSet>> clade;
    Language language;

    std::optional<GroupedPair> make(const Progress& progress) const;
    bool operator==(const BackboneStage&) const = default;
};

/// Nothing if there are too few.
struct FindingStage {
    std::shared_ptr<const FindingSearch> search;
    std::size_t rank = 0;

    std::optional<Finding> make(const Progress& progress) const;
    bool operator==(const FindingStage&) const = default;
};

struct FirstFindingStage {
    std::shared_ptr<const FindingSearch> search;
    std::size_t disagreement = 0;

    Finding make(const Progress& progress) const;
    bool operator==(const FirstFindingStage&) const = default;
};

struct SmallPictureStage {
    std::shared_ptr<const Explanation> explanation;
    std::shared_ptr<const Finding> finding;
    Language language;

    FindingPicture make(const Progress& progress) const;
    bool operator==(const SmallPictureStage&) const = default;
};

/// The groups of the disagreement that a finding belongs to.
struct RegionStage {
    std::shared_ptr<const Explanation> explanation;
    std::shared_ptr<const Finding> finding;
    Language language;

    GroupedPair make(const Progress& progress) const;
    bool operator==(const RegionStage&) const = default;
};

/// These lay out `shown.grouped`, or without groups every taxon: of both trees, or of the left.
std::shared_ptr<const Tanglegram> layOutPair(Pipeline& study, const ShownStudy& shown);
std::shared_ptr<const Tanglegram> layOutLeftTree(Pipeline& study, const ShownStudy& shown);
/// The open trees as they were read, with nothing between them. Null if there is none.
std::shared_ptr<const Tanglegram> layOutOpenTrees(Pipeline& study);

/// The rows that the left tree takes when it is folded by the trait of `shown.traitGroups`.
NodeId rowsWhenFolded(Pipeline& study, const ShownStudy& shown);

} // namespace regraft
