#pragma once

#include <QIcon>
#include <QPalette>

namespace regraft::app {

/// "system", "light" or "dark". Applies to the whole program.
void applyTheme(const QString& theme);

bool isDark(const QPalette& palette);

/// A language code such as "es" or "zh_CN", "en", or "system". Widgets made afterwards use it.
void applyLanguage(const QString& language);

enum class Symbol { First, Back, Play, Pause, Forward, Last };

QIcon symbolIcon(Symbol symbol, const QColor& colour);
QIcon programIcon();

} // namespace regraft::app
