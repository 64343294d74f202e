#include "engine/compare/partner_judgement.h"

#include "engine/compare/symbol_balance.h"

#include <bit>

namespace regraft {
namespace {

using NodeSymbol = std::optional<std::uint64_t>;

/// By node of the left tree, for those with a partner: whether the two subtrees hold the same
/// multiset of `symbolOf(side, inner node)`. Nothing if the whole trees do not.
template <typename SymbolOf>
std::optional<std::vector<bool>> sameBelow(const MatchedPair& pair, const Sides<EdgeMatches>& edges,
                                           SymbolOf symbolOf, const Progress& progress) {
    std::vector<SignedSymbol> occurrences;
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        // The lowest partnered node at or above each, as a node of the left tree.
        std::vector<NodeId> home(tree.size());
        for (NodeId node = 0; node < tree.size(); ++node) {
            if (tree.isLeaf(node))
                continue;
            const NodeId partner = edges[side].partner[node];
            home[node] = partner == noNode    ? home[tree.parent(node)]
                         : side == Side::Left ? node
                                              : partner;
            const NodeSymbol symbol = symbolOf(side, node);
            if (symbol && (partner == noNode || symbolOf(opposite(side), partner) != symbol))
                occurrences.push_back({*symbol, home[node], side == Side::Left ? 1 : -1});
        }
        progress.throwIfCancelled();
    }
    return balancedSubtrees(pair.trees.left.tree, std::move(occurrences), progress);
}

} // namespace

void judgePartners(const MatchedPair& pair, Match match, const Sides<std::vector<double>>& lengths,
                   GeneralMatches& matches, const Progress& progress) {
    // Given the names and the wider nodes of a subtree, the count of degree 3 follows.
    const auto wideDegree = [&](Side side, NodeId node) {
        const NodeId degree = pair.trees[side].tree.childCount(node) + (node == 0 ? 0 : 1);
        return degree > 3 ? NodeSymbol(degree) : std::nullopt;
    };
    const auto length = [&](Side side, NodeId node) {
        const double own = lengths[side][node];
        // Apart from the two zeros, equal numbers have equal bits.
        return node == 0 ? std::nullopt
                         : NodeSymbol(own == 0 ? 0 : std::bit_cast<std::uint64_t>(own));
    };
    Sides<EdgeMatches>& edges = matches.edges;
    const auto sameDegrees = sameBelow(pair, edges, wideDegree, progress);
    matches.degreesDiffer = !sameDegrees;
    progress.report(0.4);
    std::optional<std::vector<bool>> sameLengths;
    if (match == Match::Lengths && sameDegrees) {
        sameLengths = sameBelow(pair, edges, length, progress);
        matches.lengthsDiffer = !sameLengths;
    }
    const Tree& left = pair.trees.left.tree;
    for (NodeId node = 1; node < left.size(); ++node) {
        const NodeId partner = edges.left.partner[node];
        if (partner == noNode || left.isLeaf(node))
            continue;
        if (!sameDegrees || !(*sameDegrees)[node])
            edges.left.status[node] = edges.right.status[partner] = EdgeStatus::OtherDegrees;
        else if (match == Match::Lengths && (!sameLengths || !(*sameLengths)[node] ||
                                             lengths.left[node] != lengths.right[partner]))
            edges.left.status[node] = edges.right.status[partner] = EdgeStatus::OtherLengths;
    }
}

} // namespace regraft
