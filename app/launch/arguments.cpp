#include "app/launch/arguments.h"

#include "app/figure/export.h"
#include "app/figure/words.h"

namespace regraft::app {
namespace {

void checkExport(const Request& request) {
    for (const std::string flag :
         {"storyboard", "animate", "steps", "rows", "depths", "backbone", "disagreement", "report"})
        requireUsage(!request.has(flag) || request.has("export"),
                     "--" + flag + " goes with --export");
    if (!request.has("export"))
        return;
    const std::optional<FigureFormat> format = figureFormatOf(fromUtf8(request.figureFile));
    requireUsage(format.has_value(), "--export needs a file name that ends in .svg, .pdf or .png");
    requireUsage(!request.files.empty() || request.example,
                 "--export needs two tree files or a project");
    requireUsage(request.has("step") + request.storyboard + request.animate <= 1,
                 "choose one of --step, --storyboard and --animate");
    requireUsage(request.backbone + request.has("disagreement") + request.report <= 1,
                 "choose one of --backbone, --disagreement and --report");
    requireUsage(!request.report || format == FigureFormat::Pdf,
                 "--report needs a file name that ends in .pdf");
    requireUsage(!request.animate || format == FigureFormat::Svg,
                 "--animate needs a file name that ends in .svg");
    requireUsage(!request.has("steps") || request.storyboard || request.animate,
                 "--steps goes with --storyboard or --animate");
    requireUsage(!request.depths || request.depths->first < request.depths->second,
                 "--depths needs two different ends");
}

} // namespace

Sides<TreeSource> Arguments::sources() const {
    const std::size_t second = paths.size() == 1 && treeIndex.left.value_or(0) == 0 ? 1 : 0;
    return {{.path = paths.front(), .index = treeIndex.left.value_or(0), .options = reading},
            {.path = paths.value(1, paths.front()),
             .index = treeIndex.right.value_or(second),
             .options = reading}};
}

Arguments parseArguments(std::vector<std::string> words) {
    // An X11 session manager restarts a program with this flag and a key.
    if (const auto restart = std::ranges::find(words, "-session"); words.end() - restart >= 2)
        words.erase(restart, restart + 2);
    Arguments arguments{parseFlags(InWindow, words)};
    if (arguments.help || arguments.version)
        return arguments;
    for (const std::string& file : arguments.files)
        arguments.paths << pathFromBytes(file);
    requireUsage(arguments.paths.size() <= 2 || !arguments.has("export"),
                 "at most two files can be compared");
    for (const Option& option : options())
        if (option.field.type == OptionField::Colour && arguments.has(option.key))
            requireUsage(colourNamed(arguments.given[option.key]).isValid(),
                         "--" + option.key + " takes a colour such as teal or #0072b2");
    requireUsage(!arguments.arrows || arguments.plan.operation != Operation::Nni,
                 "--arrows needs transfers, not interchanges");
    requireUsage(!arguments.arrows || (arguments.step.value_or(0) == 0 && !arguments.storyboard &&
                                       !arguments.animate),
                 "--arrows shows all moves at once, so it does not go with --step, --storyboard or "
                 "--animate");
    checkExport(arguments);
    // Lengths that change can only be seen in a phylogram.
    if (arguments.plan.weighted)
        arguments.given.try_emplace("phylogram", "true");
    return arguments;
}

} // namespace regraft::app
