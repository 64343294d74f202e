#include "app/document/report.h"
#include "app/figure/export.h"
#include "app/figure/words.h"
#include "app/launch/launch.h"
#include "app/options/hints.h"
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
        // Folded trees choose between their rows and a backbone as in the window.
        if (!arguments.has("group-by") || arguments.step || arguments.arrows ||
            arguments.storyboard || arguments.animate || arguments.rows)
            project.state.trail.everyTaxon = true;
        project.state.followLinksInFile();
    }
    const State saved = project.state;
    for (const auto& [file, use] : arguments.tables()) {
        const QString path = pathFromBytes(file);
        State flagged = project.state;
        arguments.applyTo(flagged);
        const TableOutcome outcome = useTableFile(nativePath(path), use, arguments.reading.encoding,
                                                  flagged.inputs(), arguments.table);
        if (outcome.doubt)
            throw Error(Message::verbatim(outcome.doubt->text() + hintOn(use)),
                        {path.toStdString()});
        project.state.apply(outcome);
        for (const Message& warning : outcome.warnings)
            warnings << QObject::tr("%1: %2").arg(shownFileName(path), translated(warning));
    }
    arguments.applyTo(project.state);
    if (arguments.concordance && !project.state.trees.right.set)
        throw Error(Message::tr("concordance needs a set of trees on the right"));
    Trail& trail = project.state.trail;
    if (arguments.step || arguments.report)
        trail.showPair();
    if (!project.state.hasSameTaxaAs(saved))
        trail.closeConflict();
    if (arguments.backbone || arguments.finding || arguments.disagreement || arguments.report)
        trail.restart(false);
    if (arguments.finding)
        trail.openFinding({*arguments.finding});
    if (arguments.disagreement)
        trail.openDisagreement(*arguments.disagreement);
    if (!project.state.hasSamePlanAs(saved) || trail != saved.trail) {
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
    if (const std::optional<Error>& failure =
            analysis.matching->failure ? analysis.matching->failure : analysis.setFailure)
        throw Error(Message::verbatim(failure->cause().text() +
                                      (analysis.betterMatch ? hintOn(*analysis.betterMatch) : "")),
                    failure->place());
    if (!analysis.missingTraits.empty())
        throw Error(analysis.missingTraits.front());

    const QString path = pathFromBytes(arguments.figureFile);
    if (const std::size_t count = analysis.explanation->ranked().size();
        arguments.disagreement >= count)
        throw Error(Message::tr("there is no disagreement %1: the trees have %2")
                        .arg(*arguments.disagreement + 1)
                        .arg(count));
    if (arguments.finding && !analysis.finding)
        throw Error(Message::tr("there is no finding %1: the trees have %2")
                        .arg(*arguments.finding + 1)
                        .arg(analysis.findings->findings().size()));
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
    if (analysis.shownPlan().pair &&
        (page.content != PageRequest::OneStep || page.steps.front() > 0 || page.arrows))
        explained = analysis.shownPlan().run({analysis.grouped ? nullptr : project.plan});
    else if (page.content != PageRequest::OneStep)
        throw Error(Message::tr("steps need one tree on the right; choose it with --right-tree"));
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
