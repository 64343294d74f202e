#pragma once

#include "app/cli/commands.h"
#include "engine/explain/findings/strays.h"
#include "engine/explain/findings/trait_findings.h"
#include "engine/io/json_writer.h"
#include "engine/study/pipeline.h"

// `compare --findings`, and the disagreements of `compare --list`.
namespace regraft::cli {

/// Whether the request asks for anything that a FindingsReport gives.
bool needsFindings(const Request& request);

class FindingsReport {
public:
    FindingsReport(const Request& request, Pipeline& study);

    // Each gives what the request asks for.
    void writeTables() const;
    void writeFields(JsonWriter& json) const;
    void printText() const;

private:
    void writeFinding(JsonWriter& json, const Finding& finding) const;
    void writeTaxa(JsonWriter& json, const TaxonSet& taxa) const;
    void writeDisagreements(JsonWriter& json) const;
    void printStrays() const;

    const Request& request_;
    Explanation explanation_;
    std::shared_ptr<const FindingSearch> search_;
    const Findings& findings_;
    std::vector<Finding> told_;
    std::vector<Stray> strays_;
    std::optional<TraitFindings> amongGroups_;
    Message traitTitle_;
    std::vector<Message> onRoots_;
};

} // namespace regraft::cli
