#include "app/workspace/finding_list.h"

#include "app/figure/words.h"

namespace regraft::app {
namespace {

struct PageOfFindings {
    std::optional<FindingList::Summary> summary;
    std::vector<FindingList::Row> rows;
    std::size_t nextRank = 0;
};

/// Tells for one text which findings mention it.
class FindingFilter {
public:
    FindingFilter(const IndexedPair& index, const QString& text, const Progress& progress)
        : index_(index), text_(QString(text).replace(u'_', u' ').simplified()) {
        const MatchedPair& pair = *index.pair;
        for (TaxonId taxon = 0; taxon < pair.taxonCount() && !text_.isEmpty(); ++taxon) {
            progress.throwIfCancelled();
            isMentioned_.push_back(holdsText(fromUtf8(pair.name(taxon))) ||
                                   holdsText(fromUtf8(pair.label(taxon))));
        }
    }

    bool passes(const Finding& finding) const {
        if (text_.isEmpty() || std::ranges::any_of(finding.names, [&](const Message& name) {
                return holdsText(translated(name));
            }))
            return true;
        std::vector<TaxonId> scratch;
        for (const TaxonSet& group : finding.groups)
            for (const std::span<const TaxonId> stretch : index_.stretchesOf(group, scratch))
                if (std::ranges::any_of(stretch,
                                        [&](TaxonId taxon) { return isMentioned_[taxon]; }))
                    return true;
        return false;
    }

private:
    bool holdsText(QString words) const {
        return words.replace(u'_', u' ').contains(text_, Qt::CaseInsensitive);
    }

    const IndexedPair& index_;
    QString text_;
    std::vector<bool> isMentioned_;
};

FindingList::Summary summaryOfSearch(const FindingSearch& search, const Progress& progress) {
    FindingList::Summary summary{search.size(progress), search.headline(progress)};
    const GroupNames& names = *search.explanation().names;
    if (!search.isAmongGroups())
        for (const Stray& stray : straysOf(names.index(), progress))
            summary.strays.push_back({describe(stray, names), names.membersOf(stray.taxa)});
    return summary;
}

PageOfFindings pageFrom(std::size_t rank, const FindingSearch& search, const QString& text,
                        const Progress& progress) {
    constexpr std::size_t rowsOnPage = 40;
    constexpr std::size_t mostMembers = 8;
    const GroupNames& names = *search.explanation().names;
    const FindingFilter filter(names.index(), text, progress);
    PageOfFindings page{.nextRank = rank};
    for (; page.nextRank < search.size(progress) && page.rows.size() < rowsOnPage;
         ++page.nextRank) {
        progress.throwIfCancelled();
        FindingList::Row row{page.nextRank, search.at(page.nextRank, progress)};
        if (!filter.passes(row.finding))
            continue;
        for (std::size_t role = 0; role < row.members.size(); ++role)
            row.members[role] = names.listOfMembers(row.finding.groups[role], mostMembers);
        page.rows.push_back(std::move(row));
    }
    return page;
}

} // namespace

FindingList::FindingList(const Results& results,
                         std::shared_ptr<const FindingSearch> ShownStudy::*source) {
    connect(&results, &Results::analysisChanged, this,
            [this, &results, source] { follow(results.analysis().*source); });
    connect(&jobs_, &JobQueue::failed, &results, &Results::failed);
}

void FindingList::follow(std::shared_ptr<const FindingSearch> search) {
    if (search == search_)
        return;
    search_ = std::move(search);
    summary_.reset();
    restart();
}

void FindingList::setFilter(const QString& text) {
    filter_ = text;
    restart();
}

void FindingList::restart() {
    jobs_.cancel();
    rows_.clear();
    nextRank_ = 0;
    showMore();
    emit cleared();
}

void FindingList::showMore() {
    if (!search_ || jobs_.isBusy() || (summary_ && nextRank_ >= summary_->count))
        return;
    jobs_.start(
        [search = search_, rank = nextRank_, text = filter_,
         hasSummary = summary_.has_value()](const Progress& progress) {
            PageOfFindings page = pageFrom(rank, *search, text, progress);
            if (!hasSummary)
                page.summary = summaryOfSearch(*search, progress);
            return page;
        },
        [this](PageOfFindings page) {
            if (page.summary)
                summary_ = std::move(page.summary);
            nextRank_ = page.nextRank;
            std::ranges::move(page.rows, std::back_inserter(rows_));
            emit rowsAdded();
        });
}

} // namespace regraft::app
