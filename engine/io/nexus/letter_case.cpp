#include "engine/io/nexus/letter_case.h"

#include "engine/io/guesses/relabelling.h"

namespace regraft::io {
namespace {

std::string spaced(std::string_view name) {
    std::string key(name);
    std::ranges::replace(key, '_', ' ');
    return key;
}

/// Spares nearly every tree the index.
bool hasJustTheseNames(const Tree& tree, const TaxonList& taxa) {
    if (tree.leafCount() != taxa.names.size())
        return false;
    const std::hash<std::string_view> hash;
    std::size_t balance = 0;
    for (const TaxonName& name : taxa.names)
        balance += hash(name.text);
    for (const NodeId leaf : leavesOf(tree))
        balance -= hash(tree.name(leaf));
    return balance == 0;
}

} // namespace

const Respeller::Index& Respeller::indexOf(const TaxonList& taxa) const {
    const std::scoped_lock lock(mutex_);
    const auto [entry, isNew] = indexes_.try_emplace(&taxa);
    Index& index = entry->second;
    for (std::size_t at = 0; isNew && at < taxa.names.size(); ++at) {
        const std::string key = spaced(taxa.names[at].text);
        if (!index.exact.insert(key).second)
            continue;
        if (const auto [taxon, isFirst] = index.caseless.emplace(lowered(key), &taxa.names[at]);
            !isFirst)
            taxon->second = nullptr;
    }
    return index;
}

void Respeller::respell(ReadTree& read, const TaxonList& taxa) const {
    const Tree tree = read.tree;
    if (taxa.names.empty() || hasJustTheseNames(tree, taxa))
        return;
    const Index& index = indexOf(taxa);
    std::optional<TreeBuilder> builder;
    for (const NodeId leaf : leavesOf(tree)) {
        const std::string key = spaced(tree.name(leaf));
        const auto found =
            index.exact.contains(key) ? index.caseless.end() : index.caseless.find(lowered(key));
        if (found == index.caseless.end() || !found->second)
            continue;
        if (!builder) {
            builder = copyForRelabelling(tree);
            read.warnings.push_back(
                Message::tr("names such as \"%1\" were given the letter case of the list of taxa")
                    .arg(snippet(tree.name(leaf))));
        }
        builder->setName(leaf, found->second->text, found->second->quoted);
    }
    if (builder)
        read.tree = std::move(*builder).finish();
}

} // namespace regraft::io
