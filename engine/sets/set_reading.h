#pragma once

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
};

/// Numbers the taxa of a set, on any thread. Those of a model tree come first, after the root's if
/// there is one.
class TaxonNumbers {
public:
    /// `model` is without the root's empty name.
    TaxonNumbers(const NameIndex& model, const MatchOptions& match);

    TaxonId modelCount() const { return model_.size(); }
    /// Not while trees are being read.
    TaxonId count() const { return model_.size() + others_.size(); }
    std::string_view name(TaxonId taxon) const {
        return taxon < model_.size() ? model_[taxon] : others_[taxon - model_.size()];
    }
    /// With `modelOnly`, leaves out the other taxa. Anchored at taxon 0 if the tree has it. Throws
    /// Error for a name that is repeated.
    SplitList splitsOf(const Tree& tree, bool modelOnly);

private:
    MatchOptions match_;
    NameIndex model_;
    NameIndex others_;
    std::mutex mutex_;
};

/// Parses and prepares those trees and hands each to `use`, with its index and the number of the
/// worker thread. One for which either throws Error is faulty. Throws Error if all are.
SetReport forEachTree(const TreeSet& set, const std::vector<std::size_t>& indexes,
                      const SetOptions& options,
                      const std::function<void(const Tree&, std::size_t, std::size_t)>& use,
                      const Progress& progress);

/// Those of the first of the trees that can be read.
NameIndex namesOfFirstTree(const TreeSet& set, const std::vector<std::size_t>& indexes,
                           const SetOptions& options);

/// At most `most` of the indexes, evenly spaced.
std::vector<std::size_t> evenSample(const std::vector<std::size_t>& indexes, std::size_t most);

} // namespace regraft
