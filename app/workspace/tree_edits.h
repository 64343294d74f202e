#pragma once

#include "app/workspace/selection.h"

namespace regraft::app {

/// The changes that make new trees out of the open ones. Each is worked out in the background and
/// then becomes one entry in the history. Taxa are marked by their ids in the current pair.
class TreeEdits : public QObject {
    Q_OBJECT
public:
    TreeEdits(Document& document, const Results& results, const Player& player);

    /// Whether the pair that the taxa refer to is that of the document.
    bool isPossible() const;
    bool isBusy() const { return jobs_.isBusy(); }

    void rerootAt(DrawnNode drawn);
    /// Both trees, on the edge that best parts these names from the rest. The pair then compares
    /// rooted. Letter case counts only between names that are otherwise alike.
    void rootOnOutgroup(const QStringList& names);
    void rootAtMidpoint(Side side);
    void rootLikeTheOther(Side side);
    /// Removes the clade's taxa from both trees.
    void dropTaxa(DrawnNode drawn);
    /// Likewise, for strays.
    void setAside(std::vector<TaxonId> taxa);
    /// Likewise those outside an agreement subtree. `taxa` are in ascending order.
    void dropDisagreeing(const std::vector<TaxonId>& taxa);

signals:
    void failed(const regraft::app::Failure& failure);
    void applied();
    void noted(const QString& text);

private:
    void run(const QString& name, const std::function<TreeEdit(const Matching&)>& edit);

    Document& document_;
    const Results& results_;
    const Player& player_;
    JobQueue jobs_;
};

} // namespace regraft::app
