#pragma once

#include "app/workspace/player.h"

namespace regraft::app {

/// A node of one of the drawings in the player's frame.
struct DrawnNode {
    ColumnId column = 0;
    NodeId node = noNode;

    Side side() const { return sideOf(column); }

    bool operator==(const DrawnNode&) const = default;
};

/// The clade that is selected, the one under the pointer, and their counterparts in the other tree.
class Selection : public QObject {
    Q_OBJECT
public:
    Selection(Document& document, Player& player, Viewport& viewport);

    std::optional<DrawnNode> selected() const { return selected_.drawn; }
    /// That of the hovered clade, or else of the selected one. Follows a moment later.
    std::shared_ptr<const Focus> focus() const {
        return hovered_.focus ? hovered_.focus : selected_.focus;
    }
    const std::shared_ptr<const Focus>& selectedFocus() const { return selected_.focus; }
    const std::shared_ptr<const Focus>& hoveredFocus() const { return hovered_.focus; }

    /// With `reveal`, the view glides to the clade and its counterpart.
    void select(std::optional<DrawnNode> drawn, bool reveal = false);
    void hover(std::optional<DrawnNode> drawn);
    /// Selects and reveals an edge of the matched pair, opening the folds that hide it.
    void showEdge(Side side, NodeId edge);

    const Drawing& drawing(ColumnId column) const { return *frame_->scenes[column].drawing; }
    /// Whether it has several common taxa, and so can be folded or rotated.
    bool isClade(DrawnNode drawn) const {
        return drawing(drawn.column).taxonCounts[drawn.node] > 1;
    }
    /// Whether it is a clade, or a group of several taxa.
    bool hasSeveralTaxa(DrawnNode drawn) const {
        return isClade(drawn) || (drawing(drawn.column).groupAt(drawn.node) != nullptr &&
                                  drawing(drawn.column).isFolded(drawn.node));
    }
    /// O(n).
    CladeKey keyOf(DrawnNode drawn) const;
    void setFolded(DrawnNode drawn, bool folded);

signals:
    void changed();
    void focusChanged();

private:
    struct Pointer {
        std::optional<DrawnNode> drawn;
        std::shared_ptr<const Focus> focus;
        JobQueue jobs;
    };

    void point(Pointer& pointer, std::optional<DrawnNode> drawn, bool reveal);
    void adoptFrame();
    void showWantedEdge();

    Document& document_;
    Player& player_;
    Viewport& viewport_;
    std::shared_ptr<const Frame> frame_;
    std::shared_ptr<const MatchedPair> pair_;
    std::optional<Branch> wantedEdge_;
    Pointer selected_;
    Pointer hovered_;
};

} // namespace regraft::app
