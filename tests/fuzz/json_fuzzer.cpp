#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    for (const auto format : {regraft::Format::Nextstrain, regraft::Format::Jplace})
        regraft::fuzzing::checkTreeFile(data, size, format);
    return 0;
}
