#include "app/cli/output.h"

#include "engine/base/error.h"
#include "engine/base/text.h"

#include <cerrno>
#include <cstdio>

namespace regraft::cli {
namespace {

[[noreturn]] void failToPrint() {
    if (errno == EPIPE)
        throw PipeClosed();
    const std::string reason = std::generic_category().message(errno);
    throw Error(Message::tr("standard output cannot be written: %1").arg(reason));
}

} // namespace

void print(std::string_view text) {
    printExactly(withDirectionsSpelled(withControlsSpelled(text)));
}

void printExactly(std::string_view text) {
    if (!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size())
        failToPrint();
}

void finishPrinting() {
    if (std::fflush(stdout) != 0)
        failToPrint();
}

void printJson(const std::function<void(JsonWriter&)>& writeFields) {
    JsonWriter::writeObject(printExactly, writeFields);
}

void printField(std::string_view label, std::string_view value) {
    constexpr std::size_t labelWidth = 18;
    std::string line = std::string(label) + ": ";
    line.resize(std::max(line.size(), labelWidth), ' ');
    print(line.append(value) + '\n');
}

void printWarnings(const std::vector<Message>& warnings) {
    for (const Message& warning : warnings)
        app::printDiagnostic("warning: " + warning.text());
}

std::string readable(double number) {
    return formatNumber(number, number == std::floor(number) ? 15 : 6);
}

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
    return std::to_string(count).append(" ").append(count == 1 ? one : many);
}

} // namespace regraft::cli
