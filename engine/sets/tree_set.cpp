#include "engine/sets/tree_set.h"

#include "engine/io/text/bytes.h"

namespace regraft {

namespace fs = std::filesystem;

TreeSet::TreeSet(TreeFile file, std::string name)
    : ends_{0, file.treeCount()}, warnings_(file.warnings()) {
    members_.push_back({std::move(name), std::move(file)});
}

TreeSet TreeSet::open(const std::vector<fs::path>& paths, const ReadOptions& options,
                      const Progress& progress, FolderRule rule) {
    TreeSet set;
    std::vector<fs::path> files;
    for (const fs::path& path : paths) {
        std::error_code unknown;
        const std::vector<fs::path> more = fs::is_directory(path, unknown)
                                               ? treeFilesIn(path, rule, set.warnings_)
                                               : std::vector{path};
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
