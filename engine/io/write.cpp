#include "engine/io/write.h"

#include "engine/base/text.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/ascii.h"

#include <unordered_set>

namespace regraft {
namespace {

/// Quotes whatever some reader of Newick or NEXUS could take for punctuation. Underscores stay
/// bare, as in the files that they came from.
void appendLabel(std::string& out, std::string_view label, bool alwaysQuote = false) {
    const auto isSafe = [](char c) {
        return io::isLetter(c) || io::isDigit(c) || io::isOneOf(c, "_.|");
    };
    if (!alwaysQuote && std::ranges::all_of(label, isSafe)) {
        out += label;
        return;
    }
    out += '\'';
    for (const char c : label)
        out.append(c == '\'' ? 2 : 1, io::isLineEnd(c) ? ' ' : c);
    out += '\'';
}

std::string supportList(std::span<const double> supports) {
    std::string list;
    for (const double& support : supports) {
        list += &support == supports.data() ? "" : "/";
        list += std::isnan(support) ? "" : formatNumber(support);
    }
    return list;
}

bool readsBackAsCladeName(std::string_view name) {
    std::vector<double> supports;
    return !name.starts_with('[') && io::splitInnerLabel(name, supports) == name;
}

class NewickWriter {
public:
    NewickWriter(const Tree& tree, std::string& out) : tree_(tree), out_(out) {}

    void write() {
        for (NodeId node = 0; node < tree_.size(); ++node) {
            if (node > 0 && tree_.parent(node) != node - 1)
                out_ += ',';
            if (!tree_.isLeaf(node)) {
                out_ += '(';
                continue;
            }
            writeLabels(node);
            for (NodeId up = tree_.parent(node); up != noNode && tree_.subtreeEnd(up) == node + 1;
                 up = tree_.parent(up)) {
                out_ += ')';
                writeLabels(up);
            }
        }
        out_ += ';';
    }

private:
    void writeLabels(NodeId node) {
        std::vector<Annotation> annotations = tree_.annotations(node);
        if (tree_.isLeaf(node))
            writeLeafName(tree_.name(node));
        else
            writeInnerLabel(node, annotations);
        if (!tree_.outerName(node).empty())
            annotations.insert(annotations.begin(), {io::outerNameKey, tree_.outerName(node)});
        io::appendAnnotations(out_, annotations);
        if (tree_.hasLength(node))
            out_.append(":").append(formatNumber(tree_.length(node)));
    }

    void writeLeafName(std::string_view name) {
        // Digits right after a whole number and a comma would look like its decimals.
        bool afterWholeNumber = false;
        if (!name.empty() && io::isDigit(name.front()) && out_.ends_with(',')) {
            const std::size_t before = out_.find_last_not_of("-0123456789", out_.size() - 2);
            afterWholeNumber = before + 2 < out_.size() && io::isOneOf(out_[before], ":)");
        }
        appendLabel(out_, name, afterWholeNumber);
    }

    void writeInnerLabel(NodeId node, std::vector<Annotation>& annotations) {
        const std::string_view name = tree_.name(node);
        const std::string supports = supportList(tree_.supports(node));
        if (name.empty())
            out_ += supports;
        else if (!supports.empty())
            appendLabel(out_, supports + ':' + std::string(name));
        else if (readsBackAsCladeName(name))
            appendLabel(out_, name);
        else
            annotations.insert(annotations.begin(), {io::cladeNameKey, name});
    }

    const Tree& tree_;
    std::string& out_;
};

void appendTaxaBlock(std::string& out, const Tree& tree) {
    std::unordered_set<std::string_view> listed(tree.leafCount());
    std::string labels;
    for (NodeId node = 0; node < tree.size(); ++node) {
        if (tree.isLeaf(node) && !tree.name(node).empty() &&
            listed.insert(tree.name(node)).second) {
            labels += "\n        ";
            appendLabel(labels, tree.name(node));
        }
    }
    if (!listed.empty())
        out += "BEGIN TAXA;\n    DIMENSIONS NTAX=" + std::to_string(listed.size()) +
               ";\n    TAXLABELS" + labels + "\n    ;\nEND;\n\n";
}

} // namespace

std::string toNewick(const Tree& tree) {
    std::string out;
    NewickWriter(tree, out).write();
    return out;
}

std::string toNexus(const Tree& tree, std::string_view treeName, bool rooted) {
    std::string out = "#NEXUS\n\n";
    appendTaxaBlock(out, tree);
    out += "BEGIN TREES;\n    TREE ";
    appendLabel(out, treeName.empty() ? "tree1" : treeName);
    out += rooted ? " = [&R] " : " = [&U] ";
    NewickWriter(tree, out).write();
    return out += "\nEND;\n";
}

} // namespace regraft
