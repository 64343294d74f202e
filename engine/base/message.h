#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace regraft {

/// Words for the user, kept as an English pattern and its arguments so that a front end can
/// translate them: `Message::tr("%1 has no length").arg(name)`.
class Message {
public:
    using Translator = std::function<std::string(const char* pattern)>;

    /// `pattern` is a string literal with places %1 to %9. Qt's lupdate finds calls by this name.
    static Message tr(const char* pattern);
    /// Text that is never translated, such as a taxon name.
    static Message verbatim(std::string_view text);
    /// The same, but a part that may be shortened where the whole does not fit.
    static Message name(std::string_view text);

    Message arg(Message part) &&;
    Message arg(std::string_view text) && { return std::move(*this).arg(verbatim(text)); }
    /// Written with six significant digits.
    Message arg(double number) &&;
    template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
    Message arg(Integer number) && {
        return std::move(*this).arg(wholeNumber(std::to_string(number)));
    }

    /// In English, unless a translator is given.
    std::string text(const Translator& translate = {}) const;
    /// With each name as `spell` gives it.
    std::string text(const Translator& translate,
                     const std::function<std::string(const std::string&)>& spell) const;

    /// And with the digits of each whole number as `spellNumber` gives them.
    std::string text(const Translator& translate,
                     const std::function<std::string(const std::string&)>& spell,
                     const std::function<std::string(const std::string&)>& spellNumber) const;

    /// Whether both have the same pattern and arguments, and so the same words in every language.
    bool operator==(const Message& other) const;

private:
    static Message wholeNumber(std::string_view digits);

    const char* pattern_ = nullptr;
    std::string verbatim_;
    bool isName_ = false;
    bool isNumber_ = false;
    std::vector<Message> arguments_;
};

} // namespace regraft
