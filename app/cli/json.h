#pragma once

#include "engine/base/message.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>

namespace regraft::cli {

/// Prints JSON as it goes, so that a plan of a million steps is never held as text.
class Json {
public:
    Json();
    ~Json();

    /// Prints the object that `writeFields` fills, on one line.
    template <typename WriteFields>
    static void printObject(WriteFields writeFields) {
        Json json;
        json.object([&] { writeFields(json); });
        json.finish();
    }

    template <typename WriteFields>
    void object(WriteFields writeFields) {
        mark('{');
        writeFields();
        mark('}');
    }
    template <typename WriteItems>
    void array(WriteItems writeItems) {
        mark('[');
        writeItems();
        mark(']');
    }
    Json& key(std::string_view name);
    template <typename Value>
    void field(std::string_view name, const Value& content) {
        key(name).value(content);
    }

    void null();
    void value(std::string_view text);
    void value(const Message& message) { value(message.text()); }
    /// NaN and infinity are null.
    void value(double number);
    template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
    void value(Integer number) {
        if constexpr (std::is_same_v<Integer, bool>)
            truth(number);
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
    void mark(char bracket);
    void truth(bool isTrue);
    void whole(std::int64_t number);
    void finish();

    struct Writer;
    std::unique_ptr<Writer> writer_;
};

/// Null in JSON if `text` is empty.
inline std::optional<std::string_view> unlessEmpty(std::string_view text) {
    return text.empty() ? std::nullopt : std::optional(text);
}

} // namespace regraft::cli
