#pragma once

#include "app/figure/style.h"

#include <QVariant>

#include <span>
#include <variant>

namespace regraft::app {

/// One setting of a FigureStyle. The flags of `--export`, the project file and the export dialog
/// are all made from this list, so that they cannot drift apart.
struct StyleField {
    const char* key;   ///< The flag, and the key in a project file.
    const char* label; ///< Untranslated.
    std::variant<double FigureStyle::*, int FigureStyle::*, bool FigureStyle::*,
                 QString FigureStyle::*, QColor FigureStyle::*>
        member;
    double least = 0;
    double most = 0;

    QString translatedLabel() const;
    /// A colour comes as its name.
    QVariant value(const FigureStyle& style) const;
    /// False, and no change, if `text` is not a value that this setting can have.
    bool setText(FigureStyle& style, const QString& text) const;
};

std::span<const StyleField> styleFields();

} // namespace regraft::app
