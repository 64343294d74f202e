#include "engine/io/node_labels.h"

#include "engine/io/newick/syntax.h"
#include "engine/io/text/numbers.h"

namespace regraft::io {
namespace {

/// In order of preference: MrBayes, BEAST and RevBayes, ASTRAL, then bootstrap values.
constexpr std::array<std::string_view, 8> supportKeys{"prob",    "posterior", "pp1", "localPP",
                                                      "support", "bootstrap", "bs",  "B"};

/// What figures put in place of a support that is full, low or absent.
bool isSign(std::string_view part) {
    if (part.size() > 1 && isOneOf(part.front(), "<>"))
        return parseNumber(part.substr(1)).has_value();
    return part.find_first_not_of("*+-#.") == notFound || part == "–" || part == "—" ||
           sameWord(part, "nd") || sameWord(part, "ns");
}

/// Appends the values if `list` holds nothing but numbers and gaps, and at least one number. Signs
/// are gaps too, given a `sawSign` to set.
bool appendNumbers(std::string_view list, char separator, std::vector<double>& values,
                   bool* sawSign = nullptr) {
    const std::size_t held = values.size();
    bool anyNumber = false;
    bool anySign = false;
    for (std::size_t at = 0; at <= list.size();) {
        const std::size_t end = std::min(list.find(separator, at), list.size());
        std::string_view part = trimmed(list.substr(at, end - at));
        if (part.ends_with('%'))
            part.remove_suffix(1);
        const auto number = parseNumber(part);
        if (!number && !meansMissing(part)) {
            anySign = sawSign && isSign(part);
            if (!anySign) {
                anyNumber = false;
                break;
            }
        }
        anyNumber = anyNumber || number;
        values.push_back(number.value_or(missingLength));
        at = end + 1;
    }
    if (!anyNumber)
        values.resize(held);
    else if (anySign)
        *sawSign = true;
    return anyNumber;
}

bool isAstralLabel(std::string_view label) {
    return label.starts_with('[') && label.ends_with(']') && contains(label, "=");
}

std::string_view split(std::string_view label, std::vector<double>& supports, bool* sawSign) {
    const std::size_t colon = std::min(label.find(':'), label.size());
    if (label.empty() || appendNumbers(label.substr(0, colon), '/', supports, sawSign))
        return label.substr(std::min(colon + 1, label.size()));

    const std::size_t slash = label.find('/');
    const std::size_t held = supports.size();
    if (slash != notFound && appendNumbers(label.substr(slash + 1), '/', supports)) {
        // Larger numbers are more likely part of a strain's name, such as a year.
        if (std::none_of(supports.begin() + static_cast<std::ptrdiff_t>(held), supports.end(),
                         [](double value) { return value > 100; }))
            return label.substr(0, slash);
        supports.resize(held);
    }
    return label;
}

} // namespace

bool appendSupports(std::string_view list, std::vector<double>& supports) {
    return !list.empty() && appendNumbers(list, '/', supports);
}

std::string_view splitInnerLabel(std::string_view label, std::vector<double>& supports) {
    bool sawSign = false;
    return split(label, supports, &sawSign);
}

std::size_t usualSupportRank(std::string_view key) {
    const auto found = std::ranges::find_if(supportKeys, [&](std::string_view usual) {
        return usual.size() > 1 ? sameWord(key, usual) : key == usual;
    });
    return found == supportKeys.end() ? notFound
                                      : static_cast<std::size_t>(found - supportKeys.begin());
}

bool isSaferQuoted(std::string_view name) {
    return containsAny(name, "={}\"\\");
}

void NodeLabels::addComment(std::string_view comment) {
    if (!appendNumbers(comment, ',', statedSupports) &&
        !appendNumbers(comment, '/', statedSupports))
        annotations.parse(comment);
}

void NodeLabels::clear() {
    annotations.clear();
    statedSupports.clear();
}

void NodeLabels::labelLeaf(TreeBuilder& builder, NodeId node, std::string_view name, bool quoted) {
    builder.setName(node, name, quoted && !literal);
    if (!empty())
        finish(builder, node);
}

void NodeLabels::labelInner(TreeBuilder& builder, NodeId node, std::string_view label,
                            bool quoted) {
    if (label.empty() && empty())
        return;
    if (isAstralLabel(label)) {
        annotations.parse(label.substr(1, label.size() - 2));
        label = {};
    }
    // FigTree moves the labels of a tree that it saves into this annotation.
    const std::string_view moved = annotations.take("label");
    if (label.empty())
        label = moved;
    else if (!moved.empty() && moved != label)
        annotations.add("other_label", moved);

    supports_.clear();
    const std::string_view name =
        split(label, supports_, literal ? nullptr : &clues.signsForSupports);
    const std::string_view statedName = annotations.take(cladeNameKey);
    // A name that is stated as such has no marks.
    quoted = quoted || containsAny(statedName, markSigns);
    builder.setName(node, statedName.empty() ? name : statedName, quoted && !literal);
    supports_.insert(supports_.end(), statedSupports.begin(), statedSupports.end());
    clues.innerAnnotations = clues.innerAnnotations || !annotations.entries().empty();
    if (supports_.empty() && literal)
        addAnnotatedSupport();
    builder.setSupports(node, supports_);
    if (!empty())
        finish(builder, node);
}

void NodeLabels::addAnnotatedSupport() {
    for (std::size_t rank = 0; rank < supportKeys.size(); ++rank)
        for (const Annotation& entry : annotations.entries())
            if (usualSupportRank(entry.key) == rank && appendNumbers(entry.value, '/', supports_))
                return;
}

void NodeLabels::finish(TreeBuilder& builder, NodeId node) {
    builder.setOuterName(node, annotations.take(outerNameKey));
    builder.setAnnotations(node, annotations.entries());
    clear();
}

} // namespace regraft::io
