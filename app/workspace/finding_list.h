#pragma once

#include "app/workspace/results.h"
#include "engine/explain/findings/strays.h"

namespace regraft::app {

/// The findings as a list shows them. They are searched for and put into words in the background,
/// a page at a time.
class FindingList : public QObject {
    Q_OBJECT
public:
    struct Row {
        std::size_t rank = 0;
        Finding finding;
        std::array<Message, 3> members; ///< The first few of each group.
    };
    struct StrayRow {
        Message sentence;
        std::vector<TaxonId> taxa;
    };
    /// What is known of the findings as a whole.
    struct Summary {
        std::size_t count = 0;
        Message headline;
        std::vector<StrayRow> strays; ///< None among groups.
    };

    /// `source` is ShownStudy::findings, or those among groups.
    FindingList(const Results& results, std::shared_ptr<const FindingSearch> ShownStudy::*source);

    /// Null if there is nothing to search.
    const FindingSearch* search() const { return search_.get(); }
    /// Nothing until the search has ended.
    const std::optional<Summary>& summary() const { return summary_; }
    /// Those that pass the filter, as far as they have been asked for.
    const std::vector<Row>& rows() const { return rows_; }
    /// Asks for another page, unless all have been seen or one is on its way.
    void showMore();

    const QString& filter() const { return filter_; }
    /// Keeps the findings with this text in a name of a group or of a member.
    void setFilter(const QString& text);
    bool isBusy() const { return jobs_.isBusy(); }

signals:
    void cleared();
    /// Also when a search has ended with no row to add.
    void rowsAdded();

private:
    void follow(std::shared_ptr<const FindingSearch> search);
    void restart();

    std::shared_ptr<const FindingSearch> search_;
    std::optional<Summary> summary_;
    QString filter_;
    std::vector<Row> rows_;
    std::size_t nextRank_ = 0;
    JobQueue jobs_;
};

} // namespace regraft::app
