#include "engine/io/rename_table.h"
#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace regraft::fuzzing;
    try {
        const auto table = regraft::parseRenameTable(std::string(data, data + size), "input");
        require(!table.renaming.empty(), "a table that opens has a row");
        for (const auto& [key, name] : table.renaming) {
            require(!key.empty() && !name.empty(), "no name is empty");
            requireUtf8(key);
            requireUtf8(name);
        }
    } catch (const regraft::Error& error) {
        requireSound(error);
    }
    return 0;
}
