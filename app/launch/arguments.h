#pragma once

#include "app/document/files.h"
#include "app/figure/pages.h"

namespace regraft::app {

/// What the command line of `regraft` asks for.
struct Arguments {
    QStringList paths;
    Sides<std::optional<std::size_t>> treeIndex;
    QString renamingPath;
    bool example = false;
    /// Keys of `settings()` with their values, in order.
    QList<std::pair<QString, QString>> settings;
    std::optional<std::size_t> step;

    QString exportPath; ///< Empty for the window.
    PageRequest::Content content = PageRequest::OneStep;
    QString steps; ///< For a storyboard or an animation; empty for all.
    std::optional<std::pair<double, double>> rows;
    Band depths;

    QString textToPrint; ///< For --help and --version.

    bool namesProject() const { return paths.size() == 1 && looksLikeProject(paths.front()); }
    /// One file serves both sides, with its first two trees unless others are asked for.
    Sides<TreeSource> sources() const;
    void applySettings(State& state) const;
};

struct WrongUsage {
    QString reason;
};

/// Throws WrongUsage.
Arguments parseArguments(const QStringList& words);

} // namespace regraft::app
