#include "app/cli/flags.h"

#include "engine/base/text.h"
#include "engine/io/text/numbers.h"

#include <cxxopts.hpp>

namespace regraft::cli {
namespace {

struct Flag {
    const char* name;
    const char* value; ///< Null for a switch.
    const char* meaning;
};

const std::vector<Flag> infoFlags{
    {"tree", "N", "Which tree of the file, from 1"},
    {"list", nullptr, "Also list the names and the inner edges"},
};

const std::vector<Flag> compareFlags{
    {"match", "KIND", "What shared edges agree in: topology (default), degrees or lengths"},
    {"round", "DECIMALS", "Round lengths first, for --match lengths"},
    {"list", nullptr, "Also list the edges that are not shared"},
    {"all", nullptr, "A table of every tree in one file against the tree of the other"},
    {"consensus", "FILE", "Write the strict consensus tree"},
};

const std::vector<Flag> planFlags{
    {"operation", "KIND", "stt (subtree transfers, default) or nni (interchanges)"},
    {"weighted", nullptr, "Count branch lengths instead of edges"},
    {"method", "KIND", "best (searches, default) or contract (the paper's construction)"},
    {"effort", "X", "Multiply the search of --method best (default 1)"},
    {"round", "DECIMALS", "Round lengths first, for --operation nni --weighted"},
    {"steps-tsv", "FILE", "Write the steps as a table"},
    {"movers-tsv", "FILE", "Write the taxa and clades that move as a table"},
    {"save-tree", "FILE", "Write the tree after the last step (NEXUS for .nex, else Newick)"},
    {"step", "K", "With --save-tree: after step K instead; 0 is the left tree"},
};

const std::vector<Flag> pairFlags{
    {"rooted", nullptr, "Let the place of the root count"},
    {"left-tree", "N", "Which tree of the left file, from 1"},
    {"right-tree", "N", "Which tree of the right file, from 1"},
    {"rename", "FILE", "Rename leaves in both trees by a table of old and new names"},
    {"one-copy", nullptr, "Keep only the first leaf with each name"},
    {"min-support", "PERCENT", "Collapse edges with less support, from 0 to 100"},
    {"support-column", "N", "Which of several supports counts, from 1"},
    {"collapse-length", "X", "Collapse inner edges of this length or less"},
};

const std::vector<Flag> generalFlags{
    {"json", nullptr, "Print one JSON object instead of text"},
    {"h,help", nullptr, "Show this help"},
};

void addFlags(cxxopts::Options& options, const std::vector<Flag>& flags) {
    for (const Flag& flag : flags) {
        if (flag.value)
            options.add_options()(flag.name, flag.meaning, cxxopts::value<std::string>(),
                                  flag.value);
        else
            options.add_options()(flag.name, flag.meaning);
    }
}

cxxopts::Options optionsOf(Command command, const std::string& name) {
    cxxopts::Options options("regraft-cli " + name);
    options.set_width(100);
    options.custom_help(command == Command::Info ? "FILE [FLAGS]" : "LEFT RIGHT [FLAGS]");
    if (command == Command::Info) {
        addFlags(options, infoFlags);
    } else {
        addFlags(options, command == Command::Compare ? compareFlags : planFlags);
        addFlags(options, pairFlags);
    }
    addFlags(options, generalFlags);
    return options;
}

} // namespace

Flags::Flags(Command command, int argc, const char* const* argv) {
    try {
        cxxopts::Options options = optionsOf(command, argv[0]);
        const cxxopts::ParseResult parsed = options.parse(argc, argv);
        files_ = parsed.unmatched();
        for (const cxxopts::KeyValue& given : parsed.arguments()) {
            if (given.value().empty() || given.value().starts_with("--"))
                throw UsageError("--" + given.key() + " needs a value");
            values_[given.key()] = given.value();
        }
        // A switch may be turned off again as --rooted=false.
        std::erase_if(values_, [](const auto& entry) { return entry.second == "false"; });
        if (has("help"))
            help_ = options.help().substr(1);
    } catch (const cxxopts::exceptions::exception& error) {
        throw UsageError(error.what());
    }
}

std::string Flags::text(const std::string& flag) const {
    return has(flag) ? values_.at(flag) : std::string();
}

std::optional<double> Flags::number(const std::string& flag, double least, double most) const {
    const auto value = io::parseNumber(text(flag));
    if (has(flag) && (!value || *value < least || *value > most))
        refuse(flag, "a number from " + formatNumber(least) +
                         (std::isinf(most) ? " up" : " to " + formatNumber(most, 10)));
    return value;
}

std::optional<std::size_t> Flags::count(const std::string& flag, std::size_t least) const {
    const auto value = io::parseCount(text(flag));
    if (has(flag) && (!value || *value < least))
        refuse(flag, "a whole number from " + std::to_string(least) + " up");
    return value;
}

void Flags::refuse(const std::string& flag, const std::string& wanted) const {
    throw UsageError("--" + flag + " takes " + wanted + ", not '" + text(flag) + "'");
}

} // namespace regraft::cli
