#include "app/options/command_line.h"

#include <cxxopts.hpp>

namespace regraft::app {
namespace {

const std::string negation = "no-";

cxxopts::Options parserFor(Scope scope, const std::string& usage = {}) {
    cxxopts::Options parser(usage);
    parser.set_width(100).custom_help("[FLAGS]");
    for (const auto& [key, scopes, help, field] : options()) {
        if ((scopes & scope) == 0)
            continue;
        if (field.type != OptionField::Switch) {
            parser.add_options()(key, help.text(), cxxopts::value<std::string>(), field.valueName);
            continue;
        }
        parser.add_options()(key == "help" ? "h,help" : key, help.text());
        parser.add_options("unlisted")(negation + key, "");
    }
    return parser;
}

/// A switch may be turned off as --no-rooted, --rooted=false or --rooted=0.
std::string valueFor(const Option& option, const cxxopts::KeyValue& typed) {
    if (option.field.type == OptionField::Switch)
        return typed.as<bool>() == (typed.key() == option.key) ? "true" : "false";
    requireUsage(!typed.value().empty() && !typed.value().starts_with("--"),
                 "--" + option.key + " needs a value");
    return typed.value();
}

} // namespace

void requireUsage(bool condition, const std::string& complaint) {
    if (!condition)
        throw UsageError(complaint);
}

Request parseFlags(Scope scope, const std::vector<std::string>& words) try {
    std::vector<const char*> argv{""};
    for (const std::string& word : words)
        argv.push_back(word.c_str());
    const cxxopts::ParseResult parsed =
        parserFor(scope).parse(static_cast<int>(argv.size()), argv.data());

    Request request;
    request.files = parsed.unmatched();
    for (const Option& option : options()) {
        for (const cxxopts::KeyValue& typed : parsed.arguments()) {
            if ((option.scopes & scope) == 0 ||
                (typed.key() != option.key && typed.key() != negation + option.key))
                continue;
            const std::string& value = request.given[option.key] = valueFor(option, typed);
            requireUsage(option.field.set(request, value), "--" + option.key + " takes " +
                                                               option.field.wanted + ", not '" +
                                                               value + "'");
        }
    }
    requireUsage(request.has("links") + (request.links.linking() == Linking::Copies) +
                         request.match.oneCopy <=
                     1,
                 "choose one of --links, --all-copies and --one-copy");
    return request;
} catch (const cxxopts::exceptions::exception& error) {
    throw UsageError(error.what());
}

std::string helpText(Scope scope, const std::string& usage) {
    return parserFor(scope, usage).help({""}).substr(1);
}

void applyFlags(const Request& request, Settings& settings) {
    for (const Option& option : options())
        if ((option.scopes & InWindow) != 0 && request.has(option.key))
            setOption(option, settings, request.given.at(option.key));
    // As when the leaves are linked in the window.
    if (request.linksLeaves() && !request.has("show-unmatched"))
        settings.drawing.showUnmatched = true;
    if (request.linksLeaves() && !request.has("operation") && settings.plan == PlanOptions())
        settings.plan.operation = Operation::Spr;
}

} // namespace regraft::app
