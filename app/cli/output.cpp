#include "app/cli/output.h"

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/io/atomic_file.h"
#include "engine/io/text/ascii.h"
#include "engine/io/write.h"

#include <cerrno>
#include <cstdio>

namespace regraft::cli {
namespace {

[[noreturn]] void failToPrint() {
    const std::string reason = std::generic_category().message(errno);
    throw Error(Message::tr("standard output cannot be written: %1").arg(reason));
}

std::array<std::string, 4> outputsOf(const Request& request) {
    return {request.consensusFile, request.stepsFile, request.moversFile, request.treeFile};
}

} // namespace

void print(std::string_view text) {
    if (!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size())
        failToPrint();
}

void finishPrinting() {
    if (std::fflush(stdout) != 0)
        failToPrint();
}

void printJson(const std::function<void(JsonWriter&)>& writeFields) {
    JsonWriter::writeObject(print, writeFields);
}

void printField(std::string_view label, std::string_view value) {
    constexpr std::size_t labelWidth = 18;
    std::string line = std::string(label) + ": ";
    line.resize(std::max(line.size(), labelWidth), ' ');
    print(line.append(value) + '\n');
}

void printWarnings(const std::vector<Message>& warnings) {
    for (const Message& warning : warnings)
        std::fprintf(stderr, "warning: %s\n", warning.text().c_str());
}

std::string readable(double number) {
    return formatNumber(number, number == std::floor(number) ? 15 : 6);
}

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
    return std::to_string(count).append(" ").append(count == 1 ? one : many);
}

bool writesFileToStdout(const Request& request) {
    return std::ranges::count(outputsOf(request), "-") > 0;
}

void requireDistinctFiles(const Request& request) {
    requireUsage(request.renameFile != "-" || std::ranges::count(request.files, "-") == 0,
                 "standard input cannot be both a tree file and the renaming table");
    requireUsage(!request.json || !writesFileToStdout(request),
                 "standard output cannot take both a file and --json");
    for (const std::string& output : outputsOf(request)) {
        requireUsage(output.empty() || std::ranges::count(outputsOf(request), output) == 1,
                     "'" + output + "' would be written twice");
        std::error_code absent;
        for (const std::string& input :
             {request.files.front(), request.files.back(), request.renameFile})
            requireUsage(output == "-" || !std::filesystem::equivalent(input, output, absent),
                         "'" + output + "' is an input, and would be overwritten");
    }
}

void writeFile(const std::string& file, std::string_view contents) {
    if (file == "-")
        print(contents);
    else
        writeFileAtomically(file, contents);
}

void writeTree(const std::string& file, const Tree& tree, std::string_view name, bool rooted) {
    const std::string lower = io::lowered(file);
    const bool nexus =
        lower.ends_with(".nex") || lower.ends_with(".nexus") || lower.ends_with(".nxs");
    writeFile(file, nexus ? toNexus(tree, name, rooted) : toNewick(tree) + '\n');
}

} // namespace regraft::cli
