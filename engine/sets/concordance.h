#pragma once

#include "engine/sets/set_reading.h"

#include <array>

namespace regraft {

/// What one tree says of an edge that parts the branches A and B from C and D.
enum class Verdict : std::uint8_t {
    Indecisive, ///< It has taxa of fewer than two branches at one end.
    Concordant,
    FirstAlternative,  ///< A with C, where A and C are the first at their ends.
    SecondAlternative, ///< B with C.
    Conflicting,       ///< In another way.
    Unresolved,        ///< It lacks the edge, but has a polytomy that allows it.
};

/// The trees with each Verdict, as in Minh, Hahn and Lanfear (2020).
struct EdgeCounts {
    std::uint32_t concordant = 0;
    std::array<std::uint32_t, 2> alternatives{}; ///< The larger first.
    std::uint32_t conflicting = 0;
    std::uint32_t unresolved = 0;

    std::uint32_t against() const { return alternatives[0] + alternatives[1] + conflicting; }
    /// IQ-TREE's gDFP_N.
    std::uint32_t other() const { return conflicting + unresolved; }
    std::uint32_t decisive() const { return concordant + against() + unresolved; }
    bool operator==(const EdgeCounts&) const = default;
};

struct Concordance {
    /// The tree with itself. Its left tree is the one that the counts are about.
    std::shared_ptr<const MatchedPair> reference;
    std::vector<EdgeCounts> edges; ///< By node; zeros for a leaf.
    SetReport report;
    /// If the trees have weights, the same in millionths of the whole weight; else empty.
    std::vector<EdgeCounts> weighted = {};
    static constexpr std::uint32_t wholeWeight = 1'000'000;

    /// What pies, percentages and ranks go by, out of `whole`.
    const std::vector<EdgeCounts>& shares() const { return weighted.empty() ? edges : weighted; }
    std::size_t whole() const { return weighted.empty() ? report.trees : wholeWeight; }
    const AnchoredTree& tree() const { return reference->trees.left; }
    /// The inner edges that some tree contradicts, those with the most such trees first.
    std::vector<NodeId> mostContested() const;
};

/// A tree as concordance takes it. Throws Error if a name is repeated, or if it has too few.
std::shared_ptr<MatchedPair> asReference(const Tree& tree, const MatchOptions& match);

/// Judges the edges of a reference by one tree after another, on any thread. O(n) for each.
class EdgeJudge {
public:
    explicit EdgeJudge(const MatchedPair& reference);

    /// Of the reference.
    const NameIndex& names() const { return names_; }

    /// On the reference's taxa. Throws Error.
    SplitList splitsOf(const Tree& tree) { return taxa_.splitsOf(tree, true); }
    /// By node.
    std::vector<Verdict> verdicts(const SplitList& list) const;
    /// The edges of A, B and C; nothing at a polytomy.
    std::optional<std::array<NodeId, 3>> branchesAround(NodeId edge) const;
    /// The names that the reference lacks, sorted, once all trees are read.
    std::vector<std::string> foreignNames() const;

private:
    const AnchoredTree& reference_;
    SplitList splits_;
    NameIndex names_;
    TaxonNumbers taxa_;
};

/// Throws Error, also if the set has too few of the reference's names.
Concordance countConcordance(std::shared_ptr<const MatchedPair> reference, const TreeSet& set,
                             const SetOptions& options,
                             const Progress& progress = Progress::unwatched());

/// The reference from its own root. Each inner edge has the percentage of the decisive trees that
/// agree after its own supports, and the counts as annotations, both as IQ-TREE writes them.
Tree labelledWithCounts(const Concordance& concordance);

} // namespace regraft
