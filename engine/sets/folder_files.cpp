#include "engine/sets/folder_files.h"

#include "engine/base/text.h"
#include "engine/io/text/archives.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/bytes.h"

#include <array>
#include <map>
#include <set>

namespace regraft {
namespace {

/// Sorts "gene2" before "gene10".
std::string sortingKey(std::string_view name) {
    constexpr std::size_t width = 20;
    std::string key;
    for (std::size_t at = 0; at < name.size(); ++at) {
        if (io::isDigit(name[at]) && (at == 0 || !io::isDigit(name[at - 1]))) {
            const std::size_t end = std::min(name.find_first_not_of("0123456789", at), name.size());
            key.append(width - std::min(end - at, width), '0');
        }
        key += name[at];
    }
    return key.append(name);
}

/// What a file is to its analysis. Of one analysis, the later is the better.
enum class FileRole { Unknown, Sample, Summary, SearchResult, BestTree, BestTreeWithSupports };

struct FolderFile {
    std::filesystem::path path;
    std::string name; ///< In lower case.
    FileRole role = FileRole::Unknown;
    std::string analysis;
};

void findRole(FolderFile& file) {
    struct Pattern {
        std::string_view start;
        std::string_view end;
        FileRole role;
    };
    constexpr std::array<Pattern, 15> patterns{
        {{"raxml_bipartitions.", "", FileRole::BestTreeWithSupports},
         {"raxml_besttree.", "", FileRole::BestTree},
         {"raxml_result.", "", FileRole::SearchResult},
         {"", ".raxml.support", FileRole::BestTreeWithSupports},
         {"", ".raxml.besttree", FileRole::BestTree},
         {"", ".besttree", FileRole::BestTree},
         {"", ".treefile", FileRole::BestTree},
         {"", ".con.tre", FileRole::Summary},
         {"", ".con", FileRole::Summary},
         {"", ".mcc.tre", FileRole::Summary},
         {"", ".mcc.tree", FileRole::Summary},
         {"", "_mcc.tre", FileRole::Summary},
         {"", "_mcc.tree", FileRole::Summary},
         {"", ".trees", FileRole::Sample},
         {"", ".t", FileRole::Sample}}};
    std::string_view name = file.name;
    for (const std::string_view packed : {".gz", ".xz", ".bz2", ".zst"})
        name.remove_suffix(name.ends_with(packed) ? packed.size() : 0);
    for (const auto& [start, end, role] : patterns) {
        if (name.size() <= start.size() + end.size() || !name.starts_with(start) ||
            !name.ends_with(end))
            continue;
        name = name.substr(start.size(), name.size() - start.size() - end.size());
        // MrBayes writes x.run1.t, and RAxML RAxML_result.x.RUN.0.
        if (role == FileRole::Sample || role == FileRole::SearchResult)
            name = name.substr(0, name.rfind(".run"));
        file.role = role;
        file.analysis = name;
        return;
    }
}

using FileTest = std::function<bool(const FolderFile&)>;

/// Nothing unless the names are those of a known program.
std::optional<std::pair<FileTest, Message>> choiceByProgram(const std::vector<FolderFile>& files) {
    std::map<std::string, FileRole> best;
    std::set<std::string> summarised;
    bool hasSamples = false;
    for (const FolderFile& file : files) {
        best[file.analysis] = std::max(best[file.analysis], file.role);
        if (file.role == FileRole::Summary)
            summarised.insert(file.analysis);
        hasSamples =
            hasSamples || (file.role == FileRole::Sample && !io::contains(file.name, ".trees"));
    }
    if (std::ranges::any_of(
            files, [](const FolderFile& file) { return file.role >= FileRole::SearchResult; }))
        return {{[best](const FolderFile& file) {
                     return file.role >= FileRole::SearchResult &&
                            file.role == best.at(file.analysis);
                 },
                 Message::tr("the best tree of each analysis was read")}};
    const auto hasRole = [](FileRole role) {
        return [role](const FolderFile& file) { return file.role == role; };
    };
    const bool summarisesSample = std::ranges::any_of(files, [&](const FolderFile& file) {
        return file.role == FileRole::Sample && summarised.contains(file.analysis);
    });
    if (summarised.size() > 1 && summarisesSample)
        return {{hasRole(FileRole::Summary),
                 Message::tr("the summary tree of each analysis was read")}};
    if (summarisesSample || hasSamples)
        return {{hasRole(FileRole::Sample), Message::tr("the sampled trees were read")}};
    return {};
}

FileTest choiceByEnding(const std::vector<FolderFile>& files) {
    const auto merit = [](const FolderFile& file) {
        return io::likenessOfName(file.name, io::Contents::Trees) +
               (file.name.ends_with(".treefile") || file.name.ends_with(".besttree") ? 1 : 0);
    };
    return [merit, best = merit(*std::ranges::max_element(files, {}, merit))](
               const FolderFile& file) { return merit(file) == best; };
}

std::vector<FolderFile> filesIn(const std::filesystem::path& folder) {
    std::map<std::string, FolderFile> sorted;
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
        const std::string name = io::displayName(entry.path().filename());
        if (std::error_code unknown; !name.starts_with('.') && entry.is_regular_file(unknown))
            findRole(sorted[sortingKey(name)] = {entry.path(), io::lowered(name)});
    }
    if (sorted.empty())
        throw Error(error ? Message::tr("the file cannot be read: %1").arg(error.message())
                          : Message::tr("this folder holds no file"),
                    {io::displayName(folder)});
    std::vector<FolderFile> files;
    files.reserve(sorted.size());
    for (auto& entry : sorted)
        files.push_back(std::move(entry.second));
    return files;
}

} // namespace

std::vector<std::filesystem::path> treeFilesIn(const std::filesystem::path& folder, FolderRule rule,
                                               std::vector<Message>& warnings) {
    const std::vector<FolderFile> files = filesIn(folder);
    const auto byProgram = rule == FolderRule::ByProgram ? choiceByProgram(files) : std::nullopt;
    const FileTest isMeant = byProgram ? byProgram->first : choiceByEnding(files);
    std::vector<std::filesystem::path> meant;
    std::vector<std::string> others;
    for (const FolderFile& file : files) {
        if (isMeant(file))
            meant.push_back(file.path);
        else
            others.push_back(io::displayName(file.path.filename()));
    }
    if (!others.empty())
        warnings.push_back(
            (byProgram ? Message::tr("%3, and other files were passed over: %1 (%2); choose "
                                     "the files themselves for another set")
                       : Message::tr("files with other endings were passed over: %1 (%2)"))
                .arg(others.size())
                .arg(someNames(others))
                .arg(byProgram ? byProgram->second : Message()));
    return meant;
}

} // namespace regraft
