#pragma once

#include <QList>
#include <QString>

namespace regraft::app {

struct TextRun {
    QString text;
    bool italic = false;
};

/// A label as journals set it: the genus and the epithets in italics; strains, numbers and words
/// such as "sp." upright. The runs make up the whole label.
QList<TextRun> runsOfSpeciesName(const QString& label);

} // namespace regraft::app
