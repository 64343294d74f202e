#include "app/figure/export.h"
#include "app/figure/words.h"
#include "app/launch/launch.h"
#include "app/window/opener.h"
#include "engine/io/rename_table.h"

namespace regraft::app {
namespace {

Project load(const Arguments& arguments, QStringList& warnings) {
    Project project;
    if (arguments.namesProject())
        project = readProject(arguments.paths.front());
    else
        project.state.trees =
            readBoth(arguments.paths.isEmpty() ? examples().front().sources : arguments.sources());
    const State saved = project.state;
    arguments.applySettings(project.state);
    if (!arguments.renamingPath.isEmpty()) {
        const RenameTable table = readRenameTable(nativePath(arguments.renamingPath));
        project.state.rename(table.renaming);
        for (const Message& warning : table.warnings)
            warnings << translated(warning);
    }
    if (!project.state.plansLike(saved)) {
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
    if (const std::optional<Failure>& failure = analysis.matching->failure)
        throw Error(failure->cause, failure->place);

    PageRequest page{.subject = analysis.subject,
                     .style = project.state.style,
                     .content = arguments.content,
                     .steps = {arguments.step.value_or(project.step)},
                     .depths = arguments.depths,
                     .collapsed = project.state.weak};
    ToldPlan told;
    if (page.content != PageRequest::OneStep || page.steps.front() > 0)
        told = planFor(analysis, {project.plan});
    page.plan = told.plan;
    page.story = told.story;
    if (page.content != PageRequest::OneStep) {
        const std::size_t last = told.story->moves.size();
        const auto steps = arguments.steps.isEmpty() ? std::vector<std::size_t>()
                                                     : parseSteps(arguments.steps, last);
        if (!steps)
            throw WrongUsage{
                QStringLiteral("--steps needs a list of steps from 0 to %1, such as 0,2-5")
                    .arg(last)};
        page.steps = *steps;
    }
    if (arguments.rows) {
        const double rows = analysis.subject->rows();
        if (arguments.rows->first > rows)
            throw WrongUsage{QStringLiteral("--rows starts past the last row, %1")
                                 .arg(analysis.subject->rows())};
        page.view = {(arguments.rows->first - 1) / rows,
                     std::min(arguments.rows->second / rows, 1.0)};
    }
    writeFile(arguments.exportPath, exportFigure(page, *figureFormatOf(arguments.exportPath)));
    return warnings + warningsOf(analysis, told);
}

} // namespace regraft::app
