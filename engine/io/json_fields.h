#pragma once

#include "engine/base/error.h"

#include <nlohmann/json.hpp>

namespace regraft {

// Reading what Regraft saved never guesses: a field that is missing or wrong is an error.

using Json = nlohmann::json;

[[noreturn]] inline void rejectField(std::string_view name) {
    throw Error(Message::tr("the project is damaged: \"%1\" is missing or wrong").arg(name));
}

/// `isRight` is one of Json's tests of type, such as `&Json::is_array`.
inline const Json& requireField(const Json& object, const char* name,
                                bool (Json::*isRight)() const noexcept) {
    const auto found = object.find(name);
    if (found == object.end() || !((*found).*isRight)())
        rejectField(name);
    return *found;
}

/// For text, a truth value, a double or a 32-bit id. `name` is for the error.
template <typename Value>
Value valueOf(const Json& json, std::string_view name) {
    if (std::is_same_v<Value, std::string> ? !json.is_string()
        : std::is_same_v<Value, bool>      ? !json.is_boolean()
        : std::is_same_v<Value, double>    ? !json.is_number()
                                           : !json.is_number_unsigned() || json > UINT32_MAX)
        rejectField(name);
    return json.get<Value>();
}

template <typename Value>
Value fieldOf(const Json& object, const char* name) {
    return valueOf<Value>(requireField(object, name, &Json::is_primitive), name);
}

template <typename Value>
std::vector<Value> listOf(const Json& object, const char* name) {
    std::vector<Value> values;
    for (const Json& item : requireField(object, name, &Json::is_array))
        values.push_back(valueOf<Value>(item, name));
    return values;
}

} // namespace regraft
