#pragma once

#include <QTest>
#ifdef QT_WIDGETS_LIB
#include <QtWidgets>
#endif

#include <filesystem>
#include <random>
#include <set>
#include <span>
