#pragma once

#include "engine/io/nexus/taxa.h"

#include <map>
#include <mutex>

namespace regraft::io {

/// NEXUS ignores letter case, so a leaf may spell its taxon otherwise than the list of taxa does.
class Respeller {
public:
    /// Gives such leaves the listed spelling, with a warning. Safe to call from several threads.
    void respell(ReadTree& read, const TaxonList& taxa) const;

private:
    /// Both are keyed by names with `_` as a space. Null where several taxa differ only in case.
    struct Index {
        std::unordered_set<std::string> exact;
        std::unordered_map<std::string, const TaxonName*> caseless;
    };
    const Index& indexOf(const TaxonList& taxa) const;

    mutable std::mutex mutex_;
    mutable std::map<const TaxonList*, Index> indexes_;
};

} // namespace regraft::io
