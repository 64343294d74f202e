#pragma once

#include "engine/explain/group_names.h"
#include "engine/layout/drawing.h"

#include <QStringList>

#include <mutex>

namespace regraft::app {

/// The text beside each leaf and folded clade of a picture. Safe in any thread.
class RowLabels {
public:
    /// `names` may be null for a picture without folded clades.
    explicit RowLabels(std::shared_ptr<const GroupNames> names) : names_(std::move(names)) {}

    QString of(const Drawing& drawing, NodeId node) const;
    /// Measuring these stands for measuring all.
    QStringList longestIn(const Drawing& drawing) const;

private:
    std::shared_ptr<const GroupNames> names_;
    // In mid-plan a name takes time in proportion to its clade, which is too long for every frame.
    mutable std::mutex mutex_;
    mutable std::map<std::tuple<CladeKey, Fold, const FoldedTrait*>, QString> ofFolds_;
};

/// The number of regions of conflict inside a group; empty for none, and for other rows.
QString rowBadge(const Drawing& drawing, NodeId node);

} // namespace regraft::app
