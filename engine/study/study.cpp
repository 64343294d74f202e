#include "engine/study/study.h"

#include "engine/explain/concordance_words.h"
#include "engine/explain/findings/finding_words.h"
#include "engine/io/text/bytes.h"
#include "engine/study/pipeline.h"
#include "engine/study/tables.h"
#include "engine/study/tree_edit.h"

namespace regraft {

struct Study::Contents {
    StudyInputs inputs;
    std::vector<Warning> otherWarnings; ///< About the tables and the edits.
    /// The pair and the set keep their results apart, so that asking for one frees nothing.
    Stages pairStages;
    Stages setStages;
    PlanTask plannedTask;
    ExplainedPlan planned;

    /// Calls `use` with a pipeline whose trees are matched.
    template <typename Use>
    auto run(const StudyInputs& wanted, const Progress& progress, Use use) {
        Stages& stages = wanted.studiesSet() ? setStages : pairStages;
        if (!wanted.studiesSet() && !wanted.hasBothTrees())
            throw Error(Message::tr("this needs two trees"));
        Pipeline pipeline(wanted, stages, progress);
        if (pipeline.matching()->failure)
            throw Error(*pipeline.matching()->failure);
        auto result = use(pipeline);
        stages = pipeline.stagesWithEarlier();
        return result;
    }

    StudyInputs againstSet() const {
        StudyInputs wanted = inputs;
        wanted.concordance = true;
        // Links with a right tree are not about the set.
        if (inputs.hasBothTrees())
            wanted.links.table = nullptr;

        wanted.trail.showConcordance();
        return wanted;
    }

    /// The pair, or without a right tree the left one against the set.
    StudyInputs whatIsOpen() const { return inputs.hasBothTrees() ? inputs : againstSet(); }

    void addTable(const std::filesystem::path& path, TableUse use) {
        const TableOutcome outcome = useTableFile(path, use, {}, whatIsOpen());
        if (outcome.doubt)
            throw Error(*outcome.doubt, {io::displayName(path)});
        outcome.applyTo(inputs);
        for (const Message& warning : outcome.warnings)
            otherWarnings.push_back({io::displayName(path), warning});
    }

