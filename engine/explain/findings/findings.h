#pragma once

#include "engine/explain/disagreements.h"
#include "engine/explain/findings/conflict.h"
#include "engine/explain/group_names.h"
#include "engine/explain/strong_support.h"

namespace regraft {

/// All the findings of a pair, ranked: those supported in both trees first, and among equals the
/// weightiest. Every disagreement has at least one. They do not depend on the names of groups, and
/// are put into words only when asked for. Safe in any thread.
class Findings {
public:
    Findings(std::shared_ptr<const Disagreements> disagreements, const StrongSupports& strong,
             const Progress& progress = Progress::unwatched());

    const Disagreements& disagreements() const { return *disagreements_; }
    const IndexedPair& index() const { return disagreements_->index(); }
    const StrongSupports& strong() const { return strong_; }

    std::size_t size() const { return ranked_.size(); }
    /// These come first. Nothing unless both trees have supports.
    std::optional<std::size_t> supportedCount() const;
    /// False if a disagreement was too large to be searched in full. There are then at least as
    /// many findings as the counts say.
    bool isComplete() const { return isComplete_; }

    /// `rank` is from 0.
    Finding at(std::size_t rank, const GroupNames& names) const;
    /// All of them, if there are no more than `count`.
    std::vector<Finding> first(std::size_t count, const GroupNames& names,
                               const Progress& progress = Progress::unwatched()) const;
    /// The ranks of the findings of the disagreement with this rank, in order. Never empty.
    std::span<const std::size_t> ranksIn(std::size_t disagreement) const {
        return ranksIn_[disagreement];
    }

private:
    struct Entry {
        findings::Conflict conflict;
        std::size_t disagreement = 0;
    };

    std::shared_ptr<const Disagreements> disagreements_;
    StrongSupports strong_;
    std::vector<Entry> ranked_;
    std::vector<std::vector<std::size_t>> ranksIn_;
    bool isComplete_ = true;
};

/// The same as Findings gives first for this disagreement, without a search of the others.
Finding firstFindingOf(const Disagreements& disagreements, const Disagreement& disagreement,
                       const StrongSupports& strong, const GroupNames& names);

namespace findings {

/// All of a finding but its groups and their names.
Finding withoutGroups(const Conflict& conflict, const Disagreements& disagreements,
                      const StrongSupports& strong);

} // namespace findings
} // namespace regraft
