#include "engine/layout/grouped_pair.h"

#include "engine/base/parallel.h"
#include "engine/compare/anchoring.h"
#include "engine/layout/outline.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>

namespace regraft {
namespace {

/// Reduces one tree, as seen from its drawn root, to one leaf for each group.
class Reducer {
public:
    Reducer(const Explanation& explanation, Side side, const GroupedPair& grouped,
            const std::vector<TaxonId>& delegates)
        : explanation_(explanation), side_(side), source_(explanation.index->pair->trees[side]),
          outline_(
              outlineOf(source_, explanation.index->roots[side], explanation.index->pair->rooted)),
          nodes_(outline_.size()) {
        for (NodeId node = outline_.size(); node-- > 1;) {
            Summary& here = nodes_[node];
            if (const TaxonId taxon = outline_.nodes[node].taxon; taxon != noTaxon) {
                const TaxonId group = grouped.groupOf[taxon];
                here.soleGroup = group == noTaxon ? mixed : group;
                here.usedChildren = group != noTaxon && delegates[group] == taxon ? 1 : 0;
            }
            Summary& above = nodes_[outline_.nodes[node].parent];
            above.soleGroup = above.soleGroup == noTaxon || above.soleGroup == here.soleGroup
                                  ? here.soleGroup
                                  : mixed;
            above.usedChildren += here.usedChildren > 0 ? 1 : 0;
            above.depth = std::fmax(above.depth, here.depth + std::fmax(lengthOf(node), 0.0F));
        }
    }

    AnchoredTree reduce(const std::vector<std::string>& names, std::vector<LeafGroup> groups,
                        bool rooted, const Message::Translator& translate) const {
        TreeBuilder builder;
        builder.setSupportScales(
            {source_.tree.supportScales().begin(), source_.tree.supportScales().end()});
        std::vector<TaxonId> taxa;
        std::vector<std::pair<NodeId, NodeId>>
            open; // Kept nodes from the root down, with their copies.
        for (NodeId node = 0; node < outline_.size();) {
            const Summary& here = nodes_[node];
            const bool isGroup = here.usedChildren > 0 && here.soleGroup != mixed;
            while (!open.empty() && outline_.end(open.back().first) <= node)
                open.pop_back();
            if (isGroup || (here.usedChildren > 1 && (open.empty() || !liesOnRoot(node)))) {
                const NodeId copy = builder.add(open.empty() ? noNode : open.back().second);
                if (!open.empty())
                    labelEdge(builder, copy, node, open.back().first, isGroup);
                if (isGroup) {
                    builder.setName(copy, names[taxa.emplace_back(here.soleGroup)]);
                    groups[here.soleGroup].depth = here.depth;
                } else if (!open.empty()) {
                    const Outline::Node& original = outline_.nodes[node];
                    builder.setName(
                        copy,
                        explanation_.names->withSize({{{side_, original.edge}}, original.turned()})
                            .text(translate));
                }
                open.emplace_back(node, copy);
            }
            node = isGroup || here.usedChildren == 0 ? outline_.end(node) : node + 1;
        }
        AnchoredTree reduced = anchored(std::move(builder).finish(), taxa, rooted);
        reduced.groups = std::make_shared<const std::vector<LeafGroup>>(std::move(groups));
        return reduced;
    }

private:
    static constexpr TaxonId mixed = noTaxon - 1;
    struct Summary {
        TaxonId soleGroup = noTaxon; ///< That of all the taxa below, or `mixed`.
        NodeId usedChildren = 0;     ///< That lead to the taxon that stands for a group.
        float depth = 0;
    };

    double shareOfEdge(NodeId node) const {
        const Outline::Node& here = outline_.nodes[node];
        return here.parent != 0 ? 1
               : here.turned()  ? 1 - outline_.root.fraction
                                : outline_.root.fraction;
    }
    bool liesOnRoot(NodeId node) const { return shareOfEdge(node) == 0; }
    float lengthOf(NodeId node) const {
        return static_cast<float>(source_.tree.length(outline_.nodes[node].edge) *
                                  shareOfEdge(node));
    }

    /// From all the edges up to `above`: their total length, and the highest support.
    void labelEdge(TreeBuilder& builder, NodeId copy, NodeId node, NodeId above,
                   bool isGroup) const {
        double length = isGroup ? nodes_[node].depth : 0;
        std::span<const double> supports;
        for (; node != above; node = outline_.nodes[node].parent) {
            length += source_.tree.length(outline_.nodes[node].edge) * shareOfEdge(node);
            const std::span<const double> more = source_.tree.supports(outline_.nodes[node].edge);
            if (!more.empty() && !liesOnRoot(node) &&
                (supports.empty() || more.front() > supports.front()))
                supports = more;
        }
        builder.setLength(copy, length);
        if (!isGroup)
            builder.setSupports(copy, supports);
    }

