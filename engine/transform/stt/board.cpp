#include "engine/transform/stt/board.h"

#include "engine/base/hash.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace regraft::stt {
namespace {

bool beginsStep(std::span<const Hop> route, std::size_t index) {
    return index == 0 || !route[index - 1].leadsTo(route[index]);
}

} // namespace

Branches::Branches(const Puzzle& puzzle)
    : index_(puzzle.size(Side::Left) + puzzle.innerEdges(Side::Right)),
      totalWeight_(std::reduce(puzzle.weights.begin(), puzzle.weights.end(), std::uint64_t{0})) {
    std::uint64_t total = 0;
    for (NodeId end = 0; end < puzzle.ends; ++end) {
        const std::uint64_t number = end + 1 < puzzle.ends ? scrambled(end) : 0 - total;
        total += number;
        ofEnd_.push_back(add(number, puzzle.weights[end]));
    }
}

Branch Branches::add(std::uint64_t sum, std::uint64_t weight) {
    const bool even = sum < 0 - sum;
    const NodeId edge = index_.add(even ? sum : 0 - sum);
    if (edge == weight_.size())
        weight_.push_back(even ? weight : totalWeight_ - weight);
    return 2 * edge + (even ? 0 : 1);
}

Branch Branches::join(std::span<const Branch> parts) {
    std::uint64_t joinedSum = 0;
    std::uint64_t joinedWeight = 0;
    for (const Branch part : parts) {
        joinedSum += sum(part);
        joinedWeight += weight(part);
    }
    return add(joinedSum, joinedWeight);
}

Branch Branches::findJoined(Branch a, Branch b) const {
    const std::uint64_t joined = sum(a) + sum(b);
    const bool even = joined < 0 - joined;
    const NodeId edge = index_.find(even ? joined : 0 - joined);
    return edge == KeyIndex::none ? noBranch : 2 * edge + (even ? 0 : 1);
}

Hop Branches::hop(Branch mover, Branch ahead, HopKind kind) {
    return {mover, otherSide(join(std::array{mover, ahead})), ahead, kind};
}

Score Branches::score(std::span<const Hop> route) const {
    Score total{route.size()};
    for (std::size_t i = 0; i < route.size(); ++i)
        if (beginsStep(route, i))
            total.price += stepPrice(weight(route[i].mover));
    return total;
}

std::vector<Branch> Branches::below(const Parents& parents) {
    std::vector<Branch> branch = ofEnd_;
    branch.resize(parents.size());
    std::vector<std::uint64_t> sums(parents.size());
    std::vector<std::uint64_t> weights(parents.size());
    const auto passUp = [&](NodeId node) {
        sums[parents[node]] += sum(branch[node]);
        weights[parents[node]] += weight(branch[node]);
    };
    for (NodeId end = 1; end < ofEnd_.size(); ++end)
        passUp(end);
    for (auto node = static_cast<NodeId>(parents.size()); node-- > ofEnd_.size();) {
        branch[node] = add(sums[node], weights[node]);
        passUp(node);
    }
    return branch;
}

Board::Board(const Parents& parents, Branches& branches) : degree_(parents.size()) {
    const std::vector<Branch> below = branches.below(parents);
    node_.assign(branches.size(), noNode);
    for (NodeId node = 1; node < parents.size(); ++node) {
        ++degree_[node_[below[node]] = parents[node]];
        ++degree_[node_[otherSide(below[node])] = node];
    }
}

void Board::apply(const Hop& hop) {
    if (hop.behind >= node_.size())
        node_.resize((hop.behind | 1U) + 1, noNode);
    const NodeId from = node_[hop.mover];
    NodeId to = node_[otherSide(hop.ahead)];
    if (hop.kind == HopKind::Expand) {
        to = node_[hop.ahead] = nodeLimit();
        degree_.push_back(2);
    } else {
        node_[hop.ahead] = node_[otherSide(hop.ahead)] = noNode;
    }
    if (hop.kind != HopKind::Contract)
        node_[otherSide(hop.behind)] = from;
    node_[hop.mover] = node_[hop.behind] = to;
    --degree_[from];
    ++degree_[to];
}

bool Board::tryApply(std::span<const Hop> hops) {
    for (std::size_t done = 0; done < hops.size(); ++done) {
        if (!fits(hops[done])) {
            while (done-- > 0)
                apply(hops[done].reversed());
            return false;
        }
        apply(hops[done]);
    }
    return true;
}

void appendReversed(Route& to, std::span<const Hop> route) {
    for (auto hop = route.rbegin(); hop != route.rend(); ++hop)
        to.push_back(hop->reversed());
}

SteppedRoute::SteppedRoute(std::span<const Hop> route) : route_(route) {
    starts_.reserve(route.size() + 1);
    for (std::size_t i = 0; i <= route.size(); ++i)
        if (i == route.size() || beginsStep(route, i))
            starts_.push_back(i);
}

Steps stepsOf(const Route& route, Board start) {
    Steps steps;
    for (std::size_t i = 0; i < route.size(); ++i) {
        const Hop& hop = route[i];
        if (beginsStep(route, i))
            steps.push_back({start.node(otherSide(hop.mover)), {start.node(hop.mover)}});
        Transfer& step = steps.back();
        const NodeId next = start.node(otherSide(hop.ahead));
        if (hop.kind == HopKind::Expand) {
            step.toward = next;
            step.newNode = start.nodeLimit();
        } else {
            step.path.push_back(next);
        }
        step.cost += 1;
        start.apply(hop);
    }
    return steps;
}

} // namespace regraft::stt
