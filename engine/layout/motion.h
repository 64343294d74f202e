#pragma once

#include "engine/explain/story.h"
#include "engine/layout/scene.h"

namespace regraft {

/// The left tree at rest, before or after a move.
struct TreeAtRest {
    std::shared_ptr<const Drawing> drawing;
    std::vector<NodeKind> kinds;
    /// By node of the drawing: a number that is the same for the same node after every move, or
    /// noNode for a node that only this tree has.
    std::vector<NodeId> identities;
};

/// Where groups of taxa are drawn. A group that is the root alone is left out.
std::vector<ItemGroup> itemsOf(const std::vector<TaxonGroup>& groups, const Drawing& drawing);

/// The continuous change from one tree to the next, with the taxa of `movers` marked.
///
/// Nodes that both have move in straight lines. A node that only one has lies, in the other, on
/// the edge that it parts, so that both pictures are exact. An edge that changes one end becomes
/// a MovingEdge that travels through the tree.
Scene movingScene(const TreeAtRest& start, const TreeAtRest& end,
                  const std::vector<TaxonGroup>& movers);

} // namespace regraft
