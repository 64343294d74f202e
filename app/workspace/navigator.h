#pragma once

#include "app/workspace/selection.h"

namespace regraft::app {

/// Moves between the backbone, its groups, the findings and the whole trees.
class Navigator : public QObject {
    Q_OBJECT
public:
    Navigator(Document& document, const Results& results, Player& player, Viewport& viewport,
              Selection& selection);

    void showFinding(FindingView view);
    void showDisagreement(std::size_t rank);
    /// Adds the smallest clade that holds the node's taxa to the trail.
    void showOnly(DrawnNode drawn);
    /// Back to this place of the trail.
    void returnTo(std::size_t place);
    bool canGoBack() const;
    void goBack();
    /// The left tree alone, with the counts of the set.
    void showConcordance();
    void showEveryTaxon(bool every);
    /// Selects an edge of the whole pair, in a view that has it.
    void showEdge(Side side, NodeId edge);
    /// An empty name gives the group its usual one again.
    void rename(DrawnNode drawn, const QString& name);

    /// Puts a band behind the node's taxa, or gives the band that they have another label.
    void shade(DrawnNode drawn, const QString& label);

    /// Marks these taxa of the whole pair, wherever the picture has them.
    void setMatches(std::vector<TaxonId> taxa);
    /// By the picture's taxa; null if there are none.
    const std::shared_ptr<const std::vector<TaxonId>>& matches() const { return shownMatches_; }

    bool isBusy() const { return jobs_.isBusy(); }

signals:
    void matchesChanged();

private:
    void go(const std::function<void(Trail&)>& change);
    /// Calls `then` with the key of the node's taxa, or with `asClade` that of the clade around
    /// them.
    void withKeyOf(DrawnNode drawn, bool asClade, const std::function<void(CladeKey)>& then);
    void adoptAnalysis();
    void adoptPicture();

    Document& document_;
    const Results& results_;
    Player& player_;
    Viewport& viewport_;
    Selection& selection_;
    std::optional<Trail> shownTrail_;
    std::shared_ptr<const Matching> matching_;
    std::shared_ptr<const FigureData> picture_;
    std::optional<TaxonId> wantedTaxon_;
    std::vector<TaxonId> matches_;
    std::shared_ptr<const std::vector<TaxonId>> shownMatches_;
    JobQueue jobs_;
};

} // namespace regraft::app
