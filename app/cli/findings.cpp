#include "app/cli/findings.h"

#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "engine/explain/findings/finding_words.h"
#include "engine/layout/drawn_roots.h"

#include <algorithm>

namespace regraft::cli {
namespace {

void writeStrongSupport(JsonWriter& json, const std::optional<StrongSupport>& strong) {
    if (!strong)
        return json.null();
    json.object([&] {
        json.field("kind", supportKindNames[static_cast<std::size_t>(strong->kind)]);
        json.field("assumed", strong->isAssumed);
        json.field("level", strong->level);
    });
}

void printRanked(std::span<const Finding> findings) {
    const bool anySupported = !findings.empty() && findings.front().supported;
    for (std::size_t rank = 0; rank < findings.size(); ++rank) {
        if (anySupported && (rank == 0 || findings[rank - 1].supported != findings[rank].supported))
            print(findings[rank].supported ? "Supported in both trees:\n" : "With less support:\n");
        print("  " + std::to_string(rank + 1) + "  " + describe(findings[rank]).text() + '\n');
    }
}

} // namespace

bool needsFindings(const Request& request) {
    return request.findings || request.list || request.has("findings-tsv") ||
           request.has("disagreements-tsv") || request.has("group-by");
}

FindingsReport::FindingsReport(const Request& request, Pipeline& study)
    : request_(request), explanation_(*study.explanation()), search_(study.findings()),
      findings_(search_->findings()) {
    onRoots_ = notesOnRoots(*explanation_.index->pair, *study.comparison(), request.order.ownRoot,
                            study.rootBases());
    const std::size_t count = request.findings.value_or(app::allFindings);
    const bool isListed = request.findings || (request.list && !request.json);
    if (isListed || request.has("findings-tsv"))
        told_ = findings_.first(count, *explanation_.names);
    if (isListed)
        strays_ = straysOf(*explanation_.index);
    if (const std::shared_ptr<const TraitGroups> groups = study.traitGroups()) {
        amongGroups_ =
            findingsAmong(groups->trait, *explanation_.disagreements, findings_.strong(), count);
        traitTitle_ = groups->trait.title;
    }
}

void FindingsReport::writeTables() const {
    if (request_.has("findings-tsv"))
        writeFile(request_.findingsFile,
                  findingsAsTsv(*explanation_.index, told_, findings_.strong()));
    if (request_.has("disagreements-tsv"))
        writeFile(request_.disagreementsFile, disagreementsAsTsv(findings_, *explanation_.names));
}

void FindingsReport::writeTaxa(JsonWriter& json, const TaxonSet& taxa) const {
    std::vector<std::string_view> names;
    std::vector<TaxonId> scratch;
    for (const std::span<const TaxonId> stretch : explanation_.index->stretchesOf(taxa, scratch))
        for (const TaxonId taxon : stretch)
            names.push_back(explanation_.index->pair->name(taxon));
    json.field("taxa", names);
}

void FindingsReport::writeFinding(JsonWriter& json, const Finding& finding) const {
    json.object([&] {
        json.field("text", describe(finding));
        json.key("groups").array([&] {
            for (std::size_t role = 0; role < finding.groups.size(); ++role)
                json.object([&] {
                    json.field("name", finding.names[role]);
                    writeTaxa(json, finding.groups[role]);
                });
        });
        json.field("left_support", finding.supports.left);
        json.field("right_support", finding.supports.right);
        json.field("supported", finding.supported);
        json.field("weight", finding.weight);
        json.field("disagreement", finding.disagreement + 1);
    });
}

void FindingsReport::writeDisagreements(JsonWriter& json) const {
    std::size_t rank = 0;
    for (const Disagreement& each : explanation_.ranked()) {
        const Finding first = findings_.at(findings_.ranksIn(rank++).front(), *explanation_.names);
        json.object([&] {
            json.field("text", describe(first));
            json.field("left_edges", each.edges.left);
            json.field("right_edges", each.edges.right);
            json.field("support", each.support);
            json.field("left_support", first.supports.left);
            json.field("right_support", first.supports.right);
            json.field("displaced_taxa", each.displaced);
        });
    }
}

void FindingsReport::writeFields(JsonWriter& json) const {
    const auto writeAll = [&](std::string_view key, const std::vector<Finding>& findings) {
        json.key(key).array([&] {
            for (const Finding& finding : findings)
                writeFinding(json, finding);
        });
    };
    json.key("strong_support").object([&] {
        for (const Side side : bothSides)
            writeStrongSupport(json.key(sideName(side)), findings_.strong()[side]);
    });
    if (request_.findings) {
        json.field("headline", headline(findings_));
        json.key("finding_counts").object([&] {
            json.field("all", findings_.size());
            json.field("supported", findings_.supportedCount());
            json.field("complete", findings_.isComplete());
        });
        json.field("root_notes", onRoots_);
        writeAll("findings", told_);
        json.key("strays").array([&] {
            for (const Stray& stray : strays_)
                json.object([&] {
                    json.field("text", describe(stray, *explanation_.names));
                    writeTaxa(json, stray.taxa);
                    json.field("rf_without", stray.rfWithout);
                });
        });
    }
    if (amongGroups_)
        writeAll("group_findings", amongGroups_->ranked);
    if (request_.list)
        json.key("disagreements").array([&] { writeDisagreements(json); });
}

void FindingsReport::printStrays() const {
    if (strays_.empty())
        return;
    constexpr std::size_t fewStrays = 5;
    const bool wantsAll = request_.findings.value_or(app::allFindings) == app::allFindings;
    const std::size_t shown = wantsAll ? strays_.size() : std::min(strays_.size(), fewStrays);
    print('\n' + summaryOfStrays(*explanation_.index, strays_).text() + ":\n");
    for (const Stray& stray : std::span(strays_).first(shown))
        print("  " + describe(stray, *explanation_.names).text() + '\n');
    if (shown < strays_.size())
        print("  --findings all lists every stray.\n");
}

void FindingsReport::printText() const {
    print('\n' + headline(findings_).text() + '\n');
    if (findings_.size() == 0)
        return;
    if (const std::optional<Message> levels = describe(findings_.strong()))
        print(levels->text() + '\n');
    if (const std::optional<Message> note = noteOnAssumedKinds(findings_.strong()))
        print(note->text() + " See --left-support-kind and --right-support-kind.\n");
    for (const Message& note : onRoots_)
        print(note.text() + '\n');
    if (amongGroups_) {
        print("\nFindings among the groups by " + traitTitle_.text() +
              (amongGroups_->ranked.empty() ? ": none found\n" : ":\n"));
        printRanked(amongGroups_->ranked);
    }
    if (!request_.findings && !request_.list)
        return;
    printStrays();
    const std::string all =
        (findings_.isComplete() ? "" : "at least ") + std::to_string(findings_.size());
    print("\nFindings, " + std::to_string(told_.size()) + " of " + all + ":\n");
    printRanked(told_);
}

} // namespace regraft::cli
