#include "engine/io/exact_newick.h"
#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    regraft::Tree tree;
    try {
        tree = regraft::parseExactNewick(std::string(data, data + size));
    } catch (const regraft::Error& error) {
        regraft::fuzzing::requireUtf8(error.what());
        return 0;
    }
    regraft::fuzzing::requireExactRoundTrip(tree);
    return 0;
}
