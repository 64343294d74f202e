#include "engine/io/guesses/node_numbers.h"

#include "engine/io/guesses/guesses.h"
#include "engine/io/text/numbers.h"

namespace regraft::io {
namespace {

bool sortDistinct(std::vector<NumberedNode>& numbered) {
    std::ranges::sort(numbered, {}, &NumberedNode::number);
    return std::ranges::adjacent_find(numbered, {}, &NumberedNode::number) == numbered.end();
}

/// In preorder or in postorder, as the numbers of a tree that was pruned later still are.
bool followATraversal(const Tree& tree, const std::vector<NumberedNode>& numbered) {
    const auto postorder = [&](const NumberedNode& entry) {
        return std::pair(tree.subtreeEnd(entry.node), noNode - entry.node);
    };
    return std::ranges::is_sorted(numbered, {}, &NumberedNode::node) ||
           std::ranges::is_sorted(numbered, {}, postorder);
}

} // namespace

std::vector<NumberedNode> distinctWholeNumbers(const Tree& tree,
                                               const std::function<double(NodeId)>& valueOf) {
    constexpr std::size_t earlyCheck = 256;
    constexpr double largestExact = 1e15;
    std::vector<NumberedNode> numbered;
    for (NodeId node = 0; node < tree.size(); ++node) {
        const double value = tree.isLeaf(node) ? missingLength : valueOf(node);
        if (std::isnan(value))
            continue;
        numbered.push_back({value, node});
        if (value < 0 || value > largestExact || value != std::floor(value) ||
            (numbered.size() == earlyCheck && !sortDistinct(numbered)))
            return {};
    }
    if (!sortDistinct(numbered))
        numbered.clear();
    return numbered;
}

bool areNodeNumbers(const Tree& tree, const std::vector<NumberedNode>& numbered) {
    constexpr std::size_t tooManyForChance = 8;
    constexpr double mostReplicates = 10'000;
    const std::size_t count = numbered.size();
    if (count < 2)
        return false;
    const double lowest = numbered.front().number;
    const double highest = numbered.back().number;
    const double leaves = tree.leafCount();
    const bool allButRoot = count + 1 >= tree.size() - tree.leafCount();
    if (highest - lowest + 1 == static_cast<double>(count) && highest != 100 &&
        (count >= tooManyForChance || (count >= 3 && lowest <= 2) ||
         (allButRoot && lowest >= leaves && lowest <= leaves + 2)))
        return true;
    // Numbered along with the leaves. Supports could all be so low only in a tree with few edges.
    if (count >= 3 && 4 * count >= tree.size() && highest <= tree.size() + 1.0)
        return true;
    return (count >= tooManyForChance && followATraversal(tree, numbered)) ||
           (highest > mostReplicates && std::fmod(highest, 1000) != 0);
}

bool hasNodeNumbersAsNames(const Tree& tree) {
    const auto numberOf = [&](NodeId node) {
        return parseNumber(tree.name(node)).value_or(missingLength);
    };
    return !tree.empty() && tree.supportScales().empty() && tree.supports(0).empty() &&
           areNodeNumbers(tree, distinctWholeNumbers(tree, numberOf));
}

} // namespace regraft::io
