#pragma once

#include "engine/base/message.h"

#include <cstdint>
#include <optional>
#include <span>
#include <variant>

namespace regraft {

/// Writes JSON as it goes, so that a plan of a million steps is never held as a document.
class JsonWriter {
public:
    using Sink = std::function<void(std::string_view)>;

    /// Hands `sink` the object that `writeFields` fills, as one line in several parts.
    static void writeObject(const Sink& sink, const std::function<void(JsonWriter&)>& writeFields);

    template <typename WriteFields>
    void object(WriteFields writeFields) {
        open('{');
        writeFields();
        close('}');
    }
    template <typename WriteItems>
    void array(WriteItems writeItems) {
        open('[');
        writeItems();
        close(']');
    }
    JsonWriter& key(std::string_view name);
    template <typename Value>
    void field(std::string_view name, const Value& content) {
        key(name).value(content);
    }

    /// A number that a double cannot hold.
    void digits(std::string_view number) { append(number); }
    void null() { append("null"); }
    void value(std::monostate /*nothing*/) { null(); }
    void value(std::string_view text);
    void value(const Message& message) { value(message.text()); }
    /// NaN and infinity are null.
    void value(double number);
    template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
    void value(Integer number) {
        if constexpr (std::is_same_v<Integer, bool>)
            append(number ? "true" : "false");
        else
            whole(static_cast<std::int64_t>(number));
    }
    template <typename Value>
    void value(const std::optional<Value>& maybe) {
        maybe ? value(*maybe) : null();
    }
    template <typename Value>
    void value(std::span<const Value> items) {
        array([&] {
            for (const Value& item : items)
                value(item);
        });
    }
    template <typename Value>
    void value(const std::vector<Value>& items) {
        value(std::span<const Value>(items));
    }

private:
    explicit JsonWriter(const Sink& sink) : sink_(sink) {}
    void append(std::string_view token);
    void open(char bracket);
    void close(char bracket);
    void whole(std::int64_t number);

    const Sink& sink_;
    std::string pending_;
    bool needsComma_ = false;
};

/// Null in JSON if `text` is empty.
inline std::optional<std::string_view> unlessEmpty(std::string_view text) {
    return text.empty() ? std::nullopt : std::optional(text);
}

} // namespace regraft
