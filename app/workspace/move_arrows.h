#pragma once

#include "app/workspace/results.h"
#include "engine/layout/drawn_arrows.h"

namespace regraft::app {

/// The arrows of all moves, made in the background while the document asks for them.
class MoveArrows : public QObject {
    Q_OBJECT
public:
    explicit MoveArrows(const Results& results);

    /// Null unless they are wanted and ready.
    const std::shared_ptr<const DrawnArrows>& arrows() const { return arrows_; }
    bool isBusy() const { return jobs_.isBusy(); }

signals:
    void changed();

private:
    void follow();

    const Results& results_;
    std::shared_ptr<const Plan> plan_;
    std::shared_ptr<const FigureData> figureData_;
    std::shared_ptr<const DrawnArrows> arrows_;
    JobQueue jobs_;
};

} // namespace regraft::app
