#include "engine/explain/strong_support.h"

#include "engine/base/text.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/numbers.h"
#include "engine/tree/collapse.h"

#include <algorithm>
#include <map>

namespace regraft {
namespace {

/// By the names that MrBayes, BEAST, RevBayes, ASTRAL and others give to their annotations.
std::optional<SupportKind> kindNamedBy(std::string_view key) {
    const std::string word = io::lowered(key.substr(key.rfind(':') + 1));
    const auto mentions = [&](std::string_view part) { return word.find(part) != word.npos; };
    if (mentions("ufb"))
        return SupportKind::UltrafastBootstrap;
    if (mentions("alrt"))
        return SupportKind::ShAlrt;
    if (mentions("abayes"))
        return SupportKind::ABayes;
    if (mentions("boot") || key == "B" || word == "bs" || word == "bp" || word == "fbp")
        return SupportKind::Bootstrap;
    if (mentions("posterior") || mentions("prob") || word == "pp" || word == "pp1" ||
        word == "localpp" || word == "bpp")
        return SupportKind::Posterior;
    if (word == "tbe" || mentions("jackknife"))
        return SupportKind::Other;
    return std::nullopt;
}

/// The kind of the annotation that the supports repeat. Most edges are enough, since an edge that
/// stands for several has the highest support of them, but the annotations of the first.
std::optional<SupportKind> annotatedKind(const Tree& tree, const StrongSupport& strong) {
    constexpr int mostEdges = 200;
    std::map<std::string_view, int> repeats;
    int edges = 0;
    for (NodeId edge = 1; edge < tree.size() && edges < mostEdges; ++edge) {
        const double support = strong.supportOf(tree, edge);
        if (std::isnan(support))
            continue;
        ++edges;
        for (const auto& [key, value] : tree.annotations(edge))
            if (kindNamedBy(key) && io::parseNumber(value) == support)
                ++repeats[key];
    }
    const auto most = std::ranges::max_element(repeats, {}, [](auto& each) { return each.second; });
    return most != repeats.end() && 4 * most->second >= 3 * edges ? kindNamedBy(most->first)
                                                                  : std::nullopt;
}

bool hasFractions(const Tree& tree, std::size_t column) {
    for (NodeId edge = 1; edge < tree.size(); ++edge)
        if (const std::span<const double> supports = tree.supports(edge);
            column < supports.size() && supports[column] > std::floor(supports[column]))
            return true;
    return false;
}

/// IQ-TREE writes SH-aLRT with a decimal, then aBayes from 0 to 1 if it was asked for, then UFBoot
/// as a whole percentage: 81.5/97 or 81.5/0.99/97.
std::optional<SupportKind> kindInIqTreeLabels(const Tree& tree, std::size_t column) {
    const std::span<const double> scales = tree.supportScales();
    if (scales.size() < 2 || scales[0] != 100 || !hasFractions(tree, 0))
        return std::nullopt;
    std::vector kinds{SupportKind::ShAlrt};
    if (scales[1] == 1)
        kinds.push_back(SupportKind::ABayes);
    if (const std::size_t next = kinds.size();
        next < scales.size() && scales[next] == 100 && !hasFractions(tree, next))
        kinds.push_back(SupportKind::UltrafastBootstrap);
    return kinds.size() > 1 && column < kinds.size() ? std::optional(kinds[column]) : std::nullopt;
}

double usualPercent(SupportKind kind, double full) {
    switch (kind) {
    case SupportKind::Posterior:
    case SupportKind::ABayes:
    case SupportKind::UltrafastBootstrap:
        return 95;
    case SupportKind::ShAlrt:
        return 80;
    case SupportKind::Bootstrap:
        return 70;
    case SupportKind::Other:
        break;
    }
    return full == 1 ? 95 : 70;
}

} // namespace

Message describe(SupportKind kind) {
    switch (kind) {
    case SupportKind::Posterior:
        return Message::tr("posterior");
    case SupportKind::Bootstrap:
        return Message::tr("bootstrap");
    case SupportKind::UltrafastBootstrap:
        return Message::verbatim("UFBoot");
    case SupportKind::ShAlrt:
        return Message::verbatim("SH-aLRT");
    case SupportKind::ABayes:
        return Message::verbatim("aBayes");
    case SupportKind::Other:
        break;
    }
    return Message::tr("support");
}

Message StrongSupport::inWords(double support) const {
    const auto misleads = [&](const std::string& text) {
        const double shown = io::parseNumber(text).value_or(support);
        return isStrong(shown) != isStrong(support) || (shown >= full) != (support >= full);
    };
    int digits = support < 100 ? 3 : 6;
    while (digits < 12 && misleads(formatNumber(support, digits)))
        ++digits;
    return Message::tr("%1 %2").arg(describe(kind)).arg(formatNumber(support, digits));
}

std::optional<StrongSupport> strongSupportOf(const Tree& tree, std::size_t supportColumn,
                                             const StrongSupportChoice& choice) {
    if (tree.supportScales().empty() || supportCount(tree) == 0)
        return std::nullopt;
    StrongSupport strong{.column = usableSupportColumn(tree, supportColumn)};
    strong.full = supportScale(tree, strong.column);
    std::optional<SupportKind> kind = choice.kind ? choice.kind : annotatedKind(tree, strong);
    if (!kind)
        kind = kindInIqTreeLabels(tree, strong.column);
    strong.isAssumed = !kind;
    strong.kind = kind.value_or(strong.full == 1 ? SupportKind::Posterior : SupportKind::Bootstrap);
    strong.level =
        choice.level.value_or(usualPercent(strong.kind, strong.full) * strong.full / 100);
    if (strong.full == 1 && strong.level > 1)
        strong.level /= 100;
    return strong;
}

StrongSupports strongSupportsOf(const MatchedPair& pair, std::size_t supportColumn,
                                const Sides<StrongSupportChoice>& choices) {
    return {strongSupportOf(pair.trees.left.tree, supportColumn, choices.left),
            strongSupportOf(pair.trees.right.tree, supportColumn, choices.right)};
}

std::optional<Message> describe(const StrongSupports& strong) {
    const auto level = [&](Side side) { return strong[side]->inWords(strong[side]->level); };
    if (!strong.left && !strong.right)
        return std::nullopt;
    if (!strong.right)
        return Message::tr("strong: %1; no supports on the right").arg(level(Side::Left));
    if (!strong.left)
        return Message::tr("strong: %1; no supports on the left").arg(level(Side::Right));
    if (level(Side::Left).text() == level(Side::Right).text())
        return Message::tr("strong: %1").arg(level(Side::Left));
    return Message::tr("strong: %1, %2").arg(level(Side::Left)).arg(level(Side::Right));
}

std::optional<Message> noteOnAssumedKinds(const StrongSupports& strong) {
    const auto isAssumed = [&](Side side) { return strong[side] && strong[side]->isAssumed; };
    if (isAssumed(Side::Left) && isAssumed(Side::Right) && strong.left->kind == strong.right->kind)
        return Message::tr("The files do not say what kind their supports are. From their range, "
                           "%1 was assumed.")
            .arg(describe(strong.left->kind));
    if (isAssumed(Side::Left) && isAssumed(Side::Right))
        return Message::tr("The files do not say what kind their supports are. From their range, "
                           "%1 was assumed on the left and %2 on the right.")
            .arg(describe(strong.left->kind))
            .arg(describe(strong.right->kind));
    if (isAssumed(Side::Left))
        return Message::tr("The left file does not say what kind its supports are. From their "
                           "range, %1 was assumed.")
            .arg(describe(strong.left->kind));
    if (isAssumed(Side::Right))
        return Message::tr("The right file does not say what kind its supports are. From their "
                           "range, %1 was assumed.")
            .arg(describe(strong.right->kind));
    return std::nullopt;
}

} // namespace regraft
