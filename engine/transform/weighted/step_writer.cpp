#include "engine/transform/weighted/route.h"

#include <algorithm>

namespace regraft::weighted {
namespace {

bool carriesOnward(const Slide& first, const Slide& second) {
    const NodeId back = first.behind != noNode ? first.behind : first.from;
    const NodeId toward = second.ahead != noNode ? second.ahead : second.to;
    return second.subtree == first.subtree && second.from == first.to && toward != back;
}

} // namespace

StepWriter::StepWriter(const Tree& left, const UnitLengths& units, std::vector<Transfer>& steps)
    : units_(units), steps_(steps), upperNode_(left.size()), nextId_(left.size()) {
    for (NodeId node = 0; node < left.size(); ++node)
        upperNode_[node] = left.parent(node);
}

std::vector<NodeId> StepWriter::idsInTree(const Region& region, NodeId idLimit) const {
    std::vector<NodeId> id = region.trees.left.original;
    NodeId& top = id[region.ends];
    id[0] = top == anchorLeaf ? anchorLeaf : upperNode_[top];
    top = top == anchorLeaf ? 0 : top;
    id.resize(idLimit, noNode);
    return id;
}

Transfer StepWriter::joined(std::span<const Slide> slides, std::vector<NodeId>& id) {
    Transfer step{.subtree = id[slides[0].subtree]};
    step.path.reserve(slides.size() + 1);
    step.path.push_back(id[slides[0].from]);
    Units cost = 0;
    Units offset = 0;
    for (const Slide& slide : slides) {
        cost += slide.length;
        offset = slide.ahead == noNode ? 0 : offset + slide.length;
        if (slide.ahead == noNode)
            step.path.push_back(id[slide.to]);
    }
    if (const Slide& last = slides.back(); last.ahead != noNode) {
        step.toward = id[last.ahead];
        step.newNode = id[last.to] = nextId_++;
    }
    cost_ += cost;
    step.offset = units_.toLength(offset);
    step.cost = units_.toLength(cost);
    return step;
}

void StepWriter::write(const Region& region, Route route, const Progress& progress) {
    Slides& slides = route.slides;
    // Growing by doubling would need a huge region's steps twice over.
    if (slides.size() > steps_.capacity())
        steps_.reserve(steps_.size() + slides.size() + slides.size() / 4);
    std::vector<NodeId> id = idsInTree(region, route.idLimit);
    std::vector<Slide> onward;
    while (!slides.empty()) {
        progress.throwIfCancelled();
        onward.push_back(slides.front());
        slides.pop_front();
        if (slides.empty() || !carriesOnward(onward.back(), slides.front())) {
            steps_.push_back(joined(onward, id));
            onward.clear();
        }
    }
    for (NodeId end = 1; end < region.ends; ++end)
        upperNode_[region.trees.left.original[end]] = id[route.lastNeighbour[end]];
}

} // namespace regraft::weighted
