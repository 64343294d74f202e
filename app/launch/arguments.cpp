#include "app/launch/arguments.h"

#include "app/figure/export.h"
#include "app/figure/words.h"

namespace regraft::app {
namespace {

/// ".svg, .pdf or .png"
std::string extensionsOf(const std::vector<FormatTraits>& formats) {
    QString list;
    for (const FormatTraits& each : formats)
        list += (list.isEmpty() ? "" : &each == &formats.back() ? " or " : ", ") + each.extension();
    return list.toStdString();
}

void requireFormat(const Request& request, const std::string& flag, bool FormatTraits::*ability) {
    const std::optional<FigureFormat> format = figureFormatOf(fromUtf8(request.figureFile));
    requireUsage(format && (ability == nullptr || traitsOf(*format).*ability),
                 flag + " needs a file name that ends in " + extensionsOf(figureFormats(ability)));
}

void checkExport(const Request& request) {
    for (const std::string flag : {"storyboard", "animate", "steps", "rows", "depths", "backbone",
                                   "finding", "disagreement", "report"})
        requireUsage(!request.has(flag) || request.has("export"),
                     "--" + flag + " goes with --export");
    if (!request.has("export"))
        return;
    requireFormat(request, "--export", nullptr);
    requireUsage(!request.files.empty() || request.example,
                 "--export needs two tree files or a project");
    requireUsage(request.has("step") + request.storyboard + request.animate <= 1,
                 "choose one of --step, --storyboard and --animate");
    requireUsage(request.backbone + request.has("finding") + request.has("disagreement") +
                         request.report <=
                     1,
                 "choose one of --backbone, --finding, --disagreement and --report");
    if (request.report)
        requireFormat(request, "--report", &FormatTraits::holdsPages);
    if (request.animate)
        requireFormat(request, "--animate", &FormatTraits::holdsAnimation);
    requireUsage(traitsOf(*figureFormatOf(fromUtf8(request.figureFile))).holdsPicture ||
                     !(request.has("step") || request.storyboard || request.arrows),
                 "a GIF is an animation, and does not go with --step, --storyboard or --arrows");
    requireUsage(!request.report || !request.concordance,
                 "--report does not go with --concordance");
    requireUsage(!request.has("steps") || request.storyboard || request.animate,
                 "--steps goes with --storyboard or --animate");
    requireUsage(!request.depths || request.depths->first < request.depths->second,
                 "--depths needs two different ends");
}

} // namespace

Sides<TreeSource> Arguments::sources() const {
    const std::size_t second = paths.size() == 1 && treeIndex.left.value_or(0) == 0 ? 1 : 0;
    // Without a window nobody sees a choice being made.
    const bool mayChoose = has("concordance") ? concordance : !has("export") && !step;
    return {{.path = paths.front(),
             .index = treeIndex.left.value_or(0),
             .options = reading,
             .anyTree = mayChoose && !treeIndex.left},
            {.path = paths.value(1, paths.front()),
             .index = treeIndex.right.value_or(second),
             .options = reading,
             .morePaths = paths.mid(2),
             .anyTree = mayChoose && !treeIndex.right}};
}

void Arguments::applyTo(State& state) const {
    const bool wasCounting = state.concordance;
    applyFlags(*this, state);
    if (!state.concordance || treeIndex.right)
        state.trail.showPair();
    else if (!wasCounting)
        state.trail.showConcordance();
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
    requireUsage(
        arguments.paths.size() <= 2 || !arguments.has("export") || arguments.concordance,
        "at most two files can be compared, unless the others are a set for --concordance");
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
    const std::optional<FigureFormat> format = figureFormatOf(fromUtf8(arguments.figureFile));
    arguments.animate |= format && !traitsOf(*format).holdsPicture && !arguments.has("step") &&
                         !arguments.storyboard;
    checkExport(arguments);
    // Lengths that change can only be seen in a phylogram.
    if (arguments.plan.weighted)
        arguments.given.try_emplace("phylogram", "true");
    return arguments;
}

} // namespace regraft::app
