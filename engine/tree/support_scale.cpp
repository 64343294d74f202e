#include "engine/tree/support_scale.h"

#include <algorithm>

namespace regraft {
namespace {

constexpr double rounding = 1.0001; // Probabilities are sometimes printed as 1.00000001.

struct Highest {
    double value = 0;
    NodeId edges = 0; ///< That reach it.
};

std::vector<Highest> highestSupports(const Tree& tree) {
    std::vector<Highest> columns;
    for (NodeId node = 1; node < tree.size(); ++node) {
        const std::span<const double> supports = tree.supports(node);
        if (supports.empty() || tree.isLeaf(node))
            continue;
        if (supports.size() > columns.size())
            columns.resize(supports.size());
        for (std::size_t column = 0; column < supports.size(); ++column) {
            if (supports[column] > columns[column].value)
                columns[column] = {supports[column], 0};
            columns[column].edges += supports[column] == columns[column].value ? 1 : 0;
        }
    }
    return columns;
}

Highest highestSupport(const Tree& tree, std::size_t column) {
    const std::vector<Highest> columns = highestSupports(tree);
    return column < columns.size() ? columns[column] : Highest();
}

double powerOfTenFrom(double value) {
    if (value <= rounding)
        return 1;
    return std::max(100.0, std::pow(10, std::ceil(std::log10(value / rounding))));
}

/// The first number of replicates that people commonly ask for, from `count` on.
double usualCountFrom(double count) {
    const double power = std::pow(10, std::ceil(std::log10(count)));
    for (const double share : {5, 4, 2})
        if (count <= power / share)
            return power / share;
    return power;
}

double likelyScale(Highest highest) {
    if (highest.value <= 100 * rounding)
        return powerOfTenFrom(highest.value);
    // Several edges tie at the top when they are in every replicate, and hardly otherwise.
    const double usual = usualCountFrom(highest.value);
    const bool fallsJustShort = highest.edges < 3 && highest.value >= 0.85 * usual;
    return fallsJustShort && std::isfinite(usual) ? usual : std::ceil(highest.value);
}

Message describe(double full) {
    if (full == 1)
        return Message::tr("proportions, from 0 to 1");
    return full == 100 ? Message::tr("percentages")
                       : Message::tr("counts of %1 replicates").arg(full);
}

} // namespace

double supportScale(const Tree& tree, std::size_t column) {
    const std::span<const double> scales = tree.supportScales();
    return column < scales.size() ? scales[column] : 1;
}

double powerOfTenScale(const Tree& tree, std::size_t column) {
    return powerOfTenFrom(highestSupport(tree, column).value);
}

std::vector<double> likelySupportScales(const Tree& tree) {
    std::vector<double> scales;
    for (const Highest highest : highestSupports(tree))
        scales.push_back(likelyScale(highest));
    return scales;
}

SupportScale explainSupportScale(const Tree& tree, std::size_t column,
                                 std::optional<double> stated) {
    const double highest = highestSupport(tree, column).value;
    const double full = stated.value_or(supportScale(tree, column));
    SupportScale scale{.full = full, .description = describe(full)};
    if (highest > full * rounding) {
        scale.warning = Message::tr("supports reach %1, which is more than their scale of %2")
                            .arg(highest)
                            .arg(full);
    } else if (stated) {
        return scale;
    } else if (full == 100 && highest > rounding && highest <= 50) {
        scale.alternative = std::ceil(highest);
        scale.warning = Message::tr("supports reach only %1; they were taken as percentages, but "
                                    "may be counts of %2 replicates or another measure")
                            .arg(highest)
                            .arg(*scale.alternative);
    } else if (full > 100 && full == powerOfTenFrom(full)) {
        scale.warning = Message::tr("supports reach %1 and were taken as counts of %2 replicates")
                            .arg(highest)
                            .arg(full);
    } else if (full > 100) {
        scale.alternative = usualCountFrom(full + 1);
        scale.warning = Message::tr("supports reach %1 and were taken as counts of %2 replicates; "
                                    "if there were more, such as %3, state the scale")
                            .arg(highest)
                            .arg(full)
                            .arg(*scale.alternative);
    }
    return scale;
}

} // namespace regraft
