#pragma once

#include "engine/base/message.h"
#include "engine/base/progress.h"
#include "engine/base/sides.h"
#include "engine/tree/rooting.h"
#include "engine/tree/tree.h"

namespace regraft {

/// Numbers a leaf alike in both trees of a pair.
using TaxonId = std::uint32_t;
inline constexpr TaxonId noTaxon = noNode;
inline constexpr TaxonId anchorTaxon = 0;
inline constexpr NodeId anchorLeaf = 1;

/// What a leaf stands for in a pair that is reduced to groups of taxa.
struct LeafGroup {
    TaxonId size = 1;
    NodeId disagreements = 0; ///< That lie wholly inside it.
    double depth = 0;         ///< The part of the leaf's length that lies inside it.
    bool isClade = true;      ///< In this tree. If it is none, it must not be drawn as a triangle.
};

/// What the taxa of a pair are.
enum class Linking {
    None,   ///< The names that both trees have.
    Table,  ///< The rows of a table, each of a left and a right leaf.
    Copies, ///< Each left leaf with each right leaf of its name or species.
};

/// One tree before each of its leaves was replaced by its links.
struct LinkedLeaves {
    Tree tree;
    std::vector<NodeId> leafOf; ///< By taxon; noNode for the root of a rooted pair.
};

/// An unrooted tree, stored from the neighbour of one fixed leaf, the anchor, which is node 1.
/// Every inner node has degree 3 or more, and every node but 0 stands for exactly one edge.
struct AnchoredTree {
    Tree tree;
    std::vector<TaxonId> taxonOf; ///< By node; noTaxon for an inner node.
    std::vector<NodeId> leafOf;   ///< By taxon.
    RootPlace writtenRoot;        ///< Where the tree had its root before it was anchored.
    /// By taxon. Null unless the leaves stand for groups, whose names then hold their sizes.
    std::shared_ptr<const std::vector<LeafGroup>> groups = nullptr;
    std::shared_ptr<const LinkedLeaves> linked = nullptr; ///< Null unless the taxa are links.
    /// By taxon, what is shown in place of the names. May be null.
    std::shared_ptr<const std::vector<std::string>> labels = nullptr;

    /// The text beside the taxon in a picture of this tree.
    std::string_view label(TaxonId taxon) const;
};

/// Two trees on the same taxa with the same anchor, so that equal splits are equal subtrees.
struct MatchedPair {
    Sides<AnchoredTree> trees;
    /// If so, the anchor is one more leaf, hung on each root, with no name and length 0.
    bool rooted = false;
    /// Empty if no name is repeated. Otherwise, for each taxon, the lowest taxon with its name.
    /// The copies are paired by their places in the trees: one taxon is one copy on each side.
    std::vector<TaxonId> firstCopy;
    /// The names that the other tree lacks, each once, sorted by their bytes.
    Sides<std::vector<std::string>> unmatched;
    std::vector<Message> warnings;
    Linking linking = Linking::None;

    /// Counts the root's leaf too.
    TaxonId taxonCount() const { return static_cast<TaxonId>(trees.left.leafOf.size()); }
    TaxonId commonLeaves() const { return taxonCount() - (rooted ? 1 : 0); }
    bool hasRepeatedNames() const { return !firstCopy.empty(); }
    bool isRootTaxon(TaxonId taxon) const { return rooted && taxon == anchorTaxon; }
    /// As the left tree spells it.
    std::string_view name(TaxonId taxon) const {
        return trees.left.tree.name(trees.left.leafOf[taxon]);
    }
    /// The taxon in a sentence: its label, or both labels of a link.
    std::string label(TaxonId taxon) const;
};

struct MatchOptions {
    bool rooted = false;
    /// Keeps only the first leaf with each name in each tree.
    bool oneCopy = false;

    bool operator==(const MatchOptions&) const = default;
};

/// Restricts both trees to their common names. Throws Error if these are too few, or if a name
/// is repeated more often in one tree than in the other.
MatchedPair matchTrees(Sides<Tree> trees, const MatchOptions& options = {},
                       const Progress& progress = Progress::unwatched());

/// The names that each tree has and the other lacks, as in MatchedPair. Never throws Error.
Sides<std::vector<std::string>> unmatchedNames(const Sides<Tree>& trees);

/// The common names whose number of copies differs between the trees.
std::vector<std::string> unevenlyRepeatedNames(const Sides<Tree>& trees);

} // namespace regraft
