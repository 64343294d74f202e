#include "engine/io/text/unpacking.h"
#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace regraft;
    constexpr std::size_t limit = std::size_t{1} << 20;
    try {
        io::Source source{"input", std::string(data, data + size)};
        io::unpackInPlace(source, Progress::unwatched(), limit);
        fuzzing::require(source.text.size() <= std::max(limit, size), "the limit holds");
        for (const Message& warning : source.warnings)
            fuzzing::requireUtf8(warning.text());
    } catch (const Error& error) {
        fuzzing::requireSound(error);
    }
    return 0;
}
