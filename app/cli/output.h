#pragma once

#include "app/cli/commands.h"
#include "engine/io/json_writer.h"

namespace regraft::cli {

/// The reader of standard output has gone, as `head` does once it has enough. That is no news.
struct PipeClosed : std::exception {};

/// To standard output, with control codes spelled out. These throw Error if it cannot be written.
void print(std::string_view text);
void printExactly(std::string_view text);
void finishPrinting();

void printJson(const std::function<void(JsonWriter&)>& writeFields);

/// "label:   value", with the values of successive lines aligned.
void printField(std::string_view label, std::string_view value);

/// To standard error.
void printWarnings(const std::vector<Message>& warnings);

/// With six significant digits, but a whole number in full.
std::string readable(double number);
/// "1 edge", "2 edges".
std::string counted(std::size_t count, std::string_view one, std::string_view many);

} // namespace regraft::cli
