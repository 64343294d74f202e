#pragma once

#include "engine/base/error.h"
#include "engine/io/tree_file.h"
#include "engine/sets/folder_files.h"

#include <variant>

namespace regraft {

/// The trees of one file, of several, or of a folder, numbered through. Each is parsed when asked
/// for. Immutable, and safe to share between threads.
class TreeSet {
public:
    TreeSet(TreeFile file, std::string name);
    /// Among several files, one that cannot be read counts as one faulty tree. Throws Error if none
    /// can be.
    static TreeSet open(const std::vector<std::filesystem::path>& paths, const ReadOptions& options,
                        const Progress& progress = Progress::unwatched(),
                        FolderRule rule = FolderRule::ByProgram);

    std::size_t size() const { return ends_.back(); }
    /// The name that its file gives it, after that of the file if there are several.
    std::string treeName(std::size_t index) const;
    /// Throws Error.
    ReadTree read(std::size_t index, const Progress& progress = Progress::unwatched()) const;
    /// All but that share of each file's trees.
    std::vector<std::size_t> afterBurnIn(double percent) const;
    const std::vector<Message>& warnings() const { return warnings_; }

private:
    struct Member {
        std::string name;
        std::variant<TreeFile, Error> file;
    };

    TreeSet() = default;
    std::pair<const Member&, std::size_t> locate(std::size_t index) const;

    std::vector<Member> members_;
    std::vector<std::size_t> ends_{0};
    std::vector<Message> warnings_;
};

} // namespace regraft
