#pragma once

#include "app/document/state.h"

#include <QVariant>

namespace regraft::app {

/// A choice in a State that has a name. The flags of `regraft` and the "settings" of a project
/// file are both made from this list, so a key may never change its meaning.
struct Setting {
    QString key;
    QString valueName; ///< For --help. Empty for a switch, whose values are "true" and "false".
    QString help;
    std::function<QVariant(const State&)> get;       ///< Null if it is not set.
    std::function<bool(State&, const QString&)> set; ///< False for a value that it cannot have.
};

const std::vector<Setting>& settings();

} // namespace regraft::app
