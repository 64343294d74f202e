#pragma once

#include "engine/layout/grouped_pair.h"
#include "engine/study/picture_words.h"
#include "engine/study/pipeline.h"

#include <set>

namespace regraft {

enum class Panel { Findings, Steps, Taxa, Groups, Concordance };

/// What the user can do in a view. Controls ask this, and never which view is showing.
struct Offers {
    std::set<Panel> panels{Panel::Findings, Panel::Steps, Panel::Taxa};
    Panel firstPanel = Panel::Findings; ///< Comes to the front in place of one that goes.
    /// Whether clades can be selected and searched for, and the picture exported.
    bool selection = false;
    /// Whether there are measures, tables and a consensus of two trees.
    bool comparison = false;
    /// Whether the user should be offered an outgroup or the midpoint, as neither tree has a root.
    bool rooting = false;
    std::optional<FindingView> region; ///< The view that shows more around this one.
    /// The trees whose weak edges one slider collapses, and its label.
    Sides<bool> threshold{true, true};
    Message thresholdLabel = Message::tr("Collapse support below");
};

struct TrailPlace {
    View view;
    Message name;
    std::size_t place = 0; ///< For Trail::returnTo.
};

/// A study as one view shows it: all that a picture and the panels beside it are made from.
struct ShownStudy {
    std::shared_ptr<const Matching> matching;           ///< Null until both sides are open.
    std::shared_ptr<const Comparison> comparison;       ///< Null unless two trees are compared.
    std::shared_ptr<const Explanation> explanation;     ///< Null without matched taxa.
    std::shared_ptr<const FindingSearch> findings;      ///< Null unless two trees are compared.
    std::shared_ptr<const TraitGroups> traitGroups;     ///< May be null.
    std::shared_ptr<const FindingSearch> groupFindings; ///< Null without those two.
    std::shared_ptr<const TraitGroups> listedGroups; ///< For the table of monophyly; may be null.
    std::shared_ptr<const SetAnalysis> set;          ///< Null unless concordance was counted.
    std::optional<Error> setFailure;                 ///< Why it was not.
    std::optional<MatchingTrait> betterMatch; ///< Of the pair or the set, if few names match.
    NodeId edgesWithinLeaves = 0; ///< The part of the RF distance that links alone cause.
    std::vector<UnknownTaxa> unknownTaxa;
    std::vector<Error> missingTraits;
    std::vector<Warning> warnings;

    /// The views that lead to the picture, its own last. Those that the trees no longer have, such
    /// as a clade that was dropped, are left out.
    std::vector<TrailPlace> trail;
    Offers offers;
    /// The groups that the picture is reduced to; null if it has every taxon.
    std::shared_ptr<const GroupedPair> grouped;
    std::shared_ptr<const Tanglegram> tanglegram; ///< Null if there is no tree to draw.
    std::shared_ptr<const Finding> finding;       ///< Whose groups the picture marks; may be null.
    Sides<NodeId> findingEdges{noNode, noNode}; ///< In the picture's pair, if it has them exactly.
    Message headline; ///< About the whole study, as far as is known without the findings.
    PictureWords words;
    std::vector<Message> preparation; ///< All that was done to the trees and changes their numbers.

    PlanTask wholePlan;
    PlanTask groupPlan; ///< Among the groups of the picture.

    const MatchedPair* pair() const { return matching ? matching->pair.get() : nullptr; }
    const Concordance* concordance() const { return set ? set->concordance.get() : nullptr; }
    /// The one that the player shows.
    const PlanTask& shownPlan() const { return grouped ? groupPlan : wholePlan; }
};

/// In the last view of the trail.
ShownStudy showStudy(Pipeline& study);

} // namespace regraft
