#include "engine/io/json_writer.h"

#include "engine/base/text.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace regraft {

void JsonWriter::writeObject(const Sink& sink,
                             const std::function<void(JsonWriter&)>& writeFields) {
    JsonWriter json(sink);
    json.object([&] { writeFields(json); });
    sink(json.pending_ += '\n');
}

void JsonWriter::append(std::string_view token) {
    if (pending_.size() >= 0x10000) {
        sink_(pending_);
        pending_.clear();
    }
    if (needsComma_)
        pending_ += ',';
    pending_ += token;
    needsComma_ = true;
}

void JsonWriter::open(char bracket) {
    append({&bracket, 1});
    needsComma_ = false;
}

void JsonWriter::close(char bracket) {
    pending_ += bracket;
    needsComma_ = true;
}

JsonWriter& JsonWriter::key(std::string_view name) {
    value(name);
    pending_ += ':';
    needsComma_ = false;
    return *this;
}

void JsonWriter::value(std::string_view text) {
    const auto isPlain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (!std::ranges::all_of(text, isPlain))
        return append(withDirectionsSpelled(withControlsSpelled(
            nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace),
            "\\u00")));
    append("\"");
    pending_.append(text) += '"';
}

void JsonWriter::value(double number) {
    if (!std::isfinite(number))
        null();
    else if (number == std::floor(number) && std::abs(number) < 1e15)
        whole(static_cast<std::int64_t>(number));
    else
        append(formatNumber(number));
}

void JsonWriter::whole(std::int64_t number) {
    std::array<char, 24> text{};
    append({text.data(), std::to_chars(text.data(), text.data() + text.size(), number).ptr});
}

} // namespace regraft
