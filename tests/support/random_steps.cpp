#include "tests/support/random_steps.h"

#include "engine/tree/tree_builder.h"

namespace regraft::testing {

std::vector<NodeId> neighboursOf(const Replay& replay, NodeId node) {
    std::vector<NodeId> found;
    if (replay.parent(node) != noNode)
        found.push_back(replay.parent(node));
    for (NodeId child = replay.firstChild(node); child != noNode; child = replay.nextSibling(child))
        found.push_back(child);
    return found;
}

Transfer randomTransfer(const Replay& replay, NodeId cost, bool ontoNode, Random& random) {
    for (;;) {
        std::vector<NodeId> walk{below(random, replay.idLimit())};
        while (walk.size() < cost + 2) {
            std::vector<NodeId> onward = neighboursOf(replay, walk.back());
            if (walk.size() > 1)
                std::erase(onward, walk[walk.size() - 2]);
            if (ontoNode || walk.size() <= cost)
                std::erase_if(onward, [&](NodeId node) { return replay.degree(node) == 1; });
            if (onward.empty())
                break;
            walk.push_back(onward[below(random, onward.size())]);
        }
        if (walk.size() < cost + 2)
            continue;
        Transfer step{walk[0], {walk.begin() + 1, walk.end() - (ontoNode ? 0 : 1)}};
        step.cost = cost;
        if (!ontoNode) {
            step.toward = walk.back();
            step.newNode = replay.idLimit();
        }
        return step;
    }
}

Tree namedTree(const Replay& replay, const MatchedPair& pair) {
    const AnchoredTree reached = replay.snapshot().tree;
    TreeBuilder builder;
    for (NodeId node = 0; node < reached.tree.size(); ++node) {
        builder.add(reached.tree.parent(node));
        if (reached.tree.isLeaf(node))
            builder.setName(node, pair.name(reached.taxonOf[node]));
    }
    return std::move(builder).finish();
}

Planted plantTransfers(const Tree& tree, int count, NodeId mostCost, Random& random) {
    const MatchedPair pair = matchTrees({tree, tree});
    Replay replay(pair.trees.left);
    double cost = 0;
    for (int done = 0; done < count; ++done)
        cost +=
            replay.apply(randomTransfer(replay, 2 + below(random, mostCost - 1), false, random));
    return {matchTrees({tree, namedTree(replay, pair)}), cost};
}

} // namespace regraft::testing
