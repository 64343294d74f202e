#include "engine/compare/general_edges.h"

#include "engine/compare/hung_pair.h"
#include "engine/compare/keyed_pairing.h"
#include "engine/compare/partner_judgement.h"
#include "engine/compare/splits.h"

#include <utility>

namespace regraft {
namespace {

/// Labels for the names, the degrees and the lengths on one side of an edge, and its own length.
/// The last is needed: the labels alone cannot tell it from a length further down.
using EdgeKey = std::array<double, 4>;
constexpr std::size_t wholeKey = std::tuple_size_v<EdgeKey>;

EdgeStatus statusOfPartners(std::size_t equalParts) {
    return equalParts >= wholeKey ? EdgeStatus::Shared
           : equalParts >= 2      ? EdgeStatus::OtherLengths
                                  : EdgeStatus::OtherDegrees;
}

class EdgeKeys {
public:
    EdgeKeys(const MatchedPair& pair, Match match, const Sides<std::vector<double>>& lengths,
             const Progress& progress)
        : hung_(pair), match_(match), lengths_(lengths), names_(hung_.labelByNames(progress)) {
        progress.report(0.3);
        if (match != Match::Topology)
            degrees_ = hung_.labelByDegrees(progress);
        progress.report(0.4);
        if (match == Match::Lengths && degrees_)
            lengthsBelow_ = hung_.labelByLengths(lengths, progress);
        progress.report(0.8);
    }

    bool degreesDiffer() const { return match_ != Match::Topology && !degrees_; }
    bool lengthsDiffer() const { return match_ == Match::Lengths && degrees_ && !lengthsBelow_; }

    EdgeKey keyOf(Side side, NodeId node) const {
        const auto label = [&](const std::optional<HungPair::Labels>& labels) {
            return labels ? static_cast<double>((*labels)[side][node]) : static_cast<int>(side);
        };
        EdgeKey key{static_cast<double>(names_[side][node])};
        if (match_ == Match::Topology || hung_[side].tree.isLeaf(node))
            return key;
        key[1] = label(degrees_);
        if (match_ == Match::Lengths) {
            key[2] = label(lengthsBelow_);
            key[3] = lengths_[side][hung_[side].edgeOf[node]];
        }
        return key;
    }

    /// Calls `visit(side, edge, key)`. The edge that holds the root has the lower of its two keys.
    template <typename Visit>
    void forEachEdge(Visit visit) const {
        for (const Side side : bothSides) {
            const HungTree& hung = hung_[side];
            for (NodeId node = 1; node < hung.tree.size(); ++node) {
                if (!hung.isHalfEdge(node))
                    visit(side, hung.edgeOf[node], keyOf(side, node));
                else if (node != 1)
                    visit(side, hung.edgeOf[node], std::min(keyOf(side, 1), keyOf(side, node)));
            }
        }
    }

private:
    HungPair hung_;
    Match match_;
    const Sides<std::vector<double>>& lengths_;
    HungPair::Labels names_;
    std::optional<HungPair::Labels> degrees_;
    std::optional<HungPair::Labels> lengthsBelow_;
};

/// Several edges may have one key. Among equals, those that the pairing of the copies has made
/// partners stay so.
void matchByCount(const EdgeKeys& keys, Sides<EdgeMatches>& edges, const Progress& progress) {
    std::vector<Keyed<wholeKey + 1>> items;
    items.reserve(edges.left.partner.size() + edges.right.partner.size());
    keys.forEachEdge([&](Side side, NodeId edge, const EdgeKey& key) {
        const NodeId partner = std::exchange(edges[side].partner[edge], noNode);
        const double leftEdge = side == Side::Left ? edge : partner;
        items.push_back({{key[0], key[1], key[2], key[3], leftEdge}, side, edge});
        if (partner != noNode)
            edges[side].status[edge] = EdgeStatus::Conflicting;
    });
    std::sort(items.begin(), items.end());
    for (std::size_t depth = wholeKey + 1; depth > 0; --depth) {
        progress.throwIfCancelled();
        pairByKey(items, depth, [&](NodeId left, NodeId right) {
            edges.left.partner[left] = right;
            edges.right.partner[right] = left;
            edges.left.status[left] = edges.right.status[right] = statusOfPartners(depth);
        });
    }
}

Sides<std::vector<NodeId>> pairByLength(const MatchedPair& pair, const EdgeKeys& keys) {
    Sides<std::vector<NodeId>> partner;
    for (const Side side : bothSides)
        partner[side].assign(pair.trees[side].tree.size(), noNode);
    if (!hasAllLengths(pair.trees.left.tree) || !hasAllLengths(pair.trees.right.tree))
        return partner;
    std::vector<Keyed<2>> items;
    keys.forEachEdge([&](Side side, NodeId edge, const EdgeKey& key) {
        items.push_back({{key[0], -pair.trees[side].tree.length(edge)}, side, edge});
    });
    std::sort(items.begin(), items.end());
    pairByKey(items, 1, [&](NodeId left, NodeId right) {
        partner.left[left] = right;
        partner.right[right] = left;
    });
    return partner;
}

double roundedTo(double length, double decimals) {
    const double factor = std::pow(10.0, decimals);
    const double rounded = std::round(length * factor) / factor;
    return std::isfinite(rounded) ? rounded : length;
}

} // namespace

double comparableLength(double length, std::optional<int> decimals) {
    length = roundedTo(length, 11 - std::floor(std::log10(std::abs(length))));
    if (!decimals)
        return length;
    // The nudge makes a written 1.005 round up, although it is stored as slightly less.
    const double rounded = roundedTo(length * (1 + 1e-14), *decimals);
    return roundedTo(rounded, 11 - std::floor(std::log10(std::abs(rounded))));
}

GeneralMatches matchGeneralEdges(const MatchedPair& pair, Match match,
                                 const Sides<std::vector<double>>& lengths,
                                 const Progress& progress) {
    GeneralMatches result{matchSplits(pair.trees.left, pair.trees.right, progress)};
    if (!pair.hasRepeatedNames()) {
        if (match != Match::Topology)
            judgePartners(pair, match, lengths, result, progress);
        return result;
    }
    const EdgeKeys keys(pair, match, lengths, progress);
    result.degreesDiffer = keys.degreesDiffer();
    result.lengthsDiffer = keys.lengthsDiffer();
    matchByCount(keys, result.edges, progress);
    result.partnerByLength = pairByLength(pair, keys);
    return result;
}

} // namespace regraft
