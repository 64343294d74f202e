#include "engine/layout/drawing.h"

#include <algorithm>

namespace regraft {
namespace {

/// The part of the root's edge that lies above a child of the root; 1 for other nodes.
double shareOfEdge(const Outline& outline, const Outline::Node& node) {
    if (node.parent != 0)
        return 1;
    return node.turned() ? 1 - outline.root.fraction : outline.root.fraction;
}

std::vector<double> depths(const Tree& tree, const Outline& outline) {
    std::vector<double> depth(outline.size());
    for (NodeId node = 1; node < outline.size(); ++node) {
        const Outline::Node& here = outline.nodes[node];
        depth[node] = depth[here.parent] +
                      std::fmax(tree.length(here.edge), 0.0) * shareOfEdge(outline, here);
    }
    return depth;
}

/// Copies the nodes that no fold hides, and gives each its position in `outline`.
std::vector<NodeId> copyVisible(const Outline& outline, const std::vector<Fold>& folded,
                                Drawing& drawing) {
    std::vector<Outline::Node>& nodes = drawing.outline.nodes;
    std::vector<NodeId> originals;
    std::vector<NodeId> copyOf(outline.size());
    for (NodeId node = 0; node < outline.size();) {
        const NodeId copy = copyOf[node] = drawing.outline.size();
        Outline::Node visible = outline.nodes[node];
        visible.parent = node == 0 ? noNode : copyOf[visible.parent];
        visible.size = 1;
        originals.push_back(node);
        if (!folded.empty())
            drawing.folds.ofNodes.push_back(folded[node]);
        NodeId taxa = 0;
        for (const NodeId end = !folded.empty() && folded[node] != Fold::None ? outline.end(node)
                                                                              : node + 1;
             node < end; ++node) {
            if (const TaxonId taxon = outline.nodes[node].taxon; taxon != noTaxon) {
                drawing.rowNodeOf[taxon] = copy;
                visible.taxon = std::min(visible.taxon, taxon);
                ++taxa;
            }
        }
        nodes.push_back(visible);
        drawing.taxonCounts.push_back(taxa);
    }
    for (NodeId node = drawing.outline.size(); node-- > 1;) {
        nodes[nodes[node].parent].size += nodes[node].size;
        drawing.taxonCounts[nodes[node].parent] += drawing.taxonCounts[node];
    }
    return originals;
}

void placeRows(Drawing& drawing) {
    const Outline& outline = drawing.outline;
    for (NodeId node = 0; node < outline.size(); ++node)
        if (outline.isLeaf(node))
            drawing.coordinates[node].top = drawing.coordinates[node].bottom =
                static_cast<float>(drawing.rows++) + 0.5F;
    for (NodeId node = outline.size(); node-- > 0;) {
        Coordinates& coordinates = drawing.coordinates[node];
        coordinates.y = (coordinates.top + coordinates.bottom) / 2;
        if (node > 0) {
            Coordinates& above = drawing.coordinates[drawing[node].parent];
            above.top = coordinates.y;
            above.bottom = std::max(above.bottom, coordinates.y);
        }
    }
}

/// Levels above the leaves. A root on a node shares that node's level.
std::vector<float> heights(const Drawing& drawing, float foldHeight, NodeId longEdge = noNode,
                           float longHeight = 1) {
    std::vector<float> height(drawing.outline.size());
    for (NodeId node = drawing.outline.size(); node-- > 1;) {
        if (drawing.isFolded(node))
            height[node] = foldHeight;
        const bool onRoot =
            !drawing.outline.isLeaf(node) && shareOfEdge(drawing.outline, drawing[node]) == 0;
        float& above = height[drawing[node].parent];
        above = std::max(above, height[node] + (onRoot                           ? 0.0F
                                                : drawing[node].edge == longEdge ? longHeight
                                                                                 : 1.0F));
    }
    return height;
}

void placeCladogram(Drawing& drawing, NodeId longEdge) {
    const float levels = heights(drawing, 1)[0];
    const std::vector<float> height = heights(drawing, std::max(1.0F, levels / 40), longEdge,
                                              std::max(1.0F, 0.7F * (levels - 1)));
    // Most nodes of a deep tree are near the leaves, so the low levels get more room.
    const float power = std::clamp(std::sqrt(24 / height[0]), 0.7F, 1.0F);
    for (NodeId node = 0; node < drawing.outline.size(); ++node) {
        Coordinates& coordinates = drawing.coordinates[node];
        const bool leaf = drawing.outline.isLeaf(node);
        if (node == 0 || (!leaf && shareOfEdge(drawing.outline, drawing[node]) == 0))
            coordinates.x = 0;
        else
            coordinates.x = height[node] == 0 ? 1 : 1 - std::pow(height[node] / height[0], power);
        coordinates.tipX = leaf ? 1 : coordinates.x;
    }
}

void placePhylogram(Drawing& drawing, const Outline& outline,
                    const std::vector<NodeId>& originals) {
    const std::vector<double> depth = depths(drawing.source->tree, outline);
    for (NodeId node = 0; node < drawing.outline.size(); ++node) {
        const NodeId original = originals[node];
        const NodeId end = drawing.outline.isLeaf(node) ? outline.end(original) : original + 1;
        const double tip = *std::max_element(depth.begin() + original, depth.begin() + end);
        const double inGroup = drawing.groupAt(node) != nullptr ? drawing.groupAt(node)->depth : 0;
        drawing.coordinates[node].x =
            static_cast<float>(std::max(depth[original] - inGroup, 0.0) / drawing.extent);
        drawing.coordinates[node].tipX = static_cast<float>(tip / drawing.extent);
    }
}

} // namespace

std::string_view Drawing::name(NodeId node) const {
    const Outline::Node& here = (*this)[node];
    if (node == 0)
        return {};
    if (here.taxon != noTaxon && (source->tree.isLeaf(here.vertex) || foldAt(node) == Fold::Leaf))
        return source->label(here.taxon);
    return here.turned() ? source->tree.outerName(here.edge) : source->tree.name(here.edge);
}

bool Drawing::holds(NodeId node, TaxonId taxon) const {
    return node <= rowNodeOf[taxon] && rowNodeOf[taxon] < outline.end(node);
}

NodeId Drawing::nodeShowing(NodeId edge) const {
    NodeId found = noNode;
    for (NodeId node = 1; node < outline.size(); ++node) {
        const Outline::Node& here = (*this)[node];
        const bool hides = (isFolded(node) || foldAt(node) == Fold::Leaf) &&
                           source->tree.contains(here.edge, edge) != here.turned();
        // Of the two halves of the root's edge, the smaller clade is the one to look at.
        if ((here.edge == edge || hides) &&
            (found == noNode || taxonCounts[node] < taxonCounts[found]))
            found = node;
    }
    return found;
}

NodeId Drawing::cladeAround(TaxonId taxon, NodeId size) const {
    NodeId node = rowNodeOf[taxon];
    while (node != noNode && (*this)[node].parent > 0 && taxonCounts[(*this)[node].parent] <= size)
        node = (*this)[node].parent;
    return node;
}

double depthOf(const AnchoredTree& tree, const Outline& outline) {
    const double depth = std::ranges::max(depths(tree.tree, outline));
    return std::isnormal(depth) ? depth : 0;
}

Drawing draw(std::shared_ptr<const AnchoredTree> tree, const Outline& outline,
             const FoldMarks& folds, double extent, NodeId longEdge) {
    Drawing drawing{std::move(tree), {{}, outline.root}};
    drawing.extent = extent;
    drawing.rowNodeOf.assign(drawing.source->leafOf.size(), noNode);
    drawing.folds.trait = folds.trait;
    if (folds.ofNodes.empty())
        drawing.outline.nodes.reserve(outline.size());
    const std::vector<NodeId> originals = copyVisible(outline, folds.ofNodes, drawing);
    for (std::size_t node = 0; node < originals.size() && folds.trait; ++node)
        drawing.folds.tallies.push_back(folds.tallies[originals[node]]);
    for (std::size_t node = 0; node < originals.size() && !folds.keys.empty(); ++node)
        drawing.folds.keys.push_back(folds.keys[originals[node]]);
    drawing.coordinates.resize(originals.size());
    placeRows(drawing);
    if (extent > 0)
        placePhylogram(drawing, outline, originals);
    else
        placeCladogram(drawing, longEdge);
    for (NodeId node = 1; node < drawing.outline.size(); ++node)
        drawing.coordinates[node].stemX = drawing.coordinates[drawing[node].parent].x;
    return drawing;
}

} // namespace regraft
