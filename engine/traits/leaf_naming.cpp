#include "engine/traits/leaf_naming.h"

#include "engine/io/text/ascii.h"
#include "engine/tree/restrict.h"
#include "engine/tree/tree_builder.h"

namespace regraft {

Tree namedByTrait(const Tree& tree, const LeafTraits& traits, const TraitSource& source) {
    if (tree.empty())
        return tree;
    TreeBuilder builder(tree);
    builder.addSubtree(0, noNode);
    for (const NodeId leaf : leavesOf(tree)) {
        const std::string_view value = traits.valueOf(source, tree, leaf);
        if (!source.reading.isName(value) || value == tree.name(leaf))
            continue;
        builder.setName(leaf, value);
        std::vector<Annotation> annotations = tree.annotations(leaf);
        annotations.insert(annotations.begin(), {fullNameKey, fullNameOf(tree, leaf)});
        builder.setAnnotations(leaf, annotations);
    }
    return std::move(builder).finish();
}

SoleNames withoutSharedNames(const Tree& tree) {
    const NameNumbers numbers = numberNames({tree, {}});
    std::vector<NodeId> copies(numbers.count);
    for (const NodeId name : numbers.ofLeaves.left)
        if (name != noNode)
            ++copies[name];
    SoleNames sole{tree};
    std::vector<bool> keep(tree.size());
    auto name = numbers.ofLeaves.left.begin();
    for (const NodeId leaf : leavesOf(tree)) {
        keep[leaf] = *name == noNode || copies[*name] == 1;
        if (!keep[leaf])
            sole.leftOut.emplace_back(fullNameOf(tree, leaf));
        ++name;
    }
    if (sole.leftOut.size() == tree.leafCount() && !tree.empty())
        throw Error(
            Message::tr("every leaf would share its name with another, as \"%1\" does; keep "
                        "one copy of each name, or link all copies")
                .arg(io::snippet(tree.name(tree.size() - 1))));
    if (!sole.leftOut.empty())
        sole.tree = restrictTo(tree, keep);
    return sole;
}

NameIndex::Number speciesStarting(std::string_view name, const NameIndex& species) {
    for (std::size_t end = name.size(); end > 0; --end) {
        if (end < name.size() && !io::isOneOf(name[end], "_ |@.-/:#"))
            continue;
        if (const NameIndex::Number found = species.find(name.substr(0, end));
            found != NameIndex::none)
            return found;
    }
    return NameIndex::none;
}

} // namespace regraft
