#pragma once

#include "engine/compare/linking.h"
#include "engine/io/support_sources.h"
#include "engine/sets/split_list.h"
#include "engine/sets/tree_set.h"
#include "engine/tree/collapse.h"
#include "engine/tree/name_index.h"
#include "engine/tree/names.h"

#include <functional>
#include <mutex>

namespace regraft {

/// What is done to each tree of a set.
struct SetOptions {
    std::shared_ptr<const Renaming> renaming = std::make_shared<const Renaming>();
    SupportChoice supports;
    WeakEdges weak;
    MatchOptions match;
    double burnInPercent = 0;
    bool ignoresWeights = false;
    /// These are as in Preparation. Links make species of the leaves, and have those on their left.
    LinkChoice links = {};
    std::shared_ptr<const TraitTable> traits = nullptr;
    std::string matchBy = {};
    TraitReadings readings = {};

    bool operator==(const SetOptions&) const = default;
};

struct FaultyTree {
    std::size_t index = 0;
    Error error;
};

/// Which trees a result rests on.
struct SetReport {
    std::size_t trees = 0; ///< That were used.
    std::size_t burnIn = 0;
    std::vector<FaultyTree> faulty; ///< In order.
    std::vector<Message> warnings;  ///< They tell of the faulty trees too.
    bool isWeighted = false;        ///< The trees count unequally.
};

/// Numbers the taxa of a set, on any thread. Those of a model tree come first, after the root's if
/// there is one.
class TaxonNumbers {
public:
    /// `model` is without the root's empty name.
    TaxonNumbers(const NameIndex& model, bool rooted);

    TaxonId modelCount() const { return model_.size(); }
    /// Not while trees are being read.
    TaxonId count() const { return model_.size() + others_.size(); }
    std::string_view name(TaxonId taxon) const {
        return taxon < model_.size() ? model_[taxon] : others_[taxon - model_.size()];
    }
    /// By node. With `modelOnly`, the other taxa are noTaxon. Throws Error for a name that is
    /// repeated.
    std::vector<TaxonId> taxaOf(const Tree& tree, bool modelOnly);
    /// Anchored at taxon 0 if the tree has it.
    SplitList splitsOf(const Tree& tree, std::span<const TaxonId> taxonOf) const {
        return regraft::splitsOf(tree, taxonOf, rooted_ ? 0 : noTaxon, 0);
    }
    SplitList splitsOf(const Tree& tree, bool modelOnly) {
        return splitsOf(tree, taxaOf(tree, modelOnly));
    }

private:
    bool rooted_;
    NameIndex model_;
    NameIndex others_;
    std::mutex mutex_;
};

/// A tree of a set, as its options leave it.
struct SetTree {
    Tree tree;
    std::size_t index = 0;
    double weight = 1;
    std::size_t worker = 0; ///< The number of the thread that has it.
};

/// Parses and prepares those trees and hands each to `use`. One for which either throws Error is
/// faulty. Throws Error if all are. `species` are those of a tree that the set is held against.
SetReport forEachTree(const TreeSet& set, const std::vector<std::size_t>& indexes,
                      const SetOptions& options, const std::function<void(const SetTree&)>& use,
                      const Progress& progress, const NameIndex& species = {});

/// The first of the trees that can be read, as its file has it; empty if there is none.
Tree firstReadableTree(const TreeSet& set, const std::vector<std::size_t>& indexes);

/// Those that it has once it is prepared.
NameIndex namesOfFirstTree(const TreeSet& set, const std::vector<std::size_t>& indexes,
                           const SetOptions& options);

/// For a result that follows the weights.
Message noteOnWeights();

/// At most `most` of the indexes, evenly spaced.
std::vector<std::size_t> evenSample(const std::vector<std::size_t>& indexes, std::size_t most);

} // namespace regraft
