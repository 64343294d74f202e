#pragma once

#include "app/workspace/results.h"

#include <unordered_map>

namespace regraft::app {

/// The disagreements as the user has filtered and sorted them. Their sentences are made in the
/// background, and only when they are asked for.
class DisagreementList : public QObject {
    Q_OBJECT
public:
    enum Order { Importance, Support, Displaced, Edges };
    struct Query {
        QString text; ///< In the sentence, or in the name of a taxon that moves.
        bool supportedOnly = false;
        Order order = Importance;
    };

    explicit DisagreementList(const Results& results);

    /// Null unless two trees are compared.
    const Explanation* explanation() const { return explanation_.get(); }
    const Query& query() const { return query_; }
    void setQuery(const Query& query);
    /// The ranks of those that pass, in order.
    const std::vector<std::size_t>& ranks() const { return ranks_; }
    const Disagreement& at(std::size_t row) const { return explanation_->ranked()[ranks_[row]]; }
    /// Null until `sentencesArrived`.
    const Message* sentence(std::size_t row);
    bool isBusy() const { return filtering_.isBusy() || wording_.isBusy(); }

signals:
    void rowsChanged();
    void sentencesArrived();

private:
    void follow();
    void startFilter();

    const Results& results_;
    std::shared_ptr<const Explanation> explanation_;
    Query query_;
    std::vector<std::size_t> ranks_;
    std::unordered_map<std::size_t, Message> sentences_; ///< By rank.
    JobQueue filtering_;
    JobQueue wording_;
};

} // namespace regraft::app
