// Writes a seeded random tree with lengths, and the same tree after one interchange for every
// twenty leaves. For "star-binary" and "unrelated" the second tree is an unrelated binary one.

#include "engine/io/atomic_file.h"
#include "engine/io/write.h"
#include "engine/tree/tree_builder.h"
#include "tests/support/random_trees.h"

#include <iostream>
#include <map>

using namespace regraft;
using namespace regraft::testing;

namespace {

/// Six decimals, as most programs write.
Tree withLengths(const Tree& tree, Random& random) {
    TreeBuilder builder(tree);
    for (NodeId node = 0; node < tree.size(); ++node) {
        builder.takeLabels(builder.add(tree.parent(node)), node);
        if (node > 0)
            builder.setLength(node, (below(random, 1'000'000) + 1) / 1e6);
    }
    return std::move(builder).finish();
}

} // namespace

int main(int argc, char** argv) {
    const std::map<std::string, Shape> shapes{
        {"shallow", Shape::Shallow}, {"uniform", Shape::Uniform},  {"ladder", Shape::Ladder},
        {"star", Shape::Star},       {"star-binary", Shape::Star}, {"unrelated", Shape::Shallow}};
    const std::vector<std::string> words(argv + 1, argv + argc);
    if (words.size() != 4 || !shapes.contains(words[0])) {
        std::cerr << "Usage: make_pair shallow|uniform|ladder|star|star-binary|unrelated LEAVES "
                     "LEFT RIGHT\n";
        return 2;
    }
    const auto leaves = static_cast<NodeId>(std::stoul(words[1]));
    Random random(1);
    const Tree left = withLengths(randomTree({leaves, shapes.at(words[0])}, random), random);
    const bool isUnrelated = words[0] == "star-binary" || words[0] == "unrelated";
    const Tree right = isUnrelated ? withLengths(randomTree({leaves}, random), random)
                                   : afterInterchanges(left, leaves / 20, random);
    writeFileAtomically(words[2], toNewick(left));
    writeFileAtomically(words[3], toNewick(right));
}
