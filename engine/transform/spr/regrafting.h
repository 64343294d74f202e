#pragma once

#include "engine/transform/spr/shapes.h"
#include "engine/transform/spr/step_writer.h"

namespace regraft::spr {

/// By node of a tree that the writer's tree equals at the moment, the writer's node.
using Image = std::vector<NodeId>;

/// Resolves the writer's first tree, of `nodes` nodes, by free steps.
Image resolve(StepWriter& writer, const Renumbered& resolved, NodeId nodes);

/// Collapses by free steps the nodes whose source is `nodes` or more.
void collapse(StepWriter& writer, const Renumbered& resolved, const Image& image, NodeId nodes);

/// Moves each component once, and so turns the left tree into the right. The trees are as
/// resolvedFor makes them. Gives up once the steps have more than `mostPathNodes`.
std::optional<Image> regraft(StepWriter& writer, const Sides<AnchoredTree>& trees,
                             const Image& leftImage, const Partition& partition,
                             std::size_t mostPathNodes);

/// The same with short paths, for a few more moves: both trees are cut into pieces of at most
/// `height` levels, which wait at the root while the components move.
Image regraftInPieces(StepWriter& writer, const Sides<AnchoredTree>& trees, const Image& image,
                      const Partition& partition, NodeId height);

} // namespace regraft::spr
