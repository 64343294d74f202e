#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    regraft::fuzzing::checkTreeFile(data, size, regraft::Format::Tnt);
    return 0;
}
