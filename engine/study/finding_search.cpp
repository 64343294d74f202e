#include "engine/study/finding_search.h"

#include "engine/explain/findings/finding_words.h"
#include "engine/explain/names/wording.h"

namespace regraft {
namespace {

/// These are all put into words at once, and a trait such as the genus can have very many.
constexpr std::size_t mostAmongGroups = 500;

} // namespace

const Findings& FindingSearch::findings(const Progress& progress) const {
    const std::scoped_lock lock(found_->mutex);
    if (!found_->all)
        found_->all.emplace(explanation_->disagreements, strong_, progress);
    return *found_->all;
}

const TraitFindings& FindingSearch::amongGroups(const Progress& progress) const {
    const std::scoped_lock lock(found_->mutex);
    if (!found_->amongGroups)
        found_->amongGroups = findingsAmong(*among_, *explanation_->disagreements, strong_,
                                            mostAmongGroups, progress);
    return *found_->amongGroups;
}

std::size_t FindingSearch::size(const Progress& progress) const {
    return among_ ? amongGroups(progress).ranked.size() : findings(progress).size();
}

Finding FindingSearch::at(std::size_t rank, const Progress& progress) const {
    return among_ ? amongGroups(progress).ranked[rank]
                  : findings(progress).at(rank, *explanation_->names);
}

Message FindingSearch::headline(const Progress& progress) const {
    if (!among_)
        return regraft::headline(findings(progress));
    const TraitFindings& found = amongGroups(progress);
    Message count = naming::countInWords(found.ranked.size());
    if (!found.isComplete || found.ranked.size() == mostAmongGroups)
        count = Message::tr("at least %1").arg(std::move(count));
    return Message::tr("Findings among the groups by %1: %2")
        .arg(among_->title)
        .arg(std::move(count));
}

} // namespace regraft
