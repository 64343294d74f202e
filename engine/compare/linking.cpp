#include "engine/compare/linking.h"

#include "engine/base/text.h"
#include "engine/io/limits.h"
#include "engine/traits/guesses/matching_trait.h"
#include "engine/traits/leaf_naming.h"
#include "engine/tree/restrict.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>
#include <set>

namespace regraft {
namespace {

using LeafPair = Sides<NodeId>;

/// If one tree is of species and the other of their genes or samples, the species of each leaf that
/// starts with one, and of each species that one starts with. By node; empty for the others.
Sides<std::vector<std::string>> speciesByPrefix(const Sides<Tree>& trees) {
    Sides<std::vector<std::string>> species{std::vector<std::string>(trees.left.size()),
                                            std::vector<std::string>(trees.right.size())};
    for (const Side genes : {Side::Right, Side::Left}) {
        const Tree& speciesTree = trees[opposite(genes)];
        const NameIndex names = leafNames(speciesTree);
        if (!startsWithSpecies(trees, genes, names))
            continue;
        std::vector<bool> hasGenes(names.size());
        for (const NodeId leaf : leavesOf(trees[genes])) {
            const std::string_view name = trees[genes].name(leaf);
            if (const NameIndex::Number found = speciesStarting(name, names);
                found != NameIndex::none) {
                species[genes][leaf] = names[found];
                hasGenes[found] = true;
            }
        }
        for (const NodeId leaf : leavesOf(speciesTree))
            if (const std::string_view name = speciesTree.name(leaf);
                !name.empty() && hasGenes[names.find(name)])
                species[opposite(genes)][leaf] = name;
        break;
    }
    return species;
}

/// The leaves of both trees by their names, or by their species.
class LeavesByKey {
public:
    LeavesByKey(const Sides<Tree>& trees, const LeafTraits& traits,
                const std::optional<TraitSource>& species) {
        const bool goesByPrefix = species && species->id == speciesInName;
        const Sides<std::vector<std::string>> known =
            goesByPrefix ? speciesByPrefix(trees) : Sides<std::vector<std::string>>();
        for (const Side side : bothSides) {
            for (const NodeId leaf : leavesOf(trees[side])) {
                std::string_view key =
                    goesByPrefix ? std::string_view(known[side][leaf]) : std::string_view();
                if (species && key.empty())
                    key = traits.valueOf(*species, trees[side], leaf);
                if (!key.empty() && !species->reading.isName(key) && unknownSpecies++ == 0)
                    firstUnknown = key;
                key = key.empty() || !species->reading.isName(key) ? trees[side].name(leaf) : key;
                if (key.empty())
                    continue;
                const NameIndex::Number number = keys.add(key);
                leaves.resize(keys.size());
                leaves[number][side].push_back(leaf);
            }
        }
    }

