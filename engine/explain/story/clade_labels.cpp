#include "engine/explain/story/clade_labels.h"

#include "engine/tree/clade_names.h"

namespace regraft::story {

CladeLabels::CladeLabels(const MatchedPair& pair, const TraitNames* traits,
                         Message::Translator translate, const Progress& progress)
    : named_(0), inLeft_(pair.trees.left.tree.size() - pair.taxonCount()),
      traits_(traits != nullptr && !traits->empty() ? traits : nullptr),
      translate_(std::move(translate)), inEither_(0) {
    const auto addName = [&](TaxonSum taxa, std::string_view name) {
        name = readableCladeName(name);
        if (!name.empty() && named_.add(taxa.hash) == names_.size())
            names_.push_back(name);
    };
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        const std::vector<TaxonSum> below = taxonSums(pair.trees[side]);
        total_ = below[0] + below[anchorLeaf];
        for (NodeId node = 1; node < tree.size(); ++node) {
            progress.throwIfCancelled();
            addName(total_ - below[node], tree.outerName(node));
            if (tree.isLeaf(node))
                continue;
            addName(below[node], tree.name(node));
            if (side == Side::Left && inLeft_.add(below[node].hash) == leftEdges_.size())
                leftEdges_.push_back(node);
            if (traits_ != nullptr && inEither_.add(below[node].hash) == branches_.size())
                branches_.push_back({side, node});
        }
    }
}

std::string_view CladeLabels::cladeName(TaxonSum taxa) {
    if (const KeyIndex::Number found = named_.find(taxa.hash); found != KeyIndex::none)
        return names_[found];
    if (traits_ == nullptr)
        return {};
    for (const bool outer : {false, true}) {
        const KeyIndex::Number branch = inEither_.find((outer ? total_ - taxa : taxa).hash);
        if (branch == KeyIndex::none)
            continue;
        const std::optional<Message> name = traits_->nameOf({{branches_[branch]}, outer});
        named_.add(taxa.hash);
        return names_.emplace_back(madeNames_->emplace_back(name ? name->text(translate_) : ""));
    }
    return {};
}

NodeId CladeLabels::leftEdge(TaxonSum taxa) const {
    const KeyIndex::Number found = inLeft_.find(taxa.hash);
    return found == KeyIndex::none ? noNode : leftEdges_[found];
}

} // namespace regraft::story