    const ExplainedPlan& plan(const Progress& progress) {
        const PlanTask task =
            run(inputs, progress, [](Pipeline& study) { return study.planTask(); });
        if (task != plannedTask) {
            planned = task.run({}, progress);
            plannedTask = task;
        }
        return planned;
    }
};

Study::Study(const ReadTree& left, const ReadTree& right)
    : contents_(std::make_unique<Contents>()) {
    contents_->inputs.trees = {studyTree(left, sideName(Side::Left)),
                               studyTree(right, sideName(Side::Right))};
    contents_->inputs.links.table = linksInFile(contents_->inputs.trees);
}

Study::Study(const Study& other) : contents_(std::make_unique<Contents>(*other.contents_)) {}

Study& Study::operator=(const Study& other) {
    contents_ = std::make_unique<Contents>(*other.contents_);
    return *this;
}

Study::~Study() = default;

void Study::setOptions(const StudyOptions& options) {
    StudyInputs& inputs = contents_->inputs;
    inputs.match = options.match;
    inputs.supports = options.supports;
    inputs.weak = options.weakEdges;
    inputs.compare = options.compare;
    inputs.plan = options.plan;
    for (const Side side : bothSides)
        inputs.strongSupport[side].level = options.strongSupport[side];
    inputs.burnInPercent = options.burnInPercent;
    inputs.matchBy = options.matchBy;
    inputs.links.speciesBy = options.speciesBy;
}

void Study::addTraits(const std::filesystem::path& table) {
    contents_->addTable(table, TableUse::ForTraits);
}

void Study::linkBy(const std::filesystem::path& table) {
    contents_->addTable(table, TableUse::ForLinks);
}

void Study::renameBy(const std::filesystem::path& table) {
    contents_->addTable(table, TableUse::ForRenaming);
}

void Study::openSet(const std::vector<std::filesystem::path>& paths) {
    contents_->inputs.trees.right.set =
        std::make_shared<const SetSource>(paths, TreeSet::open(paths, {}));
}

void Study::rootOn(const std::vector<std::string>& outgroup) {
    const TreeEdit edit =
        contents_->run(contents_->whatIsOpen(), Progress::unwatched(), [&](Pipeline& study) {
            return rootOnOutgroup(*study.matching(), outgroup);
        });
    edit.applyTo(contents_->inputs);
    if (edit.note)
        contents_->otherWarnings.push_back({{}, *edit.note});
}

std::shared_ptr<const MatchedPair> Study::pair(const Progress& progress) {
    return contents_->run(contents_->inputs, progress,
                          [](Pipeline& study) { return study.matching()->pair; });
}

std::shared_ptr<const Comparison> Study::comparison(const Progress& progress) {
    return contents_->run(contents_->inputs, progress,
                          [](Pipeline& study) { return study.comparison(); });
}

std::vector<Study::Finding> Study::findings(std::size_t most, const Progress& progress) {
    const auto search = contents_->run(contents_->inputs, progress,
                                       [](Pipeline& study) { return study.findings(); });
    const GroupNames& names = *search->explanation().names;
    std::vector<Finding> told;
    for (const regraft::Finding& each : search->findings(progress).first(most, names, progress)) {
        told.push_back({describe(each), {}, each.supports, each.supported});
        for (std::size_t role = 0; role < each.groups.size(); ++role)
            for (const TaxonId taxon : names.membersOf(each.groups[role]))
                told.back().groups[role].emplace_back(names.index().pair->name(taxon));
    }
    return told;
}

std::vector<Study::Disagreement> Study::disagreements(std::size_t most, const Progress& progress) {
    const auto search = contents_->run(contents_->inputs, progress,
                                       [](Pipeline& study) { return study.findings(); });
    const std::vector<regraft::Disagreement>& all = search->explanation().ranked();
    std::vector<Disagreement> told;
    for (std::size_t rank = 0; rank < std::min(most, all.size()); ++rank) {
        progress.throwIfCancelled();
        told.push_back(
            {describe(search->at(search->findings(progress).ranksIn(rank).front(), progress)),
             all[rank].edges});
    }
    return told;
}

std::vector<Study::Group> Study::groups(const std::string& trait, const Progress& progress) {
    StudyInputs wanted = contents_->inputs;
    wanted.traits.groupBy = trait;
    const auto found = contents_->run(wanted, progress, [&](Pipeline& study) {
        study.matching()->traits->ofLeaves().require(trait);
        return study.traitGroups();
    });
    std::vector<Group> groups;
    for (const TraitGroup& row : found->rows)
        groups.push_back({std::string((*found->trait.values)[row.value]),
                          row.taxa,
                          {row.standing.left.status == GroupStanding::Monophyletic,
                           row.standing.right.status == GroupStanding::Monophyletic}});
    return groups;
}

std::shared_ptr<const Plan> Study::plan(const Progress& progress) {
    return contents_->plan(progress).plan;
}

std::vector<Message> Study::moves(const Progress& progress) {
    const ExplainedPlan& planned = contents_->plan(progress);
    std::vector<Message> sentences;
    for (std::size_t move = 0; move < planned.story->moves.size(); ++move)
        sentences.push_back(describe(*planned.pair, *planned.story, move));
    return sentences;
}

std::vector<Study::EdgeConcordance> Study::concordance(const Progress& progress) {
    if (!contents_->inputs.trees.right.set)
        throw Error(Message::tr("concordance needs a set of trees on the right"));
    const auto set = contents_->run(contents_->againstSet(), progress,
                                    [](Pipeline& study) { return study.set(); });
    const Tree& tree = set->concordance->tree().tree;
    std::vector<EdgeConcordance> edges;
    for (NodeId edge = 1; edge < tree.size(); ++edge)
        if (const EdgeCounts& counts = set->concordance->edges[edge]; !tree.isLeaf(edge))
            edges.push_back({nameOfEdge(set->explanation, edge),
                             counts.concordant,
                             {counts.alternatives[0], counts.alternatives[1]},
                             counts.decisive()});
    return edges;
}

std::vector<Message> Study::warnings(const Progress& progress) {
    std::vector<Warning> all = contents_->otherWarnings;
    const auto addFrom = [&](const StudyInputs& wanted, auto ask) {
        std::ranges::move(contents_->run(wanted, progress, ask), std::back_inserter(all));
    };
    addFrom(contents_->whatIsOpen(), [](Pipeline& study) { return study.warningsOnTrees(); });
    if (contents_->inputs.trees.right.set)
        addFrom(contents_->againstSet(), [](Pipeline& study) { return study.warningsOnSet(); });
    std::vector<Message> messages;
    for (const Warning& warning : all)
        messages.push_back(warning.withSource());
    return messages;
}

} // namespace regraft
