#include "app/document/report.h"
#include "app/document/table_use.h"
#include "app/figure/export.h"
#include "app/figure/words.h"
#include "app/launch/launch.h"
#include "app/window/opener.h"

namespace regraft::app {
namespace {

Project load(const Arguments& arguments, QStringList& warnings) {
    Project project;
    if (arguments.namesProject()) {
        project = readProject(arguments.paths.front());
    } else {
        const ReadPair read =
            readBoth(arguments.paths.isEmpty() ? examples().front().sources : arguments.sources());
        if (read.failure)
            std::rethrow_exception(read.failure);
        project.state.trees = read.trees;
        project.state.view.everyTaxon = true;
    }
    const State saved = project.state;
    for (const auto& [path, use] : arguments.tables()) {
        const KnownNames names = knownNamesOf(project.state);
        const TableOutcome outcome =
            useTable(readTableAbout(names, nativePath(path), arguments.reading.encoding), use,
                     names, project.state);
        if (outcome.doubt)
            throw Error(*outcome.doubt, {path.toStdString()});
        outcome.apply(project.state);
        for (const Message& warning : outcome.warnings)
            warnings << QObject::tr("%1: %2").arg(shownFileName(path), translated(warning));
    }
    applyFlags(arguments, project.state);
    if (arguments.concordance && !project.state.trees.right.set)
        throw Error(Message::tr("concordance needs a set of trees on the right"));
    if (arguments.treeIndex.right || arguments.disagreement || arguments.step || arguments.report)
        project.state.overview = false;
    if (!project.state.matchesLike(saved))
        project.state.view.disagreement.reset();
    if (arguments.backbone || arguments.disagreement || arguments.report)
        project.state.view = {false, {}, arguments.disagreement};
    if (!project.state.plansLike(saved) || project.state.view != saved.view) {
        project.plan.reset();
        project.step = 0;
    }
    return project;
}

} // namespace

QStringList exportArguments(const Arguments& arguments) {
    QStringList warnings;
    const Project project = load(arguments, warnings);
    const Analysis analysis = analyse(project.state);
    if (analysis.matching->failure)
        throw Error(*analysis.matching->failure);
    if (analysis.set && analysis.set->failure)
        throw Error(*analysis.set->failure);
    if (const std::vector<Error> missing = missingTraits(analysis); !missing.empty())
        throw Error(missing.front());

    const QString path = pathFromBytes(arguments.figureFile);
    if (const std::size_t count = analysis.explanation.ranked().size();
        arguments.disagreement >= count)
        throw Error(Message::tr("there is no disagreement %1: the trees have %2")
                        .arg(*arguments.disagreement + 1)
                        .arg(count));
    if (arguments.report) {
        writeFile(path, reportAsPdf(analysis));
        return warnings + warningsOf(analysis, {});
    }

    PageRequest page{.figureData = analysis.figureData,
                     .style = project.state.style,
                     .content = arguments.animate      ? PageRequest::Animation
                                : arguments.storyboard ? PageRequest::Storyboard
                                                       : PageRequest::OneStep,
                     .steps = {arguments.step.value_or(arguments.arrows ? 0 : project.step)},
                     .arrows = project.state.arrows};
    ExplainedPlan explained;
    if (page.content != PageRequest::OneStep || page.steps.front() > 0 || page.arrows)
        explained = analysis.grouped ? planForGroups(analysis) : planFor(analysis, {project.plan});
    page.plan = explained.plan;
    page.story = explained.story;
    if (page.content != PageRequest::OneStep) {
        const std::size_t last = explained.story->moves.size();
        const auto steps = arguments.steps.empty() ? std::vector<std::size_t>()
                                                   : parseSteps(fromUtf8(arguments.steps), last);
        requireUsage(steps.has_value(), "--steps needs a list of steps from 0 to " +
                                            std::to_string(last) + ", such as 0,2-5");
        page.steps = *steps;
    }
    if (arguments.rows) {
        const double rows = analysis.figureData->rows();
        requireUsage(arguments.rows->first <= rows,
                     "--rows starts past the last row, " +
                         std::to_string(analysis.figureData->rows()));
        page.view = {(arguments.rows->first - 1) / rows,
                     std::min(arguments.rows->second / rows, 1.0)};
    }
    if (arguments.depths)
        page.depths = {arguments.depths->first / 100, arguments.depths->second / 100};
    writeFile(path, exportFigure(page, *figureFormatOf(path)));
    return warnings + warningsOf(analysis, explained);
}

} // namespace regraft::app
