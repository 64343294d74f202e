#pragma once

#include "app/figure/sketch.h"

namespace regraft::app {

/// A mark in SVG's terms. Marks of one kind have the same attributes in the same order; an empty
/// value stands for SVG's default.
struct SvgElement {
    struct Attribute {
        const char* name;
        QString value;
        const char* fallback = "";
    };

    const char* tag;
    std::vector<Attribute> attributes;
    QString text;
    bool isSpeciesName = false;

    static SvgElement of(const Mark& mark);
};

QString svgNumber(double value);

/// Without the characters that XML cannot hold.
QString xmlSafe(QString text);

} // namespace regraft::app
