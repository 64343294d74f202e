#pragma once

#include "engine/explain/disagreement_words.h"
#include "engine/explain/findings/trait_findings.h"

#include <mutex>

namespace regraft {

/// The findings of a pair, or those among the groups of one trait. The first picture does not wait
/// for them, so they are searched for by whoever asks first. Safe in any thread.
class FindingSearch {
public:
    FindingSearch(std::shared_ptr<const Explanation> explanation, const StrongSupports& strong,
                  std::optional<Trait> among = {})
        : explanation_(std::move(explanation)), strong_(strong), among_(std::move(among)) {}

    const Explanation& explanation() const { return *explanation_; }
    const StrongSupports& strong() const { return strong_; }
    bool isAmongGroups() const { return among_.has_value(); }

    std::size_t size(const Progress& progress) const;
    /// `rank` is from 0, and below the size.
    Finding at(std::size_t rank, const Progress& progress) const;
    /// "1,133 taxa · 74% of branches shared · 41 findings supported in both trees", or
    /// "Findings among the groups by phylum: 5".
    Message headline(const Progress& progress) const;
    /// Those of the whole pair, whatever the trait.
    const Findings& findings(const Progress& progress = Progress::unwatched()) const;

private:
    struct Found {
        std::mutex mutex;
        std::optional<Findings> all;
        std::optional<TraitFindings> amongGroups;
    };

    const TraitFindings& amongGroups(const Progress& progress) const;

    std::shared_ptr<const Explanation> explanation_;
    StrongSupports strong_;
    std::optional<Trait> among_;
    std::unique_ptr<Found> found_ = std::make_unique<Found>();
};

} // namespace regraft
