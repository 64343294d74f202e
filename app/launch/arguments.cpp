#include "app/launch/arguments.h"

#include "app/document/settings.h"
#include "app/figure/export.h"

#include <QCommandLineParser>

namespace regraft::app {
namespace {

void declare(QCommandLineParser& parser) {
    parser.setApplicationDescription(
        "Shows how two phylogenetic trees differ, or exports a figure of it.");
    parser.addPositionalArgument("files",
                                 "Two tree files, one file of several trees, or a project.",
                                 "[LEFT RIGHT | PROJECT]");
    parser.addOptions({
        {QStringList{"h", "help"}, "Show this text."},
        {"version", "Show the version."},
        {"example", "Open an example."},
        {"left-tree", "Which tree of the left file, from 1.", "number"},
        {"right-tree", "Which tree of the right file, from 1.", "number"},
        {"rename", "A table of old and new names.", "file"},
        {"export", "Write a figure (.svg, .pdf or .png) and exit. Needs no display.", "file"},
        {"step", "Show the trees after this step.", "number"},
        {"storyboard", "Export steps as captioned panels."},
        {"animate", "Export steps as an animated SVG."},
        {"steps", "The steps of a storyboard or animation, such as 0,2-5; all by default.", "list"},
        {"depths", "Export only this part of the way from root to names, in percent, such as 0-40.",
         "range"},
        {"rows", "Export only these rows, counted from the top, such as 20-80.", "range"},
    });
    for (const Setting& setting : settings()) {
        parser.addOption({setting.key, setting.help, setting.valueName});
        if (!setting.valueName.isEmpty())
            continue;
        QCommandLineOption negation("no-" + setting.key);
        negation.setFlags(QCommandLineOption::HiddenFromHelp);
        parser.addOption(negation);
    }
}

[[noreturn]] void rejectValue(const QString& flag, const QString& value) {
    throw WrongUsage{QStringLiteral("--%1 cannot be \"%2\"").arg(flag, value)};
}

std::size_t wholeValue(const QCommandLineParser& parser, const QString& flag, uint least) {
    bool valid = false;
    const uint number = parser.value(flag).toUInt(&valid);
    if (!valid || number < least)
        rejectValue(flag, parser.value(flag));
    return number;
}

std::pair<double, double> rangeValue(const QCommandLineParser& parser, const QString& flag,
                                     double least, double most) {
    const QStringList ends = parser.value(flag).split(u'-');
    std::array<bool, 2> valid{};
    const std::pair range(ends.front().toDouble(valid.data()), ends.back().toDouble(&valid[1]));
    if (ends.size() != 2 || !valid[0] || !valid[1] ||
        !(least <= range.first && range.first <= range.second && range.second <= most))
        rejectValue(flag, parser.value(flag));
    return range;
}

void readSettings(const QCommandLineParser& parser, Arguments& arguments) {
    State trial;
    for (const Setting& setting : settings()) {
        const bool isSwitch = setting.valueName.isEmpty();
        const bool negated = isSwitch && parser.isSet("no-" + setting.key);
        if (!parser.isSet(setting.key) && !negated)
            continue;
        const QString value = negated ? "false" : isSwitch ? "true" : parser.value(setting.key);
        if (!setting.set(trial, value))
            rejectValue(setting.key, value);
        arguments.settings.emplaceBack(setting.key, value);
    }
    // Lengths that change can only be seen in a phylogram.
    if (trial.plan.weighted && !parser.isSet("no-phylogram"))
        arguments.settings.emplaceBack("phylogram", "true");
}

void readExport(const QCommandLineParser& parser, Arguments& arguments) {
    arguments.exportPath = parser.value("export");
    for (const QString flag : {"storyboard", "animate", "steps", "rows", "depths"})
        if (parser.isSet(flag) && !parser.isSet("export"))
            throw WrongUsage{QStringLiteral("--%1 goes with --export").arg(flag)};
    if (!parser.isSet("export"))
        return;
    const std::optional<FigureFormat> format = figureFormatOf(arguments.exportPath);
    if (!format)
        throw WrongUsage{"--export needs a file name that ends in .svg, .pdf or .png"};
    if (arguments.paths.isEmpty() && !arguments.example)
        throw WrongUsage{"--export needs two tree files or a project"};
    if (parser.isSet("step") + parser.isSet("storyboard") + parser.isSet("animate") > 1)
        throw WrongUsage{"choose one of --step, --storyboard and --animate"};
    if (parser.isSet("animate") && format != FigureFormat::Svg)
        throw WrongUsage{"--animate needs a file name that ends in .svg"};
    arguments.content = parser.isSet("animate")      ? PageRequest::Animation
                        : parser.isSet("storyboard") ? PageRequest::Storyboard
                                                     : PageRequest::OneStep;
    arguments.steps = parser.value("steps");
    if (parser.isSet("steps") && arguments.content == PageRequest::OneStep)
        throw WrongUsage{"--steps goes with --storyboard or --animate"};
    if (parser.isSet("rows"))
        arguments.rows = rangeValue(parser, "rows", 1, HUGE_VAL);
    if (parser.isSet("depths")) {
        const auto [from, to] = rangeValue(parser, "depths", 0, 100);
        if (from == to)
            rejectValue("depths", parser.value("depths"));
        arguments.depths = {from / 100, to / 100};
    }
}

} // namespace

Sides<TreeSource> Arguments::sources() const {
    const std::size_t second = paths.size() == 1 && treeIndex.left.value_or(0) == 0 ? 1 : 0;
    return {{paths.front(), treeIndex.left.value_or(0)},
            {paths.back(), treeIndex.right.value_or(second)}};
}

void Arguments::applySettings(State& state) const {
    for (const auto& [key, value] : settings)
        std::ranges::find(app::settings(), key, &Setting::key)->set(state, value);
}

Arguments parseArguments(const QStringList& words) {
    QCommandLineParser parser;
    declare(parser);
    if (!parser.parse(words))
        throw WrongUsage{parser.errorText()};
    Arguments arguments{parser.positionalArguments()};
    if (parser.isSet("help"))
        return {.textToPrint =
                    parser.helpText() +
                    "\nEvery switch after --rows also has a form such as --no-legend.\n"};
    if (parser.isSet("version"))
        return {.textToPrint = "regraft " + QCoreApplication::applicationVersion() + u'\n'};
    if (arguments.paths.size() > 2)
        throw WrongUsage{"at most two files can be compared"};
    arguments.example = parser.isSet("example");
    arguments.renamingPath = parser.value("rename");
    for (const Side side : bothSides)
        if (const QString flag = side == Side::Left ? "left-tree" : "right-tree";
            parser.isSet(flag))
            arguments.treeIndex[side] = wholeValue(parser, flag, 1) - 1;
    if (parser.isSet("step"))
        arguments.step = wholeValue(parser, "step", 0);
    readSettings(parser, arguments);
    readExport(parser, arguments);
    return arguments;
}

} // namespace regraft::app
