#pragma once

#include "app/options/command_line.h"
#include "app/workspace/files.h"

namespace regraft::app {

/// What the command line of `regraft` asks for.
struct Arguments : Request {
    QStringList paths;

    bool namesProject() const { return paths.size() == 1 && looksLikeProject(paths.front()); }
    /// One file serves both sides, with its first two trees unless others are asked for. Of more
    /// than two, all but the first are a set.
    Sides<TreeSource> sources() const;
    /// Sets what the flags choose, also the view that they ask for.
    void applyTo(State& state) const;
};

/// `words` follow the program's name. Throws UsageError.
Arguments parseArguments(std::vector<std::string> words);

} // namespace regraft::app
