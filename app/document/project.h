#pragma once

#include "app/document/state.h"

#include <QByteArray>

namespace regraft::app {

/// What a `.regraft` file holds.
struct Project {
    /// Raised whenever an older Regraft could misread a new file. Each has a sample in the tests.
    static constexpr int version = 3;

    State state;
    std::shared_ptr<const Plan> plan; ///< May be null.
    std::size_t step = 0;
    Band view;
    Band depths;
    /// For writing; may be null. Those that are read go to the state.
    std::shared_ptr<const Concordance> counts;

    // In a recovery copy: the project file that the work belongs to, and its fileStamp.
    QString originalPath;
    QString originalStamp;
};

/// Throws Error.
Project readProject(const QString& path);

QByteArray toJson(const Project& project);

/// Throws Error, which names `fileName`.
Project projectFromJson(const QByteArray& bytes, const QString& fileName);

/// By its content: JSON that starts as a project does. Else by its extension.
bool looksLikeProject(const QString& path);

} // namespace regraft::app
