// Usage: make_set TREES LEAVES INTERCHANGES FIRST SET
// Writes a seeded random tree with lengths, and a set of it and of trees that many interchanges
// from it.

#include "engine/io/atomic_file.h"
#include "engine/io/write.h"
#include "tests/support/random_trees.h"

#include <iostream>

using namespace regraft;
using namespace regraft::testing;

int main(int argc, char** argv) try {
    if (argc != 6)
        throw std::invalid_argument("usage: make_set TREES LEAVES INTERCHANGES FIRST SET");
    Random random(1);
    const Tree first = randomTree({.leaves = static_cast<NodeId>(std::stoul(argv[2])),
                                   .shape = Shape::Shallow,
                                   .lengths = true},
                                  random);
    std::string set = toNewick(first) + '\n';
    writeFileAtomically(argv[4], set);
    for (std::size_t tree = 1; tree < std::stoul(argv[1]); ++tree)
        set += toNewick(afterInterchanges(first, std::stoul(argv[3]), random)) + '\n';
    writeFileAtomically(argv[5], set);
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
