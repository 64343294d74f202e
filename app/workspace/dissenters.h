#pragma once

#include "app/workspace/files.h"
#include "app/workspace/navigator.h"
#include "engine/sets/dissent.h"

namespace regraft::app {

/// What the trees of the set say against the left tree: the taxa behind the conflict, and the
/// rivals of the edge that is chosen. Both are found in the background.
class Dissenters : public QObject {
    Q_OBJECT
public:
    struct ShownRival {
        Message sentence;
        std::shared_ptr<const FigureData> picture;
        std::vector<std::size_t> trees;
    };
    struct Rivals {
        std::vector<ShownRival> commonest;
        std::size_t otherTrees = 0; ///< That contradict the edge and have none of those.
    };

    Dissenters(const Results& results, Player& player, Selection& selection, Navigator& navigator,
               Files& files);

    /// Null unless concordance was counted.
    const std::shared_ptr<const SetAnalysis>& set() const { return set_; }
    /// An edge of the reference.
    std::optional<NodeId> edge() const { return edge_; }
    /// Nothing until they are known.
    const std::optional<Rivals>& rivals() const { return rivals_; }
    const std::optional<StrayTaxa>& strays() const { return strays_; }

    /// Also selects it, in a view that has it.
    void choose(std::optional<NodeId> edge);
    void findStrays();
    /// Brings the taxon at this place among the strays into view.
    void showStray(std::size_t place);
    /// Puts a tree that contradicts the chosen edge on the right, and plays its disagreement.
    void showTree(std::size_t index);

    bool isBusy() const { return rivalJobs_.isBusy() || strayJobs_.isBusy() || locating_.isBusy(); }
    double fraction() const { return (rivalJobs_.isBusy() ? rivalJobs_ : strayJobs_).fraction(); }
    void cancel();

signals:
    void setChanged();
    void edgeChanged();
    void straysChanged();
    void busyChanged();

private:
    void adoptAnalysis();
    void adoptSelection();
    void setEdge(std::optional<NodeId> edge);
    void selectEdge();
    void playWhenReady();

    const Results& results_;
    Player& player_;
    Selection& selection_;
    Navigator& navigator_;
    Files& files_;
    std::shared_ptr<const SetAnalysis> set_;
    std::optional<NodeId> edge_;
    std::optional<Rivals> rivals_;
    std::optional<StrayTaxa> strays_;
    bool wantsSelection_ = false;
    std::optional<std::size_t> awaitedTree_;
    std::optional<std::size_t> awaitedDisagreement_;
    JobQueue rivalJobs_;
    JobQueue strayJobs_;
    JobQueue locating_;
};

} // namespace regraft::app
