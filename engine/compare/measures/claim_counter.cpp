#include "engine/compare/measures/claim_counter.h"

#include <utility>

namespace regraft {
namespace {

std::uint64_t pairsWithinChildren(const IndexedTree& tree, NodeId node) {
    std::uint64_t pairs = 0;
    for (const NodeId child : tree.children(node))
        pairs += pairsAmong(tree.taxaBelow(child));
    return pairs;
}

} // namespace

WideCount claimsOf(const IndexedTree& tree, NodeId node, NodeId taxa) {
    const NodeId above = taxa - tree.taxaBelow(node);
    const std::uint64_t together = pairsWithinChildren(tree, node) + pairsAmong(above);
    const auto withPairIn = [&](NodeId branch) {
        return WideCount::product(pairsAmong(branch),
                                  pairsAmong(taxa - branch) - (together - pairsAmong(branch)));
    };
    WideCount claims = withPairIn(above);
    for (const NodeId child : tree.children(node))
        claims += withPairIn(tree.taxaBelow(child));
    return claims;
}

ClaimCounter::ClaimCounter(const IndexedTree& own, const IndexedTree& other)
    : own_(own), other_(other), taxa_(own.tree().leafCount()), otherPairs_(other.tree().size()),
      beside_(other.tree().size()) {
    for (NodeId node = 0; node < other.tree().size(); ++node) {
        otherPairs_[node] = pairsWithinChildren(other, node);
        for (const NodeId child : other.children(node)) {
            const std::uint64_t taxa = other.taxaBelow(node) - other.taxaBelow(child);
            beside_[child] = {beside_[node].pairs + otherPairs_[node] -
                                  pairsAmong(other.taxaBelow(child)),
                              beside_[node].squares + taxa * taxa};
        }
    }
}

WideCount ClaimCounter::equalInBinary(NodeId node, std::span<const NodeId> induced) {
    using Line = std::array<std::uint64_t, 3>;
    const std::span<const NodeId> children = own_.children(node);
    const Line rows{own_.taxaBelow(children[0]), own_.taxaBelow(children[1]),
                    taxa_ - own_.taxaBelow(node)};
    WideCount equal;
    const auto addPairsIn = [&](const Line& column, const Line& b, const Line& c) {
        equal += WideCount::product(pairsAmong(column[0]), b[1] * c[2] + b[2] * c[1]);
        equal += WideCount::product(pairsAmong(column[1]), b[0] * c[2] + b[2] * c[0]);
        equal += WideCount::product(pairsAmong(column[2]), b[0] * c[1] + b[1] * c[0]);
    };
    const auto columnAfterPath = [&](const BinarySubtree& below, NodeId branch) {
        const auto [first, second] = below.taxa;
        if (below.top != branch) {
            const std::uint64_t beside = other_.taxaBelow(branch) - other_.taxaBelow(below.top);
            const std::uint64_t firstAbove = rows[0] - first;
            const std::uint64_t secondAbove = rows[1] - second;
            equal += WideCount::product(beside_[below.top].pairs - beside_[branch].pairs,
                                        first * secondAbove + second * firstAbove);
            equal += WideCount::product(pairsAmong(first), beside * secondAbove);
            equal += WideCount::product(pairsAmong(second), beside * firstAbove);
            equal += WideCount::product(pairsAmong(firstAbove), beside * second);
            equal += WideCount::product(pairsAmong(secondAbove), beside * first);
        }
        return Line{first, second, other_.taxaBelow(branch) - first - second};
    };
    binaryStack_.resize(induced.size());
    std::size_t open = 0;
    for (std::size_t place = induced.size(); place-- > 0;) {
        const NodeId otherNode = induced[place];
        if (place > 0 && other_.isEnd(otherNode)) {
            const NodeId taxa = other_.taxaBelow(otherNode);
            const bool first = other_.partner(otherNode) < children[1];
            binaryStack_[open++] = {otherNode, {first ? taxa : 0, first ? 0 : taxa}};
            continue;
        }
        const BinarySubtree& first = binaryStack_[--open];
        BinarySubtree& second = binaryStack_[open - 1];
        const Line a = columnAfterPath(first, other_.children(otherNode)[0]);
        const Line b = columnAfterPath(second, other_.children(otherNode)[1]);
        const Line above{rows[0] - a[0] - b[0], rows[1] - a[1] - b[1], rows[2] - a[2] - b[2]};
        addPairsIn(a, b, above);
        addPairsIn(b, a, above);
        addPairsIn(above, a, b);
        second = {otherNode, {first.taxa[0] + second.taxa[0], first.taxa[1] + second.taxa[1]}};
    }
    return equal;
}

ClaimPairs ClaimCounter::compare(NodeId node, std::span<const NodeId> induced,
                                 const Progress& progress) {
    ownPairs_ = pairsWithinChildren(own_, node);
    rowOf_.assign(own_.children(node).size(), 0);
    taxaFound_.assign(rowOf_.size(), 0);
    stack_.clear();
    parts_.clear();
    ClaimPairs claims;
    for (std::size_t place = induced.size(); place-- > 0;) {
        const NodeId otherNode = induced[place];
        if (place > 0 && other_.isEnd(otherNode)) {
            addEnd(node, otherNode);
        } else {
            progress.throwIfCancelled();
            addBranching(node, otherNode, claims);
        }
    }
    return claims;
}

void ClaimCounter::addEnd(NodeId node, NodeId end) {
    const NodeId branch = own_.branchToward(node, other_.partner(end));
    const NodeId taxa = other_.taxaBelow(end);
    const bool whole = own_.isEnd(own_.children(node)[branch]);
    stack_.push_back({end, Branches::one(whole ? taxa : 0), parts_.size()});
    if (!whole)
        parts_.push_back({branch, taxa});
}

/// The nodes above `below`, up to `branch`. Each has the same taxa of the own node below it and
/// above it, and none beside, so its counts are linear in what hangs beside it.
void ClaimCounter::addPath(NodeId node, const Subtree& below, NodeId branch,
                           ClaimPairs& claims) const {
    const std::span<const Part> parts = std::span(parts_).subspan(below.firstPart);
    const std::uint64_t ownTaxa = own_.taxaBelow(node);
    std::uint64_t down = below.whole.taxa;
    for (const Part& part : parts)
        down += part.taxa;
    const std::uint64_t up = ownTaxa - down;
    const std::uint64_t beside = other_.taxaBelow(branch) - other_.taxaBelow(below.top);

    std::uint64_t across = down * up; // One below and one above, of different children.
    std::uint64_t pairsWhollyUp = ownPairs_ - below.whole.pairs;
    for (const Part& part : parts) {
        const std::uint64_t taxa = own_.taxaBelow(own_.children(node)[part.branch]);
        const std::uint64_t partUp = taxa - part.taxa;
        across -= part.taxa * partUp;
        pairsWhollyUp -= pairsAmong(taxa);
        claims.equal += WideCount::product(pairsAmong(part.taxa), beside * (up - partUp));
        claims.equal += WideCount::product(pairsAmong(partUp), beside * (down - part.taxa));
        claims.conflicting += WideCount::product(part.taxa * partUp, beside * (ownTaxa - taxa));
    }
    claims.equal += WideCount::product(below.whole.pairs, beside * up);
    claims.equal += WideCount::product(pairsWhollyUp, beside * down);
    const Beside& lower = beside_[below.top];
    const Beside& upper = beside_[branch];
    claims.equal += WideCount::product(lower.pairs - upper.pairs, across);
    claims.conflicting +=
        WideCount::product(beside * (taxa_ - ownTaxa) - (lower.squares - upper.squares), across);
}

/// Returns the taxa of the own node that are in the column.
NodeId ClaimCounter::tabulateColumn(const Subtree& below, NodeId branchTaxa) {
    const NodeId column = table_.addColumn();
    NodeId inside = below.whole.taxa;
    if (inside > 0)
        table_.addCell(table_.addRow(), column, inside, below.whole.pairs);
    for (; parts_.size() > below.firstPart; parts_.pop_back()) {
        const auto [branch, taxa] = parts_.back();
        if (rowOf_[branch] == 0) {
            rowOf_[branch] = table_.addRow();
            branchesFound_.push_back(branch);
        }
        table_.addCell(rowOf_[branch], column, taxa);
        taxaFound_[branch] += taxa;
        inside += taxa;
    }
    table_.addCell(0, column, branchTaxa - inside);
    return inside;
}

/// Replaces the subtrees below `otherNode` by one. In the table, row 0 and column 0 are the
/// branches that lead upward.
void ClaimCounter::addBranching(NodeId node, NodeId otherNode, ClaimPairs& claims) {
    table_.clear();
    branchesFound_.clear();
    Branches whole;
    Branches columns;
    NodeId belowBoth = 0;
    for (; !stack_.empty() && other_.tree().contains(otherNode, stack_.back().top);
         stack_.pop_back()) {
        const Subtree& below = stack_.back();
        const NodeId branch = other_.children(otherNode)[other_.branchToward(otherNode, below.top)];
        const NodeId branchTaxa = other_.taxaBelow(branch);
        if (below.top != branch)
            addPath(node, below, branch, claims);
        belowBoth += tabulateColumn(below, branchTaxa);
        columns.add(Branches::one(branchTaxa));
        whole.add(below.whole);
    }
    const std::size_t firstPart = parts_.size();
    Branches rows = whole;
    for (const NodeId branch : branchesFound_) {
        const NodeId branchTaxa = own_.taxaBelow(own_.children(node)[branch]);
        const NodeId found = std::exchange(taxaFound_[branch], 0);
        table_.addCell(std::exchange(rowOf_[branch], 0), 0, branchTaxa - found);
        rows.add(Branches::one(branchTaxa));
        if (found == branchTaxa)
            whole.add(Branches::one(found));
        else
            parts_.push_back({branch, found});
    }
    stack_.push_back({otherNode, whole, firstPart});

    const NodeId ownTaxa = own_.taxaBelow(node);
    const NodeId otherTaxa = other_.taxaBelow(otherNode);
    table_.addCell(table_.addRow(), 0, ownTaxa - rows.taxa, ownPairs_ - rows.pairs);
    table_.addCell(0, table_.addColumn(), otherTaxa - columns.taxa,
                   otherPairs_[otherNode] - columns.pairs);
    table_.addCell(0, 0, taxa_ + belowBoth - ownTaxa - otherTaxa);
    table_.count(claims);
}

} // namespace regraft
