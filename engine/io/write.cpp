#include "engine/io/write.h"

#include "engine/base/text.h"
#include "engine/io/newick/syntax.h"
#include "engine/io/newick/writing.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/numbers.h"

#include <unordered_set>

namespace regraft {
namespace {

void appendOnOneLine(std::string& out, std::string_view label, bool quoted) {
    const auto start = static_cast<std::ptrdiff_t>(out.size());
    if (!quoted) {
        out += label;
        return;
    }
    io::appendQuoted(out, label);
    std::replace_if(out.begin() + start, out.end(), io::isLineEnd, ' ');
}

bool isOneWord(std::string_view text) {
    return std::ranges::all_of(
        text, [](char c) { return io::isLetter(c) || io::isDigit(c) || io::isOneOf(c, "_.|"); });
}

std::string supportList(std::span<const double> supports) {
    std::string list;
    for (const double& support : supports) {
        list += &support == supports.data() ? "" : "/";
        list += std::isnan(support) ? "" : formatNumber(support);
    }
    return list;
}

bool readsBackAs(std::string_view label, std::string_view name) {
    std::vector<double> supports;
    return !label.starts_with('[') && io::splitInnerLabel(label, supports) == name;
}

/// To ape, ETE and IQ-TREE, quotes are part of a name, and to DendroPy they change what `_` means.
/// So a name keeps the form that it had, where it can.
class TreeWriter {
public:
    TreeWriter(const Tree& tree, const WriteOptions& options, bool nexus, std::string& out)
        : tree_(tree), options_(options), nexus_(nexus), out_(out), guardsSigns_(signsNeedQuotes()),
          numbersStand_(!options.annotations || io::hasNodeNumbersAsNames(tree)),
          asNhx_(options.annotations && !nexus && fitsNhx()) {}

    void writeTree() {
        if (options_.rooted)
            out_ += *options_.rooted ? "[&R] " : "[&U] ";
        io::appendNewick(out_, tree_, [&](NodeId node) { writeLabels(node); });
    }

    void writeTaxaBlock() {
        std::unordered_set<std::string_view> listed(tree_.leafCount());
        std::string labels;
        for (NodeId node = 0; node < tree_.size(); ++node)
            if (tree_.isLeaf(node) && !tree_.name(node).empty() &&
                listed.insert(tree_.name(node)).second)
                appendOnOneLine(labels += "\n        ", tree_.name(node), getsQuotes(node));
        if (!listed.empty())
            out_ += "BEGIN TAXA;\n    DIMENSIONS NTAX=" + std::to_string(listed.size()) +
                    ";\n    TAXLABELS" + labels + "\n    ;\nEND;\n\n";
    }

private:
    /// Such names are judged together, so quoting one could change how the others are read.
    bool signsNeedQuotes() const {
        bool anySigns = false;
        for (NodeId node = 0; node < tree_.size(); ++node) {
            const std::string_view name = tree_.name(node);
            if (tree_.isNameQuoted(node) || !io::containsAny(name, io::markSigns))
                continue;
            if (io::needsQuotes(name) || (nexus_ && io::isSaferQuoted(name)) ||
                !tree_.supports(node).empty())
                return true;
            anySigns = true;
        }
        return anySigns && (io::seemsMarked(tree_) || io::seemsANetwork(tree_));
    }

    bool getsQuotes(NodeId node) const {
        const std::string_view name = tree_.name(node);
        return tree_.isNameQuoted(node) || io::needsQuotes(name) ||
               (nexus_ && io::isSaferQuoted(name)) ||
               (guardsSigns_ && io::containsAny(name, io::markSigns)) ||
               (tree_.size() == 1 && !isOneWord(name));
    }

    bool needsNameKey(NodeId node) const {
        const std::string_view name = tree_.name(node);
        return options_.annotations && !name.empty() && !tree_.isLeaf(node) &&
               tree_.supports(node).empty() && !(numbersStand_ && io::isDigits(name)) &&
               !readsBackAs(name, name);
    }

    std::vector<Annotation> annotationsOf(NodeId node) const {
        std::vector<Annotation> annotations = tree_.annotations(node);
        if (needsNameKey(node))
            annotations.insert(annotations.begin(), {io::cladeNameKey, tree_.name(node)});
        if (!tree_.outerName(node).empty())
            annotations.insert(annotations.begin(), {io::outerNameKey, tree_.outerName(node)});
        return annotations;
    }

    /// NHX is the only form of annotations that ETE reads.
    bool fitsNhx() const {
        for (NodeId node = 0; node < tree_.size(); ++node)
            if (!std::ranges::all_of(annotationsOf(node), io::fitsNhx))
                return false;
        return true;
    }

    void writeLabels(NodeId node) {
        if (tree_.isLeaf(node))
            writeLeafName(node);
        else if (!needsNameKey(node))
            writeInnerLabel(node);
        // FigTree gives a node what precedes the colon; NHX follows the length.
        if (nexus_)
            writeAnnotations(node);
        if (tree_.hasLength(node))
            out_.append(":").append(formatNumber(tree_.length(node)));
        if (!nexus_)
            writeAnnotations(node);
    }

    void writeAnnotations(NodeId node) {
        if (options_.annotations)
            (asNhx_ ? io::appendNhx : io::appendAnnotations)(out_, annotationsOf(node));
    }

    void writeLeafName(NodeId node) {
        // A number right after a whole number and a comma would look like its decimals.
        const std::string_view name = tree_.name(node);
        if (out_.ends_with(',') && io::parseNumber(name.substr(0, name.find('/')))) {
            const std::size_t before = out_.find_last_not_of("-0123456789", out_.size() - 2);
            if (before + 2 < out_.size() && io::isOneOf(out_[before], ":)"))
                out_ += ' ';
        }
        appendOnOneLine(out_, name, getsQuotes(node));
    }

    void writeInnerLabel(NodeId node) {
        const std::string_view name = tree_.name(node);
        const std::string supports = supportList(tree_.supports(node));
        // Beside a support, a node's number would make a label that no other program can part.
        if (name.empty() || (!options_.annotations && !supports.empty() && io::isDigits(name)))
            out_ += supports;
        else if (supports.empty())
            appendOnOneLine(out_, name, getsQuotes(node));
        else if (const std::string both = std::string(name) + '/' + supports;
                 !getsQuotes(node) && readsBackAs(both, name))
            out_ += both;
        else
            appendOnOneLine(out_, supports + ':' + std::string(name), true);
    }

    const Tree& tree_;
    const WriteOptions& options_;
    bool nexus_;
    std::string& out_;
    bool guardsSigns_;  ///< Bare, the names would be read as marked or as hybrids.
    bool numbersStand_; ///< Names that are numbers can stand where supports would.
    bool asNhx_;
};

} // namespace

std::string toNewick(const Tree& tree) {
    return toNewick(tree, {});
}

std::string toNewick(const Tree& tree, const WriteOptions& options) {
    std::string out;
    TreeWriter(tree, options, false, out).writeTree();
    return out;
}

std::string toNexus(const Tree& tree, std::string_view treeName, bool rooted) {
    return toNexusWith(tree, treeName, {.rooted = rooted});
}

std::string toNexusWith(const Tree& tree, std::string_view treeName, const WriteOptions& options) {
    std::string out = "#NEXUS\n\n";
    TreeWriter writer(tree, options, true, out);
    writer.writeTaxaBlock();
    out += "BEGIN TREES;\n    TREE ";
    appendOnOneLine(out, treeName.empty() ? "tree1" : treeName, !isOneWord(treeName));
    out += " = ";
    writer.writeTree();
    return out += "\nEND;\n";
}

} // namespace regraft
