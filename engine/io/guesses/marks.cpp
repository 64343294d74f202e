#include "engine/io/guesses/guesses.h"
#include "engine/io/guesses/relabelling.h"
#include "engine/io/newick/syntax.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/numbers.h"
#include "engine/io/text/source.h"

#include <unordered_set>

namespace regraft::io {
namespace {

struct MarkedLabel {
    NodeId node;
    std::string_view stem;
    std::string_view mark;

    bool inBraces() const { return mark.front() == '{'; }
    std::string_view value() const { return trimmed(mark.substr(1, mark.size() - 1 - inBraces())); }
};
using MarkedLabels = std::vector<MarkedLabel>;

/// Those in braces and those after a sign, which are judged apart.
std::array<MarkedLabels, 2> markedLabels(const Tree& tree) {
    std::array<MarkedLabels, 2> kinds;
    for (NodeId node = 0; node < tree.size(); ++node) {
        const std::string_view name = tree.name(node);
        const std::size_t start = tree.isNameQuoted(node) ? notFound : markStart(name);
        if (start == notFound || (start == 0 && tree.isLeaf(node)))
            continue;
        const MarkedLabel label{node, trimmed(name.substr(0, start)), name.substr(start)};
        kinds[label.inBraces() ? 0 : 1].push_back(label);
    }
    return kinds;
}

/// As in `clone#1` and `clone#2`.
bool tellLeavesApart(const Tree& tree, const MarkedLabels& labels) {
    std::unordered_set<std::string_view> names;
    std::unordered_set<std::string_view> stems;
    auto label = labels.begin();
    for (NodeId node = 0; node < tree.size(); ++node) {
        const bool marked = label != labels.end() && label->node == node;
        const std::string_view stem = marked ? (label++)->stem : tree.name(node);
        if (tree.isLeaf(node) && names.insert(tree.name(node)).second && !stems.insert(stem).second)
            return true;
    }
    return false;
}

bool isHyPhyWord(std::string_view value) {
    return contains(" test reference ref foreground background fg bg unlabeled nuisance ",
                    ' ' + lowered(value) + ' ');
}

/// Marks sort edges into a few classes, inner edges too. Parts of names differ from leaf to leaf.
bool areMarks(const Tree& tree, const MarkedLabels& labels) {
    const auto all = [&](auto holds) { return std::ranges::all_of(labels, holds); };
    if (labels.empty() || tellLeavesApart(tree, labels))
        return false;
    // On an inner node, with nothing or only a support before it.
    if (!all([&](auto& l) { return tree.isLeaf(l.node) || std::ranges::any_of(l.stem, isLetter); }))
        return true;
    std::unordered_set<std::string_view> values;
    for (const MarkedLabel& label : labels)
        values.insert(label.value());
    const bool onInnerNodes = !all([&](auto& l) { return tree.isLeaf(l.node); });
    const bool fewClasses = values.size() == 1 || 2 * values.size() <= labels.size();
    if (labels.front().inBraces())
        return std::ranges::any_of(values, isHyPhyWord) ||
               ((fewClasses || onInnerNodes) &&
                !all([](auto& l) { return l.stem.ends_with('_'); }));
    // BPP's population sizes.
    if (!std::ranges::any_of(values, isDigits))
        return true;
    // PAML numbers its classes from 0 or 1, and leaves at least one edge unmarked.
    const auto isClass = [&](std::string_view value) {
        return parseCount(value).value_or(notFound) <= values.size();
    };
    const bool standApart = all([&](auto& l) { return contains(tree.name(l.node), " "); });
    return std::ranges::all_of(values, isClass) &&
           (onInnerNodes || (labels.size() < tree.leafCount() && (fewClasses || standApart)) ||
            2 * labels.size() <= tree.leafCount() || (fewClasses && standApart));
}

Tree withMarksAsAnnotations(const Tree& tree, const MarkedLabels& labels) {
    TreeBuilder builder = copyForRelabelling(tree);
    std::vector<double> supports;
    for (const MarkedLabel& label : labels) {
        annotate(builder, tree, label.node, {markKey, label.mark});
        supports.clear();
        builder.setName(label.node, tree.isLeaf(label.node)
                                        ? label.stem
                                        : splitInnerLabel(label.stem, supports));
        if (!supports.empty()) {
            const std::span<const double> stated = tree.supports(label.node);
            supports.insert(supports.end(), stated.begin(), stated.end());
            builder.setSupports(label.node, supports);
        }
    }
    return std::move(builder).finish();
}

} // namespace

bool seemsMarked(const Tree& tree) {
    return std::ranges::any_of(markedLabels(tree),
                               [&](const MarkedLabels& labels) { return areMarks(tree, labels); });
}

void settleMarks(WrittenTree& read, std::optional<Marks> stated) {
    const Tree tree = read.tree;
    MarkedLabels marks;
    for (const MarkedLabels& labels : markedLabels(tree)) {
        if (labels.empty())
            continue;
        const bool taken =
            stated ? stated == Marks::Annotations : read.clues.sureMarks || areMarks(tree, labels);
        if (taken)
            marks.insert(marks.end(), labels.begin(), labels.end());
        read.guesses.marks = marks.empty() ? Marks::Names : Marks::Annotations;
        if (stated)
            continue;
        const MarkedLabel& example = labels.back(); // In preorder, the likeliest to be a leaf.
        Message said = taken
                           ? Message::tr("marks such as the %1 in \"%2\" were read as annotations, "
                                         "not as parts of names")
                           : Message::tr("endings such as the %1 in \"%2\" were read as parts of "
                                         "names, not as marks");
        read.warnings.push_back(
            std::move(said).arg(snippet(example.mark)).arg(snippet(tree.name(example.node))));
    }
    if (!marks.empty())
        read.tree = withMarksAsAnnotations(tree, marks);
}

} // namespace regraft::io
