#include "app/workspace/tree_edits.h"

#include "app/figure/words.h"
#include "engine/base/text.h"
#include "engine/compare/anchoring.h"
#include "engine/tree/restrict.h"

namespace regraft::app {
namespace {

/// Whether a leaf of an open tree is in a group: yes, no, or unknown for a name outside the pair.
using Membership = std::function<std::optional<bool>(NodeId leaf)>;

Membership byTaxon(const Analysis& analysis, Side side,
                   std::function<std::optional<bool>(TaxonId)> isMember) {
    const Tree& open = analysis.matching->renamed[side];
    const AnchoredTree& matched = analysis.pair()->trees[side];
    if (!matched.linked)
        return [taxa = taxaOfSource(open, matched), isMember = std::move(isMember)](NodeId leaf) {
            return taxa[leaf] == noTaxon ? std::nullopt : isMember(taxa[leaf]);
        };
    // A leaf whose links differ is unknown.
    std::map<std::uint32_t, std::optional<bool>> byIdentity;
    for (TaxonId taxon = analysis.pair()->rooted ? 1 : 0; taxon < matched.leafOf.size(); ++taxon) {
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

/// Of the whole pair's taxa, those under a node of the picture; unknown for any that it leaves out.
std::function<std::optional<bool>(TaxonId)>
taxaUnder(const std::shared_ptr<const FigureData>& picture,
          const std::shared_ptr<const Drawing>& drawing, NodeId node) {
    return [=](TaxonId taxon) {
        const TaxonId shown = picture->shownAs(taxon);
        return shown == noTaxon ? std::nullopt : std::optional(drawing->holds(node, shown));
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
std::set<std::string> keysOfLeavesNamed(const Sides<Tree>& trees, const QStringList& names) {
    const auto folded = [](const std::string& key) { return fromUtf8(key).toCaseFolded(); };
    QMap<QString, std::set<std::string>> alike;
    for (const QString& name : names)
        alike[folded(matchingKey(name.trimmed().toStdString()))];
    for (const Side side : bothSides)
        for (const NodeId leaf : leavesOf(trees[side]))
            if (const std::string key = matchingKey(trees[side].name(leaf));
                alike.contains(folded(key)))
                alike[folded(key)].insert(key);
    std::set<std::string> keys;
    for (const QString& name : names) {
        const std::string key = matchingKey(name.trimmed().toStdString());
        const std::set<std::string>& found = alike[folded(key)];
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

TreeEdits::TreeEdits(Document& document, const Results& results, const Player& player)
    : document_(document), results_(results), player_(player) {
    connect(&jobs_, &JobQueue::failed, this, &TreeEdits::failed);
}

bool TreeEdits::isPossible() const {
    const Analysis& analysis = results_.analysis();
    return analysis.pair() && analysis.figureData == player_.figureData() &&
           analysis.state.matchesLike(document_.state());
}

void TreeEdits::run(const QString& name, const std::function<Outcome(const Analysis&)>& edit) {
    if (!isPossible())
        return;
    jobs_.start([analysis = results_.analysis(), edit](const Progress&) { return edit(analysis); },
                [this, name, basis = document_.state()](const Outcome& outcome) {
                    if (!basis.matchesLike(document_.state()))
                        return;
                    document_.change(name, [&](State& state) { apply(outcome, state); });
                    if (outcome.note)
                        emit noted(asSentence(translated(*outcome.note)));
                    if (outcome.setsRoots && !basis.match.rooted)
                        emit noted(outcome.comparesRooted
                                       ? tr("The trees now compare rooted.")
                                       : tr("The trees still compare unrooted, so the root changes "
                                            "only the picture."));
                    emit applied();
                });
}

void TreeEdits::apply(const Outcome& outcome, State& state) {
    state.match.rooted = state.match.rooted || outcome.comparesRooted;
    for (const Side side : bothSides) {
        OpenTree& open = state.trees[side];
        state.order.ownRoot[side] = outcome.ownRoot[side].value_or(state.order.ownRoot[side]);
        if (!outcome.trees[side] || (side == Side::Right && state.showsOverview()))
            continue;
        open.tree = *outcome.trees[side];
        if (outcome.setsRoots)
            open.rooted = open.rerooted = true;
        std::vector<std::string> dropped = *open.dropped;
        dropped.insert(dropped.end(), outcome.dropped[side].begin(), outcome.dropped[side].end());
        open.dropped = std::make_shared<const std::vector<std::string>>(std::move(dropped));
    }
}

void TreeEdits::rerootAt(DrawnNode drawn) {
    run(tr("Reroot"), [drawn, picture = player_.figureData(),
                       drawing =
                           player_.frame()->scenes[drawn.side].drawing](const Analysis& analysis) {
        const NodeId taxa = drawing->taxonCounts[drawn.node];
        if (taxa == 0 || taxa == drawing->taxonCounts[0])
            throw Error(Message::tr("a root needs names that both trees have on each side of it"));
        Outcome outcome;
        bool exact = true;
        outcome.trees[drawn.side] = rootedBetween(
            analysis.state.trees[drawn.side].tree,
            byTaxon(analysis, drawn.side, taxaUnder(picture, drawing, drawn.node)), exact);
        outcome.ownRoot[drawn.side] = true;
        outcome.note = noteUnless(exact);
        return outcome;
    });
}

void TreeEdits::rootOnOutgroup(const QStringList& names) {
    run(tr("Root on outgroup"), [names](const Analysis& analysis) {
        const std::set<std::string> keys = keysOfLeavesNamed(analysis.matching->renamed, names);
        Outcome outcome;
        bool exact = true;
        for (const Side side : bothSides) {
            bool any = false;
            const Membership named = [&](NodeId leaf) {
                const bool found =
                    keys.contains(matchingKey(analysis.matching->renamed[side].name(leaf)));
                any = any || found;
                return found;
            };
            bool parted = true;
            Tree rooted = rootedBetween(analysis.state.compared(side).tree, named, parted);
            if (any) {
                outcome.trees[side] = std::move(rooted);
                exact = exact && parted;
            }
            outcome.ownRoot[side] = any;
        }
        outcome.comparesRooted =
            outcome.trees.left && outcome.trees.right && !analysis.state.showsOverview();
        outcome.note = noteUnless(exact);
        return outcome;
    });
}

void TreeEdits::rootAtMidpoint(Side side) {
    run(tr("Root at the midpoint"), [side](const Analysis& analysis) {
        const Tree tree = withoutUnaryNodes(analysis.state.compared(side).tree);
        Outcome outcome;
        outcome.trees[side] = rerooted(tree, midpoint(tree));
        outcome.ownRoot[side] = true;
        if (!hasAllLengths(tree))
            outcome.note = Message::tr("lengths are missing, so the midpoint is counted in edges");
        return outcome;
    });
}

void TreeEdits::rootLikeTheOther(Side side) {
    run(tr("Root like the other tree"), [side](const Analysis& analysis) {
        const Drawing& model = analysis.figureData->tanglegram->drawing(opposite(side));
        // The first clade that has some of the taxa but not all. No fold hides all, so there is
        // one.
        NodeId part = 1;
        while (model.taxonCounts[part] % model.taxonCounts[0] == 0)
            ++part;
        Outcome outcome;
        bool exact = true;
        outcome.trees[side] = rootedBetween(
            analysis.state.compared(side).tree,
            byTaxon(
                analysis, side,
                taxaUnder(analysis.figureData,
                          analysis.figureData->tanglegram->frame->scenes[opposite(side)].drawing,
                          part)),
            exact);
        outcome.ownRoot[side] = false;
        outcome.note = noteUnless(exact);
        return outcome;
    });
}

void TreeEdits::dropTaxa(DrawnNode drawn) {
    run(tr("Drop taxa"),
        [drawn, picture = player_.figureData(),
         drawing = player_.frame()->scenes[drawn.side].drawing](const Analysis& analysis) {
            const auto isDropped = taxaUnder(picture, drawing, drawn.node);
            TaxonId kept = 0;
            for (TaxonId taxon = 0; taxon < analysis.pair()->taxonCount(); ++taxon)
                kept +=
                    isDropped(taxon).value_or(false) || analysis.pair()->isRootTaxon(taxon) ? 0 : 1;
            if (kept < 3)
                throw Error(Message::tr("dropping these taxa would leave too few to compare"));
            return without(analysis, isDropped);
        });
}

void TreeEdits::dropDisagreeing(const std::vector<TaxonId>& taxa) {
    run(tr("Keep only the taxa that agree"), [taxa](const Analysis& analysis) {
        Outcome outcome = without(
            analysis, [&](TaxonId taxon) { return std::ranges::binary_search(taxa, taxon); });
        outcome.note = Message::tr("dropped %1: %2. The Taxa panel lists them; another choice may "
                                   "be as good, and Undo brings them back.")
                           .arg(taxa.size())
                           .arg(someNames(outcome.dropped.left, 8));
        return outcome;
    });
}

TreeEdits::Outcome
TreeEdits::without(const Analysis& analysis,
                   const std::function<std::optional<bool>(TaxonId)>& isDropped) {
    Outcome outcome{.setsRoots = false};
    for (const Side side : bothSides) {
        const Tree& tree = analysis.state.compared(side).tree;
        const Membership dropped = byTaxon(analysis, side, isDropped);
        std::vector<bool> keep(tree.size());
        for (NodeId node = 0; node < tree.size(); ++node)
            if (!(keep[node] = !dropped(node).value_or(false)))
                outcome.dropped[side].emplace_back(analysis.matching->renamed[side].name(node));
        outcome.trees[side] = restrictTo(tree, keep);
    }
    return outcome;
}

} // namespace regraft::app
