#include "engine/study/tree_edit.h"

#include "engine/compare/anchoring.h"
#include "engine/io/text/name_forms.h"
#include "engine/tree/restrict.h"

#include <algorithm>
#include <set>

namespace regraft {
namespace {

/// Whether a leaf of an open tree is in a group: yes, no, or unknown for a name outside the pair.
using Membership = std::function<std::optional<bool>(NodeId leaf)>;

Membership byTaxon(const Matching& matching, Side side, TaxonChoice isMember) {
    const Tree& open = matching.renamed[side];
    const AnchoredTree& matched = matching.pair->trees[side];
    if (!matched.linked)
        return [taxa = taxaOfSource(open, matched), isMember = std::move(isMember)](NodeId leaf) {
            return taxa[leaf] == noTaxon ? std::nullopt : isMember(taxa[leaf]);
        };
    // A leaf with links both inside and outside the group is neither.
    std::map<std::uint32_t, std::optional<bool>> byIdentity;
    for (TaxonId taxon = matching.pair->rooted ? 1 : 0; taxon < matched.leafOf.size(); ++taxon) {
        const std::uint32_t identity =
            matched.linked->tree.leafIdentity(matched.linked->leafOf[taxon]);
        if (const auto entry = byIdentity.emplace(identity, isMember(taxon)).first;
            entry->second != isMember(taxon))
            entry->second.reset();
    }
    return [open, byIdentity = std::move(byIdentity)](NodeId leaf) {
        const auto found = byIdentity.find(open.leafIdentity(leaf));
        return found == byIdentity.end() || !open.isLeaf(leaf) ? std::nullopt : found->second;
    };
}

/// The tree rooted between the group and the rest; `exact` is cleared if no edge parts them.
Tree rootedBetween(const Tree& open, const Membership& membership, bool& exact) {
    const Tree tree = withoutUnaryNodes(open);
    std::vector<bool> inside(tree.size());
    std::vector<bool> outside(tree.size());
    for (NodeId node = 0, original = 0; node < tree.size(); ++node) {
        if (!tree.isLeaf(node))
            continue;
        while (!open.isLeaf(original))
            ++original;
        if (const std::optional<bool> member = membership(original++))
            (*member ? inside : outside)[node] = true;
    }
    const NodeId edge = bestSeparatingEdge(tree, inside, outside);
    std::set<bool> sides;
    for (NodeId node = 0; node < tree.size(); ++node)
        if (inside[node] || outside[node])
            sides.insert(inside[node] == tree.contains(edge, node));
    exact = exact && sides.size() == 1;
    return rerooted(tree, {edge, 0.5});
}

/// Each name as typed, or else in any letter case. Throws Error for one that no leaf has.
std::set<std::string> keysOfLeavesNamed(const Matching& matching,
                                        const std::vector<std::string>& names) {
    std::map<std::string, std::set<std::string>> alike;
    for (const std::string& name : names)
        alike[io::caseless(name)];
    for (const Side side : matching.inputs.sides) {
        const Tree& tree = matching.renamed[side];
        for (const NodeId leaf : leavesOf(tree))
            if (const auto entry = alike.find(io::caseless(tree.name(leaf))); entry != alike.end())
                entry->second.insert(matchingKey(tree.name(leaf)));
    }
    std::set<std::string> keys;
    for (const std::string& name : names) {
        const std::string key = matchingKey(name);
        const std::set<std::string>& found = alike[io::caseless(name)];
        if (found.empty())
            throw Error(Message::tr("neither tree has a leaf named \"%1\"").arg(key));
        found.contains(key) ? void(keys.insert(key)) : keys.insert(found.begin(), found.end());
    }
    return keys;
}

std::optional<Message> noteUnless(bool exact) {
    if (exact)
        return std::nullopt;
    return Message::tr("no edge parts exactly those taxa from the rest, so the root is on the edge "
                       "that comes closest");
}

} // namespace

void TreeEdit::applyTo(StudyInputs& inputs) const {
    inputs.match.rooted = inputs.match.rooted || comparesRooted;
    for (const Side side : bothSides) {
        inputs.order.ownRoot[side] = ownRoot[side].value_or(inputs.order.ownRoot[side]);
        if (!trees[side])
            continue;
        StudyTree& open = inputs.trees[side];
        open.tree = *trees[side];
        std::vector<std::string> names = *open.dropped;
        names.insert(names.end(), dropped[side].begin(), dropped[side].end());
        open.dropped = std::make_shared<const std::vector<std::string>>(std::move(names));
        if (setsRoots)
            open.rooted = open.rerooted = true;
    }
}

TreeEdit rootOnOutgroup(const Matching& matching, const std::vector<std::string>& names) {
    const std::set<std::string> keys = keysOfLeavesNamed(matching, names);
    TreeEdit edit;
    bool exact = true;
    for (const Side side : matching.inputs.sides) {
        bool hasOutgroup = false;
        const Membership named = [&](NodeId leaf) {
            const bool found = keys.contains(matchingKey(matching.renamed[side].name(leaf)));
            hasOutgroup = hasOutgroup || found;
            return found;
        };
        bool parted = true;
        Tree rooted = rootedBetween(matching.inputs.trees[side].tree, named, parted);
        if (hasOutgroup) {
            edit.trees[side] = std::move(rooted);
            exact = exact && parted;
        }
        edit.ownRoot[side] = hasOutgroup;
    }
    edit.comparesRooted = edit.trees.left && edit.trees.right;
    edit.note = noteUnless(exact);
    return edit;
}

TreeEdit rootAround(const Matching& matching, Side side, const TaxonChoice& isChosen) {
    TreeEdit edit;
    bool exact = true;
    edit.trees[side] =
        rootedBetween(matching.inputs.trees[side].tree, byTaxon(matching, side, isChosen), exact);
    edit.ownRoot[side] = true;
    edit.note = noteUnless(exact);
    return edit;
}

TreeEdit rootAtMidpoint(const Matching& matching, Side side) {
    const Tree tree = withoutUnaryNodes(matching.inputs.trees[side].tree);
    TreeEdit edit;
    edit.trees[side] = rerooted(tree, midpoint(tree));
    edit.ownRoot[side] = true;
    if (!hasAllLengths(tree))
        edit.note = Message::tr("lengths are missing, so the midpoint is counted in edges");
    return edit;
}

TreeEdit dropTaxa(const Matching& matching, const TaxonChoice& isChosen) {
    const MatchedPair& pair = *matching.pair;
    TaxonId kept = 0;
    for (TaxonId taxon = 0; taxon < pair.taxonCount(); ++taxon)
        kept += isChosen(taxon).value_or(false) && !pair.isRootTaxon(taxon) ? 0 : 1;
    if (kept < (pair.rooted ? 4 : 3))
        throw Error(Message::tr("dropping these taxa would leave too few to compare"));
    TreeEdit edit{.setsRoots = false};
    for (const Side side : matching.inputs.sides) {
        const Tree& tree = matching.inputs.trees[side].tree;
        const Membership dropped = byTaxon(matching, side, isChosen);
        std::vector<bool> keep(tree.size());
        for (NodeId node = 0; node < tree.size(); ++node)
            if (!(keep[node] = !dropped(node).value_or(false)))
                edit.dropped[side].emplace_back(matching.renamed[side].name(node));
        edit.trees[side] = restrictTo(tree, keep);
    }
    return edit;
}

} // namespace regraft
