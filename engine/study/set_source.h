#pragma once

#include "engine/sets/tree_set.h"

#include <mutex>

namespace regraft {

/// A set of trees and its files. After a project is opened, these are read when first needed.
class SetSource {
public:
    using Paths = std::vector<std::filesystem::path>;

    SetSource(Paths paths, TreeSet trees)
        : paths_(std::move(paths)), size_(trees.size()), trees_(std::move(trees)) {}
    SetSource(Paths paths, std::size_t size) : paths_(std::move(paths)), size_(size) {}

    /// Empty if the trees came from no file on disk.
    const Paths& paths() const { return paths_; }
    /// Throws Error, also if the files now hold another number of trees.
    const TreeSet& trees(const Progress& progress) const;

private:
    Paths paths_;
    std::size_t size_;
    mutable std::mutex mutex_;
    mutable std::optional<TreeSet> trees_;
};

} // namespace regraft