    std::size_t unknownSpecies = 0; ///< The leaves with a value such as "NA".
    std::string firstUnknown;
    NameIndex keys;
    std::vector<Sides<std::vector<NodeId>>> leaves;
};

std::vector<LeafPair> findLinks(const LeavesByKey& byKey, const Links* table,
                                const Renaming& renaming) {
    std::vector<std::pair<NameIndex::Number, NameIndex::Number>> keyPairs;
    if (table == nullptr) {
        for (NameIndex::Number key = 0; key < byKey.keys.size(); ++key)
            keyPairs.emplace_back(key, key);
    } else {
        const auto keyOf = [&](const std::string& name, Side side) {
            const auto renamed = renaming.find(matchingKey(name));
            const NameIndex::Number key = byKey.keys.find(name);
            const bool isLeaf = key != NameIndex::none && !byKey.leaves[key][side].empty();
            return isLeaf || renamed == renaming.end() ? key : byKey.keys.find(renamed->second);
        };
        std::set<std::pair<NameIndex::Number, NameIndex::Number>> distinct;
        for (const Sides<std::string>& row : *table)
            if (const std::pair keys(keyOf(row.left, Side::Left), keyOf(row.right, Side::Right));
                keys.first != NameIndex::none && keys.second != NameIndex::none)
                distinct.insert(keys);
        keyPairs.assign(distinct.begin(), distinct.end());
    }
    std::size_t count = 0;
    for (const auto& [left, right] : keyPairs)
        count += byKey.leaves[left].left.size() * byKey.leaves[right].right.size();
    if (count > limits::links)
        throw Error((table == nullptr
                         ? Message::tr("the copies make %1 links, and the limit is %2")
                         : Message::tr("the table makes %1 links, and the limit is %2"))
                        .arg(count)
                        .arg(limits::links));
    std::vector<LeafPair> links;
    links.reserve(count);
    for (const auto& [left, right] : keyPairs)
        for (const NodeId leftLeaf : byKey.leaves[left].left)
            for (const NodeId rightLeaf : byKey.leaves[right].right)
                links.push_back({leftLeaf, rightLeaf});
    return links;
}

/// Each unlike the others, and numbered as the links are.
NameIndex namesOfLinks(const Sides<Tree>& trees, const std::vector<LeafPair>& links) {
    NameIndex names(links.size());
    std::vector<std::size_t> copies(links.size(), 1);
    for (const LeafPair link : links) {
        const std::string name =
            nameOfLink(trees.left.name(link.left), trees.right.name(link.right));
        const NameIndex::Number count = names.size();
        const NameIndex::Number first = names.add(name);
        while (names.size() == count)
            names.add(name + '/' + std::to_string(++copies[first]));
    }
    return names;
}

struct ExpandedTree {
    Tree tree;
    std::vector<bool> isLink; ///< By node.
    std::vector<std::string> unlinked;
};

ExpandedTree expanded(const Tree& tree, Side side, const std::vector<LeafPair>& links,
                      const NameIndex& names) {
    std::vector<std::pair<NodeId, NameIndex::Number>> byLeaf;
    byLeaf.reserve(links.size());
    for (NameIndex::Number link = 0; link < links.size(); ++link)
        byLeaf.emplace_back(links[link][side], link);
    std::ranges::sort(byLeaf);
    ExpandedTree result;
    TreeBuilder builder(tree);
    std::vector<NodeId> copyOf(tree.size());
    auto next = byLeaf.begin();
    for (NodeId node = 0; node < tree.size(); ++node) {
        const NodeId copy = builder.add(node == 0 ? noNode : copyOf[tree.parent(node)]);
        copyOf[node] = copy;
        builder.setLength(copy, tree.length(node));
        builder.takeLabels(copy, node);
        const auto end =
            std::find_if(next, byLeaf.end(), [&](const auto& link) { return link.first != node; });
        if (next == end && tree.isLeaf(node) && !tree.name(node).empty())
            result.unlinked.emplace_back(tree.name(node));
        for (const bool isSole = end - next == 1; next != end; ++next) {
            const NodeId leaf = isSole ? copy : builder.add(copy);
            builder.setName(leaf, names[next->second]);
            if (!isSole && tree.hasLength(node))
                builder.setLength(leaf, 0);
            result.isLink.resize(leaf);
            result.isLink.push_back(true);
        }
    }
    result.isLink.resize(builder.size());
    result.tree = std::move(builder).finish();
    std::ranges::sort(result.unlinked);
    result.unlinked.erase(std::unique(result.unlinked.begin(), result.unlinked.end()),
                          result.unlinked.end());
    return result;
}

} // namespace

std::string nameOfLink(std::string_view left, std::string_view right) {
    return matchingKey(left) == matchingKey(right) ? std::string(left)
                                                   : std::string(left).append(" – ").append(right);
}

MatchedPair matchByLinks(Sides<Tree>& trees, const LinkChoice& choice, const LeafTraits& traits,
                         const Renaming& renaming, bool rooted, const Progress& progress) {
    std::optional<TraitSource> species;
    if (!choice.table && !choice.speciesBy.empty())
        species = traits.require(choice.speciesBy);
    const LeavesByKey byKey(trees, traits, species);
    const std::vector<LeafPair> links = findLinks(byKey, choice.table.get(), renaming);
    if (links.size() + (rooted ? 1 : 0) < 3)
        throw Error(
            Message::tr("the trees have too few links to be compared (%1)").arg(links.size()));
    const NameIndex names = namesOfLinks(trees, links);
    Sides<ExpandedTree> whole;
    Sides<Tree> linkedOnly;
    for (const Side side : bothSides) {
        progress.throwIfCancelled();
        whole[side] = expanded(trees[side], side, links, names);
        linkedOnly[side] = restrictTo(whole[side].tree, whole[side].isLink);
    }
    MatchedPair pair = matchTrees(std::move(linkedOnly), {.rooted = rooted}, progress);
    pair.linking = choice.linking();
    if (byKey.unknownSpecies > 0)
        pair.warnings.push_back(
            Message::tr(
                "leaves whose species is unknown, such as \"%1\", are linked by name only: %2")
                .arg(byKey.firstUnknown)
                .arg(byKey.unknownSpecies));
    for (const Side side : bothSides) {
        LinkedLeaves linked{trees[side], std::vector(pair.taxonCount(), noNode)};
        for (TaxonId taxon = rooted ? 1 : 0; taxon < pair.taxonCount(); ++taxon)
            linked.leafOf[taxon] = links[names.find(pair.name(taxon))][side];
        pair.trees[side].linked = std::make_shared<const LinkedLeaves>(std::move(linked));
        pair.unmatched[side] = std::move(whole[side].unlinked);
        trees[side] = whole[side].tree;
    }
    return pair;
}

} // namespace regraft