    const Explanation& explanation_;
    Side side_;
    const AnchoredTree& source_;
    Outline outline_;
    std::vector<Summary> nodes_;
};

} // namespace

NodeId disagreementsIn(const Explanation& explanation, const TaxonSet& set) {
    const IndexedPair& index = *explanation.index;
    if (set.complement) {
        const std::optional<Branch> edge = index.edgeOf(set);
        return edge && edge->side == Side::Left
                   ? explanation.disagreements->countBeyond(edge->edge, true)
                   : 0;
    }
    NodeId count = 0;
    for (const Branch branch : set.branches)
        if (branch.side == Side::Left)
            count += explanation.disagreements->countBeyond(branch.edge, false);
    return count;
}

GroupedPair rivalPair(const Explanation& explanation, const RivalGroups& groups,
                      const Message::Translator& translate) {
    std::vector<LeafGroup> sizes;
    for (const TaxonSet& set : groups)
        sizes.push_back({explanation.index->sizeOf(set)});
    MatchedPair pair;
    for (const Side side : bothSides) {
        TreeBuilder builder;
        const auto addLeaf = [&](NodeId parent, TaxonId group) {
            const GroupNames& names = *explanation.names;
            builder.setName(builder.add(parent), (group == 3 ? names.ofRest(groups[group])
                                                             : names.withSize(groups[group]))
                                                     .text(translate));
        };
        const NodeId root = builder.add(noNode);
        addLeaf(root, 3);
        const NodeId inner = builder.add(root);
        if (side == Side::Left)
            addLeaf(inner, 2);
        const NodeId joined = builder.add(inner);
        if (side == Side::Right)
            addLeaf(joined, 2);
        addLeaf(joined, 0);
        addLeaf(side == Side::Left ? joined : inner, 1);
        pair.trees[side] = anchored(std::move(builder).finish(), {3, 2, 0, 1}, false);
        pair.trees[side].groups = std::make_shared<const std::vector<LeafGroup>>(sizes);
    }
    return {std::make_shared<const MatchedPair>(std::move(pair)), {groups.begin(), groups.end()}};
}

GroupedPair groupedPair(const Explanation& explanation, const ChosenGroups& chosen,
                        const Message::Translator& translate, const Progress& progress) {
    const IndexedPair& index = *explanation.index;
    const TaxonId first = chosen.rooted ? 1 : 0;
    GroupedPair grouped{nullptr, std::vector<TaxonSet>(first),
                        std::vector<TaxonId>(index.pair->taxonCount(), noTaxon),
                        chosen.omittedGroups, chosen.omittedTaxa};
    std::vector<std::string> names(first);
    std::vector<LeafGroup> groups(first);
    std::vector<TaxonId> delegates(first, noTaxon);
    std::vector<TaxonId> scratch;
    for (const TaxonSet& set : chosen.groups) {
        const bool isRest = chosen.rest == grouped.groups.size() - first;
        TaxonId& delegate = delegates.emplace_back(noTaxon);
        std::size_t longest = 0;
        for (const std::span<const TaxonId> stretch : index.stretchesOf(set, scratch)) {
            for (const TaxonId taxon : stretch)
                grouped.groupOf[taxon] = static_cast<TaxonId>(grouped.groups.size());
            if (stretch.size() > longest) {
                longest = stretch.size();
                delegate = stretch.front();
            }
        }
        grouped.groups.push_back(set);
        names.push_back((isRest ? explanation.names->ofRest(set) : explanation.names->withSize(set))
                            .text(translate));
        groups.push_back({index.sizeOf(set), isRest ? 0 : disagreementsIn(explanation, set)});
    }
    progress.throwIfCancelled();
    MatchedPair pair{.rooted = chosen.rooted, .linking = index.pair->linking};
    forBothSides(index.pair->taxonCount(), [&](Side side) {
        pair.trees[side] = Reducer(explanation, side, grouped, delegates)
                               .reduce(names, groups, chosen.rooted, translate);
        if (pair.linking == Linking::None)
            return;
        // A single link has a leaf of its own in each tree.
        std::vector<std::string> labels = names;
        for (TaxonId group = first; group < labels.size(); ++group)
            if (groups[group].size == 1)
                labels[group] = index.pair->trees[side].label(delegates[group]);
        pair.trees[side].labels =
            std::make_shared<const std::vector<std::string>>(std::move(labels));
    });
    grouped.pair = std::make_shared<const MatchedPair>(std::move(pair));
    return grouped;
}

} // namespace regraft
