#pragma once

#include "engine/layout/arrangement.h"
#include "engine/layout/column.h"
#include "engine/layout/folds.h"
#include "engine/layout/scene.h"

namespace regraft {

struct DrawingChoices {
    bool phylogram = false; ///< A tree without lengths stays a cladogram.
    bool colourByLength = false;
    bool showUnmatched = false;
    FoldChoices folds;
    StrongSupports strong = {};              ///< Conflict with less support is drawn as weak.
    Sides<NodeId> longEdges{noNode, noNode}; ///< As for `draw`.

    bool operator==(const DrawingChoices&) const = default;
};

/// What there is to see before the first move, or during and after one.
struct Frame {
    ByColumn<Scene> scenes;
    std::size_t move = 0; ///< From 1; 0 is the comparison itself.
};

/// A tree of a pair as it is drawn, which may be with the leaves that the other lacks.
struct ShownTree {
    std::shared_ptr<const AnchoredTree> tree;
    /// By node, the edge of the matched tree that it is a part of, or noNode. Empty if `tree` is
    /// the matched tree.
    std::vector<NodeId> matchedEdges;

    NodeId matchedEdge(NodeId edge) const {
        return matchedEdges.empty() ? edge : matchedEdges[edge];
    }
    NodeId shownEdge(NodeId matched) const;
    std::vector<EdgeKind> kinds(std::vector<EdgeKind> matchedKinds) const;
};

/// Trees side by side, such as the two of a pair.
struct Tanglegram {
    /// These two are null for trees whose names are not matched.
    std::shared_ptr<const MatchedPair> pair;
    std::shared_ptr<const Arrangement> arrangement;
    DrawingChoices choices;
    ByColumn<ShownTree> shown;
    Folds folds;
    double lengthScale = 0; ///< Of the colours for differences in length; 0 without them.
    std::shared_ptr<const Frame> frame;

    const Drawing& drawing(ColumnId column) const { return *frame->scenes[column].drawing; }
    const Drawing& drawing(Side side) const { return drawing(columnOf(side)); }
};

/// `sources` are the trees that the pair was matched from; only `showUnmatched` needs them.
Tanglegram layOut(std::shared_ptr<const MatchedPair> pair, const Comparison& comparison,
                  std::shared_ptr<const Arrangement> arrangement, const DrawingChoices& choices,
                  const Sides<Tree>& sources = {}, const Progress& progress = Progress::unwatched(),
                  const Trait* foldBy = nullptr);

} // namespace regraft
