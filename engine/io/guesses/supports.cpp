#include "engine/io/guesses/guesses.h"
#include "engine/io/guesses/node_numbers.h"
#include "engine/io/guesses/relabelling.h"
#include "engine/io/guesses/support_keys.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/source.h"
#include "engine/tree/support_scale.h"

#include <algorithm>

namespace regraft::io {
namespace {

/// An annotation that holds supports, with the first of them for each node.
struct NamedSupports {
    std::string_view key;
    std::vector<double> values;
    bool hasLists = false;
};

double supportAt(const Tree& tree, NodeId node, std::size_t column) {
    const std::span<const double> supports = tree.supports(node);
    return column < supports.size() ? supports[column] : missingLength;
}

/// Without values unless some inner node has a number under this key, and none a negative one.
NamedSupports supportsUnder(const Tree& tree, std::string_view key) {
    NamedSupports named{key};
    std::vector<double> list;
    for (NodeId node = 0; node < tree.size(); ++node) {
        list.clear();
        if (tree.isLeaf(node) || !appendSupports(tree.annotation(node, key), list))
            continue;
        if (list.front() < 0)
            return {};
        named.values.resize(tree.size(), missingLength);
        named.values[node] = list.front();
        named.hasLists = named.hasLists || list.size() > 1;
    }
    return named;
}

/// GeneRax writes each length once more, under NHX's key for the bootstrap value.
bool repeatLengths(const Tree& tree, const std::vector<double>& values) {
    std::size_t same = 0;
    std::size_t other = 0;
    for (NodeId node = 1; node < tree.size(); ++node)
        if (!std::isnan(values[node]) && tree.hasLength(node))
            ++(std::abs(values[node] - tree.length(node)) <= 1e-6 + 1e-4 * values[node] ? same
                                                                                        : other);
    return same > 9 * other;
}

NamedSupports namedSupports(WrittenTree& read) {
    for (const std::string_view key : supportKeysOf(read.tree)) {
        NamedSupports named = supportsUnder(read.tree, key);
        if (named.values.empty())
            continue;
        if (key != "B" || !repeatLengths(read.tree, named.values))
            return named;
        read.warnings.push_back(Message::tr(
            "the annotation B repeats the branch lengths and was not taken as support"));
    }
    return {};
}

/// Whether some label is neither its edge's named support nor that as a percentage.
bool labelsContradict(const Tree& tree, const NamedSupports& named) {
    for (NodeId node = 0; node < named.values.size(); ++node)
        if (const double label = supportAt(tree, node, 0), value = named.values[node];
            std::abs(label - value) > 0.5 && std::abs(label - 100 * value) > 1)
            return true;
    return false;
}

/// Such as bootstrap values beside posteriors in annotations: mostly high, as percentages or as
/// counts that reach a round number of replicates.
bool areHighSupports(const std::vector<NumberedNode>& numbered) {
    const auto highest = std::llround(numbered.back().number);
    const auto median = std::llround(numbered[numbered.size() / 2].number);
    return highest <= 100 ? median >= 70 : highest % 50 == 0 && 10 * median >= 7 * highest;
}

/// The column of supports that holds numbers of nodes instead, if there is one.
std::optional<std::size_t> columnOfNumbers(const Tree& tree, const NamedSupports& named) {
    constexpr std::size_t mostTried = 4;
    for (std::size_t column = 0; column < std::min(tree.supportScales().size(), mostTried);
         ++column) {
        const auto numbered =
            distinctWholeNumbers(tree, [&](NodeId node) { return supportAt(tree, node, column); });
        if (areNodeNumbers(tree, numbered) ||
            (!numbered.empty() && !areHighSupports(numbered) && tree.supportScales().size() == 1 &&
             labelsContradict(tree, named)))
            return column;
    }
    return {};
}

Tree withoutColumn(const Tree& tree, std::size_t column) {
    TreeBuilder builder = copyForRelabelling(tree);
    for (NodeId node = 0; node < tree.size(); ++node) {
        std::vector<double> supports(tree.supports(node).begin(), tree.supports(node).end());
        if (column >= supports.size())
            continue;
        if (!std::isnan(supports[column]) && !tree.isLeaf(node)) {
            const std::string number = std::to_string(std::llround(supports[column]));
            if (tree.name(node).empty() && column == 0 && supports.size() == 1)
                builder.setName(node, number);
            else
                annotate(builder, tree, node, {"node_number", number});
        }
        supports.erase(supports.begin() + static_cast<std::ptrdiff_t>(column));
        if (std::ranges::all_of(supports, [](double value) { return std::isnan(value); }))
            supports.clear();
        builder.setSupports(node, supports);
    }
    return std::move(builder).finish();
}

/// Labels and an annotation may share the edges between them only if they are one measure.
bool mayFillGaps(const Tree& tree, const NamedSupports& named) {
    bool hasGaps = false;
    double highest = 0;
    for (NodeId node = 0; node < tree.size(); ++node) {
        if (std::abs(supportAt(tree, node, 0) - named.values[node]) > 0 && node > 0)
            return false;
        hasGaps = hasGaps || (tree.supports(node).empty() && !std::isnan(named.values[node]));
        highest = std::max(highest, named.values[node]);
    }
    return hasGaps &&
           (tree.supportScales().empty() || (highest > 1.0001) == (supportScale(tree, 0) > 1));
}

Tree withGapsFilled(const Tree& tree, const NamedSupports& named) {
    TreeBuilder builder = copyForRelabelling(tree);
    std::vector<double> supports;
    for (NodeId node = 0; node < tree.size(); ++node) {
        if (tree.isLeaf(node) || !tree.supports(node).empty())
            continue;
        supports.clear();
        if (named.hasLists)
            appendSupports(tree.annotation(node, named.key), supports);
        else if (!std::isnan(named.values[node]))
            supports.push_back(named.values[node]);
        builder.setSupports(node, supports);
    }
    return std::move(builder).finish();
}

} // namespace

void settleSupports(WrittenTree& read) {
    const Tree written = read.tree; // Holds the text of the key.
    const NamedSupports named = read.clues.innerAnnotations ? namedSupports(read) : NamedSupports();
    if (const auto column =
            read.clues.statedSupports ? std::nullopt : columnOfNumbers(read.tree, named)) {
        read.tree = withoutColumn(read.tree, *column);
        read.guesses.nodeNumbers = true;
    }
    read.guesses.nodeNumbers = read.guesses.nodeNumbers || read.clues.edgeNumbers;
    if (read.guesses.nodeNumbers)
        read.warnings.push_back(Message::tr("the inner nodes seem to be numbered, so their numbers "
                                            "were not taken as supports"));
    if (!named.values.empty() && mayFillGaps(read.tree, named)) {
        read.tree = withGapsFilled(read.tree, named);
        if (read.guesses.nodeNumbers || usualSupportRank(named.key) == notFound)
            read.warnings.push_back(Message::tr("supports were taken from the annotation \"%1\"")
                                        .arg(snippet(named.key)));
    }
    if (read.clues.signsForSupports)
        read.warnings.push_back(Message::tr(
            "signs such as * or <50 in a list of supports were read as missing values"));
}

} // namespace regraft::io
