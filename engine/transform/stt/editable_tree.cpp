#include "engine/transform/stt/editable_tree.h"

#include "engine/base/hash.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace regraft::stt {
namespace {

bool beginsStep(std::span<const Move> route, std::size_t index) {
    return index == 0 || !route[index - 1].leadsTo(route[index]);
}

} // namespace

Branches::Branches(const Problem& problem)
    : index_(problem.size(Side::Left) + problem.innerEdges(Side::Right)),
      totalWeight_(std::reduce(problem.weights.begin(), problem.weights.end(), std::uint64_t{0})) {
    std::uint64_t total = 0;
    for (NodeId end = 0; end < problem.ends; ++end) {
        const std::uint64_t number = end + 1 < problem.ends ? scrambled(end) : 0 - total;
        total += number;
        ofEnd_.push_back(add(number, problem.weights[end]));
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

Move Branches::move(Branch mover, Branch ahead, MoveKind kind) {
    return {mover, otherSide(join(std::array{mover, ahead})), ahead, kind};
}

Score Branches::score(std::span<const Move> route) const {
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

EditableTree::EditableTree(const Parents& parents, Branches& branches) : degree_(parents.size()) {
    const std::vector<Branch> below = branches.below(parents);
    node_.assign(branches.size(), noNode);
    for (NodeId node = 1; node < parents.size(); ++node) {
        ++degree_[node_[below[node]] = parents[node]];
        ++degree_[node_[otherSide(below[node])] = node];
    }
}

void EditableTree::apply(const Move& move) {
    if (move.behind >= node_.size())
        node_.resize((move.behind | 1U) + 1, noNode);
    const NodeId from = node_[move.mover];
    NodeId to = node_[otherSide(move.ahead)];
    if (move.kind == MoveKind::Expand) {
        to = node_[move.ahead] = nodeLimit();
        degree_.push_back(2);
    } else {
        node_[move.ahead] = node_[otherSide(move.ahead)] = noNode;
    }
    if (move.kind != MoveKind::Contract)
        node_[otherSide(move.behind)] = from;
    node_[move.mover] = node_[move.behind] = to;
    --degree_[from];
    ++degree_[to];
}

bool EditableTree::tryApply(std::span<const Move> moves) {
    for (std::size_t done = 0; done < moves.size(); ++done) {
        if (!fits(moves[done])) {
            while (done-- > 0)
                apply(moves[done].reversed());
            return false;
        }
        apply(moves[done]);
    }
    return true;
}

void appendReversed(Route& to, std::span<const Move> route) {
    for (auto move = route.rbegin(); move != route.rend(); ++move)
        to.push_back(move->reversed());
}

SteppedRoute::SteppedRoute(std::span<const Move> route) : route_(route) {
    starts_.reserve(route.size() + 1);
    for (std::size_t i = 0; i <= route.size(); ++i)
        if (i == route.size() || beginsStep(route, i))
            starts_.push_back(i);
}

Steps stepsOf(const Route& route, EditableTree start) {
    Steps steps;
    for (std::size_t i = 0; i < route.size(); ++i) {
        const Move& move = route[i];
        if (beginsStep(route, i))
            steps.push_back({start.node(otherSide(move.mover)), {start.node(move.mover)}});
        Transfer& step = steps.back();
        const NodeId next = start.node(otherSide(move.ahead));
        if (move.kind == MoveKind::Expand) {
            step.toward = next;
            step.newNode = start.nodeLimit();
        } else {
            step.path.push_back(next);
        }
        step.cost += 1;
        start.apply(move);
    }
    return steps;
}

} // namespace regraft::stt
