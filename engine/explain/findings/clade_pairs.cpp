#include "engine/explain/findings/clade_pairs.h"

#include "engine/base/hash.h"

#include <algorithm>
#include <utility>

namespace regraft::findings {
namespace {

TaxonId taxaOfKey(std::uint64_t key) {
    return static_cast<TaxonId>(key);
}

} // namespace

CladePairs::CladePairs(const Tangle& tangle, std::optional<NodeId> onlyLeft)
    : tangle_(tangle), common_(tangle.trees.right.size()) {
    summariseClades();
    if (onlyLeft) {
        addPairsOf(*onlyLeft);
        return;
    }
    for (NodeId left = 1; left < ofNodes_.left.size(); ++left)
        if (tangle.trees.left[left].firmness >= firmness_ &&
            !shared_.contains(spread(ofNodes_.left[left])))
            addPairsOf(left);
}

void CladePairs::summariseClades() {
    const std::vector<Tangle::Tip>& tips = tangle_.tips;
    for (const Side side : bothSides)
        ofNodes_[side].resize(tangle_.trees[side].size());
    tipsUnder_.assign(ofNodes_.left.size(), {noTaxon, 0});
    const auto widen = [&](NodeId node, TaxonId first, TaxonId end) {
        auto& range = tipsUnder_[node];
        range = {std::min(range.first, first), std::max(range.second, end)};
    };
    shared_ = KeyIndex(2 * tips.size());
    ofTips_.reserve(tips.size());
    for (TaxonId at = 0; at < tips.size(); ++at) {
        const Key key = ofTips_.emplace_back(scrambled(tips[at].id) << 32U | tips[at].size);
        shared_.add(spread(key));
        for (const Side side : bothSides)
            ofNodes_[side][tips[at].above[side]] += key;
        widen(tips[at].above.left, at, at + 1);
    }
    KeyIndex onLeft(ofNodes_.left.size());
    for (std::size_t node = ofNodes_.left.size(); node-- > 1;) {
        const NodeId parent = tangle_.trees.left[node].parent;
        ofNodes_.left[parent] += ofNodes_.left[node];
        widen(parent, tipsUnder_[node].first, tipsUnder_[node].second);
        onLeft.add(spread(ofNodes_.left[node]));
    }
    for (std::size_t node = ofNodes_.right.size(); node-- > 1;) {
        ofNodes_.right[tangle_.trees.right[node].parent] += ofNodes_.right[node];
        if (const Key key = spread(ofNodes_.right[node]); onLeft.contains(key))
            shared_.add(key);
    }
    // This pass and the restriction that follows it are about so many steps for each tip.
    work_ += 16 * tips.size();
}

void CladePairs::addPairsOf(NodeId left) {
    const std::vector<Tangle::Node>& nodes = tangle_.trees.right;
    const auto [first, end] = tipsUnder_[left];
    // Each climb stops at a node that an earlier one reached. With each climb listed from its top,
    // every node comes after its parent.
    touched_.clear();
    for (TaxonId at = first; at < end; ++at) {
        const auto start = static_cast<std::ptrdiff_t>(touched_.size());
        const NodeId above = tangle_.tips[at].above.right;
        for (NodeId node = above; node != 0 && common_[node] == 0; node = nodes[node].parent) {
            common_[node] = 1; // Marks the node, and is taken off below.
            touched_.push_back(node);
        }
        std::reverse(touched_.begin() + start, touched_.end());
        common_[above] += ofTips_[at];
    }
    work_ += end - first + 2 * touched_.size();

    const Key own = ofNodes_.left[left];
    for (auto right = touched_.rbegin(); right != touched_.rend(); ++right) {
        const Key common = std::exchange(common_[*right], 0) - 1;
        common_[nodes[*right].parent] += common;
        const Key other = ofNodes_.right[*right];
        const Firmness firmness =
            std::min(tangle_.trees.left[left].firmness, nodes[*right].firmness);
        if (firmness < firmness_ || common == own || common == other ||
            (!tangle_.hasOutgroup && own + other - common == ofNodes_.left[0]))
            continue;
        if (std::exchange(firmness_, firmness) < firmness)
            pairs_.clear();
        pairs_.push_back({{left, *right}, common});
    }
}

std::array<CladePairs::Key, 3> CladePairs::partsOf(const Pair& pair) const {
    return {pair.common, ofNodes_.left[pair.nodes.left] - pair.common,
            ofNodes_.right[pair.nodes.right] - pair.common};
}

double CladePairs::weightOf(const Pair& pair) const {
    double triples = 1;
    for (const Key part : partsOf(pair))
        triples *= taxaOfKey(part);
    return triples;
}

std::vector<const CladePairs::Pair*> CladePairs::weightiest() const {
    constexpr std::size_t mostPairs = 40;
    constexpr double leastShare = 0.25;
    double heaviest = 0;
    std::vector<std::pair<double, const Pair*>> heavy;
    for (const Pair& pair : pairs_) {
        if (const double weight = weightOf(pair); weight >= leastShare * heaviest) {
            heaviest = std::max(heaviest, weight);
            heavy.emplace_back(-weight, &pair);
        }
    }
    const std::size_t count = std::min(heavy.size(), mostPairs);
    std::ranges::partial_sort(heavy, heavy.begin() + static_cast<std::ptrdiff_t>(count));
    std::vector<const Pair*> chosen;
    for (std::size_t at = 0; at < count && -heavy[at].first >= leastShare * heaviest; ++at)
        chosen.push_back(heavy[at].second);
    return chosen;
}

/// Of the parts that are a clade in both trees, the one whose removal ends the most pairs. Failing
/// that, the smallest part of the weightiest pair.
CladePairs::Choice CladePairs::bestMover() const {
    const std::vector<const Pair*> heavy = weightiest();
    KeyIndex numbers(8 * heavy.size());
    std::vector<Choice> choices;
    Choice smallest;
    for (const Pair* pair : heavy) {
        const std::array<Key, 3> parts = partsOf(*pair);
        std::array roles{Finding::Subject, Finding::LeftPartner, Finding::RightPartner};
        std::ranges::sort(
            roles, {}, [&](Finding::Role role) { return std::pair(taxaOfKey(parts[role]), role); });
        if (smallest.pair == nullptr)
            smallest = {pair, roles.front()};
        for (const Finding::Role role : roles)
            if (const Key key = spread(parts[role]);
                shared_.contains(key) && numbers.add(key) == choices.size())
                choices.push_back({pair, role});
    }
    if (choices.empty())
        return smallest;
    std::vector<std::size_t> ended(choices.size());
    for (const Pair& pair : pairs_)
        for (const Key part : partsOf(pair))
            if (const KeyIndex::Number number = numbers.find(spread(part));
                number != KeyIndex::none)
                ++ended[number];
    return choices[std::ranges::max_element(ended) - ended.begin()];
}

/// A sentence reads best if its subject is what moved, unless that loses nearly all its weight.
CladePairs::Choice CladePairs::withMoverAsSubject(Choice choice) const {
    constexpr double leastShare = 1.0 / 16;
    const Key mover = partsOf(*choice.pair)[choice.mover];
    double heaviest = leastShare * weightOf(*choice.pair);
    for (const Pair& pair : pairs_) {
        if (pair.common == mover && weightOf(pair) > heaviest) {
            heaviest = weightOf(pair);
            choice = {&pair, Finding::Subject};
        }
    }
    return choice;
}

ConflictPart CladePairs::partOf(const std::vector<bool>& members) const {
    constexpr std::size_t mostClades = 64;
    ConflictPart part;
    std::vector<TaxonId> tipsBefore(members.size() + 1);
    std::vector<TaxonId> taxaBefore{0};
    for (std::size_t at = 0; at < members.size(); ++at) {
        if (members[at]) {
            part.tips.push_back(tangle_.tips[at].id);
            taxaBefore.push_back(taxaBefore.back() + tangle_.tips[at].size);
        }
        tipsBefore[at + 1] = static_cast<TaxonId>(part.tips.size());
    }
    for (const auto& range : tipsUnder_)
        if (const TaxonId first = tipsBefore[range.first], end = tipsBefore[range.second];
            end > first + 1)
            part.clades.push_back({first, end, taxaBefore[end] - taxaBefore[first]});
    std::ranges::sort(part.clades, {}, [](const ConflictPart::Range& range) {
        return std::pair(noTaxon - range.taxa, range.first);
    });
    part.clades.erase(std::unique(part.clades.begin(), part.clades.end()), part.clades.end());
    part.clades.resize(std::min(part.clades.size(), mostClades));
    part.clades.shrink_to_fit();
    return part;
}

Conflict CladePairs::choose(std::vector<bool>& movers) const {
    const Choice choice = withMoverAsSubject(bestMover());
    const Sides<NodeId> nodes = choice.pair->nodes;
    Conflict conflict{{tangle_.trees.left[nodes.left].edge, tangle_.trees.right[nodes.right].edge},
                      firmness_,
                      weightOf(*choice.pair),
                      choice.mover};
    std::vector<bool> isInRight(ofNodes_.right.size());
    for (NodeId node = nodes.right; node < isInRight.size(); ++node)
        isInRight[node] = node == nodes.right || isInRight[tangle_.trees.right[node].parent];
    const auto [first, end] = tipsUnder_[nodes.left];
    for (const Finding::Role role :
         {Finding::Subject, Finding::LeftPartner, Finding::RightPartner}) {
        std::vector<bool> members(tangle_.tips.size());
        for (TaxonId at = 0; at < members.size(); ++at)
            members[at] = (first <= at && at < end) == (role != Finding::RightPartner) &&
                          isInRight[tangle_.tips[at].above.right] == (role != Finding::LeftPartner);
        conflict.parts[role] = partOf(members);
        if (role == choice.mover)
            movers = std::move(members);
    }
    return conflict;
}

} // namespace regraft::findings
