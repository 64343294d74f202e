#pragma once

#include "engine/layout/edge_kind.h"

#include <functional>
#include <optional>

namespace regraft {

/// Coordinates at one moment, with y from 0 at the top of the tree to 1 at its bottom.
struct Placement {
    double stemX, x, tipX, y, top, bottom;
};

/// A range of y.
struct Band {
    double top = 0;
    double bottom = 1;

    double height() const { return bottom - top; }
    bool operator==(const Band&) const = default;
};

/// Many nodes that together are thinner than can be seen.
struct MergedNodes {
    Band band;
    double fromX, toX;
    double differencesFromX, differencesToX; ///< Only if there are any.
    NodeId firstItem;
    NodeId items;
    NodeId differences;
};

/// An edge that changes its ends during a move, and so is not the stem of one item.
struct MovingEdge {
    NodeId fixedEnd;
    /// The items that its other end passes, in order. Only one if that end stays.
    std::vector<NodeId> route;
    EdgeKind startKind;
    EdgeKind endKind;
    std::optional<std::size_t> mover; ///< The one of Scene::movers that hangs on it.
    bool withinMover = false;         ///< A part of a mover that is rerooted.
};

/// The clade below `top`, or all but that clade.
struct ItemGroup {
    NodeId top = noNode;
    bool inverted = false;
};

/// One tree as it changes from one drawing, at time 0, to another, at time 1.
/// Its items are the nodes of `drawing`, followed by the nodes that only the start has.
struct Scene {
    std::shared_ptr<const Drawing> drawing;
    std::vector<NodeKind> kinds;

    // These are empty where nothing changes.
    std::vector<NodeKind> startKinds;
    std::shared_ptr<const Drawing> startDrawing;
    std::vector<NodeId> vanishing; ///< The nodes of `startDrawing` that are the extra items.
    std::vector<Coordinates> startCoordinates; ///< In rows of `drawing`.
    std::vector<Coordinates> endCoordinates;
    std::vector<bool> stemMoves; ///< Items whose stem is drawn as a MovingEdge instead.
    std::vector<MovingEdge> movingEdges;
    std::vector<ItemGroup> movers;

    /// Fills the index that `visit` needs, once all the above is set.
    void index();

    NodeId itemCount() const { return static_cast<NodeId>(kinds.size()); }
    Placement place(NodeId item, double time) const;
    NodeKind startKind(NodeId item) const {
        return startKinds.empty() ? kinds[item] : startKinds[item];
    }
    bool hasOwnStem(NodeId item) const { return stemMoves.empty() || !stemMoves[item]; }
    /// The one of `movers` that the item is a part of.
    std::optional<std::size_t> moverOf(NodeId item) const;
    double extent(double time) const;
    /// The drawing and node that an item comes from.
    std::pair<const Drawing*, NodeId> origin(NodeId item) const;
    /// From the first row to the last of one of the `movers`.
    Band moverSpan(std::size_t mover, double time) const;
    /// Where the movers start, pass and land.
    Band action() const;

    /// How many differing edges end in each of `bins` equal bands, from the top.
    std::vector<NodeId> differencesByHeight(std::size_t bins) const;

    /// Goes through what lies in `band`, in time that depends on band.height() / `thinnest` and
    /// hardly on the size of the tree.
    void visit(double time, Band band, double thinnest, const std::function<void(NodeId)>& item,
               const std::function<void(const MergedNodes&)>& merged) const;

    struct Box {
        float top, bottom, fromX, toX, differencesFromX, differencesToX;
        NodeId differences;
    };
    /// [level][i] bounds the items from i * 4^(level + 1) on, at the end and at the start.
    std::vector<std::vector<Box>> endBoxes;
    std::vector<std::vector<Box>> startBoxes;
    std::vector<NodeId> differenceCounts;        ///< In many more bands than a screen has.
    std::vector<std::array<Band, 2>> moverSpans; ///< At the start and at the end.
};

/// A scene without motion. With `startKinds`, its colours change.
Scene stillScene(std::shared_ptr<const Drawing> drawing, std::vector<NodeKind> kinds,
                 std::vector<NodeKind> startKinds = {}, std::vector<ItemGroup> movers = {});

} // namespace regraft
