#include "engine/explain/findings/finding_words.h"

#include "engine/base/text.h"
#include "engine/explain/names/wording.h"

#include <algorithm>

namespace regraft {
namespace {

Message joinedByDot(Message first, Message second) {
    return Message::tr("%1 · %2").arg(std::move(first)).arg(std::move(second));
}

Message partnerWithSupport(const Finding& finding, Side side) {
    const std::optional<Message>& support = finding.supportsInWords[side];
    return support ? Message::tr("%1 (%2)").arg(partnerLine(finding, side)).arg(*support)
                   : partnerLine(finding, side);
}

Message countOfFindings(const Findings& findings) {
    const auto counted = [&](std::size_t count) {
        const Message words = count == 1
                                  ? Message::tr("1 finding")
                                  : Message::tr("%1 findings").arg(naming::countInWords(count));
        return findings.isComplete() ? words : Message::tr("at least %1").arg(words);
    };
    const std::optional<std::size_t> supported = findings.supportedCount();
    if (!supported || (supported == 0 && !findings.isComplete()))
        return counted(findings.size());
    if (supported == 0)
        return Message::tr("%1, none supported in both trees").arg(counted(findings.size()));
    return Message::tr("%1 supported in both trees").arg(counted(*supported));
}

} // namespace

Message describe(const Finding& finding) {
    return Message::tr("%1 is closer to %2, and to %3")
        .arg(finding.names[Finding::Subject])
        .arg(partnerWithSupport(finding, Side::Left))
        .arg(partnerWithSupport(finding, Side::Right));
}

Message subjectLine(const Finding& finding) {
    return Message::tr("%1 is closer to").arg(finding.names[Finding::Subject]);
}

Message partnerLine(const Finding& finding, Side side) {
    return (side == Side::Left ? Message::tr("%1 on the left") : Message::tr("%1 on the right"))
        .arg(finding.names[Finding::partnerOn(side)]);
}

Message headlineOfBranches(const IndexedPair& index) {
    Message taxa =
        (index.pair->linking == Linking::None ? Message::tr("%1 taxa") : Message::tr("%1 links"))
            .arg(naming::countInWords(index.pair->commonLeaves()));
    double inner = 0;
    double differing = 0;
    for (const Side side : bothSides) {
        inner += index.tree(side).size() - index.tree(side).leafCount() - 1;
        differing += static_cast<double>(std::ranges::count(index.edges[side].partner, noNode));
    }
    if (inner == 0)
        return taxa;
    // Rounding must not say that all branches are shared, or that none is.
    const double percent = 100 * (inner - differing) / inner;
    Message share = percent > 99 && differing > 0 ? Message::tr("over 99% of branches shared")
                    : percent < 1 && differing < inner
                        ? Message::tr("under 1% of branches shared")
                        : Message::tr("%1% of branches shared").arg(std::lround(percent));
    return joinedByDot(std::move(taxa), std::move(share));
}

Message headline(const Findings& findings) {
    const IndexedPair& index = findings.index();
    if (findings.size() > 0)
        return joinedByDot(headlineOfBranches(index), countOfFindings(findings));
    const bool resolvesPolytomy = std::ranges::any_of(bothSides, [&](Side side) {
        return std::ranges::count(index.edges[side].status, EdgeStatus::Resolving) > 0;
    });
    return joinedByDot(headlineOfBranches(index),
                       resolvesPolytomy
                           ? Message::tr("no conflict: the trees differ only in resolution")
                           : Message::tr("no conflict: the trees have the same shape"));
}

std::string findingsAsTsv(const IndexedPair& index, std::span<const Finding> findings,
                          const StrongSupports& strong, const Message::Translator& translate) {
    std::string table =
        "rank\tdescription\tsubject\tsubject_taxa\tleft_partner\tleft_partner_taxa\t"
        "right_partner\tright_partner_taxa\tleft_support\tleft_support_kind\t"
        "right_support\tright_support_kind\tsupported\tweight\tdisagreement\n";
    std::size_t rank = 0;
    for (const Finding& finding : findings) {
        table += std::to_string(++rank) + '\t' + tsvCell(describe(finding).text(translate));
        for (std::size_t role = 0; role < finding.groups.size(); ++role)
            table += '\t' + tsvCell(finding.names[role].text(translate)) + '\t' +
                     std::to_string(index.sizeOf(finding.groups[role]));
        for (const Side side : bothSides) {
            if (std::isnan(finding.supports[side]))
                table += "\t\t";
            else
                table += '\t' + formatNumber(finding.supports[side], 12) + '\t' +
                         supportKindNames[static_cast<std::size_t>(strong[side]->kind)] +
                         (strong[side]->isAssumed ? " (assumed)" : "");
        }
        table += finding.supported ? "\tyes\t" : "\tno\t";
        table += formatNumber(finding.weight, 15) + '\t' +
                 std::to_string(finding.disagreement + 1) + '\n';
    }
    return table;
}

} // namespace regraft
