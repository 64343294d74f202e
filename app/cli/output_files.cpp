#include "app/cli/output_files.h"

#include "app/cli/output.h"
#include "engine/io/atomic_file.h"
#include "engine/io/text/ascii.h"
#include "engine/io/write.h"

#include <algorithm>
#include <filesystem>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace regraft::cli {
namespace {

std::vector<std::string> outputsOf(const Request& request) {
    std::vector outputs{request.consensusFile, request.disagreementsFile, request.stepsFile,
                        request.moversFile,    request.treeFile,          request.groupsFile,
                        request.edgesFile,     request.findingsFile};
    std::erase(outputs, "");
    return outputs;
}

/// By any path or link, and whether or not it exists yet.
bool isSameFile(const std::string& one, const std::string& other) {
    namespace fs = std::filesystem;
    std::error_code absent;
    const auto resolved = [&](const std::string& path) {
        const fs::path link = fs::read_symlink(path, absent); // It may lead to no file so far.
        return fs::weakly_canonical(
            fs::absolute(link.empty() ? fs::path(path) : fs::path(path).parent_path() / link),
            absent);
    };
    return one == other || fs::equivalent(one, other, absent) ||
           (!fs::exists(one, absent) && !resolved(one).empty() && resolved(one) == resolved(other));
}

/// Whether it is one of the files that are in the folder now, by any path or link.
bool isInFolder(const std::string& file, const std::string& folder) {
    std::error_code absent;
    if (!std::filesystem::exists(file, absent))
        return false;
    for (const auto& entry : std::filesystem::directory_iterator(folder, absent))
        if (std::filesystem::equivalent(file, entry.path(), absent))
            return true;
    return false;
}

/// Also by the name of the file that the shell has sent it to.
bool isStdout(const std::string& file) {
    std::error_code absent;
    return file == "-" || file == "/dev/stdout" || file == "/dev/fd/1" ||
           std::filesystem::equivalent(file, "/dev/stdout", absent);
}

} // namespace

bool writesFileToStdout(const Request& request) {
    return std::ranges::any_of(outputsOf(request), isStdout);
}

void requireDistinctFiles(const Request& request) {
    std::vector inputs{request.renameFile, request.traitsFile, request.linksFile};
    requireUsage(
        std::ranges::count(inputs, "-") + (std::ranges::count(request.files, "-") > 0 ? 1 : 0) <= 1,
        "standard input cannot be both a table and another input");
    inputs.insert(inputs.end(), request.files.begin(), request.files.end());
    const std::vector<std::string> outputs = outputsOf(request);
    requireUsage(std::ranges::count_if(outputs, isStdout) + (request.json ? 1 : 0) <= 1,
                 "standard output can take only one file, or --json");
    for (auto output = outputs.begin(); output != outputs.end(); ++output) {
        for (auto earlier = outputs.begin(); earlier != output; ++earlier)
            requireUsage(!isSameFile(*earlier, *output),
                         "'" + *output + "' would be written twice");
        for (const std::string& input : inputs)
            requireUsage(*output == "-" || input.empty() ||
                             !isSameFile(*output, input == "-" ? "/dev/stdin" : input),
                         "'" + *output + "' is an input, and would be overwritten");
        for (const std::string& input : request.files)
            requireUsage(*output == "-" || !isInFolder(*output, input),
                         "'" + *output + "' is in the folder of a set, and would be overwritten");
    }
}

void writeFile(const std::string& file, std::string_view contents) {
    if (!isStdout(file))
        writeFileAtomically(file, contents);
    else if (isatty(1) != 0)
        print(contents);
    else
        printExactly(contents);
}

void writeTree(const Request& request, const std::string& file, const Tree& tree,
               std::string_view name, std::optional<bool> rooted) {
    const std::string lower = io::lowered(file);
    const bool nexus =
        lower.ends_with(".nex") || lower.ends_with(".nexus") || lower.ends_with(".nxs");
    writeFile(file, nexus ? toNexusWith(tree, name, {!request.plainTrees, rooted})
                          : toNewick(tree, {!request.plainTrees}) + '\n');
}

} // namespace regraft::cli
