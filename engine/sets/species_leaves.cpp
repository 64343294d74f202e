#include "engine/sets/species_leaves.h"

#include "engine/traits/leaf_naming.h"
#include "engine/tree/restrict.h"
#include "engine/tree/tree_builder.h"

namespace regraft {
namespace {

/// For each node, the name that all its leaves have, or noNode.
std::vector<NodeId> soleNames(const Tree& tree, const std::vector<NodeId>& namesOfLeaves) {
    std::vector<NodeId> sole(tree.size(), noNode);
    auto name = namesOfLeaves.rbegin();
    for (NodeId node = tree.size(); node-- > 0;) {
        if (tree.isLeaf(node)) {
            sole[node] = *name++;
            continue;
        }
        sole[node] = sole[node + 1];
        for (const NodeId child : tree.children(node))
            sole[node] = sole[child] == sole[node] ? sole[node] : noNode;
    }
    return sole;
}

/// An unrooted tree may be written from a root among the copies of one name. They then hang along
/// a path from the root, and this is its far end.
NodeId endOfCopiesAtRoot(const Tree& tree, const std::vector<NodeId>& sole, NodeId name) {
    for (NodeId node = 0;;) {
        NodeId next = noNode;
        for (const NodeId child : tree.children(node)) {
            if (sole[child] != name && next != noNode)
                return node;
            next = sole[child] != name ? child : next;
        }
        if (next == noNode || tree.isLeaf(next))
            return node;
        node = next;
    }
}

} // namespace

SpeciesNamer::SpeciesNamer(const LinkChoice& choice, const LeafTraits& traits,
                           const NameIndex& species, const Renaming& renaming)
    : traits_(traits), species_(species) {
    if (!choice.table && !choice.speciesBy.empty())
        source_ = traits.require(choice.speciesBy);
    if (!choice.table)
        return;
    const auto renamed = [&](const std::string& name) {
        const auto found = renaming.find(matchingKey(name));
        return found == renaming.end() || species.find(name) != NameIndex::none ? name
                                                                                : found->second;
    };
    for (const Sides<std::string>& link : *choice.table) {
        const NameIndex::Number gene = genes_.add(renamed(link.right));
        if (gene == speciesOfGene_.size())
            speciesOfGene_.push_back(renamed(link.left));
        else if (matchingKey(speciesOfGene_[gene]) != matchingKey(renamed(link.left)))
            speciesOfGene_[gene].clear();
    }
}

std::string_view SpeciesNamer::speciesOf(const Tree& tree, NodeId leaf) const {
    if (!source_) {
        const NameIndex::Number gene = genes_.find(tree.name(leaf));
        return gene == NameIndex::none ? std::string_view() : speciesOfGene_[gene];
    }
    if (source_->id == speciesInName)
        if (const auto found = speciesStarting(tree.name(leaf), species_); found != NameIndex::none)
            return species_[found];
    const std::string_view value = traits_.valueOf(*source_, tree, leaf);
    return source_->reading.isName(value) ? value : std::string_view();
}

Tree SpeciesNamer::named(const Tree& tree) const {
    if (!source_ && speciesOfGene_.empty())
        return tree;
    TreeBuilder builder(tree);
    builder.addSubtree(0, noNode);
    for (const NodeId leaf : leavesOf(tree))
        if (const std::string_view species = speciesOf(tree, leaf); !species.empty())
            builder.setName(leaf, species);
    return std::move(builder).finish();
}

MergedCopies withCopiesMerged(const Tree& written, bool rooted) {
    const NameNumbers numbers = numberNames({written, {}});
    const std::vector<NodeId>& names = numbers.ofLeaves.left;
    if (numbers.count + std::ranges::count(names, noNode) == std::ssize(names))
        return {written};
    // Leaves without a name take no part, and so part no copies.
    std::vector<bool> keep(written.size());
    for (const NodeId leaf : leavesOf(written))
        keep[leaf] = !written.name(leaf).empty();

    const Tree tree = restrictTo(written, keep);
    std::vector<NodeId> named = names;
    std::erase(named, noNode);
    const std::vector<NodeId> sole = soleNames(tree, named);

    // The node on which the copies of each name hang.
    constexpr NodeId several = noNode - 1;
    std::vector<NodeId> hangsOn(numbers.count, noNode);
    std::vector<NodeId> farEnd(numbers.count, 0);
    for (const NodeId child : tree.children(0))
        if (const NodeId name = sole[child]; !rooted && name != noNode && farEnd[name] == 0)
            farEnd[name] = endOfCopiesAtRoot(tree, sole, name);
    std::vector<double> depth(tree.size());
    std::vector<NodeId> nearest(numbers.count, noNode);
    for (NodeId node = 1; node < tree.size(); ++node) {
        const NodeId above = tree.parent(node);
        const NodeId name = sole[node];
        depth[node] = depth[above] + (tree.hasLength(node) ? tree.length(node) : 0);
        if (tree.isLeaf(node) && (nearest[name] == noNode || depth[node] < depth[nearest[name]]))
            nearest[name] = node;
        if (name == noNode || sole[above] == name)
            continue;
        const NodeId place = tree.contains(above, farEnd[name]) ? farEnd[name] : above;
        hangsOn[name] = hangsOn[name] == noNode || hangsOn[name] == place ? place : several;
    }

    MergedCopies merged;
    keep.assign(tree.size(), false);
    for (NodeId name = 0; name < numbers.count; ++name) {
        if (hangsOn[name] == several)
            merged.scattered.emplace_back(tree.name(nearest[name]));
        else
            keep[nearest[name]] = true;
    }
    if (merged.scattered.size() == numbers.count)
        throw Error(Message::tr("the copies of no name form a clade"));
    merged.tree = restrictTo(tree, keep);
    return merged;
}

} // namespace regraft
