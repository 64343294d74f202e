#pragma once

#include "engine/io/text/ascii.h"
#include "engine/tree/tree.h"

namespace regraft::io {

/// Whether Newick cannot hold `name` bare, or it would read back without its own quotes.
inline bool needsQuotes(std::string_view name) {
    const auto isPunctuation = [](char c) {
        return isBlank(c) || c == '(' || c == ')' || c == '[' || c == ']' || c == '\'' ||
               c == ':' || c == ';' || c == ',';
    };
    return std::ranges::any_of(name, isPunctuation) || name.starts_with('"') ||
           name.starts_with("‘") || name.starts_with("“");
}

inline void appendQuoted(std::string& out, std::string_view name) {
    out += '\'';
    for (const char c : name)
        out.append(c == '\'' ? 2 : 1, c);
    out += '\'';
}

/// Writes the parentheses, commas and semicolon, and has `appendLabels` write each node's own text.
template <typename AppendLabels>
void appendNewick(std::string& out, const Tree& tree, AppendLabels appendLabels) {
    for (NodeId node = 0; node < tree.size(); ++node) {
        if (node > 0 && tree.parent(node) != node - 1)
            out += ',';
        if (!tree.isLeaf(node)) {
            out += '(';
            continue;
        }
        appendLabels(node);
        for (NodeId up = tree.parent(node); up != noNode && tree.subtreeEnd(up) == node + 1;
             up = tree.parent(up)) {
            out += ')';
            appendLabels(up);
        }
    }
    out += ';';
}

} // namespace regraft::io
