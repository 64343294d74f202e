#include "engine/sets/tree_set.h"

#include "engine/base/text.h"
#include "engine/io/text/archives.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/bytes.h"

#include <map>

namespace regraft {
namespace {

namespace fs = std::filesystem;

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

/// Programs leave logs beside their trees, and often several trees of one gene.
std::vector<fs::path> treeFilesIn(const fs::path& folder, std::vector<Message>& warnings) {
    const auto merit = [](const fs::path& path) {
        const std::string name = io::lowered(io::displayName(path));
        return io::likenessOfName(name, io::Contents::Trees) +
               (name.ends_with(".treefile") || name.ends_with(".besttree") ? 1 : 0);
    };
    std::map<std::string, fs::path> all;
    std::size_t best = 0;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
        const std::string name = io::displayName(entry.path().filename());
        if (std::error_code unknown; name.starts_with('.') || !entry.is_regular_file(unknown))
            continue;
        all[sortingKey(name)] = entry.path();
        best = std::max(best, merit(entry.path()));
    }
    if (all.empty())
        throw Error(error ? Message::tr("the file cannot be read: %1").arg(error.message())
                          : Message::tr("this folder holds no file"),
                    {io::displayName(folder)});
    std::vector<fs::path> files;
    std::vector<std::string> others;
    for (const auto& [key, path] : all) {
        if (merit(path) == best)
            files.push_back(path);
        else
            others.push_back(io::displayName(path.filename()));
    }
    if (!others.empty())
        warnings.push_back(Message::tr("files with other endings were passed over: %1 (%2)")
                               .arg(others.size())
                               .arg(someNames(others)));
    return files;
}

} // namespace

TreeSet::TreeSet(TreeFile file, std::string name)
    : ends_{0, file.treeCount()}, warnings_(file.warnings()) {
    members_.push_back({std::move(name), std::move(file)});
}

TreeSet TreeSet::open(const std::vector<fs::path>& paths, const ReadOptions& options,
                      const Progress& progress) {
    TreeSet set;
    std::vector<fs::path> files;
    for (const fs::path& path : paths) {
        std::error_code unknown;
        const std::vector<fs::path> more =
            fs::is_directory(path, unknown) ? treeFilesIn(path, set.warnings_) : std::vector{path};
        files.insert(files.end(), more.begin(), more.end());
    }
    constexpr std::size_t mostWarnings = 5;
    bool anyRead = false;
    for (const fs::path& path : files) {
        progress.report(static_cast<double>(set.members_.size()) /
                        static_cast<double>(files.size()));
        const std::string name = io::displayName(path.filename());
        try {
            const TreeFile file = TreeFile::open(path, options, progress);
            for (const Message& warning : file.warnings())
                if (set.warnings_.size() < mostWarnings)
                    set.warnings_.push_back(
                        files.size() == 1 ? warning : Message::tr("%1: %2").arg(name).arg(warning));
            set.members_.push_back({name, file});
            set.ends_.push_back(set.size() + file.treeCount());
            anyRead = true;
        } catch (const Error& error) {
            set.members_.push_back({name, error});
            set.ends_.push_back(set.size() + 1);
        }
    }
    if (!anyRead)
        throw Error(std::get<Error>(set.members_.front().file));
    return set;
}

std::pair<const TreeSet::Member&, std::size_t> TreeSet::locate(std::size_t index) const {
    const auto member = static_cast<std::size_t>(
        std::upper_bound(ends_.begin() + 1, ends_.end() - 1, index) - ends_.begin() - 1);
    return {members_[member], index - ends_[member]};
}

std::string TreeSet::treeName(std::size_t index) const {
    const auto [member, within] = locate(index);
    const auto* file = std::get_if<TreeFile>(&member.file);
    std::string name = file != nullptr ? file->treeName(within) : std::string();
    if (members_.size() == 1)
        return name;
    if (file == nullptr || file->treeCount() == 1)
        return member.name;
    return member.name + ", " + (name.empty() ? std::to_string(within + 1) : name);
}

ReadTree TreeSet::read(std::size_t index, const Progress& progress) const {
    const auto [member, within] = locate(index);
    if (const auto* error = std::get_if<Error>(&member.file))
        throw Error(*error);
    return std::get<TreeFile>(member.file).read(within, progress);
}

std::vector<std::size_t> TreeSet::afterBurnIn(double percent) const {
    std::vector<std::size_t> indexes;
    for (std::size_t member = 0; member < members_.size(); ++member) {
        const auto count = static_cast<double>(ends_[member + 1] - ends_[member]);
        for (auto index = ends_[member] + static_cast<std::size_t>(count * percent / 100 + 1e-9);
             index < ends_[member + 1]; ++index)
            indexes.push_back(index);
    }
    return indexes;
}

} // namespace regraft
