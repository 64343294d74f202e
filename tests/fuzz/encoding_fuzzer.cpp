#include "engine/io/text/decoding.h"
#include "tests/fuzz/checks.h"

#include <optional>

namespace {

using namespace regraft;

std::optional<io::Source> decoded(const std::string& bytes, std::string_view encoding) {
    try {
        io::Source source{"input", bytes};
        io::decodeInPlace(source, encoding, Progress::unwatched());
        fuzzing::requireUtf8(source.text);
        return source;
    } catch (const Error& error) {
        fuzzing::requireSound(error);
        return {};
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::vector<Encoding> encodings = commonEncodings();
    const std::string bytes(data, data + size);
    decoded(bytes, encodings[size % encodings.size()].name);
    if (const auto guess = decoded(bytes, {})) {
        const auto stated = decoded(bytes, guess->encoding.name);
        fuzzing::require(stated && stated->text == guess->text,
                         "stating the guess changes nothing");
    }
    return 0;
}
