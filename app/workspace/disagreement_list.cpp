#include "app/workspace/disagreement_list.h"

#include "app/figure/words.h"
#include "engine/explain/local_movers.h"

namespace regraft::app {
namespace {

bool mentions(const Explanation& explanation, const Disagreement& disagreement, const QString& text,
              const Progress& progress) {
    const auto holdsText = [&](QString words) {
        return words.replace(u'_', u' ').contains(text, Qt::CaseInsensitive);
    };
    if (holdsText(translated(describe(explanation, disagreement))))
        return true;
    const LocalTrees local = explanation.disagreements->localTrees(disagreement);
    std::vector<LocalMover> movers = localMovers(local, progress);
    movers.pop_back();
    std::vector<TaxonId> scratch;
    for (const LocalMover& mover : movers)
        for (const std::span<const TaxonId> stretch :
             explanation.index->stretchesOf(local.taxaOf(mover.groups), scratch))
            for (const TaxonId taxon : stretch)
                if (holdsText(fromUtf8(explanation.index->pair->name(taxon))) ||
                    holdsText(fromUtf8(explanation.index->pair->label(taxon))))
                    return true;
    return false;
}

std::vector<std::size_t> ranksFor(const Explanation& explanation,
                                  const DisagreementList::Query& query, const Progress& progress) {
    const std::vector<Disagreement>& all = explanation.ranked();
    const QString text = QString(query.text).replace(u'_', u' ').simplified();
    std::vector<std::size_t> ranks;
    for (std::size_t rank = 0; rank < all.size(); ++rank) {
        progress.throwIfCancelled();
        if ((!query.supportedOnly || all[rank].isSupported()) &&
            (text.isEmpty() || mentions(explanation, all[rank], text, progress)))
            ranks.push_back(rank);
    }
    std::ranges::stable_sort(ranks, std::greater(), [&](std::size_t rank) {
        const Disagreement& each = all[rank];
        return std::array{0.0, std::fmax(each.support, -1.0), 1.0 * each.displaced,
                          1.0 * each.edges.left + each.edges.right}[query.order];
    });
    return ranks;
}

} // namespace

DisagreementList::DisagreementList(const Results& results) : results_(results) {
    connect(&results, &Results::analysisChanged, this, &DisagreementList::follow);
    for (const JobQueue* jobs : {&filtering_, &wording_})
        connect(jobs, &JobQueue::failed, &results, &Results::failed);
}

void DisagreementList::follow() {
    const std::shared_ptr<const Explanation> explanation =
        results_.hasComparison() ? results_.analysis().explanation : nullptr;
    if (explanation_ == explanation)
        return;
    wording_.cancel();
    sentences_.clear();
    ranks_.clear();
    explanation_ = explanation;
    startFilter();
    emit rowsChanged();
}

void DisagreementList::setQuery(const Query& query) {
    query_ = query;
    startFilter();
}

void DisagreementList::startFilter() {
    filtering_.cancel();
    if (explanation_)
        filtering_.start(
            [explanation = explanation_, query = query_](const Progress& progress) {
                return ranksFor(*explanation, query, progress);
            },
            [this](std::vector<std::size_t> ranks) {
                ranks_ = std::move(ranks);
                if (!ranks_.empty())
                    sentence(0);
                emit rowsChanged();
            });
}

const Message* DisagreementList::sentence(std::size_t row) {
    constexpr std::size_t batch = 16;
    if (const auto known = sentences_.find(ranks_[row]); known != sentences_.end())
        return &known->second;
    if (wording_.isBusy())
        return nullptr;
    const std::span<const std::size_t> next =
        std::span(ranks_).subspan(row, std::min(batch, ranks_.size() - row));
    wording_.start(
        [explanation = explanation_,
         ranks = std::vector(next.begin(), next.end())](const Progress& progress) {
            std::unordered_map<std::size_t, Message> made;
            for (const std::size_t rank : ranks) {
                progress.throwIfCancelled();
                made[rank] = describe(*explanation, explanation->ranked()[rank]);
            }
            return made;
        },
        [this](std::unordered_map<std::size_t, Message> made) {
            sentences_.merge(made);
            emit sentencesArrived();
        });
    return nullptr;
}

} // namespace regraft::app
